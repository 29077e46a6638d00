#include "cuts/automatic_cuts.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "cuts/master_variables/clique_separator.h"
#include "cuts/master_variables/rank1_separator.h"
#include "cuts/original_space_separator.h"

namespace cleave {
namespace {

constexpr int kMostRootRounds = 30;
constexpr int kMostStalls = 2;
// All in doublings of the work.
constexpr double kLeastProgress = 0.1;
constexpr double kLeastBalance = 0.05;
constexpr double kSafeBalance = 0.7;
// Where branching moves the bound by less, a cut that moves it as little is no more use.
constexpr double kLeastYardstickShareOfGap = 0.02;
// A master with new cuts that takes more iterations than this is given up.
constexpr Work kMostIterations = 300;
// Each failure makes the tries this many times rarer. One at the root counts as several, since it had more rounds.
constexpr int kBackOff = 4;
constexpr int kRootFailures = 4;
constexpr int kMostFailures = 7;

double doublings(Work before, Work after) {
  return std::max(0.0, std::log2(static_cast<double>(after) / static_cast<double>(before)));
}

double yardstick(double branching_gain, double gap) {
  const double gain =
      gap == kInfinity ? branching_gain : std::min(gap, std::max(branching_gain, kLeastYardstickShareOfGap * gap));
  return std::max(gain, 1e-9);
}

// Then each round of cuts costs about as much as a node, and the basis separator's gain less than a branching.
bool pricing_dominates(ColumnGeneration& generation) {
  return 10 * generation.lagrangian().work() > 9 * generation.work();
}

}  // namespace

void AutomaticCuts::Source::add_failures(int more) {
  failures = std::clamp(failures + more, 0, kMostFailures);
  pause = static_cast<int>(std::pow(kBackOff, failures)) - 1;
}

// An iteration's work understates what cuts cost deep in the tree, so a close call goes against them.
bool AutomaticCuts::Stage::pays() const { return balance() >= std::min(kSafeBalance, lost + kLeastBalance); }

AutomaticCuts::AutomaticCuts(const Reformulation& reformulation, const CutSettings& settings, const Deadline& deadline)
    : root_is_last_(settings.root_is_last) {
  // Where there are packing rows, cliques add little to the rank-1 cuts and burden pricing more.
  if (find_packing_rows(reformulation).empty()) {
    sources_.push_back({std::make_unique<CliqueSeparator>(reformulation)});
  } else {
    sources_.push_back({std::make_unique<Rank1Separator>(reformulation, settings)});
  }
  // The original variables of identical blocks are mere averages, which hardly any cut removes.
  if (reformulation.aggregated()) return;
  CutSettings basis_only = settings;
  basis_only.master = basis_only.cgmip = false;
  // Where only the root's bound counts, it goes first, while the master is still quick to solve.
  sources_.insert(root_is_last_ ? sources_.begin() : sources_.end(),
                  {std::make_unique<OriginalSpaceSeparator>(reformulation, basis_only, deadline), true});
}

void AutomaticCuts::expect_little() {
  for (Source& source : sources_) source.add_failures(kRootFailures);
}

Work AutomaticCuts::work() const {
  Work sum = 0;
  for (const Source& source : sources_) sum += source.separator->work();
  return sum;
}

// Returns the stage to go on from, with the best bound of all.
AutomaticCuts::Stage AutomaticCuts::try_rounds(Separator& separator, ColumnGeneration& generation, const Stage& first,
                                               const Goal& goal, const BranchingGain& branching_gain) const {
  const int most_rounds = first.node.depth == 0 ? kMostRootRounds : 1;
  const Work budget = root_is_last_ ? 100'000'000 + generation.work() : generation.work() / 10;
  Stage best = first;
  Stage stage = first;
  for (int stalls = 0; stalls < kMostStalls && stage.rounds < most_rounds;) {
    std::vector<MasterCut> cuts = separator.separate(generation, stage.relaxation, budget);
    keep_pricers_fast(cuts, generation.lagrangian());
    if (cuts.empty()) break;
    const double value = stage.relaxation.value;
    const double unit = yardstick(branching_gain(), goal.cutoff - value);
    Goal limited = goal;
    limited.work = kMostIterations * stage.relaxation.iteration_work;
    stage.relaxation = solve_with_cuts(generation, stage.node, cuts, value, limited, stage.ledger);
    ++stage.rounds;
    if (stage.relaxation.status == RelaxationStatus::kCutOff) return stage;
    best.node.bound = stage.node.bound;
    if (!stage.relaxation.solved()) break;

    const double balance_before = stage.balance();
    stage.saved += (stage.relaxation.value - value) / unit;
    stage.lost = doublings(first.relaxation.iteration_work, stage.relaxation.iteration_work);
    if (root_is_last_ || (stage.pays() && stage.balance() > best.balance())) best = stage;
    stalls = stage.balance() - balance_before > kLeastProgress ? 0 : stalls + 1;
  }
  if (best.rounds < stage.rounds) best.relaxation = generation.solve(best.node, goal);
  return best;
}

Relaxation AutomaticCuts::run(ColumnGeneration& generation, Node& node, Relaxation relaxation, const Goal& goal,
                              const BranchingGain& branching_gain, CutLedger& ledger) {
  for (Source& source : sources_) {
    if (!relaxation.solved() || (node.depth > 0 && (source.root_only || source.pause-- > 0))) continue;
    if (source.root_only && !root_is_last_ && pricing_dominates(generation)) continue;
    Stage best = try_rounds(*source.separator, generation, {node, relaxation, ledger}, goal, branching_gain);
    source.add_failures(best.rounds > 0 ? -1 : node.depth == 0 ? kRootFailures : 1);
    node = std::move(best.node);
    relaxation = std::move(best.relaxation);
    ledger = std::move(best.ledger);
  }
  return relaxation;
}

}  // namespace cleave
