#include "cuts/cut_loop.h"

#include <utility>

namespace cleave {
namespace {

constexpr Work kSeparationBudget = 1'000'000'000;
// The loop stalls after this many rounds that each add less than this share to what all rounds have gained.
constexpr int kStallRounds = 5;
constexpr double kStallShare = 0.005;

}  // namespace

CutLoop::CutLoop(const Reformulation& /*reformulation*/, const CutSettings& settings, const Deadline& /*deadline*/)
    : settings_(settings) {}

Work CutLoop::work() const {
  Work sum = 0;
  for (const auto& separator : separators_) sum += separator->work();
  return sum;
}

std::vector<MasterRowPtr> CutLoop::separate(ColumnGeneration& generation, const Relaxation& relaxation) {
  std::vector<MasterRowPtr> rows;
  for (const auto& separator : separators_) {
    for (MasterCut& cut : separator->separate(generation, relaxation, kSeparationBudget)) {
      ++counts_[std::string(cut.family)];
      rows.push_back(std::move(cut.row));
    }
  }
  return rows;
}

Relaxation CutLoop::run(ColumnGeneration& generation, Node& node, Relaxation relaxation, const Goal& goal) {
  if (settings_.mode == CutMode::kOff || node.depth > 0) return relaxation;
  const double first_value = relaxation.value;
  for (int stalled = 0; stalled < kStallRounds && relaxation.solved();) {
    const std::vector<MasterRowPtr> cuts = separate(generation, relaxation);
    if (cuts.empty()) break;
    const double before = relaxation.value;
    node.add_cuts(cuts);
    relaxation = generation.solve(node, goal);
    stalled = relaxation.value - before <= kStallShare * (relaxation.value - first_value) + 1e-9 ? stalled + 1 : 0;
  }
  return relaxation;
}

}  // namespace cleave
