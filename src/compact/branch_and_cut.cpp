#include "compact/branch_and_cut.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "cuts/compact_cuts.h"
#include "mip/mip_solver.h"
#include "presolve/coefficients.h"
#include "presolve/presolve.h"

namespace cleave {
namespace {

// The engines' tolerances on the objective are absolute, so small costs are raised by a power of two.
double scale_costs(Mip& mip) {
  double largest = 0;
  for (const Variable& variable : mip.variables) largest = std::max(largest, std::abs(variable.cost));
  const double scale = largest > 0 && largest < 1 ? std::ldexp(1, std::min(-std::ilogb(largest), 100)) : 1;
  for (Variable& variable : mip.variables) variable.cost *= scale;
  mip.offset *= scale;
  return scale;
}

class CompactSearch {
 public:
  CompactSearch(Mip mip, const CompactContext& context, Incumbent& incumbent)
      : mip_(std::move(mip)), context_(context), options_(context.options), incumbent_(incumbent) {}

  Outcome run();
  Work work() const { return work_; }

 private:
  bool has_integers() const { return std::ranges::any_of(mip_.variables, &Variable::integer); }
  MipPurpose purpose() const { return options_.root_only ? MipPurpose::kModelRoot : MipPurpose::kModel; }
  bool reduce();
  void cut_root();
  void run_engine();
  MipAdvice consult(const MipProgress& progress);
  bool offer(std::span<const double> solution);
  std::span<const double> best_known();
  void raise_bound(double bound);

