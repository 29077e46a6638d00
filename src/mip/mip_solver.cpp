#include "mip/mip_solver.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>

#include <CoinError.hpp>

#include "lp/clp/clp_support.h"
#include "lp/clp/dual_proof.h"
#include "lp/completion.h"
#include "lp/lp.h"
#include "mip/mip_search.h"
#include "model/conditioning.h"
#include "model/numerics.h"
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

// Cbc and HiGHS are not believed on a model whose leverage is greater.
constexpr double kTrustedLeverage = 1e6;
// On such a model they still look for solutions, for this many nodes.
constexpr std::int64_t kScoutNodes = 1000;

// How far the objective's value may be off where huge terms cancel. No bound can come nearer than that.
double objective_error(const Mip& mip, std::span<const double> x) {
  double size = std::abs(mip.offset);
  for (int j = 0; j < mip.variable_count(); ++j) {
    // A continuous 0 can itself be what is left of terms that cancel.
    size += std::abs(mip.variables[j].cost) * std::max(mip.variables[j].integer ? 0.0 : 1.0, std::abs(x[j]));
  }
  return 1e-14 * size;
}

// Solves a tidy MIP that has rows.
class MipRun {
 public:
  MipRun(const Mip& mip, MipLimits& limits, MipOutcome& outcome)
      : mip_(mip), limits_(limits), outcome_(outcome), search_{limits, outcome} {}

  void run();

 private:
  LpStatus solve_relaxation();
  void search_from_root();
  void scout();
  mip_search::Claim run_engine(mip_search::Search& search);
  void keep_feasible(const std::vector<std::vector<double>>& solutions);
  void conclude(const mip_search::Claim& claim);

  const Mip& mip_;
  MipLimits& limits_;
  MipOutcome& outcome_;
  mip_search::Search search_;
  std::unique_ptr<ClpSimplex> root_;
};

void MipRun::run() {
  root_ = make_simplex(mip_, limits_.deadline);
  const LpStatus status = solve_relaxation();
  if (status == LpStatus::kInfeasible) outcome_.status = MipStatus::kInfeasible;
  if (status == LpStatus::kUnbounded) outcome_.status = MipStatus::kUnbounded;
  if (status == LpStatus::kOptimal) search_from_root();
  if (status == LpStatus::kFailed) conclude(search_carefully(mip_, search_));
}

// Clp calls some unbounded LPs infeasible, so anything but a clean optimum is settled in two phases: first feasibility
// alone, without costs. Infeasibility without a proof is a failure.
LpStatus MipRun::solve_relaxation() {
  const auto solve = [&](Simplex method) {
    const LpStatus status = run_simplex(root_, method);
    outcome_.work += simplex_work(*root_, root_->numberIterations());
    return status == LpStatus::kInfeasible && !has_infeasibility_proof(*root_) ? LpStatus::kFailed : status;
  };
  LpStatus status = solve(Simplex::kDual);
  const auto lacks_bound = [&] { return status == LpStatus::kOptimal && dual_bound(*root_) == -kInfinity; };
  if (lacks_bound() || (status == LpStatus::kOptimal && has_doubts(*root_))) status = LpStatus::kFailed;
  if (status != LpStatus::kUnbounded && status != LpStatus::kFailed) return status;

  root_->scaling(0);
  for (int j = 0; j < mip_.variable_count(); ++j) root_->setObjectiveCoefficient(j, 0);
  root_->allSlackBasis(true);
  status = solve(Simplex::kPrimal);
  if (status != LpStatus::kOptimal) return status == LpStatus::kUnbounded ? LpStatus::kFailed : status;
  for (int j = 0; j < mip_.variable_count(); ++j) root_->setObjectiveCoefficient(j, mip_.variables[j].cost);
  status = solve(Simplex::kPrimal);
  if (!lacks_bound()) return status;
  // Behind a huge coefficient, a ray can gain less than the tolerance.
  root_->setDualTolerance(root_->dualTolerance() / 1000);
  return solve(Simplex::kPrimal);
}

void MipRun::search_from_root() {
  const double value = root_->objectiveValue() + mip_.offset;
  outcome_.bound = dual_bound(*root_) + mip_.offset;
  outcome_.lp_bound = value - outcome_.bound <= 1e-7 * std::max(1.0, std::abs(value)) ? value : outcome_.bound;
  if (outcome_.bound >= limits_.cutoff) {
    outcome_.status = MipStatus::kInfeasible;
    return;
  }
  if (std::ranges::none_of(mip_.variables, &Variable::integer)) {
    conclude({{{root_->getColSolution(), root_->getColSolution() + mip_.variable_count()}}, outcome_.bound});
  } else if (const Conditioning numbers = conditioning_of(mip_); numbers.leverage <= kTrustedLeverage) {
    if (limits_.highs && numbers.has_near_miss) return;
    conclude(run_engine(search_));
    if (limits_.highs || search_.is_at_limit()) return;  // after HiGHS, the caller may still try Cbc
  } else if (limits_.long_search && limits_.heuristics) {
    scout();
  }
  if (outcome_.status == MipStatus::kStopped) conclude(search_carefully(mip_, search_));
}

// Takes the engine's solutions, and none of its bounds.
void MipRun::scout() {
  MipLimits limits = limits_;
  limits.nodes = std::min(limits.nodes / 2, kScoutNodes);
  limits.consult = [&](const MipProgress& progress) {
    const std::span<const double> known = search_.consult(progress.solution);
    return MipAdvice{limits_.cutoff, known, search_.told_to_stop, search_.depth_first};
  };
  MipOutcome found{.work = outcome_.work};
  mip_search::Search search{limits, found};
  const mip_search::Claim claim = run_engine(search);
  outcome_.nodes = found.nodes;
  outcome_.work = found.work;
  keep_feasible(claim.solutions);
}

mip_search::Claim MipRun::run_engine(mip_search::Search& search) {
  search.root_work = outcome_.work;
  search.pivot_work = simplex_work(*root_, 1) - simplex_work(*root_, 0);
  // The primal tolerance stays: under a tighter one, Cbc would drop more nodes whose solution it cannot round.
  root_->setDualTolerance(std::min(root_->dualTolerance(), limits_.accuracy.optimality / 10));
  mip_search::Claim claim;
  try {
    guarded(root_,
            [&] { claim = limits_.highs ? search_by_highs(mip_, search) : search_by_cbc(mip_, *root_, search); });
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

MipOutcome solve_mip(const Mip& mip, MipLimits limits) {
  MipOutcome outcome;
  const std::optional<Mip> tidy = tidied(mip);
  if (!tidy) {
    outcome.status = MipStatus::kInfeasible;
  } else if (tidy->rows.empty()) {
    outcome = solve_without_rows(*tidy);
  } else if (!limits.deadline.expired()) {
    try {
      MipRun(*tidy, limits, outcome).run();
    } catch (const CoinError&) {
      outcome.status = MipStatus::kStopped;
    }
  }
  std::erase_if(outcome.solutions, [&](const auto& x) { return mip.objective(x) >= limits.cutoff; });
  if (outcome.status == MipStatus::kOptimal && outcome.solutions.empty()) outcome.status = MipStatus::kInfeasible;
  outcome.bound = outcome.status == MipStatus::kInfeasible ? limits.cutoff : std::min(outcome.bound, limits.cutoff);
  if (!outcome.solutions.empty()) outcome.bound = std::min(outcome.bound, mip.objective(outcome.solutions.front()));
  return outcome;
}

}  // namespace cleave
