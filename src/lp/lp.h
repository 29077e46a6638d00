// A linear program that is changed and solved again and again, on Clp. It minimises.
#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "base/effort.h"
#include "model/mip.h"

class ClpSimplex;

namespace cleave {

enum class LpStatus {
  kOptimal,
  kInfeasible,
  kUnbounded,  // the dual is infeasible
  kStopped,    // by the deadline or the iteration limit
  kFailed,     // numerical trouble, even after other ways were tried
};

enum class Simplex { kPrimal, kDual };

enum class BasisStatus : std::uint8_t { kAtLower, kAtUpper, kBasic, kFree };

struct LpColumn {
  SparseVector entries;  // indexed by row
  double lower = 0;
  double upper = kInfinity;
  double cost = 0;
};

class Lp {
 public:
  // The LP relaxation of `mip`, without its offset. Solves stop at `deadline`.
  explicit Lp(const Mip& mip, const Deadline& deadline = {});
  Lp(const Lp&) = delete;
  Lp& operator=(const Lp&) = delete;
  ~Lp();

  // Replaces the whole LP; cheaper than a new object.
  void load(std::span<const LpColumn> columns, std::span<const double> row_lower, std::span<const double> row_upper);

  int row_count() const;
  int column_count() const;

  // New rows start basic and new columns non-basic, so the basis stays valid.
  void add_rows(std::span<const Row> rows);
  void add_columns(std::span<const LpColumn> columns);
  void remove_rows(std::span<const int> rows);
  void remove_columns(std::span<const int> columns);
  void set_cost(int column, double cost);
  void set_bounds(int column, double lower, double upper);

  // Scaling is on at first. It costs time at each solve, and is of no use where the coefficients are all near 1.
  void set_scaling(bool on);
  void set_dual_tolerance(double tolerance);
  // Skips checks and allocations that would dominate them. The solves then prove nothing.
  void expect_many_short_solves();

  // Starts from the current basis. The verdict has been checked; see clp/ladder.h.
  LpStatus solve(Simplex method, int iteration_limit = std::numeric_limits<int>::max());

  // The last solve's outcome; the spans last until the next change.
  double objective() const;
  double bound(double offset = 0) const;  // proven, for the objective plus `offset`
  std::span<const double> values() const;
  std::span<const double> activities() const;
  std::span<const double> duals() const;  // positive where a row's lower side binds
  std::span<const double> reduced_costs() const;

  BasisStatus column_status(int column) const;
  BasisStatus row_status(int row) const;
  void set_column_status(int column, BasisStatus status);
  void set_row_status(int row, BasisStatus status);

  // What a solve of the LP as it is now takes, with this many pivots.
  Work solve_work(int pivots) const;
  // Of all solves so far.
  Work work() const { return work_; }

 private:
  std::unique_ptr<ClpSimplex> simplex_;
  bool checked_ = true;
  double bound_ = -kInfinity;
  Work work_ = 0;
};

}  // namespace cleave
