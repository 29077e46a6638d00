// Every solution of a small model whose variables are all bounded integers.
#pragma once

#include <algorithm>
#include <vector>

#include "model/mip.h"
#include "model/sparse.h"

namespace cleave::testing {

// Fixes one variable after another, and turns back as soon as the rest cannot satisfy one of its rows.
class Enumerator {
 public:
  explicit Enumerator(const Mip& mip)
      : mip_(mip),
        columns_(transpose(mip.rows, mip.variable_count())),
        least_(mip.row_count()),
        most_(mip.row_count()),
        x_(mip.variable_count()) {
    for (int j = 0; j < mip.variable_count(); ++j) count_in(j, mip.variables[j].lower, mip.variables[j].upper, 1);
    for (int i = 0; i < mip.row_count(); ++i) {
      if (!can_hold(i)) return;
    }
    assign(0);
  }

  std::vector<std::vector<double>> solutions;

 private:
  bool can_hold(int i) const { return least_[i] <= mip_.rows[i].upper && most_[i] >= mip_.rows[i].lower; }

  void count_in(int j, double lower, double upper, double sign) {
    for (const auto& [i, value] : columns_[j]) {
      least_[i] += sign * value * (value > 0 ? lower : upper);
      most_[i] += sign * value * (value > 0 ? upper : lower);
    }
  }

  void assign(int j) {
    if (j == mip_.variable_count()) {
      solutions.push_back(x_);
      return;
    }
    const Variable& variable = mip_.variables[j];
    count_in(j, variable.lower, variable.upper, -1);
    for (x_[j] = variable.lower; x_[j] <= variable.upper; ++x_[j]) {
      count_in(j, x_[j], x_[j], 1);
      if (std::ranges::all_of(columns_[j], [&](const Term& entry) { return can_hold(entry.index); })) assign(j + 1);
      count_in(j, x_[j], x_[j], -1);
    }
    count_in(j, variable.lower, variable.upper, 1);
  }

  const Mip& mip_;
  std::vector<SparseVector> columns_;
  std::vector<double> least_, most_;  // what each row's activity can still become
  std::vector<double> x_;
};

// It uses no tolerance, so the model's numbers must add up exactly, as integers and halves do.
inline std::vector<std::vector<double>> enumerate_solutions(const Mip& mip) { return Enumerator(mip).solutions; }

}  // namespace cleave::testing
