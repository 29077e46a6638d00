#include "cuts/cut_loop.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/check.h"
#include "cuts/master_variables/clique_separator.h"
#include "cuts/master_variables/rank1_separator.h"
#include "cuts/original_space_separator.h"
#include "model/numerics.h"

namespace cleave {

CutLoop::CutLoop(const Reformulation& reformulation, const CutSettings& settings, const Deadline& deadline)
    : settings_(settings) {
  if (settings.mode == CutMode::kAuto) automatic_.emplace(reformulation, settings, deadline);
  const bool asked = settings.mode == CutMode::kListed || settings.mode == CutMode::kMax;
  if (asked && settings.rank1) separators_.push_back(std::make_unique<Rank1Separator>(reformulation, settings));
  if (asked && settings.clique) separators_.push_back(std::make_unique<CliqueSeparator>(reformulation));
  if (asked && (settings.basis || settings.master || settings.cgmip)) {
    auto original = std::make_unique<OriginalSpaceSeparator>(reformulation, settings, deadline);
    original_ = original.get();
    separators_.push_back(std::move(original));
  }
}

Work CutLoop::work() const {
  Work sum = automatic_ ? automatic_->work() : 0;
  for (const auto& separator : separators_) sum += separator->work();
  return sum;
}

std::vector<MasterCut> CutLoop::separate(const ColumnGeneration& generation, const SolvedNode& solved) {
  std::vector<MasterCut> cuts;
  for (const auto& separator : separators_) {
    std::ranges::move(separator->separate(solved, settings_.listed.separation_budget), std::back_inserter(cuts));
  }
  if (settings_.mode == CutMode::kMax) keep_pricers_fast(cuts, generation);
  return cuts;
}

// cost * x >= the root's bound, rounded up where solutions' values lie on a grid (Witt, section 4.3.1).
void CutLoop::add_objective_cut(const ColumnGeneration& generation, Node& node) {
  const Mip& split = generation.reformulation().split;
  Row row{{}, generation.grid().round_up(node.bound) - split.offset, kInfinity};
  for (int j = 0; j < split.variable_count(); ++j) {
    if (split.variables[j].cost != 0) row.terms.push_back({j, split.variables[j].cost});
  }
  if (original_ != nullptr) original_->strengthen(row);
  const MasterRowPtr cut =
      std::make_shared<const MasterRow>(MasterRow{.row = generation.reformulation().to_master(row), .is_cut = true});
  node.add_cuts({&cut, 1});
  ++ledger_["objective"].cuts;
}

SolvedNode CutLoop::cut_until_stalled(ColumnGeneration& generation, SolvedNode solved, const Goal& goal) {
  const ListedCutParameters& parameters = settings_.listed;
  const double first_value = solved.value;
  const Work most_work = parameters.most_slowdown * solved.iteration_work + parameters.harmless_iteration;
  for (int stalled = 0; stalled < parameters.stall_rounds && solved.solved() && solved.iteration_work <= most_work;) {
    const std::vector<MasterCut> cuts = separate(generation, solved);
    if (cuts.empty()) break;
    const double before = solved.value;
    solved = solve_with_cuts(generation, solved, cuts, goal, ledger_);
    const double worthwhile = parameters.stall_share * (solved.value - first_value) + kZeroTolerance;
    stalled = solved.value - before <= worthwhile ? stalled + 1 : 0;
  }
  return solved;
}

SolvedNode CutLoop::run(ColumnGeneration& generation, SolvedNode solved, const Goal& goal,
                        const BranchingGain& branching_gain) {
  CLEAVE_CHECK(solved.solved());
  if (automatic_) solved = automatic_->run(generation, std::move(solved), goal, branching_gain, ledger_);
  if (settings_.mode == CutMode::kOff || solved.node.depth > 0) return solved;
  solved = cut_until_stalled(generation, std::move(solved), goal);
  if (!settings_.strengthen.objective || !solved.solved() || solved.node.bound == -kInfinity) return solved;
  // It comes last, since every cut that is derived from it would carry its rounding.
  bound_before_objective_cut_ = solved.node.bound;
  add_objective_cut(generation, solved.node);
  return cut_until_stalled(generation, generation.solve(std::move(solved.node), goal), goal);
}

}  // namespace cleave
