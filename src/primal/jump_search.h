// Feasibility jump (Luteberget and Sartor, "Feasibility Jump: an LP-free Lagrangian MIP heuristic"). It minimises
//
//   f(x) = w0 * cost * x  +  sum over the rows of  w[i] * (the violation of row i)
//
// by moving one variable at a time to its best value. A violated row that no such jump helps gets more weight, and so
// does the objective at a feasible local minimum. Jumps are sampled and scored afresh, so a step's work does not depend
// on the model's size.
#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "base/effort.h"
#include "model/mip.h"
#include "primal/dice.h"

namespace cleave {

class JumpSearch {
 public:
  // Refers to `mip` and to its `columns`. It starts from the point nearest to 0.
  JumpSearch(const Mip& mip, std::span<const SparseVector> columns, std::uint64_t seed);

  // `x` must meet the bounds and integrality. The weights stay.
  void move_to(std::vector<double> x);
  // Goes on for about `budget`, and returns the best feasible point that it passes below `cutoff`.
  std::optional<std::vector<double>> run(Work budget, double cutoff, const Deadline& deadline);

  // Of the local minima since `move_to`, the one with the fewest violated rows.
  const std::vector<double>& closest() const { return closest_; }
  Work work() const { return work_; }

 private:
  struct Jump {
    int variable = -1;
    double value = 0;
    double gain = 0;  // the fall in f
  };
  struct RowState {
    double activity = 0;
    double lower = 0;
    double upper = 0;
    double weight = 0;
    double unit = 0;  // 1 / the mean magnitude of its coefficients

    double violation(double change = 0) const;
  };
  // A set of indices with constant-time changes.
  struct IndexSet {
    void set(int index, bool member);

    std::vector<int> members;
    std::vector<int> place;  // in `members`, or -1
  };

  Jump repairing_jump(int row);
  Jump cheapening_jump(int samples);
  void consider(int j, Jump& best);
  double best_value(int j);
  double gain_of(int j, double value);
  void take(const Jump& jump);
  void raise_row_weight(int row);
  void raise_objective_weight();
  bool can_move(int j, double direction) const { return direction > 0 ? x_[j] < upper_[j] : x_[j] > lower_[j]; }
  bool is_costly(int j) const { return mip_.variables[j].cost != 0 && can_move(j, -mip_.variables[j].cost); }

  const Mip& mip_;
  std::span<const SparseVector> columns_;
  Dice dice_;
  std::vector<double> lower_, upper_;
  std::vector<double> x_;
  double objective_ = 0;
  std::vector<RowState> rows_;
  IndexSet violated_;  // rows
  IndexSet costly_;    // variables that are not at their cheapest bound
  double objective_weight_ = 0;
  double weight_step_ = 1;  // in a row's units
  std::vector<double> closest_;
  int fewest_violated_ = 0;
  std::vector<int> candidates_;
  std::vector<std::pair<double, double>> breakpoints_;  // a value, and the rise in f's slope there
  Work work_ = 0;
};

}  // namespace cleave
