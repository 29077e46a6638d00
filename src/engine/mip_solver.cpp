#include "engine/mip_solver.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include <CbcEventHandler.hpp>
#include <CbcHeuristic.hpp>
#include <CbcHeuristicDiveCoefficient.hpp>
#include <CbcHeuristicFPump.hpp>
#include <CbcHeuristicRINS.hpp>
#include <CbcModel.hpp>
#include <CglClique.hpp>
#include <CglFlowCover.hpp>
#include <CglGomory.hpp>
#include <CglKnapsackCover.hpp>
#include <CglMixedIntegerRounding2.hpp>
#include <CoinError.hpp>
#include <OsiClpSolverInterface.hpp>

#include "engine/clp_support.h"
#include "engine/completion.h"
#include "engine/lp.h"
#include "model/sparse.h"
#include "model/tolerances.h"

namespace cleave {
namespace {

constexpr int kSavedSolutions = 10;
constexpr double kCoinHuge = 1e40;  // Cbc writes "none" as 1e50 or more

double from_cbc(double value) { return std::abs(value) < kCoinHuge ? value : std::copysign(kInfinity, value); }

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
  return {.status = MipStatus::kOptimal, .solutions = {x}, .bound = mip.objective(x)};
}

// Enforces the limits that Cbc does not know, and keeps the last bound from before the deadline: an LP that the
// deadline cuts short may look infeasible to Cbc, so what it says afterwards is not proven.
class Supervisor final : public CbcEventHandler {
 public:
  Supervisor(const MipLimits& limits, double offset, Work pivot_work, MipOutcome& outcome)
      : limits_(&limits), offset_(offset), pivot_work_(pivot_work), outcome_(&outcome) {}

  CbcEventHandler* clone() const override { return new Supervisor(*this); }

  CbcAction event(CbcEvent which) override {
    const bool expired = limits_->deadline.expired();
    if (expired) model_->setMaximumSeconds(0);
    if (model_->parentModel() != nullptr || (which != node && which != treeStatus)) return noAction;
    count_effort(*model_);
    const double objective = from_cbc(model_->getObjValue()) + offset_;
    if (which == treeStatus && !expired) {
      const double bound = from_cbc(model_->getBestPossibleObjValue()) + offset_;
      if (bound < kInfinity) outcome_->bound = std::max(outcome_->bound, std::min(bound, limits_->cutoff));
      if (limits_->on_progress) limits_->on_progress(outcome_->nodes, objective, outcome_->bound);
    }
    const bool close_enough = limits_->relative_gap > 0 && objective < kInfinity &&
                              objective - outcome_->bound <= limits_->relative_gap * std::abs(objective);
    return expired || close_enough || outcome_->work >= limits_->work ? stop : noAction;
  }

  void count_effort(const CbcModel& model) const {
    constexpr int kPivotsPerNode = 40;
    constexpr int kPivotsAtRoot = 500;  // for cuts and heuristics
    outcome_->nodes = model.getNodeCount();
    outcome_->work = pivot_work_ * (Work{model.getIterationCount()} + model.numberStrongIterations() +
                                    kPivotsPerNode * outcome_->nodes + kPivotsAtRoot);
  }

