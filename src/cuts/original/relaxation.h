// The rows from which cuts are derived: the model's, followed by valid inequalities that were found later.
#pragma once

#include <span>
#include <vector>

#include "model/mip.h"

namespace cleave {

struct LinearRelaxation {
  LinearRelaxation() = default;
  // The bounds of integer variables are rounded.
  explicit LinearRelaxation(const Mip& model);

  void add(Row row);
  // `rows` is sorted.
  void remove(std::span<const int> rows);

  Mip mip;
  std::vector<bool> integral;  // for each row, whether its activity is an integer at every feasible point
};

// A relaxation in which some variables are held at a bound, with those variables and the rows that hold no other
// left out. A master's solution uses few of the variables, so the search for good row multipliers is far cheaper here.
// The multipliers are then applied to the whole rows, which makes the cut valid for the whole model.
class Face {
 public:
  // Holds each variable that is not `free` at the bound that is nearest to `x`, which must be finite.
  Face(const LinearRelaxation& whole, std::span<const double> x, const std::vector<bool>& free);

  const LinearRelaxation& relaxation() const { return small_; }
  int whole_column(int column) const { return columns_[column]; }
  int whole_row(int row) const { return rows_[row]; }

  // Takes in row `index` of `whole`; false if it holds no free variable.
  bool add_row(const LinearRelaxation& whole, int index);
  void remove_rows(std::span<const int> rows);

  // The entries of the free variables.
  std::vector<double> project(std::span<const double> whole) const;
  // The whole point that has these values of the free variables.
  std::vector<double> extend(std::span<const double> values) const;

 private:
  LinearRelaxation small_;
  std::vector<double> held_;   // by whole variable
  std::vector<int> position_;  // by whole variable; -1 if it is held
  std::vector<int> columns_;
  std::vector<int> rows_;
};

// For each variable, whether `x` lies strictly between its bounds.
std::vector<bool> off_bounds(std::span<const Variable> variables, std::span<const double> x);

// The side of `row` that is nearer to `activity`.
struct NearestSide {
  NearestSide(const Row& row, double activity)
      : sign(row.upper - activity <= activity - row.lower ? 1 : -1),
        value(sign > 0 ? row.upper : row.lower),
        slack(sign * (value - activity)) {}

  double sign;  // 1 for the upper side and -1 for the lower
  double value;
  double slack;
};

// The bound of `variable` that is nearer to `x`. It is infinite for a free variable.
struct NearestBound {
  NearestBound(const Variable& variable, double x)
      : sign(x - variable.lower <= variable.upper - x ? 1 : -1),
        value(sign > 0 ? variable.lower : variable.upper),
        distance(sign * (x - value)) {}

  double sign;  // 1 for the lower bound and -1 for the upper
  double value;
  double distance;
};

// Removes the items at the sorted `positions`.
template <typename Vector>
void erase_positions(Vector& items, std::span<const int> positions) {
  std::size_t kept = 0, next = 0;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (next < positions.size() && positions[next] == static_cast<int>(i)) {
      ++next;
    } else if (kept++ != i) {
      items[kept - 1] = std::move(items[i]);
    }
  }
  items.resize(kept);
}

}  // namespace cleave
