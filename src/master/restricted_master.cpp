#include "master/restricted_master.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "model/conditioning.h"
#include "model/numerics.h"

namespace cleave {
namespace {

// Scaling costs time at each solve, and is of no use where the coefficients are within this factor of 1.
constexpr double kUnscaledFactor = 10;

double largest_magnitude(const SparseVector& terms) {
  double largest = 0;
  for (const Term& term : terms) largest = std::max(largest, std::abs(term.value));
  return largest;
}

bool needs_scaling(const Mip& master) {
  return !conditioning_of(master).has_coefficients_within(kUnscaledFactor) ||
         std::ranges::any_of(master.variables, [](const Variable& variable) { return !variable.integer; });
}

}  // namespace

RestrictedMaster::RestrictedMaster(const NodeMaster& node_master, const Deadline& deadline)
    : node_master_(node_master), lp_({}, deadline), static_count_(count(node_master.reformulation().static_split)) {
  lp_.set_dual_tolerance(kMasterDualTolerance);
  lp_.expect_many_short_solves();
  lp_.set_scaling(needs_scaling(node_master.reformulation().master));
}

SparseVector RestrictedMaster::in_lp_rows(SparseVector entries) const {
  for (Term& entry : entries) entry.index = lp_row_of_[entry.index];
  std::erase_if(entries, [](const Term& entry) { return entry.index < 0; });
  return entries;
}

LpColumn RestrictedMaster::lp_column(const Column& column, SparseVector entries) const {
  entries = in_lp_rows(std::move(entries));
  if (!column.is_ray) entries.push_back({row_count() + column.block_class, 1});
  return {std::move(entries), 0, kInfinity, phase_one_ ? 0 : node_master_.cost(column)};
}

void RestrictedMaster::choose_rows() {
  const MasterRows& rows = node_master_.rows();
  rows_.clear();
  lp_row_of_.assign(rows.size(), -1);
  row_scales_.resize(std::min(count(row_scales_), rows.model_row_count()));
  for (int i = 0; i < rows.size(); ++i) {
    const SparseVector& terms = rows.row(i).terms;
    if (i == count(row_scales_)) row_scales_.push_back(terms.empty() ? 1 : 1 / largest_magnitude(terms));
    if (node_master_.row_lower()[i] == -kInfinity && node_master_.row_upper()[i] == kInfinity) continue;
    lp_row_of_[i] = row_count();
    rows_.push_back(i);
  }
}

void RestrictedMaster::load(const WarmStart& start) {
  const Reformulation& reformulation = node_master_.reformulation();
  choose_rows();
  phase_one_ = false;
  has_box_ = false;
  fresh_ = true;
  columns_.clear();
  pending_.clear();
  hashes_.clear();
  point_counts_.assign(reformulation.class_count(), 0);

  std::vector<LpColumn> columns;
  std::vector<double> lower, upper;
  columns.reserve(first_generated() + start.columns.size());
  for (int j = reformulation.first_static; j < reformulation.master.variable_count(); ++j) {
    columns.push_back({in_lp_rows(node_master_.rows().entries(j)), node_master_.lower()[j], node_master_.upper()[j],
                       reformulation.master.variables[j].cost});
  }
  for (const int i : rows_) {
    lower.push_back(node_master_.row_lower()[i]);
    upper.push_back(node_master_.row_upper()[i]);
    columns.push_back({{{lp_row_of_[i], 1}}, 0, 0, 0});
    columns.push_back({{{lp_row_of_[i], -1}}, 0, 0, 0});
  }
  for (int k = 0; k < reformulation.class_count(); ++k) {
    lower.push_back(node_master_.copies(k));
    upper.push_back(node_master_.copies(k));
  }

  // Each tight row that is gone leaves the old basis a column too large; the least used that are not admitted go.
  int excess = 0;
  for (int i = 0; i < count(start.row_status); ++i) {
    excess += lp_row_of_[i] < 0 && start.row_status[i] != BasisStatus::kBasic ? 1 : 0;
  }
  int basic_count = 0;
  for (int c = 0; c < count(start.columns); ++c) {
    const Column& column = *start.columns[c];
    const bool admitted = node_master_.admits(column);
    if (!admitted && (c >= start.basic_count || excess-- > 0)) continue;
    if (admitted) hashes_.insert(column.hash());
    basic_count += c < start.basic_count ? 1 : 0;
    point_counts_[column.block_class] += admitted && !column.is_ray ? 1 : 0;
    columns_.push_back({start.columns[c], admitted});
    columns.push_back(lp_column(column, node_master_.rows().entries(column)));
    if (!admitted) columns.back().upper = 0;
    work_ += 200 + 20 * count(columns.back().entries);
  }
  lp_.load(columns, lower, upper);
  load_basis(start, basic_count);
}

// The first `basic_count` generated columns are basic. Clp mends a basis that is too large or singular.
void RestrictedMaster::load_basis(const WarmStart& start, int basic_count) {
  const auto status = [](const std::vector<BasisStatus>& known, int index, BasisStatus otherwise) {
    return index < count(known) ? known[index] : otherwise;
  };
  for (int j = 0; j < first_generated(); ++j) {
    lp_.set_column_status(j, status(start.static_status, j, BasisStatus::kAtLower));
  }
  for (int c = 0; c < count(columns_); ++c) {
    lp_.set_column_status(first_generated() + c, c < basic_count ? BasisStatus::kBasic : BasisStatus::kAtLower);
  }
  for (const int i : rows_) lp_.set_row_status(lp_row_of_[i], status(start.row_status, i, BasisStatus::kBasic));
  for (int k = 0; k < count(point_counts_); ++k) {
    lp_.set_row_status(row_count() + k, status(start.convexity_status, k, BasisStatus::kBasic));
  }
}

// The admitted columns in the LP: the basic ones by rising weight, then the others by reduced cost.
std::vector<int> RestrictedMaster::by_promise() const {
  std::vector<std::tuple<bool, double, int>> ranked;
  const std::span<const double> reduced_costs = lp_.reduced_costs().subspan(first_generated());
  for (int c = 0; c < count(reduced_costs); ++c) {
    if (lp_.column_status(first_generated() + c) == BasisStatus::kBasic) {
      ranked.emplace_back(false, lp_.values()[first_generated() + c], c);
    } else if (columns_[c].admitted) {
      ranked.emplace_back(true, reduced_costs[c], c);
    }
  }
  std::ranges::sort(ranked);
  std::vector<int> order;
  order.reserve(ranked.size());
  for (const auto& entry : ranked) order.push_back(std::get<2>(entry));
  return order;
}

WarmStart RestrictedMaster::snapshot(std::span<const double> duals, int spare_columns, int cut_age_limit) const {
  WarmStart start;
  const auto is_basic = [&](int column) { return lp_.column_status(column) == BasisStatus::kBasic; };
  const MasterRows& rows = node_master_.rows();
  for (int i = 0; i < rows.size(); ++i) {
    const int r = lp_row_of_[i];
    BasisStatus status = r < 0 ? BasisStatus::kBasic : lp_.row_status(r);
    if (i >= rows.model_row_count()) {
      WarmStart::AddedRow added = rows.added()[i - rows.model_row_count()];
      added.idle = status == BasisStatus::kBasic ? added.idle + 1 : 0;
      if (added.row->is_cut && added.idle > cut_age_limit) continue;
      start.rows.push_back(std::move(added));
    }
    // A basic artificial spans the same direction as the row's slack.
    if (r >= 0 && (is_basic(first_artificial() + 2 * r) || is_basic(first_artificial() + 2 * r + 1))) {
      status = BasisStatus::kBasic;
    }
    start.duals.push_back(duals[i]);
    start.row_status.push_back(status);
  }
  for (int r = row_count(); r < lp_.row_count(); ++r) start.convexity_status.push_back(lp_.row_status(r));
  for (int j = 0; j < static_count_; ++j) start.static_status.push_back(lp_.column_status(j));
  for (const int c : by_promise()) {
    if (is_basic(first_generated() + c)) {
      ++start.basic_count;
    } else if (count(start.columns) >= start.basic_count + spare_columns) {
      break;
    }
    start.columns.push_back(columns_[c].column);
  }
  return start;
}

void RestrictedMaster::shrink(int spare_columns) {
  std::vector<bool> kept(columns_.size() - pending_.size());
  int spare = 0;
  for (const int c : by_promise()) {
    kept[c] = lp_.column_status(first_generated() + c) == BasisStatus::kBasic || spare++ < spare_columns;
  }
  kept.resize(columns_.size(), true);
  std::vector<int> removed;
  std::vector<Entry> remaining;
  for (int c = 0; c < count(columns_); ++c) {
    if (kept[c]) {
      remaining.push_back(std::move(columns_[c]));
      continue;
    }
    removed.push_back(first_generated() + c);
    if (columns_[c].admitted) hashes_.erase(columns_[c].column->hash());
  }
  columns_ = std::move(remaining);
  lp_.remove_columns(removed);
}

void RestrictedMaster::set_phase_one(bool on) {
  if (std::exchange(phase_one_, on) == on) return;
  const Reformulation& reformulation = node_master_.reformulation();
  for (int j = 0; j < static_count_; ++j) {
    lp_.set_cost(j, on ? 0 : reformulation.master.variables[reformulation.first_static + j].cost);
  }
  lp_.add_columns(std::exchange(pending_, {}));
  for (int c = 0; c < count(columns_); ++c) {
    lp_.set_cost(first_generated() + c, on ? 0 : node_master_.cost(*columns_[c].column));
  }
}

void RestrictedMaster::set_box(std::span<const double> center, double radius) {
  set_phase_one(false);
  for (const int i : rows_) {
    const int up = first_artificial() + 2 * lp_row_of_[i];
    lp_.set_cost(up, center[i] + radius * row_scales_[i]);
    lp_.set_cost(up + 1, -center[i] + radius * row_scales_[i]);
    if (has_box_) continue;
    lp_.set_bounds(up, 0, kInfinity);
    lp_.set_bounds(up + 1, 0, kInfinity);
  }
  has_box_ = true;
}

void RestrictedMaster::remove_box() {
  set_phase_one(false);
  for (int j = first_artificial(); j < first_generated(); ++j) lp_.set_bounds(j, 0, 0);
  has_box_ = false;
}

void RestrictedMaster::start_phase_one() {
  set_phase_one(true);
  for (int j = first_artificial(); j < first_generated(); ++j) {
    lp_.set_cost(j, 1);
    lp_.set_bounds(j, 0, kInfinity);
  }
  has_box_ = true;
}

bool RestrictedMaster::add(ColumnPtr column, SparseVector entries) {
  if (!hashes_.insert(column->hash()).second) return false;
  point_counts_[column->block_class] += column->is_ray ? 0 : 1;
  pending_.push_back(lp_column(*column, std::move(entries)));
  columns_.push_back({std::move(column)});
  return true;
}

std::vector<const Column*> RestrictedMaster::points() const {
  std::vector<const Column*> found;
  for (const auto& [column, admitted] : columns_) {
    if (admitted && !column->is_ray) found.push_back(column.get());
  }
  return found;
}

LpStatus RestrictedMaster::solve() {
  lp_.add_columns(std::exchange(pending_, {}));
  // A warm start is dual feasible, while new columns and new costs keep a basis primal feasible.
  const LpStatus status = lp_.solve(std::exchange(fresh_, false) ? Simplex::kDual : Simplex::kPrimal);
  objective_ = lp_.objective() + (phase_one_ ? 0 : node_master_.constant());
  const std::span<const double> duals = lp_.duals();
  duals_.assign(lp_row_of_.size(), 0);
  for (const int i : rows_) duals_[i] = duals[lp_row_of_[i]];
  convexity_duals_.assign(duals.begin() + row_count(), duals.end());
  return status;
}

double RestrictedMaster::artificial_sum() const {
  double sum = 0;
  for (const double value : lp_.values().subspan(first_artificial(), first_generated() - first_artificial())) {
    if (value > kZeroTolerance) sum += value;
  }
  return sum;
}

double RestrictedMaster::reduced_cost(const Column& column, const SparseVector& entries) const {
  return (phase_one_ ? 0 : node_master_.cost(column)) - dot(entries, duals_) -
         (column.is_ray ? 0 : convexity_duals()[column.block_class]);
}

MasterSolution RestrictedMaster::solution() const {
  const std::span<const double> values = lp_.values();
  std::vector<WeightedColumn> used;
  for (int c = 0; first_generated() + c < count(values); ++c) {
    const double weight = values[first_generated() + c];
    if (weight > kZeroTolerance && columns_[c].admitted) used.push_back({columns_[c].column, weight});
  }
  used = node_master_.covering().without_surplus(std::move(used), node_master_.row_lower());
  return combine(std::move(used), node_master_.fixed_columns(), values.first(static_count_),
                 node_master_.reformulation());
}

}  // namespace cleave
