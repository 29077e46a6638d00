#include "cuts/cut_loop.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "cuts/master_variables/clique_separator.h"
#include "cuts/master_variables/rank1_separator.h"
#include "cuts/original_space_separator.h"

namespace cleave {
namespace {

constexpr Work kSeparationBudget = 1'000'000'000;
// The loop stalls after this many rounds that each add less than this share to what all rounds have gained.
constexpr int kStallRounds = 5;
constexpr double kStallShare = 0.005;
// Pricing under many cuts on master variables can take exponential time.
constexpr Work kMostSlowdown = 200;

}  // namespace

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

std::vector<MasterCut> CutLoop::separate(ColumnGeneration& generation, const Relaxation& relaxation) {
  std::vector<MasterCut> cuts;
  for (const auto& separator : separators_) {
    std::ranges::move(separator->separate(generation, relaxation, kSeparationBudget), std::back_inserter(cuts));
  }
  if (settings_.mode == CutMode::kMax) keep_pricers_fast(cuts, generation.lagrangian());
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

Relaxation CutLoop::cut_until_stalled(ColumnGeneration& generation, Node& node, Relaxation relaxation,
                                      const Goal& goal) {
  const double first_value = relaxation.value;
  const Work most_work = kMostSlowdown * relaxation.iteration_work + 10'000'000;
  for (int stalled = 0; stalled < kStallRounds && relaxation.solved() && relaxation.iteration_work <= most_work;) {
    const std::vector<MasterCut> cuts = separate(generation, relaxation);
    if (cuts.empty()) break;
    const double before = relaxation.value;
    relaxation = solve_with_cuts(generation, node, cuts, before, goal, ledger_);
    stalled = relaxation.value - before <= kStallShare * (relaxation.value - first_value) + 1e-9 ? stalled + 1 : 0;
  }
  return relaxation;
}

Relaxation CutLoop::run(ColumnGeneration& generation, Node& node, Relaxation relaxation, const Goal& goal,
                        const BranchingGain& branching_gain) {
  if (automatic_) relaxation = automatic_->run(generation, node, std::move(relaxation), goal, branching_gain, ledger_);
  if (settings_.mode == CutMode::kOff || node.depth > 0) return relaxation;
  relaxation = cut_until_stalled(generation, node, std::move(relaxation), goal);
  if (!settings_.strengthen.objective || !relaxation.solved() || node.bound == -kInfinity) return relaxation;
  // It comes last, since every cut that is derived from it would carry its rounding.
  bound_before_objective_cut_ = node.bound;
  add_objective_cut(generation, node);
  return cut_until_stalled(generation, node, generation.solve(node, goal), goal);
}

}  // namespace cleave