 private:
  const MipLimits* limits_;
  double offset_;
  Work pivot_work_;
  MipOutcome* outcome_;
};

// Probing, two-step rounding and zero-half cuts are left out: in this Cgl they are wrong or not thread-safe.
void add_cut_generators(CbcModel& model) {
  constexpr int kWhileUseful = -98;
  CglGomory gomory;
  gomory.setLimitAtRoot(1000);
  model.addCutGenerator(&gomory, kWhileUseful);
  CglKnapsackCover covers;
  model.addCutGenerator(&covers, kWhileUseful);
  CglMixedIntegerRounding2 rounding(1, true, 1);
  model.addCutGenerator(&rounding, kWhileUseful);
  CglFlowCover flows;
  model.addCutGenerator(&flows, kWhileUseful);
  CglClique cliques;
  cliques.setStarCliqueReport(false);
  cliques.setRowCliqueReport(false);
  model.addCutGenerator(&cliques, kWhileUseful);
}

void add_heuristics(CbcModel& model) {
  CbcRounding rounding(model);
  model.addHeuristic(&rounding);
  CbcHeuristicFPump pump(model);
  pump.setMaximumPasses(20);
  model.addHeuristic(&pump);
  CbcHeuristicDiveCoefficient dive(model);
  model.addHeuristic(&dive);
  CbcHeuristicRINS neighbourhood(model);
  model.addHeuristic(&neighbourhood);
}

// Small enough that rounding a variable moves no row by much, as far as the LP's accuracy allows.
double integer_tolerance(const Mip& mip) {
  double largest = 1;
  for (const Row& row : mip.rows) {
    for (const auto& [j, value] : row.terms) {
      if (mip.variables[j].integer) largest = std::max(largest, std::abs(value));
    }
  }
  return std::clamp(1e-5 / largest, 1e-10, 1e-7);
}

void configure(CbcModel& model, const Mip& mip, const MipLimits& limits) {
  model.setLogLevel(0);
  model.solver()->messageHandler()->setLogLevel(0);
  model.setIntegerTolerance(integer_tolerance(mip));
  model.setCutoffIncrement(1e-8);
  if (limits.cutoff < kInfinity) model.setCutoff(std::max(limits.cutoff - mip.offset, -kCoinHuge));
  model.setMaximumNodes(static_cast<int>(std::min<std::int64_t>(limits.nodes, std::numeric_limits<int>::max())));
  model.setUseElapsedTime(true);
  if (limits.deadline.remaining() < kInfinity) model.setMaximumSeconds(std::max(0.0, limits.deadline.remaining()));
  model.setMaximumSavedSolutions(kSavedSolutions);
  model.setPrintFrequency(20);  // how often it updates its bound
  model.setNumberStrong(5);
  model.setNumberBeforeTrust(5);
  if (limits.cuts) add_cut_generators(model);
  if (limits.heuristics) add_heuristics(model);
}

void keep_if_feasible(const Mip& mip, const double* values, MipOutcome& outcome) {
  const std::span<const double> x(values, mip.variables.size());
  std::optional<std::vector<double>> solution = round_solution(mip, x);
  if (!solution) solution = complete_solution(mip, x, outcome.work);
  if (solution && std::ranges::count(outcome.solutions, *solution) == 0) outcome.solutions.push_back(*solution);
}

// A finished search proves `value`; it is the optimum only if a checked solution attains it.
void conclude(const Mip& mip, double value, MipOutcome& outcome) {
  outcome.bound = value;
  if (outcome.solutions.empty()) return;
  const double attained = mip.objective(outcome.solutions.front());
  if (attained > value + kFeasibilityTolerance * std::max(1.0, std::abs(value))) return;
  outcome.status = MipStatus::kOptimal;
  outcome.bound = attained;
}

void branch_and_cut(const Mip& mip, const MipLimits& limits, ClpSimplex& root, MipOutcome& outcome) {
  OsiClpSolverInterface solver(&root, false);
  for (int j = 0; j < mip.variable_count(); ++j) {
    if (mip.variables[j].integer) solver.setInteger(j);
  }
  ClpSolve without_signal_handler;
  without_signal_handler.setSpecialOption(2, 1);
  solver.setSolveOptions(without_signal_handler);
  solver.setHintParam(OsiDoReducePrint, true, OsiHintTry);

  CbcModel model(solver);
  configure(model, mip, limits);
  const Supervisor supervisor(limits, mip.offset, simplex_work(root, 1) - simplex_work(root, 0), outcome);
  model.passInEventHandler(&supervisor);
  const Work root_work = outcome.work;
  model.branchAndBound();
  const bool trusted = !limits.deadline.expired() && !model.isSecondsLimitReached() && !model.isAbandoned();
  supervisor.count_effort(model);
  outcome.work += root_work;

  if (model.bestSolution() != nullptr) keep_if_feasible(mip, model.bestSolution(), outcome);
  for (int k = 1; k < model.numberSavedSolutions(); ++k) keep_if_feasible(mip, model.savedSolution(k), outcome);
  std::ranges::stable_sort(outcome.solutions, {}, [&](const auto& x) { return mip.objective(x); });
  if (!trusted) return;
  if (model.status() != 0) {
    const double bound = from_cbc(model.getBestPossibleObjValue()) + mip.offset;
    if (model.isNodeLimitReached() && bound < kInfinity) outcome.bound = std::max(outcome.bound, bound);
  } else if (model.bestSolution() != nullptr) {
    conclude(mip, model.getObjValue() + mip.offset, outcome);
  } else if (model.isProvenInfeasible()) {
    outcome.status = MipStatus::kInfeasible;
  }
}

// Clp calls some unbounded LPs infeasible, so anything but a clean optimum is settled in two phases: first feasibility
// alone, without costs.
LpStatus solve_relaxation(const Mip& mip, ClpSimplex& root, Work& work) {
  const auto count_pivots = [&] { work += simplex_work(root, root.numberIterations()); };
  root.dual();
  count_pivots();
  if (root.status() == 0 && root.secondaryStatus() == 0) return LpStatus::kOptimal;
  if (root.status() == 5) return LpStatus::kStopped;

  root.scaling(0);
  for (int j = 0; j < mip.variable_count(); ++j) root.setObjectiveCoefficient(j, 0);
  root.allSlackBasis(true);
  root.primal();
  count_pivots();
  if (root.status() != 0) return root.status() == 1 ? LpStatus::kInfeasible : LpStatus::kFailed;
  for (int j = 0; j < mip.variable_count(); ++j) root.setObjectiveCoefficient(j, mip.variables[j].cost);
  root.primal();
  count_pivots();
  if (root.status() == 0) return LpStatus::kOptimal;
  return root.status() == 2 ? LpStatus::kUnbounded : LpStatus::kFailed;
}

void solve_with_rows(const Mip& mip, const MipLimits& limits, MipOutcome& outcome) {
  ClpSimplex root;
  load_relaxation(root, mip);
  stop_at(root, limits.deadline);
  const LpStatus status = solve_relaxation(mip, root, outcome.work);
  if (status == LpStatus::kInfeasible) outcome.status = MipStatus::kInfeasible;
  if (status == LpStatus::kUnbounded) outcome.status = MipStatus::kUnbounded;
  if (status != LpStatus::kOptimal) return;

  outcome.bound = root.objectiveValue() + mip.offset;
  if (outcome.bound >= limits.cutoff) {
    outcome.status = MipStatus::kInfeasible;
  } else if (std::ranges::any_of(mip.variables, &Variable::integer)) {
    branch_and_cut(mip, limits, root, outcome);
  } else {
    keep_if_feasible(mip, root.getColSolution(), outcome);
    conclude(mip, outcome.bound, outcome);
  }
}

}  // namespace

MipOutcome solve_mip(const Mip& mip, const MipLimits& limits) {
  MipOutcome outcome;
  const std::optional<Mip> tidy = tidied(mip);
  if (!tidy) {
    outcome.status = MipStatus::kInfeasible;
  } else if (tidy->rows.empty()) {
    outcome = solve_without_rows(*tidy);
  } else if (!limits.deadline.expired()) {
    try {
      solve_with_rows(*tidy, limits, outcome);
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
