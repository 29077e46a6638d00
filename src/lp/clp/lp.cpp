#include "lp/lp.h"

#include <ClpFactorization.hpp>

#include "lp/clp/clp_support.h"
#include "lp/clp/ladder.h"
#include "model/sparse.h"

#include <cmath>

namespace cleave {
namespace {

constexpr int kAutomaticScaling = 3;
constexpr unsigned kNoMatrixChecks = 128;

struct PackedColumns {
  explicit PackedColumns(std::span<const LpColumn> columns) {
    for (const LpColumn& column : columns) {
      entries.append(column.entries);
      lower.push_back(to_coin(column.lower));
      upper.push_back(to_coin(column.upper));
      cost.push_back(column.cost);
    }
  }

  PackedVectors entries;
  std::vector<double> lower, upper, cost;
};

BasisStatus from_clp(ClpSimplex::Status status) {
  switch (status) {
    case ClpSimplex::basic:
      return BasisStatus::kBasic;
    case ClpSimplex::atUpperBound:
      return BasisStatus::kAtUpper;
    case ClpSimplex::atLowerBound:
    case ClpSimplex::isFixed:
      return BasisStatus::kAtLower;
    default:
      return BasisStatus::kFree;
  }
}

// Clp trusts a non-basic status, so one that names an infinite bound must not reach it.
ClpSimplex::Status to_clp(BasisStatus status, double lower, double upper) {
  if (status == BasisStatus::kBasic) return ClpSimplex::basic;
  const bool has_lower = lower > -COIN_DBL_MAX;
  if (upper < COIN_DBL_MAX && (status == BasisStatus::kAtUpper || !has_lower)) return ClpSimplex::atUpperBound;
  return has_lower ? ClpSimplex::atLowerBound : ClpSimplex::isFree;
}

}  // namespace

Lp::Lp(const Mip& mip, const Deadline& deadline) : simplex_(make_simplex(mip, deadline)) {}

Lp::~Lp() = default;

void Lp::load(std::span<const LpColumn> columns, std::span<const double> row_lower, std::span<const double> row_upper) {
  const PackedColumns packed(columns);
  std::vector<double> lower, upper;
  for (const double side : row_lower) lower.push_back(to_coin(side));
  for (const double side : row_upper) upper.push_back(to_coin(side));
  guarded(simplex_, [&] {
    simplex_->loadProblem(count(columns), count(lower), packed.entries.starts.data(), packed.entries.indices.data(),
                          packed.entries.values.data(), packed.lower.data(), packed.upper.data(), packed.cost.data(),
                          lower.data(), upper.data());
  });
}

int Lp::row_count() const { return simplex_->numberRows(); }
int Lp::column_count() const { return simplex_->numberColumns(); }

void Lp::add_rows(std::span<const Row> rows) {
  const int first = row_count();
  guarded(simplex_, [&] { append_rows(*simplex_, rows); });
  for (int i = first; i < row_count(); ++i) set_row_status(i, BasisStatus::kBasic);
}

void Lp::add_columns(std::span<const LpColumn> columns) {
  if (columns.empty()) return;
  const int first = column_count();
  const PackedColumns packed(columns);
  guarded(simplex_, [&] {
    simplex_->addColumns(count(columns), packed.lower.data(), packed.upper.data(), packed.cost.data(),
                         packed.entries.starts.data(), packed.entries.indices.data(), packed.entries.values.data());
  });
  for (int j = first; j < column_count(); ++j) set_column_status(j, BasisStatus::kAtLower);
}

void Lp::remove_rows(std::span<const int> rows) {
  guarded(simplex_, [&] { simplex_->deleteRows(count(rows), rows.data()); });
}
void Lp::remove_columns(std::span<const int> columns) {
  guarded(simplex_, [&] { simplex_->deleteColumns(count(columns), columns.data()); });
}
void Lp::set_cost(int column, double cost) { simplex_->setObjectiveCoefficient(column, cost); }

void Lp::set_bounds(int column, double lower, double upper) {
  simplex_->setColumnBounds(column, to_coin(lower), to_coin(upper));
  set_column_status(column, column_status(column));
}

void Lp::set_scaling(bool on) { simplex_->scaling(on ? kAutomaticScaling : 0); }
void Lp::expect_many_short_solves() {
  constexpr unsigned kNoLastFactorisationAfterFewPivots = 2048;
  simplex_->setSpecialOptions(simplex_->specialOptions() | kNoMatrixChecks | kNoLastFactorisationAfterFewPivots);
  simplex_->factorization()->setPersistenceFlag(1);
  checked_ = false;
}

void Lp::set_dual_tolerance(double tolerance) { simplex_->setDualTolerance(tolerance); }

LpStatus Lp::solve(Simplex method, int iteration_limit) {
  simplex_->setMaximumIterations(iteration_limit);
  const LpVerdict verdict = solve_with_retries(simplex_, {.method = method, .checked = checked_});
  work_ += verdict.work;
  bound_ = verdict.bound;
  return verdict.status;
}

Work Lp::solve_work(int pivots) const { return simplex_work(*simplex_, pivots); }

double Lp::bound(double offset) const {
  // The value is the neater number.
  const double value = offset + objective();
  const double proven = offset + bound_ - rounding_error(std::abs(offset));
  return meets(proven, value, kZeroTolerance) ? value : proven;
}

double Lp::objective() const { return simplex_->objectiveValue(); }
std::span<const double> Lp::values() const { return std::span(simplex_->getColSolution(), column_count()); }
std::span<const double> Lp::activities() const { return std::span(simplex_->getRowActivity(), row_count()); }
std::span<const double> Lp::duals() const { return std::span(simplex_->getRowPrice(), row_count()); }
std::span<const double> Lp::reduced_costs() const { return std::span(simplex_->getReducedCost(), column_count()); }

BasisStatus Lp::column_status(int column) const { return from_clp(simplex_->getColumnStatus(column)); }
BasisStatus Lp::row_status(int row) const { return from_clp(simplex_->getRowStatus(row)); }

void Lp::set_column_status(int column, BasisStatus status) {
  simplex_->setColumnStatus(column, to_clp(status, simplex_->getColLower()[column], simplex_->getColUpper()[column]));
}

void Lp::set_row_status(int row, BasisStatus status) {
  simplex_->setRowStatus(row, to_clp(status, simplex_->getRowLower()[row], simplex_->getRowUpper()[row]));
}

}  // namespace cleave
