#include "solver/cluster_solve.h"

#include <atomic>
#include <utility>

#include <tbb/task_arena.h>

#include "cluster/subtree_search.h"
#include "solver/settings.h"
#include "solver/solver.h"

namespace cleave {

Result solve_on_cluster(Cluster& cluster, const Model& model, const Decomposition& decomposition,
                        const Options& options) {
  return solve_with({.cluster = &cluster}, model, decomposition, options);
}

struct SubtreeSolver::State {
  explicit State(Job given)
      : job(std::move(given)),
        settings(read_settings(job.options)),
        problem{*job.setup.reformulation, settings.tree, Deadline(kInfinity, &stopped)},
        worker(problem, Incumbent(*job.model, *job.setup.presolved, settings.accuracy, problem.deadline)) {
    worker.join(job.root_work, job.root_kept_cuts);
  }

  Job job;
  Settings settings;
  std::atomic<bool> stopped = false;
  TreeProblem problem;
  Worker worker;
  tbb::task_arena one_thread{1};
};

SubtreeSolver::SubtreeSolver(std::string_view job) : state_(std::make_unique<State>(unpack_job(job))) {}

SubtreeSolver::~SubtreeSolver() = default;

std::string SubtreeSolver::run(std::string_view task) {
  return state_->one_thread.execute([&] { return pack(search_subtrees(state_->worker, unpack_task(task))); });
}

void SubtreeSolver::stop() { state_->stopped = true; }

}  // namespace cleave
