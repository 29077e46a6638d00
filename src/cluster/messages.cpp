#include "cluster/messages.h"

#include <stdexcept>
#include <utility>

#include "checkpoint/bytes.h"
#include "checkpoint/records.h"

namespace cleave {

template <typename Archive>
void serialize(Archive& archive, Options& options) {
  archive(options.seed, options.cuts, options.basis_objective, options.strengthen, options.settings);
}
template <typename Archive>
void serialize(Archive& archive, SharedSolution& solution) {
  archive(solution.value, solution.values);
}
template <typename Archive>
void serialize(Archive& archive, Observation& observation) {
  archive(observation.key, observation.direction, observation.unit_gain);
}
template <typename Archive>
void serialize(Archive& archive, Tally& tally) {
  archive(tally.nodes, tally.iterations, tally.columns, tally.cuts, tally.work, tally.unsettled_bound, tally.unbounded);
}
template <typename Archive>
void serialize(Archive& archive, PricerUse& use) {
  archive(use.calls, use.declines, use.seconds, use.work);
}

SharedSolution SharedSolution::of(const Incumbent& incumbent) {
  return incumbent.exists() ? SharedSolution{incumbent.value(), to_sparse(incumbent.values())} : SharedSolution{};
}

void SharedSolution::offer_to(Incumbent& incumbent, const Reformulation& reformulation) const {
  if (value >= incumbent.value()) return;
  // The sender has pruned by this solution, so the search cannot go on without it.
  if (!incumbent.offer(to_dense(values, reformulation.original_variable_count))) {
    throw std::runtime_error("a solution from another machine failed the check on this one");
  }
}

std::string pack(const Job& job) {
  return to_bytes(to_record(*job.model), to_record(job.setup), job.options, job.root_work, job.root_kept_cuts);
}

Job unpack_job(std::string_view bytes) {
  Job job;
  format1::Model model;
  format1::Setup setup;
  from_bytes(bytes, model, setup, job.options, job.root_work, job.root_kept_cuts);
  job.model = std::make_shared<const Model>(from_record(std::move(model)));
  job.setup = from_record(std::move(setup));
  return job;
}

std::string pack(const Task& task) {
  return to_bytes(to_record(task.nodes), to_record(task.branching), task.trial_cutoff, task.budget, task.node_limit,
                  task.solution);
}

Task unpack_task(std::string_view bytes) {
  Task task;
  std::vector<format1::OpenNode> nodes;
  format1::Branching branching;
  from_bytes(bytes, nodes, branching, task.trial_cutoff, task.budget, task.node_limit, task.solution);
  task.nodes = from_record(std::move(nodes));
  task.branching = from_record(branching);
  return task;
}

std::string pack(const TaskResult& result) {
  return to_bytes(to_record(result.nodes), result.solution, result.observations, result.typical_gain, result.tally,
                  result.profile.seconds, result.profile.pricers);
}

TaskResult unpack_result(std::string_view bytes) {
  TaskResult result;
  std::vector<format1::OpenNode> nodes;
  from_bytes(bytes, nodes, result.solution, result.observations, result.typical_gain, result.tally,
             result.profile.seconds, result.profile.pricers);
  result.nodes = from_record(std::move(nodes));
  return result;
}

}  // namespace cleave
