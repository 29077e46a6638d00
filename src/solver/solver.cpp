#include "solver/solver.h"

#include <algorithm>
#include <limits>
#include <memory>
#include <new>
#include <utility>

#include <fmt/core.h>

#include "checkpoint/checkpointer.h"
#include "cleave/solve.h"
#include "cluster/dispatcher.h"
#include "io/output_file.h"
#include "model/model_size.h"
#include "model/validation.h"
#include "presolve/cost_scale.h"
#include "primal/trivial_points.h"
#include "solver/analysis.h"
#include "solver/block_groups.h"
#include "solver/custom_pricers.h"
#include "solver/policy.h"
#include "solver/threads.h"

namespace cleave {
namespace {

// What the solve starts from: the checkpoint to resume, or else nothing but the model.
Checkpoint starting_point(const Model& model, const Decomposition& decomposition, const Options& options) {
  if (!options.checkpoint.empty()) {
    if (is_standard_output(options.checkpoint)) throw InputError("a checkpoint needs a file, not standard output");
    check_writable(options.checkpoint);
  }
  Checkpoint start;
  if (!options.resume.empty()) {
    start = read_checkpoint(options.resume, model, options);
  } else {
    start.findings = {.fingerprint = options.checkpoint.empty() ? 0 : fingerprint_of(model),
                      .tolerances = tolerances_of(options),
                      .cost_factor = cost_factor(model)};
  }
  if (options.method != Method::kAuto) start.findings.method = options.method;
  if (!decomposition.blocks.empty() || options.resume.empty()) start.findings.given = decomposition;
  return start;
}

std::map<std::string, double> shares_of(std::map<std::string, double> gains) {
  std::erase_if(gains, [](const auto& family) { return family.second <= 0; });
  double total = 0;
  for (const auto& family : gains) total += family.second;
  for (auto& family : gains) family.second /= total;
  return gains;
}

struct SolverInput {
  std::shared_ptr<const Model> model;  // with its costs scaled by the findings' factor
  const Options& options;
  Deadline deadline;
  const MemoryWatch& memory;
  SolveExtensions extensions;
  Checkpoint start;
};

class Solver {
 public:
  explicit Solver(SolverInput input);

  Result run();

 private:
  void take_saved_tree();
  Outcome search(Incumbent& incumbent, Answer& answer);
  Outcome follow_plan(Incumbent& incumbent, Answer& answer, const std::vector<double>& start);
  std::optional<Ending> reformulate_model();
  TreeOptions tree_options();
  void take_findings(Incumbent& incumbent, Answer& answer);
  std::vector<double> take_start(Incumbent& incumbent);
  std::optional<std::vector<double>> presolved(const std::vector<double>& solution) const;
  Result result_of(const Outcome& outcome, const Answer::Snapshot& known);
  Status status_of(const Outcome& outcome, bool has_solution);
  Status unbounded_or_infeasible(Method method);

