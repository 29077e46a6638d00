// The master LP over the columns generated so far.
//
// Its rows are the node master's that still say something, then one convexity row a class. Its columns are the
// variables in no block, two artificial columns a row, then the generated ones. The artificials' costs confine the
// row's dual to a box, which both keeps the LP feasible and stabilises column generation.
#pragma once

#include <cstdint>
#include <span>
#include <unordered_set>
#include <vector>

#include "lp/lp.h"
#include "master/lagrangian.h"
#include "master/master_solution.h"
#include "master/node_master.h"

namespace cleave {

// The LP takes a reduced cost down to minus this for 0. It is tighter than usual, since the bound multiplies it by the
// number of blocks.
inline constexpr double kMasterDualTolerance = 1e-8;

class RestrictedMaster {
 public:
  RestrictedMaster(const NodeMaster& node_master, const Deadline& deadline);

  // Builds the LP of the node master as it is now, from those columns of `start` that it admits.
  void load(const WarmStart& start);
  // The current basis, and the `spare_columns` best other columns. Cuts that were slack too long are left out.
  WarmStart snapshot(std::span<const double> duals, int spare_columns, int cut_age_limit) const;

  void set_box(std::span<const double> center, double radius);
  void remove_box();
  // Minimises the artificials, until a box is set or removed.
  void start_phase_one();

  // False if the column is there already. It counts from the next solve.
  bool add(ColumnPtr column, SparseVector entries);
  bool has_point(int block_class) const { return point_counts_[block_class] > 0; }
  // The admitted columns that are no rays.
  std::vector<const Column*> points() const;
  // Removes the columns of worst reduced cost, down to `spare_columns` beside the basis. Call `solve` next.
  void shrink(int spare_columns);

  LpStatus solve();

  // The following describe the last solve.
  double objective() const { return objective_; }
  double artificial_sum() const;
  std::span<const double> duals() const { return duals_; }  // of all the node master's rows
  std::span<const double> convexity_duals() const { return convexity_duals_; }
  double reduced_cost(const Column& column, const SparseVector& entries) const;
  MasterSolution solution() const;

  int row_count() const { return count(rows_); }
  int column_count() const { return count(columns_); }
  Work typical_solve_work() const { return lp_.solve_work(row_count() / 4); }
  Work work() const { return lp_.work() + work_; }

 private:
  struct Entry {
    ColumnPtr column;
    bool admitted = true;  // one that is not stays, fixed at 0, only to keep the old basis whole
  };

  LpColumn lp_column(const Column& column, SparseVector entries) const;
  void choose_rows();
  SparseVector in_lp_rows(SparseVector entries) const;
  void load_basis(const WarmStart& start, int basic_count);
  void set_phase_one(bool on);
  std::vector<int> by_promise() const;
  int first_artificial() const { return static_count_; }
  int first_generated() const { return static_count_ + 2 * row_count(); }

  const NodeMaster& node_master_;
  Lp lp_;
  int static_count_;
  std::vector<int> rows_;       // the node master's row behind each of the LP's
  std::vector<int> lp_row_of_;  // the reverse; -1 for none
  std::vector<Entry> columns_;
  std::vector<LpColumn> pending_;  // the last of `columns_`, not yet in the LP
  std::unordered_set<std::uint64_t> hashes_;
  std::vector<int> point_counts_;
  std::vector<double> row_scales_;  // by the node master's rows: the box is narrower where coefficients are large
  bool phase_one_ = false;
  bool has_box_ = false;  // the artificials are free to move
  bool fresh_ = true;     // not solved since `load`
  double objective_ = 0;
  std::vector<double> duals_, convexity_duals_;
  Work work_ = 0;
};

}  // namespace cleave
