#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>

#include <CbcCompareDepth.hpp>
#include <CbcEventHandler.hpp>
#include <CbcHeuristic.hpp>
#include <CbcHeuristicDiveCoefficient.hpp>
#include <CbcHeuristicFPump.hpp>
#include <CbcHeuristicRENS.hpp>
#include <CbcHeuristicRINS.hpp>
#include <CbcModel.hpp>
// This one needs the declarations of CbcModel.hpp.
#include <CbcCutGenerator.hpp>
#include <CbcTree.hpp>
#include <CglClique.hpp>
#include <CglGomory.hpp>

#include "lp/cgl_cuts.h"
#include "lp/clp/clp_support.h"
#include "mip/cbc/mended_osi.h"
#include "mip/mip_search.h"
#include "model/conditioning.h"

namespace cleave::mip_search {
namespace {

constexpr int kSavedSolutions = 10;
constexpr int kNodesPerBoundUpdate = 20;
// Strong branching tries this many variables, until each has this many observations, for this many iterations.
constexpr int kStrongCandidates = 5;
constexpr int kReliability = 5;
constexpr int kStrongBranchIterations = 100;
constexpr double kCoinHuge = 1e40;  // Cbc writes "none" as 1e50 or more

// What Cbc's steps cost, in pivots of a long solve; right within a factor of about two.
constexpr Work kPivotsPerIteration = 3;  // its solves are short, and its LP grows by cuts
constexpr Work kPivotsPerGeneratorCall = 120;

double from_cbc(double value) { return std::abs(value) < kCoinHuge ? value : std::copysign(kInfinity, value); }

// Cbc ends a node whose LP solution looks integral. Only then does it round that solution and solve for the rest, and
// if the result is infeasible or worse, the node's other solutions are lost. Such a node still limits the bound here.
class AuditedModel final : public CbcModel {
 public:
  using CbcModel::CbcModel;

  // Cbc concludes too readily that continuous variables will be whole, and would then skip solutions that are better by
  // less than a cost. It uses that increment only after it has checked a solution.
  void keep_cutoff_increment() { kept_increment_ = getCutoffIncrement(); }

  double checkSolution(double cutoff, double* x, int fix_variables, double value) override {
    if (kept_increment_) setCutoffIncrement(*kept_increment_);
    const bool ends_node = std::equal(x, x + getNumCols(), solver()->getColSolution());  // or a heuristic found it
    const double checked = CbcModel::checkSolution(cutoff, x, fix_variables, value);
    if (ends_node && value <= cutoff && checked > value) lost_ = std::min(lost_, value);
    return checked;
  }

  // What is left of a bound that Cbc claims.
  double proven(double bound) const {
    const bool would_be_pruned = bestSolution() != nullptr && lost_ > getObjValue() - getCutoffIncrement();
    return would_be_pruned ? from_cbc(bound) : std::min(from_cbc(bound), lost_);
  }

 private:
  std::optional<double> kept_increment_;
  double lost_ = kInfinity;  // the least LP value of such nodes
};

// Enforces the limits that Cbc does not know, and keeps the last bound from before the deadline: an LP that the
// deadline cuts short may look infeasible to Cbc, so what it says afterwards is not proven.
class Supervisor final : public CbcEventHandler {
 public:
  Supervisor(const Mip& mip, const AuditedModel& top, Search& search) : mip_(&mip), top_(&top), search_(&search) {}

  CbcEventHandler* clone() const override { return new Supervisor(*this); }

  CbcAction event(CbcEvent which) override {
    const bool expired = search_->limits.deadline.expired();
    if (expired) model_->setMaximumSeconds(0);
    if (model_->parentModel() != nullptr || (which != node && which != treeStatus)) return noAction;
    count_effort(*model_);
    if (which == treeStatus && !expired)
      search_->raise_bound(top_->proven(model_->getBestPossibleObjValue()) + mip_->offset);
    const bool improved = model_->bestSolution() != nullptr && model_->getObjValue() < reported_;
    if (improved) reported_ = model_->getObjValue();
    search_->consult({model_->bestSolution(), improved ? mip_->variables.size() : 0});
    const double cutoff = search_->limits.cutoff - mip_->offset;
    // Cbc asserts that the cutoff stays put while it finishes a node.
    if (which == treeStatus && cutoff < model_->getCutoff()) model_->setCutoff(cutoff);
    if (which == treeStatus && search_->depth_first) go_depth_first();
    return expired || search_->told_to_stop || search_->outcome.work >= search_->limits.work ? stop : noAction;
  }

  void count_effort(const CbcModel& model) const {
    Work pivots = kPivotsPerIteration * (Work{model.getIterationCount()} + model.numberStrongIterations());
    for (int k = 0; k < model.numberCutGenerators(); ++k) {
      pivots += kPivotsPerGeneratorCall * model.cutGenerator(k)->numberTimesEntered();
    }
    search_->count_effort(model.getNodeCount(), pivots);
  }