  SolverInput input_;
  const Model& model_;
  const Options& options_;
  const Findings& findings_;
  Settings settings_;
  double sign_;  // from the minimised objective to the user's
  Reporter reporter_;
  Facts facts_;
  TreeSetup setup_;
  Frontier resumed_;
  std::optional<DecompositionSize> decomposition_;
  std::optional<CustomPricers> custom_pricers_;
  Checkpointer* checkpointer_ = nullptr;
};

Solver::Solver(SolverInput input)
    : input_(std::move(input)),
      model_(*input_.model),
      options_(input_.options),
      findings_(input_.start.findings),
      settings_(read_settings(options_)),
      sign_(objective_sign(model_) / findings_.cost_factor),
      reporter_(options_, sign_, input_.deadline),
      facts_{.on_cluster = input_.extensions.cluster != nullptr} {
  if (!options_.pricers.empty()) custom_pricers_.emplace(model_, findings_.given, options_, findings_.cost_factor);
}

Result Solver::run() {
  if (input_.start.tree && options_.method != Method::kCompact) {
    take_saved_tree();
  } else {
    setup_.presolved = std::make_shared<const PresolvedModel>(
        analyse(model_, findings_.given, options_, settings_, input_.deadline, reporter_, facts_));
    setup_.blocks_given = facts_.blocks == BlockSource::kGiven;
  }
  Incumbent incumbent(model_, *setup_.presolved, settings_.accuracy, input_.deadline);
  Answer answer(incumbent, reporter_);
  take_findings(incumbent, answer);
  std::optional<Checkpointer> checkpointer;
  if (!options_.checkpoint.empty()) {
    const std::string& path = options_.checkpoint;
    if (has_content(path) && !is_checkpoint_of(path, findings_.fingerprint)) {
      reporter_.message(fmt::format("{}{} is not a checkpoint of this model, and is kept as {}", kWarningPrefix, path,
                                    keep_copy(path).string()));
    }
    checkpointer_ = &checkpointer.emplace(path, settings_.checkpoint_interval, input_.start, answer, reporter_);
  }
  input_.start.tree.reset();

  const Outcome outcome = search(incumbent, answer);
  // A search may stop before its heuristics have had a turn.
  const bool stopped = outcome.ending != Ending::kProved && outcome.ending != Ending::kOutOfMemory;
  if (stopped && !incumbent.exists() && !options_.root_only && !settings_.known_optimum) {
    try_trivial_points(setup_.presolved->mip, incumbent);
  }
  answer.prefer(incumbent);
  if (outcome.ending == Ending::kProved) answer.raise_bound(kInfinity);
  std::string checkpoint_error = checkpointer ? checkpointer->finish() : "";
  Result result = result_of(outcome, answer.snapshot());
  result.checkpoint_error = std::move(checkpoint_error);
  return result;
}

void Solver::take_saved_tree() {
  setup_ = input_.start.tree->setup;
  resumed_ = input_.start.tree->frontier;
  if (custom_pricers_ && setup_.presolved->blocks_as_read.blocks != findings_.given.blocks) {
    throw InputError(options_.resume + ": custom pricers need the blocks that the checkpoint was made with");
  }
  if (custom_pricers_ && setup_.presolved->postsolve) {
    throw InputError(options_.resume + ": custom pricers cannot go on from a search of the presolved model");
  }
  reporter_.message(fmt::format("Resuming with {} open nodes", resumed_.nodes.size()));
  facts_.blocks = setup_.blocks_given ? BlockSource::kGiven : BlockSource::kDetected;
  facts_.verdict = setup_.method == Method::kPrice ? Verdict::kClear : Verdict::kUnsure;
  facts_.verdict_reason = "the saved search ran so";
}

Outcome Solver::search(Incumbent& incumbent, Answer& answer) {
  const std::vector<double> start = take_start(incumbent);
  const Method expected = plan(facts_, options_).method == Method::kPrice ? Method::kPrice : Method::kCompact;
  if (is_proof(findings_.bound, incumbent)) return {Ending::kProved, expected};
  try {
    return follow_plan(incumbent, answer, start);
  } catch (const std::bad_alloc&) {
    // The search has been freed by now, and the answer has what it had found and proven.
    return {Ending::kOutOfMemory, expected, answer.nodes()};
  }
}

Outcome Solver::follow_plan(Incumbent& incumbent, Answer& answer, const std::vector<double>& start) {
  if (plan(facts_, options_).uses_blocks()) {
    if (const std::optional<Ending> ending = reformulate_model()) return {*ending, Method::kPrice};
    if (plan(facts_, options_).method == Method::kAuto && setup_.blocks_given) {
      judge_given_blocks(*setup_.reformulation, input_.deadline, facts_);
    }
  }
  const Plan chosen = plan(facts_, options_);
  if (const std::string why = explain(chosen, facts_); !why.empty()) reporter_.message(why);

  SearchInput input{.mip = setup_.presolved->mip,
                    .compact = {options_.presolve, options_.root_only, options_.seed, settings_.tree.cuts},
                    .primal = settings_.primal};
  if (chosen.uses_blocks()) {
    setup_.method = chosen.method;
    TreeProblem& problem = input.problem.emplace(TreeProblem{*setup_.reformulation, settings_.tree});
    if (settings_.known_optimum) problem.known_optimum.emplace(problem.reformulation, start);
    input.tree = tree_options();
  }
  // Two searches at once could not keep to a joint limit on nodes.
  if (options_.node_limit == std::numeric_limits<std::int64_t>::max())
    input.threads_side_by_side = thread_count(options_);
  const SolveContext context{StopRule(options_, input_.deadline, answer), answer, reporter_, input_.memory};
  Outcome outcome = run_strategies(chosen, context, std::move(input), incumbent);
  if (custom_pricers_) reporter_.message(custom_pricers_->summary());
  return outcome;
}

// Empty unless that ends the solve.
std::optional<Ending> Solver::reformulate_model() {
  const Deadline& deadline = input_.deadline;
  if (deadline.expired()) return Ending::kDeadline;
  if (!setup_.reformulation) {
    std::optional<Reformulation> made =
        reformulate(setup_.presolved->mip, setup_.presolved->blocks, settings_.aggregate, deadline);
    if (!made) return Ending::kProved;
    // It may have left identical blocks apart, which no checkpoint should keep.
    if (deadline.expired()) return Ending::kDeadline;
    setup_.reformulation = std::make_shared<Reformulation>(std::move(*made));
  }
  if (custom_pricers_) custom_pricers_->attach(*setup_.reformulation);
  const DecompositionSize& size = decomposition_.emplace(setup_.reformulation->size);
  reporter_.message(fmt::format("{} blocks ({} distinct), {} master rows, {} linking variables", size.blocks,
                                size.distinct_blocks, size.master_rows, size.linking_variables));
  return std::nullopt;
}

TreeOptions Solver::tree_options() {
  TreeOptions tree{.threads = thread_count(options_), .start = std::move(resumed_)};
  if (checkpointer_ != nullptr) {
    checkpointer_->begin_tree(setup_);
    tree.observers.push_back(checkpointer_);
  }
  if (input_.extensions.observer != nullptr) tree.observers.push_back(input_.extensions.observer);
  if (Cluster* cluster = input_.extensions.cluster) {
    tree.remote_runner = [this, cluster](OpenTree& open) {
      return std::make_unique<Dispatcher>(*cluster, Job{input_.model, setup_, options_}, open);
    };
  }
  return tree;
}

void Solver::take_findings(Incumbent& incumbent, Answer& answer) {
  if (findings_.solution) {
    const auto solution = presolved(to_dense(*findings_.solution, count(model_.variables)));
    if (!solution || !incumbent.offer(*solution)) {
      throw InputError(options_.resume + ": the checkpoint's solution does not satisfy the model");
    }
  }
  answer.raise_bound(findings_.bound);
}

// Returns the start in the presolved variables; empty if there is none.
std::vector<double> Solver::take_start(Incumbent& incumbent) {
  if (options_.start.empty() && !settings_.known_optimum) return {};
  if (options_.start.size() != model_.variables.size()) {
    throw InputError(
        fmt::format("the start has {} values for {} variables", options_.start.size(), model_.variables.size()));
  }
  const std::optional<std::vector<double>> start = presolved(options_.start);
  if (!start) {
    if (settings_.known_optimum) throw InputError("the known optimum is infeasible");
    reporter_.message("The start solution is infeasible, and is ignored");
    return {};
  }
  if (!settings_.known_optimum) incumbent.offer(*start);
  return *start;
}

// For a solution of the model as read, one of the presolved model that is no worse. Empty if it is infeasible.
std::optional<std::vector<double>> Solver::presolved(const std::vector<double>& solution) const {
  const PresolvedModel& reduced = *setup_.presolved;
  Incumbent checked(model_, ObjectiveGrid(reduced.mip), settings_.accuracy, {});
  if (!checked.offer(solution)) return std::nullopt;
  return reduced.postsolve ? reduced.postsolve->reduce(checked.values()) : checked.values();
}

Result Solver::result_of(const Outcome& outcome, const Answer::Snapshot& known) {
  const RootSummary& root = outcome.root;
  const Profile profile = reporter_.profile();
  Result result{.status = status_of(outcome, known.best.exists()),
                .nodes = outcome.nodes,
                .method = outcome.method,
                .model = size_of(model_),
                .decomposition = decomposition_,
                .root = {in_model_sense(root.lp, sign_), in_model_sense(root.dantzig_wolfe, sign_),
                         in_model_sense(root.with_cuts, sign_), root.seconds, root.cuts, shares_of(root.cut_gains)},
                .blocks = setup_.presolved->blocks_as_read,
                .timing = profile.seconds};
  for (const auto& [name, use] : profile.pricers)
    result.pricers[name] = {use.calls, use.declines, use.seconds, use.work};
  if (outcome.ending == Ending::kUnboundedRelaxation) return result;
  const double value = known.best.value();
  result.objective = in_model_sense(value, sign_);
  result.bound = in_model_sense(std::min(known.bound, value), sign_);
  result.gap = relative_gap(value, std::min(known.bound, value));
  if (known.best.exists()) result.values = known.best.values_as_read();
  result.history = reporter_.history();
  return result;
}

Status Solver::status_of(const Outcome& outcome, bool has_solution) {
  switch (outcome.ending) {
    case Ending::kProved:
      return has_solution ? Status::kOptimal : Status::kInfeasible;
    case Ending::kUnboundedRelaxation:
      return has_solution ? Status::kUnbounded : unbounded_or_infeasible(outcome.method);
    case Ending::kDeadline:
      return stopped_status(input_.deadline);
    case Ending::kOutOfMemory:
      return Status::kMemoryLimit;
    case Ending::kNodeLimit:
      return Status::kNodeLimit;
    case Ending::kGapLimit:
      return Status::kGapLimit;
    case Ending::kNumericalTrouble:
      break;
  }
  return Status::kNumericalTrouble;
}

// With rational data, a model whose relaxation is unbounded is itself unbounded as soon as it has any solution.
Status Solver::unbounded_or_infeasible(Method method) {
  reporter_.message("The relaxation is unbounded: looking for any solution");
  const auto without_objective = std::make_shared<Model>(model_);
  for (Variable& variable : without_objective->variables) variable.cost = 0;
  const Options quiet{.node_limit = options_.node_limit,
                      .threads = options_.threads,
                      .method = method,
                      .presolve = options_.presolve,
                      .cuts = "off",
                      .settings = tolerances_of(options_)};
  const Status status =
      Solver({without_objective, quiet, input_.deadline, input_.memory, {}, {{.given = findings_.given}}}).run().status;
  return status == Status::kOptimal ? Status::kUnbounded : status;
}

}  // namespace

Result solve_with(const SolveExtensions& extensions, const Model& model, const Decomposition& decomposition,
                  const Options& options) {
  const bool tight = read_settings(options).accuracy.is_tight();
  const MemoryWatch memory(options.memory_limit);
  const Deadline deadline(options.time_limit, options.interrupt, &memory.exhausted());
  validate(model);
  validate(decomposition, model);
  Checkpoint start = starting_point(model, decomposition, options);

  Options effective = options;
  effective.method = start.findings.method;
  if (tight) effective.presolve = false;  // it would drop rows that hold only within the usual tolerance
  const double factor = start.findings.cost_factor;
  const std::shared_ptr<const Model> scaled = factor == 1 ? std::shared_ptr<const Model>(&model, [](const Model*) {})
                                                          : std::make_shared<Model>(with_scaled_costs(model, factor));
  Result result = on_allowed_threads(options, [&] {
    return Solver({scaled, effective, deadline, memory, extensions, std::move(start)}).run();
  });
  if (result.objective || !deadline.expired()) {
    constexpr double kGraceSeconds = 0.1;
    result.groups =
        block_groups(model, result.blocks, result.values, deadline.expired() ? Deadline(kGraceSeconds) : deadline);
  }
  result.seconds = deadline.elapsed();
  return result;
}

Result solve(const Model& model, const Decomposition& decomposition, const Options& options) {
  return solve_with({}, model, decomposition, options);
}

Result solve(const Model& model, const Options& options) { return solve(model, Decomposition{}, options); }

}  // namespace cleave
