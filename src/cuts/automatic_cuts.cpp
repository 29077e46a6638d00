#include "cuts/automatic_cuts.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "cuts/master_variables/clique_separator.h"
#include "cuts/master_variables/rank1_separator.h"
#include "cuts/original_space_separator.h"
#include "model/numerics.h"

namespace cleave {
namespace {

double doublings(Work before, Work after) {
  return std::max(0.0, std::log2(static_cast<double>(after) / static_cast<double>(before)));
}

}  // namespace

// The rise of the bound that is worth one doubling of the work.
double AutomaticCuts::yardstick(double branching_gain, double gap) const {
  const double gain =
      gap == kInfinity ? branching_gain : std::min(gap, std::max(branching_gain, parameters_.least_yardstick * gap));
  return std::max(gain, kZeroTolerance);
}

void AutomaticCuts::add_failures(Source& source, int more) const {
  source.failures = std::clamp(source.failures + more, 0, parameters_.most_failures);
  source.pause = static_cast<int>(std::pow(parameters_.back_off, source.failures)) - 1;
}

bool AutomaticCuts::pays(const Stage& stage) const {
  return stage.balance() >= std::min(parameters_.safe_balance, stage.lost + parameters_.least_balance);
}

AutomaticCuts::AutomaticCuts(const Reformulation& reformulation, const CutSettings& settings, const Deadline& deadline)
    : parameters_(settings.automatic), root_is_last_(settings.root_is_last) {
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
  for (Source& source : sources_) add_failures(source, parameters_.root_failures);
}

Work AutomaticCuts::work() const {
  Work sum = 0;
  for (const Source& source : sources_) sum += source.separator->work();
  return sum;
}

// Returns the stage to go on from, with the best bound of all.
AutomaticCuts::Stage AutomaticCuts::try_rounds(Separator& separator, ColumnGeneration& generation, const Stage& first,
                                               const Goal& goal, const BranchingGain& branching_gain) const {
  const int most_rounds = first.solved.node.depth == 0 ? parameters_.most_root_rounds : 1;
  const Work budget = root_is_last_
                          ? parameters_.root_only_separation + generation.work()
                          : static_cast<Work>(parameters_.separation_share * static_cast<double>(generation.work()));
  Stage best = first;
  Stage stage = first;
  for (int stalls = 0; stalls < parameters_.most_stalls && stage.rounds < most_rounds;) {
    std::vector<MasterCut> cuts = separator.separate(stage.solved, budget);
    keep_pricers_fast(cuts, generation);
    if (cuts.empty()) break;
    const double value = stage.solved.value;
    const double unit = yardstick(branching_gain(), goal.cutoff - value);
    Goal limited = goal;
    limited.work = parameters_.most_iterations * stage.solved.iteration_work;
    stage.solved = solve_with_cuts(generation, stage.solved, cuts, limited, stage.ledger);
    ++stage.rounds;
    if (stage.solved.status == NodeStatus::kCutOff) return stage;
    best.solved.node.bound = stage.solved.node.bound;
    if (!stage.solved.solved()) break;

    const double balance_before = stage.balance();
    stage.saved += (stage.solved.value - value) / unit;
    stage.lost = doublings(first.solved.iteration_work, stage.solved.iteration_work);
    if (root_is_last_ || (pays(stage) && stage.balance() > best.balance())) best = stage;
    stalls = stage.balance() - balance_before > parameters_.least_progress ? 0 : stalls + 1;
  }
  return best;
}

SolvedNode AutomaticCuts::run(ColumnGeneration& generation, SolvedNode solved, const Goal& goal,
                              const BranchingGain& branching_gain, CutLedger& ledger) {
  const bool at_root = solved.node.depth == 0;
  for (Source& source : sources_) {
    if (!solved.solved() || (!at_root && (source.root_only || source.pause-- > 0))) continue;
    const double pricing_share =
        static_cast<double>(generation.pricing_work()) / static_cast<double>(generation.work());
    if (source.root_only && !root_is_last_ && pricing_share > parameters_.most_pricing_share) continue;
    Stage best = try_rounds(*source.separator, generation, {std::move(solved), ledger}, goal, branching_gain);
    add_failures(source, best.rounds > 0 ? -1 : at_root ? parameters_.root_failures : 1);
    solved = std::move(best.solved);
    ledger = std::move(best.ledger);
  }
  return solved;
}

}  // namespace cleave