 private:
  // The model owns a copy of the comparison, and the tree only points to that.
  void go_depth_first() {
    if (dynamic_cast<CbcCompareDepth*>(model_->nodeComparison()) != nullptr) return;
    CbcCompareDepth deepest;
    model_->setNodeComparison(deepest);
    model_->tree()->setComparison(*model_->nodeComparison());
  }

  const Mip* mip_;
  const AuditedModel* top_;  // heuristics search smaller models, with copies of this handler
  Search* search_;
  double reported_ = kInfinity;
};

// Cgl's other generators are wrong or not thread-safe; docs/cuts.md has the list.
void add_cut_generators(CbcModel& model, const Mip& mip) {
  constexpr int kWhileUseful = -98;
  constexpr int kLongestRootCut = 1000;  // in terms; the default drops nearly all cuts of a large model
  CglGomory gomory;
  gomory.setLimitAtRoot(kLongestRootCut);
  if (suits_cgl_gomory(mip)) model.addCutGenerator(&gomory, kWhileUseful);
  CglClique cliques;
  cliques.setStarCliqueReport(false);
  cliques.setRowCliqueReport(false);
  if (suits_cgl_clique(mip)) model.addCutGenerator(&cliques, kWhileUseful);
}

// The pump is good at a first solution, but slow and poor at a better one.
class FirstSolutionPump final : public CbcHeuristicFPump {
 public:
  using CbcHeuristicFPump::CbcHeuristicFPump;

  CbcHeuristic* clone() const override { return new FirstSolutionPump(*this); }

