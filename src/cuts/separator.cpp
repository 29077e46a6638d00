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
double weight_of(const MasterCut& cut, const SolvedNode& solved) {
  if (solved.domain == nullptr) return 0;
  const std::vector<WarmStart::AddedRow>& rows = solved.domain->added_rows;
  const auto added = std::ranges::find(rows, cut.row, &WarmStart::AddedRow::row);
  if (added == rows.end()) return 0;
  const double dual = *(solved.proof.duals.end() - (rows.end() - added));  // the added rows come last
  double largest = cut.row->functions.empty() ? 0 : 1;
  for (const Term& term : cut.row->row.terms) largest = std::max(largest, std::abs(term.value));
  return largest * std::abs(dual);
}

}  // namespace

void keep_pricers_fast(std::vector<MasterCut>& cuts, const ColumnGeneration& generation) {
  std::erase_if(cuts, [&](const MasterCut& cut) { return !generation.handles(*cut.row); });
}

SolvedNode solve_with_cuts(NodeSolver& solver, const SolvedNode& before, std::span<const MasterCut> cuts,
                           const Goal& goal, CutLedger& ledger) {
  Node node = before.node;
  add_cuts(node, cuts);
  SolvedNode after = solver.solve(std::move(node), goal);
  const double gain = (after.solved() ? after.value : std::min(after.node.bound, goal.cutoff)) - before.value;
  std::vector<double> weights;
  weights.reserve(cuts.size());
  constexpr double kLeastWeight = 1e-12;  // so that cuts without duals share equally
  for (const MasterCut& cut : cuts) {
    weights.push_back(kLeastWeight + weight_of(cut, after));
  }
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  for (int c = 0; c < count(cuts); ++c) {
    CutAccount& account = ledger[std::string(cuts[c].family)];
    ++account.cuts;
    if (gain > 0 && gain < kInfinity) account.gain += gain * weights[c] / total;
  }
  return after;
}

}  // namespace cleave