  Mip mip_;
  const CompactContext& context_;
  const Options& options_;
  Incumbent& incumbent_;
  std::optional<Postsolve> postsolve_;  // from `mip_` to the incumbent's variables
  std::vector<double> reduced_best_;    // the incumbent in the variables of `mip_`
  double reduced_best_value_ = kInfinity;
  double scale_ = 1;  // of the costs in `mip_`
  Outcome outcome_{.bound = -kInfinity};
  Work work_ = 0;  // before the engine's current run
  bool gave_way_ = false;
  std::string_view engine_;  // the one that the log has named last
};

Outcome CompactSearch::run() {
  if (has_crossed_sides(mip_)) return {};
  if (context_.deadline.expired()) return {.ending = Ending::kDeadline, .bound = -kInfinity};
  if (has_integers() && options_.presolve && !options_.root_only && !reduce()) return {};
  const bool integers = has_integers();
  scale_ = scale_costs(mip_);
  if (integers && context_.settings.cuts.mode != CutMode::kOff && !engine_has_own_cuts(mip_, purpose())) cut_root();
  run_engine();
  return outcome_;
}

// Presolve has spared what the blocks need, and this search has no use for it. False if the model is infeasible.
bool CompactSearch::reduce() {
  Decomposition none;
  postsolve_ = presolve(mip_, none, context_.deadline);
  return tighten_coefficients(mip_);
}

void CompactSearch::cut_root() {
  work_ += add_root_cuts(mip_, context_.settings.cuts.original, context_.deadline, outcome_);
  RootBounds& root = outcome_.root;
  root.lp /= scale_;
  root.with_cuts /= scale_;
  outcome_.root_seconds = context_.deadline.elapsed();
  if (root.lp == -kInfinity) return;
  context_.monitor.message_value("LP bound", root.lp);
  context_.monitor.message_value("Bound after cuts", root.with_cuts);
  raise_bound(root.with_cuts);
}

void CompactSearch::run_engine() {
  const std::int64_t nodes = options_.root_only ? 0 : std::max<std::int64_t>(0, options_.node_limit - outcome_.nodes);
  const MipOutcome solved =
      solve_mip(mip_, {.cutoff = scale_ * incumbent_.cutoff(),
                       .nodes = nodes,
                       .deadline = context_.deadline,
                       .cuts = false,  // they add little to ours, and Cbc can abort when it takes them back in
                       .heuristics = !options_.root_only,
                       .purpose = purpose(),
                       .seed = options_.seed,
                       .consult = [this](const MipProgress& progress) { return consult(progress); },
                       .accuracy = incumbent_.accuracy()});
  const bool accepted = !solved.solutions.empty() && offer(solved.solutions.front());
  work_ += solved.work;
  outcome_.nodes += solved.nodes;
  context_.monitor.set_engine_nodes(outcome_.nodes);
  if (outcome_.root.lp == -kInfinity) outcome_.root.lp = solved.lp_bound / scale_;
  if (outcome_.root_seconds == 0) outcome_.root_seconds = context_.deadline.elapsed();
  if (solved.status == MipStatus::kUnbounded) {
    outcome_.ending = Ending::kUnboundedRelaxation;
    return;
  }
  const bool finished = solved.status == MipStatus::kInfeasible ||
                        (solved.status == MipStatus::kOptimal && accepted &&
                         incumbent_.accuracy().closes(solved.bound / scale_, incumbent_.value()));
  raise_bound(finished ? kInfinity : solved.bound / scale_);
  outcome_.ending = ending_at(outcome_.bound, incumbent_, options_, context_.deadline, solved.nodes >= nodes);
}

MipAdvice CompactSearch::consult(const MipProgress& progress) {
  if (std::exchange(engine_, progress.engine) != progress.engine)
    context_.monitor.message(fmt::format("Branch-and-cut by {}", engine_));
  if (!progress.solution.empty()) offer(progress.solution);
  if (context_.exchange != nullptr) context_.exchange->trade(incumbent_);
  context_.monitor.set_engine_nodes(outcome_.nodes + progress.nodes);
  raise_bound(progress.bound / scale_);
  if (progress.nodes > 0) {
    if (outcome_.root_seconds == 0) outcome_.root_seconds = context_.deadline.elapsed();
    gave_way_ = gave_way_ || (context_.give_way && context_.give_way(work_ + progress.work, outcome_.bound));
  }
  const bool close =
      options_.gap > 0 && relative_gap(incumbent_.value(), outcome_.bound).value_or(kInfinity) <= options_.gap;
  return {.cutoff = scale_ * incumbent_.cutoff(),
          .solution = best_known(),
          .stop = gave_way_ || close,
          .depth_first = context_.memory != nullptr && context_.memory->scarce()};
}

bool CompactSearch::offer(std::span<const double> solution) {
  return incumbent_.offer(postsolve_ ? postsolve_->expand(solution) : std::vector(solution.begin(), solution.end()))
      .has_value();
}

std::span<const double> CompactSearch::best_known() {
  if (incumbent_.value() < reduced_best_value_) {
    reduced_best_value_ = incumbent_.value();
    reduced_best_ = postsolve_ ? postsolve_->reduce(incumbent_.values()) : incumbent_.values();
  }
  return reduced_best_;
}

void CompactSearch::raise_bound(double bound) {
  outcome_.bound = std::max(outcome_.bound, bound);
  context_.monitor.raise_bound(outcome_.bound);
}

}  // namespace

Outcome branch_and_cut(Mip mip, const CompactContext& context, Incumbent& incumbent) {
  const Deadline clock;
  CompactSearch search(std::move(mip), context, incumbent);
  Outcome outcome = search.run();
  context.monitor.message(fmt::format("{} nodes of the compact method, {:.3g} units of work", outcome.nodes,
                                      static_cast<double>(search.work())));
  context.monitor.add_time({{"compact", clock.elapsed()}});
  return outcome;
}

Ending ending_at(double bound, const Incumbent& incumbent, const Options& options, const Deadline& deadline,
                 bool out_of_nodes) {
  if (bound == kInfinity || bound > incumbent.cutoff()) return Ending::kComplete;
  if (deadline.expired()) return Ending::kDeadline;
  if (relative_gap(incumbent.value(), bound).value_or(kInfinity) <= options.gap) return Ending::kGapLimit;
  return out_of_nodes ? Ending::kNodeLimit : Ending::kDoubtful;
}

}  // namespace cleave
