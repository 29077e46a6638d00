#include <algorithm>
#include <cmath>

#include <CbcEventHandler.hpp>
#include <CbcHeuristic.hpp>
#include <CbcHeuristicDiveCoefficient.hpp>
#include <CbcHeuristicFPump.hpp>
#include <CbcHeuristicRENS.hpp>
#include <CbcHeuristicRINS.hpp>
#include <CbcModel.hpp>
#include <CglClique.hpp>
#include <CglFlowCover.hpp>
#include <CglGomory.hpp>
#include <CglKnapsackCover.hpp>
#include <CglMixedIntegerRounding2.hpp>
#include <OsiClpSolverInterface.hpp>

#include "engine/mip_search.h"

namespace cleave::mip_search {
namespace {

constexpr int kSavedSolutions = 10;
constexpr double kCoinHuge = 1e40;  // Cbc writes "none" as 1e50 or more

double from_cbc(double value) { return std::abs(value) < kCoinHuge ? value : std::copysign(kInfinity, value); }

// Enforces the limits that Cbc does not know, and keeps the last bound from before the deadline: an LP that the
// deadline cuts short may look infeasible to Cbc, so what it says afterwards is not proven.
class Supervisor final : public CbcEventHandler {
 public:
  Supervisor(const Mip& mip, Search& search) : mip_(&mip), search_(&search) {}

  CbcEventHandler* clone() const override { return new Supervisor(*this); }

  CbcAction event(CbcEvent which) override {
    const bool expired = search_->limits.deadline.expired();
    if (expired) model_->setMaximumSeconds(0);
    if (model_->parentModel() != nullptr || (which != node && which != treeStatus)) return noAction;
    count_effort(*model_);
    if (which == treeStatus && !expired)
      search_->raise_bound(from_cbc(model_->getBestPossibleObjValue()) + mip_->offset);
    const bool improved = model_->bestSolution() != nullptr && model_->getObjValue() < reported_;
    if (improved) reported_ = model_->getObjValue();
    search_->consult({model_->bestSolution(), improved ? mip_->variables.size() : 0});
    const double cutoff = search_->limits.cutoff - mip_->offset;
    // Cbc asserts that the cutoff stays put while it finishes a node.
    if (which == treeStatus && cutoff < model_->getCutoff()) model_->setCutoff(cutoff);
    return expired || search_->told_to_stop || search_->outcome.work >= search_->limits.work ? stop : noAction;
  }

  void count_effort(const CbcModel& model) const {
    search_->count_effort(model.getNodeCount(), Work{model.getIterationCount()} + model.numberStrongIterations());
  }

 private:
  const Mip* mip_;
  Search* search_;
  double reported_ = kInfinity;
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

void add_heuristics(CbcModel& model, bool long_search) {
  CbcRounding rounding(model);
  model.addHeuristic(&rounding);
  if (long_search) {
    // Before the pump, since it does not run once there is a solution.
    CbcHeuristicRENS around_lp(model);
    around_lp.setFractionSmall(0.6);
    model.addHeuristic(&around_lp);
  }
  CbcHeuristicFPump pump(model);
  pump.setMaximumPasses(long_search ? 50 : 20);
  model.addHeuristic(&pump);
  CbcHeuristicRINS neighbourhood(model);
  if (long_search) {
    neighbourhood.setFractionSmall(0.5);
    neighbourhood.setDecayFactor(5);
  } else {
    CbcHeuristicDiveCoefficient dive(model);
    model.addHeuristic(&dive);
  }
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
  if (limits.seed != 0) model.setRandomSeed(static_cast<int>(limits.seed % std::numeric_limits<int>::max()));
  if (limits.long_search) model.solver()->setIntParam(OsiMaxNumIterationHotStart, 100);
  if (limits.cuts) add_cut_generators(model);
  if (limits.heuristics) add_heuristics(model, limits.long_search);
}

}  // namespace

Claim search_by_cbc(const Mip& mip, ClpSimplex& root, Search& search) {
  OsiClpSolverInterface solver(&root, false);
  for (int j = 0; j < mip.variable_count(); ++j) {
    if (mip.variables[j].integer) solver.setInteger(j);
  }
  ClpSolve without_signal_handler;
  without_signal_handler.setSpecialOption(2, 1);
  solver.setSolveOptions(without_signal_handler);
  solver.setHintParam(OsiDoReducePrint, true, OsiHintTry);

  CbcModel model(solver);
  configure(model, mip, search.limits);
  const Supervisor supervisor(mip, search);
  model.passInEventHandler(&supervisor);
  model.branchAndBound();
  const bool trusted = !search.limits.deadline.expired() && !model.isSecondsLimitReached() && !model.isAbandoned();
  supervisor.count_effort(model);

  Claim claim;
  const auto keep = [&](const double* x) { claim.solutions.emplace_back(x, x + mip.variable_count()); };
  if (model.bestSolution() != nullptr) keep(model.bestSolution());
  for (int k = 1; k < model.numberSavedSolutions(); ++k) keep(model.savedSolution(k));
  if (!trusted) return claim;
  if (model.status() != 0) {
    if (model.isNodeLimitReached()) search.raise_bound(from_cbc(model.getBestPossibleObjValue()) + mip.offset);
  } else if (model.bestSolution() != nullptr) {
    claim.optimum = model.getObjValue() + mip.offset;
  } else if (model.isProvenInfeasible()) {
    claim.optimum = kInfinity;
  }
  return claim;
}

}  // namespace cleave::mip_search
