#include "compact/branch_and_cut.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "base/stopwatch.h"
#include "cuts/compact_cuts.h"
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

}  // namespace

BranchAndCut::BranchAndCut(const SolveContext& context, const Mip& mip, std::vector<Row> cuts,
                           const CompactSettings& settings, const Incumbent& incumbent)
    : context_(context),
      given_(mip),
      cuts_(std::move(cuts)),
      settings_(settings),
      incumbent_(incumbent),
      coroutine_(context.stop.deadline(), [this] { run(); }) {
  context_.stop = context.stop.until(coroutine_.deadline());
}

void BranchAndCut::advance(Work work, Incumbent& incumbent) {
  incumbent_.adopt_if_better(incumbent);
  coroutine_.run_until(work_ + work);
  incumbent.adopt_if_better(incumbent_);
}

void BranchAndCut::run() {
  double seconds = 0;
  {
    const Stopwatch stopwatch(seconds);
    state_ = search();
  }
  mip_ = {};
  if (state_ == StrategyState::kProved) raise_bound(kInfinity);
  context_.reporter.add_seconds("compact", seconds);
  context_.reporter.message(
      fmt::format("{} nodes of the compact method, {:.3g} units of work", nodes_, static_cast<double>(work_)));
}

StrategyState BranchAndCut::search() {
  if (has_crossed_sides(given_)) return StrategyState::kProved;
  if (context_.stop.deadline().expired()) return StrategyState::kStopped;
  mip_ = given_;
  mip_.rows.insert(mip_.rows.end(), cuts_.begin(), cuts_.end());
  if (has_integers() && settings_.presolve && !settings_.root_only && !reduce()) return StrategyState::kProved;
  const bool integers = has_integers();
  scale_ = scale_costs(mip_);
  if (integers && settings_.cuts.mode != CutMode::kOff && !engine_has_own_cuts(mip_, purpose())) cut_root();
  return run_engine();
}

bool BranchAndCut::has_integers() const { return std::ranges::any_of(mip_.variables, &Variable::integer); }

// Presolve has spared what the blocks need, and this search has no use for it. False if the model is infeasible.
bool BranchAndCut::reduce() {
  Decomposition none;
  postsolve_ = presolve(mip_, none, context_.stop.deadline());
  return tighten_coefficients(mip_);
}

void BranchAndCut::cut_root() {
  RootSummary root;
  work_ += add_root_cuts(mip_, settings_.cuts.original, context_.stop.deadline(), root);
  root.lp /= scale_;
  root.with_cuts /= scale_;
  root.seconds = context_.stop.deadline().elapsed();
  root_ = std::move(root);
  if (root_.lp == -kInfinity) return;
  context_.reporter.message_value("LP bound", root_.lp);
  context_.reporter.message_value("Bound after cuts", root_.with_cuts);
  raise_bound(root_.with_cuts);
}

StrategyState BranchAndCut::run_engine() {
  work_before_engine_ = work_;
  const MipOutcome solved =
      solve_mip(mip_, {.cutoff = scale_ * incumbent_.cutoff(),
                       .nodes = context_.stop.nodes_left(),
                       .deadline = context_.stop.deadline(),
                       .cuts = false,  // they add little to ours, and Cbc can abort when it takes them back in
                       .heuristics = !settings_.root_only,
                       .purpose = purpose(),
                       .seed = settings_.seed,
                       .consult = [this](const MipProgress& progress) { return consult(progress); },
                       .accuracy = incumbent_.accuracy()});
  const bool accepted = !solved.solutions.empty() && offer(solved.solutions.front());
  count_progress(solved.nodes, solved.work);
  if (root_.lp == -kInfinity) root_.lp = solved.lp_bound / scale_;
  if (root_.seconds == 0) root_.seconds = context_.stop.deadline().elapsed();
  if (solved.status == MipStatus::kUnbounded) return StrategyState::kUnbounded;
  const bool finished = solved.status == MipStatus::kInfeasible ||
                        (solved.status == MipStatus::kOptimal && accepted &&
                         incumbent_.accuracy().closes(solved.bound / scale_, incumbent_.value()));
  raise_bound(finished ? kInfinity : solved.bound / scale_);
  const std::optional<Ending> ending = context_.stop.ending(bound_, incumbent_);
  if (!ending) return StrategyState::kStuck;
  return ending == Ending::kProved ? StrategyState::kProved : StrategyState::kStopped;
}

MipAdvice BranchAndCut::consult(const MipProgress& progress) {
  if (std::exchange(engine_, progress.engine) != progress.engine) {
    context_.reporter.message(fmt::format("Branch-and-cut by {}", engine_));
  }
  if (!progress.solution.empty()) offer(progress.solution);
  count_progress(progress.nodes, progress.work);
  raise_bound(progress.bound / scale_);
  if (progress.nodes > 0 && root_.seconds == 0) root_.seconds = context_.stop.deadline().elapsed();
  coroutine_.pause_if_due(work_);
  // The engine finishes its own proof, which is checked, and solves its root under any node limit.
  const std::optional<Ending> ending = context_.stop.ending(bound_, incumbent_);
  return {.cutoff = scale_ * incumbent_.cutoff(),
          .solution = best_known(),
          .stop = ending == Ending::kGapLimit || (ending == Ending::kNodeLimit && progress.nodes > 0),
          .depth_first = context_.memory.scarce()};
}

// `nodes` and `work` are the engine's totals.
void BranchAndCut::count_progress(std::int64_t nodes, Work work) {
  const std::int64_t more = std::max<std::int64_t>(0, nodes - nodes_);
  nodes_ += more;
  context_.answer.add_nodes(more);
  work_ = std::max(work_, work_before_engine_ + work);
}

bool BranchAndCut::offer(std::span<const double> solution) {
  return incumbent_.offer(postsolve_ ? postsolve_->expand(solution) : std::vector(solution.begin(), solution.end()))
      .has_value();
}

std::span<const double> BranchAndCut::best_known() {
  if (incumbent_.value() < reduced_best_value_) {
    reduced_best_value_ = incumbent_.value();
    reduced_best_ = postsolve_ ? postsolve_->reduce(incumbent_.values()) : incumbent_.values();
  }
  return reduced_best_;
}

void BranchAndCut::raise_bound(double bound) {
  bound_ = std::max(bound_, bound);
  context_.answer.raise_bound(bound_);
}

}  // namespace cleave