  using CbcHeuristicFPump::solution;
  int solution(double& value, double* x) override {
    return model_->bestSolution() == nullptr ? CbcHeuristicFPump::solution(value, x) : 0;
  }
};

void add_heuristics(CbcModel& model, bool long_search) {
  // A neighbourhood is searched only if fixing leaves at most this share of the model.
  constexpr double kLargestRensShare = 0.6, kLargestRinsShare = 0.5;
  constexpr double kRinsBackOff = 5;  // how much rarer it gets while it fails
  constexpr int kLongPumpPasses = 50, kShortPumpPasses = 20;
  CbcRounding rounding(model);
  model.addHeuristic(&rounding);
  if (long_search) {
    // Before the pump, since it does not run once there is a solution.
    CbcHeuristicRENS around_lp(model);
    around_lp.setFractionSmall(kLargestRensShare);
    model.addHeuristic(&around_lp);
  }
  FirstSolutionPump pump(model);
  pump.setMaximumPasses(long_search ? kLongPumpPasses : kShortPumpPasses);
  model.addHeuristic(&pump);
  CbcHeuristicRINS neighbourhood(model);
  if (long_search) {
    neighbourhood.setFractionSmall(kLargestRinsShare);
    neighbourhood.setDecayFactor(kRinsBackOff);
  } else {
    CbcHeuristicDiveCoefficient dive(model);
    model.addHeuristic(&dive);
  }
  model.addHeuristic(&neighbourhood);
}

// Small enough that rounding a variable moves no row by much, as far as the LP's accuracy allows.
double integer_tolerance(const Mip& mip) {
  constexpr double kMostRowChange = 1e-5, kTightest = 1e-10;
  const double largest = std::max(1.0, conditioning_of(mip).largest_integer_coefficient);
  return std::clamp(kMostRowChange / largest, kTightest, kLpTolerance);
}

void configure(CbcModel& model, const Mip& mip, const Search& search) {
  const MipLimits& limits = search.limits;
  const bool long_search = limits.purpose != MipPurpose::kSubproblem;
  model.setLogLevel(0);
  model.solver()->messageHandler()->setLogLevel(0);
  model.setIntegerTolerance(integer_tolerance(mip));
  model.setCutoffIncrement(limits.accuracy.optimality / 100);
  if (limits.cutoff < kInfinity) model.setCutoff(std::max(limits.cutoff - mip.offset, -kCoinHuge));
  model.setMaximumNodes(static_cast<int>(std::min<std::int64_t>(search.nodes_left(), std::numeric_limits<int>::max())));
  model.setUseElapsedTime(true);
  if (limits.deadline.remaining() < kInfinity) model.setMaximumSeconds(std::max(0.0, limits.deadline.remaining()));
  model.setMaximumSavedSolutions(kSavedSolutions);
  model.setPrintFrequency(kNodesPerBoundUpdate);
  model.setNumberStrong(kStrongCandidates);
  model.setNumberBeforeTrust(kReliability);
  if (limits.seed != 0) model.setRandomSeed(static_cast<int>(limits.seed % std::numeric_limits<int>::max()));
  if (long_search) model.solver()->setIntParam(OsiMaxNumIterationHotStart, kStrongBranchIterations);
  if (limits.cuts) add_cut_generators(model, mip);
  if (limits.heuristics) add_heuristics(model, long_search);
}

// Cbc can be stopped only between nodes, so a small budget, given in pivots, must shorten the root.
void fit_to_budget(CbcModel& model, Work pivots) {
  constexpr Work kBudgetForFullStrongBranching = 30'000;
  constexpr Work kBudgetForAllHeuristics = 1500;
  constexpr int kShortStrongBranch = 20;  // iterations
  // The root's cuts get a third of the budget.
  const Work rounds = pivots / (3 * kPivotsPerGeneratorCall * std::max(1, model.numberCutGenerators()));
  if (rounds < model.getMaximumCutPassesAtRoot()) {
    model.setMaximumCutPassesAtRoot(static_cast<int>(std::max<Work>(rounds, 1)));
    model.setMaximumCutPasses(1);
  }
  if (pivots < kBudgetForFullStrongBranching) {
    model.setNumberBeforeTrust(0);  // or it tries every fractional variable at the root
    model.solver()->setIntParam(OsiMaxNumIterationHotStart, kShortStrongBranch);
  }
  if (pivots < kBudgetForAllHeuristics) {
    for (int k = 1; k < model.numberHeuristics(); ++k) model.heuristic(k)->setWhen(0);  // rounding stays
  }
}

// Strong branching moves a free non-basic variable to a huge artificial bound. Cbc then rejects the point that it gets,
// and takes the whole branch for infeasible. The kind without pseudo-costs can abort on any free variable.
void avoid_unsafe_strong_branching(CbcModel& model, const Mip& mip, const ClpSimplex& root) {
  for (int j = 0; j < mip.variable_count(); ++j) {
    const bool free = std::isinf(mip.variables[j].lower) && std::isinf(mip.variables[j].upper);
    if (!free || (root.getColumnStatus(j) == ClpSimplex::basic && model.numberBeforeTrust() > 0)) continue;
    model.setNumberStrong(0);
    model.setNumberBeforeTrust(0);
  }
}

}  // namespace

Claim search_by_cbc(const Mip& mip, Search& search) {
  ClpSimplex& root = *search.root;
  // The primal tolerance stays: under a tighter one, Cbc would drop more nodes whose solution it cannot round.
  root.setDualTolerance(std::min(root.dualTolerance(), search.limits.accuracy.optimality / 10));
  MendedOsi solver(&root, false);
  for (int j = 0; j < mip.variable_count(); ++j) {
    if (mip.variables[j].integer) solver.setInteger(j);
  }
  // The LPs of a pure integer model tend to be degenerate, and by default Clp first stalls on each before it perturbs
  // it.
  constexpr int kAlwaysPerturb = 50;
  if (search.limits.purpose != MipPurpose::kSubproblem && std::ranges::all_of(mip.variables, &Variable::integer))
    root.setPerturbation(kAlwaysPerturb);
  ClpSolve without_signal_handler;
  without_signal_handler.setSpecialOption(2, 1);
  solver.setSolveOptions(without_signal_handler);
  solver.setHintParam(OsiDoReducePrint, true, OsiHintTry);

  auto owner = std::make_unique<AuditedModel>(solver);
  AuditedModel& model = *owner;
  configure(model, mip, search);
  const auto costs_fractions = [](const Variable& variable) { return !variable.integer && variable.cost != 0; };
  if (std::ranges::any_of(mip.variables, costs_fractions)) model.keep_cutoff_increment();
  fit_to_budget(model, search.limits.work / search.pivot_work);
  avoid_unsafe_strong_branching(model, mip, root);
  const Supervisor supervisor(mip, model, search);
  model.passInEventHandler(&supervisor);
  guarded(owner, [&] { model.branchAndBound(); });
  const bool trusted = !search.limits.deadline.expired() && !model.isSecondsLimitReached() && !model.isAbandoned();
  supervisor.count_effort(model);

  Claim claim;
  const auto keep = [&](const double* x) { claim.solutions.emplace_back(x, x + mip.variable_count()); };
  if (model.bestSolution() != nullptr) keep(model.bestSolution());
  for (int k = 1; k < model.numberSavedSolutions(); ++k) keep(model.savedSolution(k));
  if (!trusted) return claim;
  if (model.status() != 0) {
    if (model.isNodeLimitReached()) search.raise_bound(model.proven(model.getBestPossibleObjValue()) + mip.offset);
  } else if (model.bestSolution() != nullptr) {
    // Cbc raises the value for a last check of the solution, and leaves it raised if that fails.
    claim.optimum = std::min(model.proven(model.getObjValue()) + mip.offset, mip.objective(claim.solutions.front()));
  } else if (model.isProvenInfeasible()) {
    claim.optimum = model.proven(kInfinity) + mip.offset;
  }
  return claim;
}

}  // namespace cleave::mip_search
