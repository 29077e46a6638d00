#include "lp/tableau.h"

#include <CoinError.hpp>
#include <CoinFactorization.hpp>
#include <CoinIndexedVector.hpp>
#include <CoinPackedMatrix.hpp>

#include "lp/clp/clp_support.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr int kOutOfRoom = -99;
constexpr int kAttempts = 6;

// For each column and then each slack, the row in which it is the pivot, or -1; empty if the basis is singular.
std::vector<int> factorize(CoinFactorization& factors, const Lp& lp, std::span<const Row> rows) {
  const int n = lp.column_count(), m = lp.row_count();
  std::vector<int> basic(n + m);
  for (int j = 0; j < n; ++j) basic[j] = lp.column_status(j) == BasisStatus::kBasic ? 1 : -1;
  for (int i = 0; i < m; ++i) basic[n + i] = lp.row_status(i) == BasisStatus::kBasic ? 1 : -1;
  if (std::ranges::count(basic, 1) != m) return {};

  PackedVectors columns;
  for (const SparseVector& column : transpose(rows, n)) columns.append(column);
  const CoinPackedMatrix matrix(true, m, n, count(columns.values), columns.values.data(), columns.indices.data(),
                                columns.starts.data(), nullptr);
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    std::vector<int> pivots = basic;
    const int status = factors.factorize(matrix, pivots.data() + n, pivots.data(), 2 << attempt);
    if (status == 0) return pivots;
    if (status != kOutOfRoom) break;
  }
  return {};
}

}  // namespace

std::vector<SparseVector> tableau_multipliers(const Lp& lp, std::span<const Row> rows, std::span<const int> basic) try {
  if (basic.empty() || rows.empty()) return {};
  CoinFactorization factors;
  const std::vector<int> pivots = factorize(factors, lp, rows);
  if (pivots.empty()) return {};
  CoinIndexedVector scratch, unit;
  scratch.reserve(count(rows) + factors.maximumPivots());
  unit.reserve(count(rows) + factors.maximumPivots());
  std::vector<SparseVector> tableau;
  for (const int variable : basic) {
    unit.insert(pivots[variable], 1);
    factors.updateColumnTranspose(&scratch, &unit);
    SparseVector& multipliers = tableau.emplace_back();
    for (const int i : std::span(unit.getIndices(), unit.getNumElements())) multipliers.push_back({i, unit[i]});
    normalize(multipliers);
    unit.clear();
  }
  return tableau;
} catch (const CoinError&) {
  return {};
}

}  // namespace cleave
