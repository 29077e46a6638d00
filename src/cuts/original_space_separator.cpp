#include "cuts/original_space_separator.h"

#include <algorithm>

#include "model/numerics.h"

namespace cleave {
namespace {

constexpr int kEnoughFromPool = 5;

}  // namespace

OriginalSpaceSeparator::OriginalSpaceSeparator(const Reformulation& reformulation, const CutSettings& settings,
                                               const Deadline& deadline)
    : reformulation_(reformulation),
      settings_(settings),
      separators_(reformulation.split, settings.original, deadline),
      strengthener_(reformulation, settings.strengthen, deadline) {}

std::vector<MasterCut> OriginalSpaceSeparator::separate(const SolvedNode& solved, Work budget) {
  if (rounds_to_skip_ > 0) {
    --rounds_to_skip_;
    return {};
  }
  const Work end = work() + budget;
  const std::vector<double> x = reformulation_.to_split(solved.solution.values);
  std::vector<MasterCut> cuts;
  const auto take = [&](const std::vector<Cut>& found) { translate(found, solved.solution, cuts); };
  take(separators_.pool(x));
  if (count(cuts) >= kEnoughFromPool) return cuts;

  if (settings_.master) take(separators_.master(x, end - work()));
  if (settings_.basis && work() < end) {
    separators_.strengthen(strengthener_.rows(solved.solution, solved.proof.reduced_costs, (end - work()) / 4));
    take(separators_.basis(x, end - work()));
  }
  if (settings_.cgmip && cuts.empty() && work() < end) take(separators_.cgmip(x, end - work()));
  rounds_to_skip_ = pause_ = cuts.empty() ? 2 * pause_ + 2 : 0;
  return cuts;
}

void OriginalSpaceSeparator::translate(const std::vector<Cut>& cuts, const MasterSolution& solution,
                                       std::vector<MasterCut>& result) const {
  for (const Cut& cut : cuts) {
    MasterRow row{.row = reformulation_.to_master(cut.row), .is_cut = true};
    if (violation(row.row, solution.values) <= kFeasibilityTolerance) continue;
    MasterCut& added = result.emplace_back(std::make_shared<const MasterRow>(std::move(row)), name_of(cut.family));
    if (settings_.block_cuts_in_pricing) added.in_pricing = within_one_block(cut.row);
  }
}

std::optional<BlockRow> OriginalSpaceSeparator::within_one_block(const Row& row) const {
  if (row.terms.empty()) return std::nullopt;
  const int k = reformulation_.class_of[reformulation_.master_of[row.terms.front().index]];
  if (k == kNoClass) return std::nullopt;
  const BlockClass& block_class = reformulation_.classes[k];
  BlockRow local{k, {{}, row.lower, row.upper}};
  for (const auto& [j, value] : row.terms) {
    if (reformulation_.class_of[reformulation_.master_of[j]] != k) return std::nullopt;
    local.row.terms.push_back({reformulation_.master_of[j] - block_class.first, value});
  }
  const bool one_member = std::ranges::any_of(block_class.members, [&](const std::vector<int>& member) {
    return std::ranges::equal(row.terms, local.row.terms, {}, &Term::index,
                              [&](const Term& term) { return member[term.index]; });
  });
  if (!one_member) return std::nullopt;
  normalize(local.row.terms);
  return local;
}

}  // namespace cleave
