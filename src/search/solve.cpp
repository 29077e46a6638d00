#include "cleave/solve.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <stdexcept>
#include <utility>

#include <fmt/core.h>

#include "model/model_size.h"
#include "model/validation.h"
#include "presolve/cost_scale.h"
#include "presolve/presolve.h"
#include "presolve/scaling.h"
#include "search/custom_pricers.h"
#include "search/methods.h"

namespace cleave {
namespace {

// Later steps would round them with the usual tolerance.
void round_integer_bounds(Mip& mip, const Accuracy& accuracy) {
  const double tolerance = std::min(accuracy.feasibility, accuracy.integrality);
  for (Variable& variable : mip.variables) {
    if (!variable.integer) continue;
    variable.lower = std::ceil(variable.lower - tolerance) + 0.0;  // adding 0 turns -0 into +0
    variable.upper = std::floor(variable.upper + tolerance);
  }
}

// One solve, from the model as read to the result.
class Solver {
 public:
  Solver(const Model& model, const Decomposition& decomposition, const Options& options, const Deadline& deadline,
         double cost_factor = 1)
      : model_(model),
        given_(decomposition),
        options_(options),
        settings_(read_settings(options)),
        deadline_(deadline),
        sign_(objective_sign(model) / cost_factor),
        monitor_(options, sign_, deadline) {
    if (!options.pricers.empty()) custom_pricers_.emplace(model, decomposition, options, cost_factor);
  }

  Result run();

 private:
  void reduce(Decomposition& decomposition);
  std::vector<double> take_start(Incumbent& incumbent);
  Status status_of(const Outcome& outcome, const Incumbent& incumbent);
  Status unbounded_or_infeasible();

  const Model& model_;
  const Decomposition& given_;
  const Options& options_;
  Settings settings_;
  Deadline deadline_;
  double sign_;  // from the minimised objective to the user's
  Monitor monitor_;
  Mip mip_;
  std::optional<Postsolve> postsolve_;
  std::optional<CustomPricers> custom_pricers_;
  Result result_;
};

Result Solver::run() {
  mip_ = to_mip(model_);
  if (settings_.accuracy.is_tight()) round_integer_bounds(mip_, settings_.accuracy);
  scale_rows(mip_);
  Choice choice = custom_pricers_ ? Choice{Method::kPrice, {given_.blocks}, true}
                                  : choose_method(mip_, given_, options_, deadline_, monitor_);
  if (options_.presolve && !options_.root_only && !custom_pricers_ && !deadline_.expired())
    reduce(choice.decomposition);
  Incumbent incumbent(model_, ObjectiveGrid(mip_), settings_.accuracy, deadline_, postsolve_ ? &*postsolve_ : nullptr);
  const std::vector<double> start = take_start(incumbent);
  const auto [outcome, method, blocks] =
      run_methods({mip_, options_, settings_, deadline_, monitor_, settings_.search.known_optimum ? &start : nullptr,
                   custom_pricers_ ? &*custom_pricers_ : nullptr},
                  choice, incumbent);
  if (custom_pricers_) monitor_.message(custom_pricers_->summary());

  result_.method = method;
  result_.decomposition = blocks;
  result_.status = status_of(outcome, incumbent);
  if (outcome.ending != Ending::kUnboundedRelaxation) {
    const double bound = std::min(outcome.ending == Ending::kComplete ? kInfinity : outcome.bound, incumbent.value());
    result_.objective = in_model_sense(incumbent.value(), sign_);
    result_.bound = in_model_sense(bound, sign_);
    result_.gap = relative_gap(incumbent.value(), bound);
    if (incumbent.exists()) result_.values = incumbent.values_as_read();
  }
  result_.nodes = outcome.nodes;
  result_.model = size_of(model_);
  result_.root = {in_model_sense(outcome.root.lp, sign_), in_model_sense(outcome.root.dantzig_wolfe, sign_),
                  in_model_sense(outcome.root.with_cuts, sign_), outcome.root_seconds, outcome.root_cuts};
  result_.seconds = deadline_.elapsed();
  return std::move(result_);
}

void Solver::reduce(Decomposition& decomposition) {
  postsolve_ = presolve(mip_, decomposition, deadline_);
  if (!postsolve_) return;
  monitor_.message(fmt::format("Presolve removed {} rows and {} variables{}", count(model_.rows) - mip_.row_count(),
                               count(model_.variables) - mip_.variable_count(),
                               postsolve_->equalised.empty() ? "" : ", and made equations of covering rows"));
}

// Returns the start in the presolved variables; empty if there is none.
std::vector<double> Solver::take_start(Incumbent& incumbent) {
  if (options_.start.empty() && !settings_.search.known_optimum) return {};
  if (options_.start.size() != model_.variables.size()) {
    throw InputError(
        fmt::format("the start has {} values for {} variables", options_.start.size(), model_.variables.size()));
  }
  Incumbent checked(model_, ObjectiveGrid(mip_), settings_.accuracy, deadline_);
  if (!checked.offer(options_.start)) {
    if (settings_.search.known_optimum) throw InputError("the known optimum is infeasible");
    monitor_.message("The start solution is infeasible, and is ignored");
    return {};
  }
  std::vector<double> start = postsolve_ ? postsolve_->reduce(checked.values()) : checked.values();
  if (settings_.search.known_optimum) return start;
  incumbent.offer(start);
  monitor_.improve_objective(incumbent.value());
  return start;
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
  Options quiet{.node_limit = options_.node_limit,
                .threads = options_.threads,
                .method = result_.method,
                .presolve = options_.presolve,
                .cuts = "off"};
  quiet.settings["tolerance.feasibility"] = fmt::format("{}", settings_.accuracy.feasibility);
  const Status status = Solver(without_objective, given_, quiet, deadline_).run().status;
  return status == Status::kOptimal ? Status::kUnbounded : status;
}

}  // namespace

Result solve(const Model& model, const Decomposition& decomposition, const Options& options) {
  if (options.presolve && read_settings(options).accuracy.is_tight()) {
    Options as_given = options;
    as_given.presolve = false;  // it would drop rows that hold only within the usual tolerance
    return solve(model, decomposition, as_given);
  }
  const Deadline deadline(options.time_limit, options.interrupt);
  validate(model);
  validate(decomposition, model);
  const double factor = cost_factor(model);
  if (factor == 1) return Solver(model, decomposition, options, deadline).run();
  const Model scaled = with_scaled_costs(model, factor);
  return Solver(scaled, decomposition, options, deadline, factor).run();
}

Result solve(const Model& model, const Options& options) { return solve(model, Decomposition{}, options); }

}  // namespace cleave
