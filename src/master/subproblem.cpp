#include "master/subproblem.h"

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
  // The tolerance is relative, but must never let an integer pass its bound.
  if (!is_ray) return within(value, lower, upper) && value > lower - 0.5 && value < upper + 0.5;
  return (value <= kZeroTolerance || upper == kInfinity) && (value >= -kZeroTolerance || lower == -kInfinity);
}

}  // namespace

Subproblem::Subproblem(const Reformulation& reformulation)
    : reformulation_(reformulation),
      rows_(reformulation),
      covering_(reformulation),
      lower_(reformulation.master.variable_count()),
      upper_(lower_.size()),
      class_copies_(reformulation.class_count()),
      variable_copies_(lower_.size(), 1),
      domains_(reformulation.class_count()),
      forced_counts_(reformulation.class_count()) {
  for (const Row& row : reformulation.master.rows) pass_work_ += 5 * count(row.terms);
  for (const BlockClass& block_class : reformulation.classes) {
    for (const Row& row : block_class.block.rows) pass_work_ += 3 * count(row.terms);
  }
}

bool Subproblem::assign(const Node& node, bool propagate) {
  reset();
  std::vector<const Decision*> decisions;
  for (const DecisionPath* step = node.path.get(); step != nullptr; step = step->before.get()) {
    decisions.push_back(&step->last);
  }
  std::vector<WarmStart::AddedRow> added = node.start->rows;
  std::for_each(decisions.rbegin(), decisions.rend(), [&](const Decision* decision) { apply(*decision, added); });
  rows_.set_added(std::move(added));
  subtract_fixed_columns();
  work_ += 2 * pass_work_;

  for (int j = 0; j < count(lower_); ++j) {
    if (lower_[j] > upper_[j] && variable_copies_[j] > 0) return false;
  }
  Propagation outcome = propagate ? Propagation::kTightened : Propagation::kUnchanged;
  for (int pass = 0; pass < kPropagationPasses && outcome == Propagation::kTightened; ++pass)
    outcome = propagate_once();
  free_settled_rows();
  export_domains();
  covering_.choose(rows_, domains_, node.start->duals);
  for (const int i : covering_.rows()) row_upper_[i] = kInfinity;
  return outcome != Propagation::kInfeasible;
}

void Subproblem::reset() {
  for (int j = 0; j < count(lower_); ++j) {
    lower_[j] = reformulation_.master.variables[j].lower;
    upper_[j] = reformulation_.master.variables[j].upper;
  }
  for (BlockDomain& domain : domains_) domain.rows.clear();
  fixed_columns_.clear();
}

void Subproblem::apply(const Decision& decision, std::vector<WarmStart::AddedRow>& added) {
  for (const auto& [j, lower, upper] : decision.bounds) {
    lower_[j] = std::max(lower_[j], lower);
    upper_[j] = std::min(upper_[j], upper);
  }
  for (const auto& [k, row] : decision.block_rows) domains_[k].rows.push_back(row);
  for (const MasterRowPtr& row : decision.master_rows) {
    if (std::ranges::find(added, row, &WarmStart::AddedRow::row) == added.end()) added.push_back({row});
  }
  fixed_columns_.insert(fixed_columns_.end(), decision.fixed_columns.begin(), decision.fixed_columns.end());
}

void Subproblem::subtract_fixed_columns() {
  row_lower_.clear();
  row_upper_.clear();
  for (int i = 0; i < rows_.size(); ++i) {
    row_lower_.push_back(rows_.row(i).lower);
    row_upper_.push_back(rows_.row(i).upper);
  }
  constant_ = reformulation_.master.offset;
  for (int k = 0; k < count(class_copies_); ++k) class_copies_[k] = reformulation_.classes[k].multiplicity();
  for (const ColumnPtr& column : fixed_columns_) {
    constant_ += cost(*column);
    --class_copies_[column->block_class];
    for (const auto& [i, value] : rows_.entries(*column)) {
      row_lower_[i] -= value;
      row_upper_[i] -= value;
    }
  }
  for (int j = 0; j < reformulation_.first_static; ++j) variable_copies_[j] = class_copies_[reformulation_.class_of[j]];
}

Propagation Subproblem::propagate_once() {
  work_ += pass_work_;
  Propagation outcome = Propagation::kUnchanged;
  const BoundsView all{reformulation_.master.variables, lower_, upper_, variable_copies_};
  for (int i = 0; i < rows_.size(); ++i) {
    if (!rows_.is_plain(i)) continue;
    outcome = std::max(outcome, propagate_row(rows_.row(i).terms, row_lower_[i], row_upper_[i], all));
  }
  for (int k = 0; k < count(domains_); ++k) {
    if (class_copies_[k] == 0) continue;
    const BlockClass& block_class = reformulation_.classes[k];
    const BoundsView own{block_class.block.variables, all.lower.subspan(block_class.first, block_class.size()),
                         all.upper.subspan(block_class.first, block_class.size())};
    outcome = std::max({outcome, propagate_rows(block_class.block.rows, own), propagate_rows(domains_[k].rows, own)});
  }
  return outcome;
}

void Subproblem::free_settled_rows() {
  for (int i = 0; i < rows_.model_row_count(); ++i) {
    double activity = 0;
    const bool settled = std::ranges::all_of(rows_.row(i).terms, [&](const Term& term) {
      if (variable_copies_[term.index] == 0) return true;
      activity += term.value * lower_[term.index] * variable_copies_[term.index];
      return lower_[term.index] == upper_[term.index];
    });
    if (!settled || std::max(row_lower_[i] - activity, activity - row_upper_[i]) > kZeroTolerance) continue;
    row_lower_[i] = -kInfinity;
    row_upper_[i] = kInfinity;
  }
}

void Subproblem::export_domains() {
  for (int k = 0; k < count(domains_); ++k) {
    const int first = reformulation_.classes[k].first;
    const int end = first + reformulation_.classes[k].size();
    domains_[k].lower.assign(lower_.begin() + first, lower_.begin() + end);
    domains_[k].upper.assign(upper_.begin() + first, upper_.begin() + end);
    forced_counts_[k] = 0;
    for (int j = first; j < end; ++j) forced_counts_[k] += excludes_zero(lower_[j], upper_[j]) ? 1 : 0;
  }
}

bool Subproblem::admits(const Column& column) const {
  if (class_copies_[column.block_class] == 0) return false;
  const BlockDomain& domain = domains_[column.block_class];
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

double Subproblem::cost(const Column& column) const {
  const std::vector<Variable>& variables = reformulation_.classes[column.block_class].block.variables;
  double sum = 0;
  for (const auto& [j, value] : column.values) sum += variables[j].cost * value;
  return sum;
}

}  // namespace cleave
