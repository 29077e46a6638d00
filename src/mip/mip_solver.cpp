#include "mip/mip_solver.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>

#include <CoinError.hpp>

#include "lp/checked_lp.h"
#include "lp/clp/clp_support.h"
#include "lp/clp/ladder.h"
#include "lp/completion.h"
#include "mip/engines.h"
#include "model/conditioning.h"
#include "model/divisibility.h"
#include "model/numerics.h"
#include "model/objective_grid.h"
#include "model/sparse.h"

namespace cleave {
namespace {

// `mip` with integral bounds on integer variables and without idle rows; empty if bounds or sides contradict.
std::optional<Mip> tidied(const Mip& mip) {
  const auto mend = [](double& lower, double upper) {
    if (lower == kInfinity || upper == -kInfinity || lower > upper + kZeroTolerance) return false;
    lower = std::min(lower, upper);
    return true;
  };
  Mip result{mip.variables, {}, mip.offset};
  for (Variable& variable : result.variables) {
    if (variable.integer)
      variable = {ceil_tolerant(variable.lower), floor_tolerant(variable.upper), variable.cost, true};
    if (!mend(variable.lower, variable.upper)) return std::nullopt;
  }
  for (Row row : mip.rows) {
    normalize(row.terms);
    if (!mend(row.lower, row.upper) || (row.terms.empty() && !within(0, row.lower, row.upper))) return std::nullopt;
    if (!row.terms.empty() && (row.lower > -kInfinity || row.upper < kInfinity)) result.rows.push_back(std::move(row));
  }
  return result;
}

MipOutcome solve_without_rows(const Mip& mip) {
  std::vector<double> x;
  for (const Variable& variable : mip.variables) {
    const double wish = variable.cost == 0 ? 0 : std::copysign(kInfinity, -variable.cost);
    x.push_back(std::clamp(wish, variable.lower, variable.upper));
    if (std::isinf(x.back())) return {.status = MipStatus::kUnbounded};
  }
  return {.status = MipStatus::kOptimal, .solutions = {x}, .bound = mip.objective(x), .lp_bound = mip.objective(x)};
}

constexpr Work kQuickRoot = 100'000'000;
// An engine that is not trusted with a model still looks for solutions, for this many nodes.
constexpr std::int64_t kUntrustedNodes = 1000;

// How near a bound can come to the value of `x` where huge terms cancel: the offset has been rounded, and so has each
// continuous value.
double objective_error(const Mip& mip, std::span<const double> x) {
  double size = 0;
  for (int j = 0; j < mip.variable_count(); ++j) {
    // A 0 can itself be what is left of terms that cancel.
    if (!mip.variables[j].integer) size += std::abs(mip.variables[j].cost) * std::max(1.0, std::abs(x[j]));
  }
  constexpr int kSolveOperations = 64;  // behind a value that an LP has given
  const double error = rounding_error(std::abs(mip.offset)) + rounding_error(size, kSolveOperations);
  const double step = ObjectiveGrid(mip).step();
  return step > 0 ? std::min(error, step / 2) : error;
}

// Solves a tidy MIP that has rows.
class MipRun {
 public:
  MipRun(const Mip& mip, MipLimits& limits, MipOutcome& outcome)
      : mip_(mip), limits_(limits), outcome_(outcome), search_{limits, outcome}, numbers_(conditioning_of(mip)) {}

  void run(std::span<const MipEngine> engines);

 private:
  bool solve_root(Work budget);
  bool search_by(const MipEngine& engine);
  bool can_do_without_root(std::span<const MipEngine> engines) const;
  CheckedLp solve_root_with_care();
  void take_root_bound(double bound, std::span<const double> x);
  void take_solutions_of(const MipEngine& engine);
  mip_search::Claim run_engine(const MipEngine& engine, const Mip& mip, mip_search::Search& search);
  void keep_feasible(const std::vector<std::vector<double>>& solutions);
  void conclude(const mip_search::Claim& claim);
  const Mip& relaxed() const { return without_far_bounds_ ? *without_far_bounds_ : mip_; }
  bool is_settled() const { return outcome_.status != MipStatus::kStopped; }

