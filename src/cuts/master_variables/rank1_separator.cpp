#include "cuts/master_variables/rank1_separator.h"

#include <algorithm>
#include <utility>

namespace cleave {
namespace {

struct Rank1Parameters {
  // Starts of the local search for cuts on four and five rows.
  int restarts_per_row = 20;
  // A round adds at most  base_cuts + cuts_per_row * packing rows  cuts, since each slows pricing.
  int base_cuts = 5;
  double cuts_per_row = 0.3;
  // Cuts that share rows mostly remove the same solutions, so each row is in at most this many cuts of a round.
  int most_uses = 3;
};
constexpr Rank1Parameters kRank1;

// Keeps the weights of the variables that a column with a positive coefficient uses.
void limit_memory(std::vector<ClassFunction>& functions, const MasterSolution& solution) {
  for (auto& [k, function] : functions) {
    std::vector<const SparseVector*> users;
    for (const auto& [column, weight] : solution.columns) {
      if (column->block_class == k && evaluate(function, column->values) > 0) users.push_back(&column->values);
    }
    std::erase_if(std::get<RoundedSum>(function).weights, [&](const Term& term) {
      return std::ranges::none_of(users, [&](const SparseVector* user) { return value_at(*user, term.index) != 0; });
    });
  }
}

}  // namespace

Rank1Separator::Rank1Separator(const Reformulation& reformulation, const CutSettings& settings)
    : reformulation_(reformulation),
      settings_(settings),
      rows_(find_packing_rows(reformulation)),
      rows_of_(reformulation.first_static) {
  for (int i = 0; i < count(rows_); ++i) {
    for (const auto& [j, value] : rows_[i].terms) rows_of_[j].push_back({i, value});
  }
}

PackingSystem Rank1Separator::system_of(const MasterSolution& solution) const {
  PackingSystem system{.rows = std::vector<SparseVector>(rows_.size())};
  for (const PackingRow& row : rows_) system.sides.push_back(row.side);
  for (const auto& [column, weight] : solution.columns) {
    if (column->is_ray) continue;
    const int first = reformulation_.classes[column->block_class].first;
    for (const auto& [j, value] : column->values) {
      for (const auto& [i, factor] : rows_of_[first + j])
        system.rows[i].push_back({count(system.weights), factor * value});
    }
    system.weights.push_back(weight);
  }
  for (SparseVector& row : system.rows) normalize(row);
  return system;
}

MasterRow Rank1Separator::to_row(const Rank1Multipliers& cut, const MasterSolution& solution,
                                 const NodeDomain& domain) const {
  SparseVector weights;
  int side = 0;
  for (const auto& [i, multiplier] : cut.rows) {
    side += static_cast<int>(multiplier) * rows_[i].side;
    // The cut stays in this subtree, so a variable that is fixed at 0 here can be left out.
    for (const auto& [j, value] : rows_[i].terms) {
      if (domain.upper[j] > 0) weights.push_back({j, multiplier * value});
    }
  }
  normalize(weights);
  const int rounded_side = side / cut.denominator;
  MasterRow row{.row = {{}, -kInfinity, static_cast<double>(rounded_side)}, .is_cut = true};
  for (const auto& [j, weight] : weights) {
    const int k = reformulation_.class_of[j];
    if (row.functions.empty() || row.functions.back().block_class != k) {
      row.functions.push_back({k, RoundedSum{{}, cut.denominator}});
    }
    std::get<RoundedSum>(row.functions.back().function)
        .weights.push_back({j - reformulation_.classes[k].first, weight});
  }
  if (settings_.limited_memory) limit_memory(row.functions, solution);
  std::erase_if(row.functions, [&](const ClassFunction& part) {
    return dot(std::get<RoundedSum>(part.function).weights, domain.blocks[part.block_class].upper) < cut.denominator;
  });
  return row;
}

std::vector<MasterCut> Rank1Separator::separate(const SolvedNode& solved, Work /*budget*/) {
  // Cuts on more than three rows lift the bound further, but seldom repay what they cost in pricing.
  const int restarts = settings_.mode == CutMode::kAuto ? 0 : kRank1.restarts_per_row * count(rows_);
  const std::vector<Rank1Multipliers> found =
      find_rank1_cuts(system_of(solved.solution), restarts, mix(settings_.seed, ++calls_), work_);

  const int most_cuts = kRank1.base_cuts + static_cast<int>(kRank1.cuts_per_row * count(rows_));
  std::vector<int> uses(rows_.size());
  std::vector<MasterCut> cuts;
  for (const Rank1Multipliers& cut : found) {
    if (count(cuts) == most_cuts) break;
    if (std::ranges::any_of(cut.rows, [&](const Term& row) { return uses[row.index] >= kRank1.most_uses; })) continue;
    for (const Term& row : cut.rows) ++uses[row.index];
    MasterRow row = to_row(cut, solved.solution, *solved.domain);
    work_ += 200 * count(row.functions);
    cuts.push_back({std::make_shared<const MasterRow>(std::move(row)), "rank1"});
  }
  return cuts;
}

}  // namespace cleave
