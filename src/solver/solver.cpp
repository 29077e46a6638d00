#include "solver/solver.h"

#include <algorithm>
#include <new>
#include <utility>

#include <fmt/core.h>

#include "cleave/error.h"
#include "compact/branch_and_cut.h"
#include "model/model_size.h"

namespace cleave {
namespace {

std::map<std::string, double> shares_of(std::map<std::string, double> gains) {
  std::erase_if(gains, [](const auto& family) { return family.second <= 0; });
  double total = 0;
  for (const auto& family : gains) total += family.second;
  for (auto& family : gains) family.second /= total;
  return gains;
}

}  // namespace

Solver::Solver(SolverInput input)
    : input_(std::move(input)),
      model_(input_.model),
      options_(input_.options),
      settings_(read_settings(options_)),
      sign_(objective_sign(model_) / input_.findings.cost_factor),
      monitor_(options_, sign_, input_.deadline) {
  const Findings& findings = input_.findings;
  if (!options_.pricers.empty()) custom_pricers_.emplace(model_, findings.given, options_, findings.cost_factor);
}

Result Solver::run() {
  const SavedTree* saved = input_.services.resumed;
  const bool resumes_tree = saved != nullptr && options_.method != Method::kCompact;
  if (resumes_tree && custom_pricers_ && saved->preparation.blocks.blocks != input_.findings.given.blocks) {
    throw InputError(options_.resume + ": custom pricers need the blocks that the checkpoint was made with");
  }
  if (resumes_tree && custom_pricers_ && saved->preparation.postsolve) {
    throw InputError(options_.resume + ": custom pricers cannot go on from a search of the presolved model");
  }
  prepared_ = resumes_tree ? saved->preparation
                           : prepare(model_, input_.findings.given, options_, settings_, input_.deadline, monitor_);
  if (resumes_tree) {
    monitor_.message(fmt::format("Resuming with {} open nodes", saved->frontier.nodes.size()));
    if (options_.method == Method::kPrice || custom_pricers_) prepared_.choice.method = Method::kPrice;
  }
  // A cluster can serve no other method.
  if (input_.services.cluster != nullptr && prepared_.choice.method == Method::kAuto) {
    prepared_.choice.method = Method::kPrice;
  }

  Incumbent incumbent = empty_incumbent(model_, prepared_, settings_, input_.deadline);
  incumbent.on_improvement([this](const Incumbent& better) { monitor_.improve(better); });
  take_findings(incumbent);
  if (!options_.checkpoint.empty()) {
    checkpointer_.emplace(options_.checkpoint, settings_.checkpoint_interval, input_.findings, prepared_, saved,
                          monitor_);
  }
  if (!resumes_tree) input_.services.resumed = nullptr;

  const MethodOutcome done = search(incumbent);
  const Ending ending = done.outcome.ending;
  if (ending != Ending::kUnboundedRelaxation) {
    monitor_.raise_bound(ending == Ending::kComplete ? kInfinity : done.outcome.bound);
  }
  std::string checkpoint_error = checkpointer_ ? checkpointer_->finish() : "";
  Result result = result_of(done);
  result.checkpoint_error = std::move(checkpoint_error);
  return result;
}

MethodOutcome Solver::search(Incumbent& incumbent) {
  const std::vector<double> start = take_start(incumbent);
  const Method expected = prepared_.choice.method == Method::kPrice ? Method::kPrice : Method::kCompact;
  const double proven = input_.findings.bound;
  if (proven == kInfinity || proven > incumbent.cutoff()) return {.method = expected};

  TreeServices services = input_.services;
  services.checkpointer = checkpointer_ ? &*checkpointer_ : nullptr;
  services.model = &model_;
  services.preparation = &prepared_;
  try {
    MethodOutcome done = run_methods(
        {prepared_.mip, options_, settings_, input_.deadline, monitor_,
         settings_.search.known_optimum ? &start : nullptr, custom_pricers_ ? &*custom_pricers_ : nullptr, services},
        prepared_.choice, incumbent);
    if (custom_pricers_) monitor_.message(custom_pricers_->summary());
    return done;
  } catch (const std::bad_alloc&) {
    // The search has been freed by now, and the monitor knows what it had found and proven.
    return {{.ending = Ending::kOutOfMemory, .bound = -kInfinity, .nodes = monitor_.standing().nodes}, expected};
  }
}

void Solver::take_findings(Incumbent& incumbent) {
  const Findings& findings = input_.findings;
  if (findings.solution) {
    const auto solution = presolved(to_dense(*findings.solution, count(model_.variables)));
    if (!solution || !incumbent.offer(*solution)) {
      throw InputError(options_.resume + ": the checkpoint's solution does not satisfy the model");
    }
  }
  monitor_.raise_bound(findings.bound);
}

// Returns the start in the presolved variables; empty if there is none.
std::vector<double> Solver::take_start(Incumbent& incumbent) {
  if (options_.start.empty() && !settings_.search.known_optimum) return {};
  if (options_.start.size() != model_.variables.size()) {
    throw InputError(
        fmt::format("the start has {} values for {} variables", options_.start.size(), model_.variables.size()));
  }
  const std::optional<std::vector<double>> start = presolved(options_.start);
  if (!start) {
    if (settings_.search.known_optimum) throw InputError("the known optimum is infeasible");
    monitor_.message("The start solution is infeasible, and is ignored");
    return {};
  }
  if (!settings_.search.known_optimum) incumbent.offer(*start);
  return *start;
}

// For a solution of the model as read, one of the prepared model that is no worse. Empty if it is infeasible.
std::optional<std::vector<double>> Solver::presolved(const std::vector<double>& solution) const {
  Incumbent checked(model_, ObjectiveGrid(prepared_.mip), settings_.accuracy, {});
  if (!checked.offer(solution)) return std::nullopt;
  return prepared_.postsolve ? prepared_.postsolve->reduce(checked.values()) : checked.values();
}

Result Solver::result_of(const MethodOutcome& done) {
  const Outcome& outcome = done.outcome;
  const auto [best, bound, nodes] = monitor_.standing();
  Result result{.status = status_of(done, best.has_value()),
                .nodes = outcome.nodes,
                .method = done.method,
                .model = size_of(model_),
                .decomposition = done.decomposition,
                .root = {in_model_sense(outcome.root.lp, sign_), in_model_sense(outcome.root.dantzig_wolfe, sign_),
                         in_model_sense(outcome.root.with_cuts, sign_), outcome.root_seconds, outcome.root_cuts,
                         shares_of(outcome.root.cut_gains)},
                .blocks = prepared_.blocks,
                .timing = monitor_.timing()};
  if (outcome.ending == Ending::kUnboundedRelaxation) return result;
  const double value = best ? best->value() : kInfinity;
  result.objective = in_model_sense(value, sign_);
  result.bound = in_model_sense(std::min(bound, value), sign_);
  result.gap = relative_gap(value, std::min(bound, value));
  if (best) result.values = best->values_as_read();
  result.history = monitor_.history();
  return result;
}

Status Solver::status_of(const MethodOutcome& done, bool solved) {
  const Deadline& deadline = input_.deadline;
  switch (done.outcome.ending) {
    case Ending::kComplete:
      return solved ? Status::kOptimal : Status::kInfeasible;
    case Ending::kUnboundedRelaxation:
      return solved ? Status::kUnbounded : unbounded_or_infeasible(done.method);
    case Ending::kDeadline:
      return stopped_status(deadline);
    case Ending::kOutOfMemory:
      return Status::kMemoryLimit;
    case Ending::kNodeLimit:
      return Status::kNodeLimit;
    case Ending::kGapLimit:
      return Status::kGapLimit;
    case Ending::kDoubtful:
      break;
  }
  return Status::kNumericalTrouble;
}

// With rational data, a model whose relaxation is unbounded is itself unbounded as soon as it has any solution.
Status Solver::unbounded_or_infeasible(Method method) {
  monitor_.message("The relaxation is unbounded: looking for any solution");
  Model without_objective = model_;
  for (Variable& variable : without_objective.variables) variable.cost = 0;
  const Options quiet{.node_limit = options_.node_limit,
                      .threads = options_.threads,
                      .method = method,
                      .presolve = options_.presolve,
                      .cuts = "off",
                      .settings = tolerances_of(options_)};
  const Status status =
      Solver({without_objective, quiet, input_.deadline, {}, {.given = input_.findings.given}}).run().status;
  return status == Status::kOptimal ? Status::kUnbounded : status;
}

Status stopped_status(const Deadline& deadline) {
  if (deadline.interrupted()) return Status::kInterrupted;
  return deadline.halted() ? Status::kMemoryLimit : Status::kTimeLimit;
}

}  // namespace cleave
