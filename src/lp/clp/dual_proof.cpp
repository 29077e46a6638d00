#include "lp/clp/dual_proof.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <vector>

#include "lp/clp/clp_support.h"

namespace cleave {
namespace {

// Relative to the terms that cancel in a reduced cost: what rounding leaves of 0, and what an LP solve does.
constexpr double kRoundingNoise = 1e-13;
constexpr double kSolveNoise = 1e-9;
constexpr double kNoiseOfZero = 1e-12;
constexpr double kLeastRealShare = 1e-3;

// Without costs, a positive value shows that the LP is infeasible.
double lagrangian(const ClpSimplex& simplex, std::vector<double> multipliers, bool with_costs) {
  double sum = 0;
  double magnitude = 0;
  double largest_multiplier = 0;
  for (int i = 0; i < simplex.numberRows(); ++i) {
    const double side = multipliers[i] > 0 ? simplex.getRowLower()[i] : simplex.getRowUpper()[i];
    if (std::abs(side) == COIN_DBL_MAX) multipliers[i] = 0;
    sum += multipliers[i] * side;
    magnitude += std::abs(multipliers[i] * side);
    largest_multiplier = std::max(largest_multiplier, std::abs(multipliers[i]));
  }
  const CoinPackedMatrix& matrix = *simplex.matrix();
  const double* costs = simplex.objective();
  const double flat = with_costs ? 10 * simplex.dualTolerance() : 0;
  for (int j = 0; j < simplex.numberColumns(); ++j) {
    double slope = with_costs ? costs[j] : 0;
    double terms = std::abs(slope);
    double weight = 0;
    const CoinBigIndex start = matrix.getVectorStarts()[j];
    for (CoinBigIndex k = start; k < start + matrix.getVectorLengths()[j]; ++k) {
      const double term = multipliers[matrix.getIndices()[k]] * matrix.getElements()[k];
      slope -= term;
      terms += std::abs(term);
      weight += std::abs(matrix.getElements()[k]);
    }
    const double end = slope > 0 ? simplex.getColLower()[j] : simplex.getColUpper()[j];
    if (std::abs(end) == COIN_DBL_MAX) {
      // A small slope is still real if it is more than the noise of the multipliers that make it up.
      const double noise = kNoiseOfZero + kSolveNoise * largest_multiplier * weight + kLeastRealShare * terms;
      if (std::abs(slope) > std::min(flat, noise) + kSolveNoise * terms) return -kInfinity;
    } else if (std::abs(end) <= 1 || std::abs(slope) > kRoundingNoise * terms) {
      sum += slope * end;
      magnitude += terms * std::abs(end);
    }
  }
  return std::isfinite(sum) ? sum - 1e-15 * magnitude : -kInfinity;
}

bool refutes(const ClpSimplex& simplex, std::vector<double> multipliers) {
  double largest = 0;
  for (const double value : multipliers) largest = std::max(largest, std::abs(value));
  if (largest == 0) return false;
  for (const double factor : {-1 / largest, -1.0}) {  // the sign of Clp's ray depends on the method
    for (double& value : multipliers) value = std::abs(value * factor) < kRoundingNoise ? 0 : value * factor;
    if (lagrangian(simplex, multipliers, false) > 1e-11) return true;
  }
  return false;
}

}  // namespace

double dual_bound(const ClpSimplex& simplex) {
  return lagrangian(simplex, {simplex.getRowPrice(), simplex.getRowPrice() + simplex.numberRows()}, true);
}

bool has_infeasibility_proof(const ClpSimplex& simplex) {
  const std::unique_ptr<double[]> ray(simplex.infeasibilityRay());
  return ray && refutes(simplex, {ray.get(), ray.get() + simplex.numberRows()});
}

bool find_infeasibility_proof(const ClpSimplex& simplex, Work& work) {
  const int rows = simplex.numberRows();
  PackedVectors slacks;
  for (int i = 0; i < rows; ++i) {
    for (const double sign : {1.0, -1.0}) slacks.append({{i, sign}});
  }
  const std::vector<double> costs(slacks.values.size(), 1);
  std::unique_ptr<ClpSimplex> elastic = make_simplex({});
  guarded(elastic, [&] {
    elastic->loadProblem(*simplex.matrix(), simplex.getColLower(), simplex.getColUpper(), nullptr,
                         simplex.getRowLower(), simplex.getRowUpper());
    elastic->addColumns(2 * rows, nullptr, nullptr, costs.data(), slacks.starts.data(), slacks.indices.data(),
                        slacks.values.data());
    elastic->passInEventHandler(simplex.eventHandler());
  });
  elastic->setPrimalTolerance(simplex.primalTolerance());
  elastic->setDualTolerance(simplex.dualTolerance());
  for (const Simplex method : {Simplex::kDual, Simplex::kPrimal}) {
    const LpStatus status = run_simplex(elastic, method);
    work += simplex_work(*elastic, elastic->numberIterations());
    if (status == LpStatus::kOptimal && refutes(simplex, {elastic->getRowPrice(), elastic->getRowPrice() + rows}))
      return true;
    elastic->scaling(0);
  }
  return false;
}

}  // namespace cleave