  const Mip& mip_;
  MipLimits& limits_;
  MipOutcome& outcome_;
  mip_search::Search search_;
  Conditioning numbers_;
  // What the engines get whose trust depends on the numbers. A bound on it holds for `mip_` too.
  std::optional<Mip> without_far_bounds_;
  std::unique_ptr<ClpSimplex> root_;  // the solved LP of `relaxed()`; null if that has failed
};

void MipRun::run(std::span<const MipEngine> engines) {
  bool searched = !solve_root(can_do_without_root(engines) ? kQuickRoot : kUnlimitedWork);
  if (searched) {
    if (!search_by(engines.front()) || is_settled()) return;
    engines = engines.subspan(1);
    solve_root(kUnlimitedWork);
  }
  const bool has_integers = std::ranges::any_of(mip_.variables, &Variable::integer);
  // The last of them, since the solutions of HiGHS use up its tolerances on such numbers.
  const MipEngine* passed_over = nullptr;
  for (const MipEngine& engine : engines.first(engines.size() - 1)) {
    if (is_settled() || !root_ || !has_integers || !engine.serves(limits_.purpose)) continue;
    if (!engine.trusts(numbers_)) {
      passed_over = &engine;
      continue;
    }
    searched = true;
    if (!search_by(engine)) return;
  }
  if (is_settled() || limits_.deadline.expired()) return;
  // Among large values, an engine may abort.
  const bool wants_solutions =
      limits_.purpose == MipPurpose::kModel && limits_.heuristics && !numbers_.has_large_values;
  if (!searched && passed_over != nullptr && wants_solutions) take_solutions_of(*passed_over);
  conclude(run_engine(engines.back(), mip_, search_));
}

// The root's values decide whether an engine is trusted. One that solves its own root need not wait for a slow one if
// the model's own numbers are small.
bool MipRun::can_do_without_root(std::span<const MipEngine> engines) const {
  const MipEngine& first = engines.front();
  return first.solves_own_root && first.serves(limits_.purpose) && first.trusts(numbers_) &&
         std::max(numbers_.largest_bound, numbers_.largest_side) < kLargeValue &&
         std::ranges::any_of(mip_.variables, &Variable::integer);
}

// False if a limit has been reached.
bool MipRun::search_by(const MipEngine& engine) {
  const double known = outcome_.bound;
  mip_search::Claim claim = run_engine(engine, relaxed(), search_);
  // The tree's values may have been larger than the root's. Without a solution, the root's are all there is to go by.
  if (!claim.solutions.empty() && has_large_values(mip_, claim.solutions.front())) numbers_.has_large_values = true;
  if (claim.solutions.empty() && claim.optimum && !root_) solve_root(kUnlimitedWork);
  if (is_settled()) return true;
  if (!engine.trusts(numbers_)) {
    claim.optimum.reset();
    outcome_.bound = known;
  }
  conclude(claim);
  return !search_.is_at_limit();
}

// False if it has run out of budget.
bool MipRun::solve_root(Work budget) {
  const bool has_large_bounds = numbers_.largest_bound >= kLargeValue;
  CheckedLp careful;
  if (has_large_bounds) {
    careful = solve_root_with_care();
    if (is_settled() || careful.values.empty() || numbers_.has_large_values) return true;
    without_far_bounds_ = mip_;
    const double far = far_from(careful.values);
    for (Variable& variable : without_far_bounds_->variables) drop_bounds_beyond(far, variable);
  }
  root_ = make_simplex(relaxed(), limits_.deadline);
  if (!careful.basis.empty()) {
    std::ranges::copy(careful.basis, root_->statusArray());
    settle_non_basic(*root_);
  }
  const int most_pivots = root_->maximumIterations();
  const Work pivots = budget / (simplex_work(*root_, 1) - simplex_work(*root_, 0));
  root_->setMaximumIterations(static_cast<int>(std::min<Work>(pivots, most_pivots)));
  const LpVerdict verdict = solve_with_retries(root_);
  if (root_) root_->setMaximumIterations(most_pivots);
  outcome_.work += verdict.work;
  if (verdict.status == LpStatus::kOptimal) {
    const double bound = verdict.bound + mip_.offset - rounding_error(std::abs(mip_.offset));
    take_root_bound(bound, {root_->getColSolution(), mip_.variables.size()});
    return true;
  }
  root_.reset();
  if (verdict.status == LpStatus::kInfeasible) outcome_.status = MipStatus::kInfeasible;
  if (has_large_bounds) return true;
  if (verdict.status == LpStatus::kUnbounded) outcome_.status = MipStatus::kUnbounded;
  if (verdict.status == LpStatus::kFailed) solve_root_with_care();
  return verdict.status != LpStatus::kStopped || budget == kUnlimitedWork;
}

CheckedLp MipRun::solve_root_with_care() {
  CheckedLp lp = solve_checked(mip_, limits_.accuracy.feasibility, limits_.deadline);
  outcome_.work += lp.work;
  if (lp.has_ray) {
    outcome_.status = MipStatus::kUnbounded;
  } else if (lp.bound == kInfinity) {
    outcome_.status = MipStatus::kInfeasible;
  } else if (!lp.values.empty()) {
    take_root_bound(lp.bound, lp.values);
  }
  return lp;
}

// `x` is the relaxation's solution.
void MipRun::take_root_bound(double bound, std::span<const double> x) {
  numbers_.has_large_values = numbers_.has_large_values || has_large_values(mip_, x);
  outcome_.bound = std::max(outcome_.bound, bound);
  const double value = mip_.objective(x);
  outcome_.lp_bound = meets(outcome_.bound, value, kZeroTolerance) ? value : outcome_.bound;
  if (outcome_.bound >= limits_.cutoff) {
    outcome_.status = MipStatus::kInfeasible;
  } else if (std::ranges::none_of(mip_.variables, &Variable::integer)) {
    conclude({{{x.begin(), x.end()}}, outcome_.bound});
  }
}

// And none of its bounds.
void MipRun::take_solutions_of(const MipEngine& engine) {
  MipLimits limits = limits_;
  limits.nodes = std::min(limits.nodes / 2, kUntrustedNodes);
  limits.consult = [&](const MipProgress& progress) {
    outcome_.engine = progress.engine;
    outcome_.nodes = progress.nodes;
    outcome_.work = progress.work;
    const std::span<const double> known = search_.consult(progress.solution);
    return MipAdvice{limits_.cutoff, known, search_.told_to_stop, search_.depth_first};
  };
  MipOutcome found{.work = outcome_.work};
  mip_search::Search search{limits, found};
  const mip_search::Claim claim = run_engine(engine, relaxed(), search);
  outcome_.nodes = found.nodes;
  outcome_.work = found.work;
  keep_feasible(claim.solutions);
}

mip_search::Claim MipRun::run_engine(const MipEngine& engine, const Mip& mip, mip_search::Search& search) {
  search.outcome.engine = engine.name;
  search.root = root_.get();
  search.earlier_nodes = search.outcome.nodes;
  search.earlier_work = search.outcome.work;
  if (root_) search.pivot_work = simplex_work(*root_, 1) - simplex_work(*root_, 0);
  mip_search::Claim claim;
  try {
    guarded(root_, [&] { claim = engine.search(mip, search); });
  } catch (const CoinError&) {
    return {};
  }
  return claim;
}

void MipRun::keep_feasible(const std::vector<std::vector<double>>& solutions) {
  const double feasibility = limits_.accuracy.feasibility;
  for (const std::vector<double>& x : solutions) {
    std::optional<std::vector<double>> solution = round_solution(mip_, x, feasibility);
    if (!solution) solution = complete_solution(mip_, x, outcome_.work, limits_.deadline, feasibility);
    if (solution && std::ranges::count(outcome_.solutions, *solution) == 0) outcome_.solutions.push_back(*solution);
  }
  std::ranges::stable_sort(outcome_.solutions, {}, [&](const auto& x) { return mip_.objective(x); });
}

// A finished search proves a value; it is the optimum only if a checked solution attains it.
void MipRun::conclude(const mip_search::Claim& claim) {
  keep_feasible(claim.solutions);
  if (!claim.optimum) return;
  outcome_.bound = *claim.optimum;
  if (outcome_.bound >= limits_.cutoff) {
    outcome_.status = MipStatus::kInfeasible;
    return;
  }
  if (outcome_.solutions.empty()) return;
  const double value = mip_.objective(outcome_.solutions.front());
  if (value - outcome_.bound <= objective_error(mip_, outcome_.solutions.front())) outcome_.bound = value;
  if (limits_.accuracy.closes(outcome_.bound, value)) outcome_.status = MipStatus::kOptimal;
}

}  // namespace

MipOutcome solve_mip(const Mip& mip, MipLimits limits) { return solve_mip_with(mip_engines(), mip, std::move(limits)); }

MipOutcome solve_mip_with(std::span<const MipEngine> engines, const Mip& mip, MipLimits limits) {
  MipOutcome outcome;
  const std::optional<Mip> tidy = tidied(mip);
  if (!tidy || violates_divisibility(*tidy)) {
    outcome.status = MipStatus::kInfeasible;
  } else if (tidy->rows.empty()) {
    outcome = solve_without_rows(*tidy);
  } else if (!limits.deadline.expired()) {
    try {
      MipRun(*tidy, limits, outcome).run(engines);
    } catch (const CoinError&) {
      outcome.status = MipStatus::kStopped;
    }
  }
  std::erase_if(outcome.solutions, [&](const auto& x) { return mip.objective(x) >= limits.cutoff; });
  outcome.bound = outcome.status == MipStatus::kInfeasible ? limits.cutoff : std::min(outcome.bound, limits.cutoff);
  if (outcome.status == MipStatus::kOptimal && outcome.solutions.empty()) outcome.status = MipStatus::kInfeasible;
  if (!outcome.solutions.empty()) outcome.bound = std::min(outcome.bound, mip.objective(outcome.solutions.front()));
  return outcome;
}

}  // namespace cleave
