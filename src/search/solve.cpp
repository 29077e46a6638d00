#include "cleave/solve.h"

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <utility>

#include <fmt/core.h>

#include "model/validation.h"
#include "search/compact.h"
#include "search/tree.h"

namespace cleave {
namespace {

ModelSize size_of(const Model& model) {
  ModelSize size{count(model.rows), count(model.variables)};
  size.integers = static_cast<int>(std::ranges::count_if(model.variables, &Variable::integer));
  for (const Row& row : model.rows) size.nonzeros += count(row.terms);
  return size;
}

// One run of one method on one model.
class Solver {
 public:
  Solver(const Model& model, const Decomposition& decomposition, const Options& options, const Deadline& deadline)
      : model_(model),
        decomposition_(decomposition),
        options_(options),
        settings_(read_settings(options)),
        deadline_(deadline),
        sign_(objective_sign(model)),
        monitor_(options, sign_, deadline) {}

  Result run();

 private:
  void take_start(Incumbent& incumbent);
  Outcome decompose_and_search(Mip mip, Incumbent& incumbent);
  Outcome search_compact(const Mip& mip, Incumbent& incumbent);
  Status status_of(const Outcome& outcome, const Incumbent& incumbent);
  Status unbounded_or_infeasible();

  const Model& model_;
  const Decomposition& decomposition_;
  const Options& options_;
  Settings settings_;
  Deadline deadline_;
  double sign_;
  Monitor monitor_;
  Result result_;
};

Result Solver::run() {
  Mip mip = to_mip(model_);
  Incumbent incumbent(model_, ObjectiveGrid(mip), deadline_);
  take_start(incumbent);
  const bool price =
      options_.method == Method::kPrice || (options_.method == Method::kAuto && !decomposition_.blocks.empty());
  result_.method = price ? Method::kPrice : Method::kCompact;
  const Outcome outcome = price ? decompose_and_search(std::move(mip), incumbent) : search_compact(mip, incumbent);

  result_.status = status_of(outcome, incumbent);
  if (outcome.ending != Ending::kUnboundedRelaxation) {
    const double bound = std::min(outcome.bound, incumbent.value());
    result_.objective = in_model_sense(incumbent.value(), sign_);
    result_.bound = in_model_sense(bound, sign_);
    result_.gap = relative_gap(incumbent.value(), bound);
    if (incumbent.exists()) result_.values = incumbent.values();
  }
  result_.nodes = outcome.nodes;
  result_.model = size_of(model_);
  result_.root = {in_model_sense(outcome.root.lp, sign_), in_model_sense(outcome.root.dantzig_wolfe, sign_),
                  in_model_sense(outcome.root.with_cuts, sign_), outcome.root_seconds, outcome.root_cuts};
  result_.seconds = deadline_.elapsed();
  return std::move(result_);
}

void Solver::take_start(Incumbent& incumbent) {
  if (options_.start.empty() && !settings_.search.known_optimum) return;
  if (options_.start.size() != model_.variables.size()) {
    throw InputError(
        fmt::format("the start has {} values for {} variables", options_.start.size(), model_.variables.size()));
  }
  Incumbent started = incumbent;
  if (!started.offer(options_.start)) {
    if (settings_.search.known_optimum) throw InputError("the known optimum is infeasible");
    monitor_.message("The start solution is infeasible, and is ignored");
  } else if (!settings_.search.known_optimum) {
    incumbent = started;
    monitor_.improve_objective(incumbent.value());
  }
}

Outcome Solver::decompose_and_search(Mip mip, Incumbent& incumbent) {
  const std::optional<Reformulation> reformulation = reformulate(std::move(mip), decomposition_, settings_.aggregate);
  if (!reformulation) return {};
  const DecompositionSize& size = result_.decomposition.emplace(reformulation->size);
  monitor_.message(fmt::format("{} blocks ({} distinct), {} master rows, {} linking variables", size.blocks,
                               size.distinct_blocks, size.master_rows, size.linking_variables));
  std::optional<KnownOptimum> known;
  if (settings_.search.known_optimum) known.emplace(*reformulation, options_.start);
  Outcome outcome = branch_price_and_cut({*reformulation, settings_, deadline_, monitor_, known ? &*known : nullptr},
                                         options_, incumbent);
  if (outcome.ending != Ending::kDoubtful) return outcome;

  monitor_.message("Numerical trouble left nodes unsettled: finishing on the model as given");
  const Outcome rest = search_compact(to_mip(model_), incumbent);
  result_.method = Method::kCompact;
  outcome.ending = rest.ending;
  outcome.bound = std::max(outcome.bound, rest.bound);
  outcome.nodes += rest.nodes;
  return outcome;
}

Outcome Solver::search_compact(const Mip& mip, Incumbent& incumbent) {
  if (has_crossed_sides(mip)) return {};
  return branch_and_cut(mip, options_, deadline_, monitor_, incumbent);
}

Status Solver::status_of(const Outcome& outcome, const Incumbent& incumbent) {
  switch (outcome.ending) {
    case Ending::kComplete:
      return incumbent.exists() ? Status::kOptimal : Status::kInfeasible;
    case Ending::kUnboundedRelaxation:
      return incumbent.exists() ? Status::kUnbounded : unbounded_or_infeasible();
    case Ending::kDeadline:
      return deadline_.interrupted() ? Status::kInterrupted : Status::kTimeLimit;
    case Ending::kNodeLimit:
      return Status::kNodeLimit;
    case Ending::kGapLimit:
      return Status::kGapLimit;
    case Ending::kDoubtful:
      break;
  }
  throw std::runtime_error("numerical trouble kept the search from a proof; scaling the model's rows may help");
}

// With rational data, a model whose relaxation is unbounded is itself unbounded as soon as it has any solution.
Status Solver::unbounded_or_infeasible() {
  monitor_.message("The relaxation is unbounded: looking for any solution");
  Model without_objective = model_;
  for (Variable& variable : without_objective.variables) variable.cost = 0;
  const Options quiet{
      .node_limit = options_.node_limit, .threads = options_.threads, .method = result_.method, .cuts = "off"};
  const Status status = Solver(without_objective, decomposition_, quiet, deadline_).run().status;
  return status == Status::kOptimal ? Status::kUnbounded : status;
}

}  // namespace

Result solve(const Model& model, const Decomposition& decomposition, const Options& options) {
  const Deadline deadline(options.time_limit, options.interrupt);
  validate(model);
  validate(decomposition, model);
  return Solver(model, decomposition, options, deadline).run();
}

Result solve(const Model& model, const Options& options) { return solve(model, Decomposition{}, options); }

}  // namespace cleave
