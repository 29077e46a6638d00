#include "cuts/original/basis_objective.h"

#include <cmath>

#include "cuts/original/relaxation.h"
#include "cuts/original/selection.h"
#include "cuts/original/sparse_rank.h"
#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr Work kRankWork = 200'000'000;  // the rank only weighs two objectives, so an estimate will do

bool is_tight(const NearestSide& side) {
  return std::isfinite(side.value) && side.slack <= kFeasibilityTolerance * std::max(1.0, std::abs(side.value));
}

// The rank of all bounds and rows, or of those that are tight at `x`. Each bound adds 1 and removes
// its column, so only the few other columns are eliminated.
int rank_of(const Mip& mip, std::span<const double> x, bool tight_only, Budget& budget) {
  std::vector<int> column(x.size(), -1);
  int columns = 0;
  for (int j = 0; j < count(x); ++j) {
    const double distance = NearestBound(mip.variables[j], x[j]).distance;
    if (std::isinf(distance) || (tight_only && distance > kFeasibilityTolerance)) column[j] = columns++;
  }
  std::vector<SparseVector> rows;
  for (const Row& row : mip.rows) {
    if (tight_only && !is_tight(NearestSide(row, dot(row.terms, x)))) continue;
    SparseVector& terms = rows.emplace_back();
    for (const auto& [j, value] : row.terms) {
      if (column[j] >= 0) terms.push_back({column[j], value});
    }
  }
  Budget share(std::min(kRankWork, budget.left() / 4), budget.deadline());
  const int rank = sparse_rank(std::move(rows), columns, share);
  budget.charge(share.used());
  return count(x) - columns + rank;
}

}  // namespace

std::vector<double> convex_objective(const Mip& mip, std::span<const double> x, double alpha) {
  std::vector<double> objective(x.size());
  double tight = 0, cost_squares = 0;
  for (int j = 0; j < count(x); ++j) {
    cost_squares += mip.variables[j].cost * mip.variables[j].cost;
    const NearestBound bound(mip.variables[j], x[j]);
    if (bound.distance > kFeasibilityTolerance) continue;
    objective[j] += bound.sign;
    ++tight;
  }
  for (const Row& row : mip.rows) {
    const NearestSide side(row, dot(row.terms, x));
    if (row.lower == row.upper || !is_tight(side)) continue;
    const double norm = euclidean_norm(row.terms);  // so that a row's scale does not matter
    for (const auto& [j, value] : row.terms) objective[j] -= side.sign * value / norm;
    ++tight;
  }
  const double cost_scale = cost_squares > 0 ? std::sqrt(std::max(tight, 1.0) / cost_squares) : 0;
  for (int j = 0; j < count(x); ++j) {
    objective[j] = alpha * objective[j] + (1 - alpha) * cost_scale * mip.variables[j].cost;
  }
  return objective;
}

double generic_alpha(const Mip& mip, std::span<const double> x, Budget& budget) {
  const int all = rank_of(mip, x, false, budget);
  return all == 0 ? 0 : std::min(1.0, static_cast<double>(rank_of(mip, x, true, budget)) / all);
}

}  // namespace cleave
