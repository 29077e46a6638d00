#include "master/node_master.h"

#include <algorithm>

#include "model/numerics.h"

namespace cleave {
namespace {

constexpr int kPropagationPasses = 4;

bool excludes_zero(double lower, double upper) {
  return lower > kFeasibilityTolerance || upper < -kFeasibilityTolerance;
}

// A ray may only move away from finite limits.
bool allows(double value, double lower, double upper, bool is_ray) {
  if (!is_ray) return obeys_branching(value, lower, upper);
  return (value <= kZeroTolerance || upper == kInfinity) && (value >= -kZeroTolerance || lower == -kInfinity);
}

}  // namespace

NodeMaster::NodeMaster(const Reformulation& reformulation)
    : reformulation_(reformulation),
      rows_(reformulation),
      covering_(reformulation),
      domain_{.lower = std::vector<double>(reformulation.master.variable_count()),
              .upper = std::vector<double>(reformulation.master.variable_count()),
              .blocks = std::vector<BlockDomain>(reformulation.class_count()),
              .copies = std::vector<int>(reformulation.class_count())},
      variable_copies_(reformulation.master.variable_count(), 1),
      forced_counts_(reformulation.class_count()) {
  for (const Row& row : reformulation.master.rows) pass_work_ += 5 * count(row.terms);
  for (const BlockClass& block_class : reformulation.classes) {
    for (const Row& row : block_class.block.rows) pass_work_ += 3 * count(row.terms);
  }
}

bool NodeMaster::assign(const Node& node, bool propagate) {
  reset();
  std::vector<const Decision*> decisions;
  for (const DecisionPath* step = node.path.get(); step != nullptr; step = step->before.get()) {
    decisions.push_back(&step->last);
  }
  domain_.added_rows = node.start->rows;
  std::for_each(decisions.rbegin(), decisions.rend(), [&](const Decision* decision) { apply(*decision); });
  rows_.set_added(domain_.added_rows);
  subtract_fixed_columns();
  work_ += 2 * pass_work_;

  for (int j = 0; j < count(domain_.lower); ++j) {
    if (domain_.lower[j] > domain_.upper[j] && variable_copies_[j] > 0) return false;
  }
  Propagation outcome = propagate ? Propagation::kTightened : Propagation::kUnchanged;
  for (int pass = 0; pass < kPropagationPasses && outcome == Propagation::kTightened; ++pass)
    outcome = propagate_once();
  free_settled_rows();
  export_domains();
  covering_.choose(rows_, domain_.blocks, node.start->duals);
  for (const int i : covering_.rows()) domain_.row_upper[i] = kInfinity;
  return outcome != Propagation::kInfeasible;
}

void NodeMaster::reset() {
  for (int j = 0; j < count(domain_.lower); ++j) {
    domain_.lower[j] = reformulation_.master.variables[j].lower;
    domain_.upper[j] = reformulation_.master.variables[j].upper;
  }
  for (BlockDomain& domain : domain_.blocks) domain.rows.clear();
  fixed_columns_.clear();
}

void NodeMaster::apply(const Decision& decision) {
  std::vector<WarmStart::AddedRow>& added = domain_.added_rows;
  for (const auto& [j, lower, upper] : decision.bounds) {
    domain_.lower[j] = std::max(domain_.lower[j], lower);
    domain_.upper[j] = std::min(domain_.upper[j], upper);
  }
  for (const auto& [k, row] : decision.block_rows) domain_.blocks[k].rows.push_back(row);
  for (const MasterRowPtr& row : decision.master_rows) {
    if (std::ranges::find(added, row, &WarmStart::AddedRow::row) == added.end()) added.push_back({row});
  }
  fixed_columns_.insert(fixed_columns_.end(), decision.fixed_columns.begin(), decision.fixed_columns.end());
}

void NodeMaster::subtract_fixed_columns() {
  domain_.row_lower.clear();
  domain_.row_upper.clear();
  for (int i = 0; i < rows_.size(); ++i) {
    domain_.row_lower.push_back(rows_.row(i).lower);
    domain_.row_upper.push_back(rows_.row(i).upper);
  }
  constant_ = reformulation_.master.offset;
  for (int k = 0; k < count(domain_.copies); ++k) domain_.copies[k] = reformulation_.classes[k].multiplicity();
  for (const ColumnPtr& column : fixed_columns_) {
    constant_ += cost(*column);
    --domain_.copies[column->block_class];
    for (const auto& [i, value] : rows_.entries(*column)) {
      domain_.row_lower[i] -= value;
      domain_.row_upper[i] -= value;
    }
  }
  for (int j = 0; j < reformulation_.first_static; ++j)
    variable_copies_[j] = domain_.copies[reformulation_.class_of[j]];
}

Propagation NodeMaster::propagate_once() {
  work_ += pass_work_;
  Propagation outcome = Propagation::kUnchanged;
  const BoundsView all{reformulation_.master.variables, domain_.lower, domain_.upper, variable_copies_};
  for (int i = 0; i < rows_.size(); ++i) {
    if (!rows_.is_plain(i)) continue;
    outcome = std::max(outcome, propagate_row(rows_.row(i).terms, domain_.row_lower[i], domain_.row_upper[i], all));
  }
  for (int k = 0; k < count(domain_.blocks); ++k) {
    if (domain_.copies[k] == 0) continue;
    const BlockClass& block_class = reformulation_.classes[k];
    const BoundsView own{block_class.block.variables, all.lower.subspan(block_class.first, block_class.size()),
                         all.upper.subspan(block_class.first, block_class.size())};
    outcome =
        std::max({outcome, propagate_rows(block_class.block.rows, own), propagate_rows(domain_.blocks[k].rows, own)});
  }
  return outcome;
}

void NodeMaster::free_settled_rows() {
  for (int i = 0; i < rows_.model_row_count(); ++i) {
    double activity = 0;
    const bool settled = std::ranges::all_of(rows_.row(i).terms, [&](const Term& term) {
      if (variable_copies_[term.index] == 0) return true;
      activity += term.value * domain_.lower[term.index] * variable_copies_[term.index];
      return domain_.lower[term.index] == domain_.upper[term.index];
    });
    if (!settled || std::max(domain_.row_lower[i] - activity, activity - domain_.row_upper[i]) > kZeroTolerance)
      continue;
    domain_.row_lower[i] = -kInfinity;
    domain_.row_upper[i] = kInfinity;
  }
}

void NodeMaster::export_domains() {
  for (int k = 0; k < count(domain_.blocks); ++k) {
    const int first = reformulation_.classes[k].first;
    const int end = first + reformulation_.classes[k].size();
    domain_.blocks[k].lower.assign(domain_.lower.begin() + first, domain_.lower.begin() + end);
    domain_.blocks[k].upper.assign(domain_.upper.begin() + first, domain_.upper.begin() + end);
    forced_counts_[k] = 0;
    for (int j = first; j < end; ++j) forced_counts_[k] += excludes_zero(domain_.lower[j], domain_.upper[j]) ? 1 : 0;
  }
}

bool NodeMaster::admits(const Column& column) const {
  if (domain_.copies[column.block_class] == 0) return false;
  const BlockDomain& domain = domain_.blocks[column.block_class];
  int forced = 0;
  for (const auto& [j, value] : column.values) {
    if (!allows(value, domain.lower[j], domain.upper[j], column.is_ray)) return false;
    forced += excludes_zero(domain.lower[j], domain.upper[j]) ? 1 : 0;
  }
  if (!column.is_ray && forced < forced_counts_[column.block_class]) return false;
  return std::ranges::all_of(domain.rows, [&](const Row& row) {
    double activity = 0;
    for (const auto& [j, value] : row.terms) activity += value * value_at(column.values, j);
    return allows(activity, row.lower, row.upper, column.is_ray);
  });
}

}  // namespace cleave
