#include "cuts/separator.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace cleave {
namespace {

void add_cuts(Node& node, std::span<const MasterCut> cuts) {
  std::vector<MasterRowPtr> rows;
  std::vector<BlockRow> block_rows;
  for (const MasterCut& cut : cuts) {
    if (cut.in_pricing) {
      block_rows.push_back(*cut.in_pricing);
    } else {
      rows.push_back(cut.row);
    }
  }
  node.add_cuts(rows);
  if (!block_rows.empty()) node.decide({.block_rows = std::move(block_rows)});
}

// The dual value that the cut would have if its largest coefficient were 1; 0 if it is not in the master.
double weight_of(const MasterCut& cut, const MasterRows& rows, std::span<const double> duals) {
  const auto added = std::ranges::find(rows.added(), cut.row, &WarmStart::AddedRow::row);
  const std::size_t i = rows.model_row_count() + (added - rows.added().begin());
  if (added == rows.added().end() || i >= duals.size()) return 0;
  double largest = cut.row->functions.empty() ? 0 : 1;
  for (const Term& term : cut.row->row.terms) largest = std::max(largest, std::abs(term.value));
  return largest * std::abs(duals[i]);
}

}  // namespace

void keep_pricers_fast(std::vector<MasterCut>& cuts, const Lagrangian& lagrangian) {
  std::erase_if(cuts, [&](const MasterCut& cut) { return !lagrangian.welcomes(*cut.row); });
}

Relaxation solve_with_cuts(ColumnGeneration& generation, Node& node, std::span<const MasterCut> cuts, double value,
                           const Goal& goal, CutLedger& ledger) {
  add_cuts(node, cuts);
  Relaxation relaxation = generation.solve(node, goal);
  const double gain = (relaxation.solved() ? relaxation.value : std::min(node.bound, goal.cutoff)) - value;
  std::vector<double> weights;
  weights.reserve(cuts.size());
  constexpr double kLeastWeight = 1e-12;  // so that cuts without duals share equally
  for (const MasterCut& cut : cuts) {
    weights.push_back(kLeastWeight + weight_of(cut, generation.subproblem().rows(), relaxation.duals));
  }
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  for (int c = 0; c < count(cuts); ++c) {
    CutAccount& account = ledger[std::string(cuts[c].family)];
    ++account.cuts;
    if (gain > 0 && gain < kInfinity) account.gain += gain * weights[c] / total;
  }
  return relaxation;
}

}  // namespace cleave
