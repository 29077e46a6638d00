#include "cuts/original/relaxation.h"

#include <algorithm>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {

LinearRelaxation::LinearRelaxation(const Mip& model) : mip{model.variables, {}, model.offset} {
  for (Variable& variable : mip.variables) {
    if (!variable.integer) continue;
    variable.lower = ceil_tolerant(variable.lower);
    variable.upper = std::max(variable.lower, floor_tolerant(variable.upper));
  }
  for (const Row& row : model.rows) add(row);
}

void LinearRelaxation::add(Row row) {
  integral.push_back(std::ranges::all_of(row.terms, [&](const Term& term) {
    return mip.variables[term.index].integer && term.value == std::rint(term.value);
  }));
  mip.rows.push_back(std::move(row));
}

void LinearRelaxation::remove(std::span<const int> rows) {
  erase_positions(mip.rows, rows);
  erase_positions(integral, rows);
}

Face::Face(const LinearRelaxation& whole, std::span<const double> x, const std::vector<bool>& free)
    : held_(x.size()), position_(x.size(), -1) {
  for (int j = 0; j < count(x); ++j) {
    const Variable& variable = whole.mip.variables[j];
    if (free[j]) {
      position_[j] = count(columns_);
      columns_.push_back(j);
      small_.mip.variables.push_back(variable);
    } else {
      held_[j] = NearestBound(variable, x[j]).value;
    }
  }
  for (int i = 0; i < whole.mip.row_count(); ++i) add_row(whole, i);
}

bool Face::add_row(const LinearRelaxation& whole, int index) {
  const Row& row = whole.mip.rows[index];
  SparseVector terms;
  double constant = 0;
  for (const auto& [j, value] : row.terms) {
    if (position_[j] >= 0) {
      terms.push_back({position_[j], value});
    } else {
      constant += value * held_[j];
    }
  }
  if (terms.empty() || (row.lower == -kInfinity && row.upper == kInfinity)) return false;
  small_.mip.rows.push_back({std::move(terms), row.lower - constant, row.upper - constant});
  small_.integral.push_back(whole.integral[index]);
  rows_.push_back(index);
  return true;
}

void Face::remove_rows(std::span<const int> rows) {
  small_.remove(rows);
  erase_positions(rows_, rows);
}

std::vector<double> Face::project(std::span<const double> whole) const {
  std::vector<double> values;
  values.reserve(columns_.size());
  for (const int j : columns_) values.push_back(whole[j]);
  return values;
}

std::vector<double> Face::extend(std::span<const double> values) const {
  std::vector<double> whole = held_;
  for (int k = 0; k < count(columns_); ++k) whole[columns_[k]] = values[k];
  return whole;
}

std::vector<bool> off_bounds(std::span<const Variable> variables, std::span<const double> x) {
  std::vector<bool> off(x.size());
  for (int j = 0; j < count(x); ++j) off[j] = NearestBound(variables[j], x[j]).distance > kZeroTolerance;
  return off;
}

}  // namespace cleave
