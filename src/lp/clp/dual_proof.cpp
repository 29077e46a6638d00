#include "lp/clp/dual_proof.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "lp/clp/clp_support.h"
#include "model/conditioning.h"
#include "model/numerics.h"
#include "model/ray.h"

namespace cleave {
namespace {

// Relative to the largest multiplier: what a solve leaves of a multiplier that should be 0.
constexpr double kMultiplierNoise = 1e-13;
// However large the multipliers are, no reduced cost beyond this is put down to their noise.
constexpr double kMostNoise = 1e-10;
// The least contradiction that counts, under multipliers of which the largest is 1.
constexpr double kLeastContradiction = 1e-11;

bool is_far(double bound, double value) { return std::abs(bound - value) >= kLargeValue; }

struct ReducedCost {
  double value = 0;
  double magnitude = 0;  // of its terms
  double weight = 0;     // of the column: the sum of its entries' magnitudes
  double error = 0;
};

ReducedCost reduced_cost(const CoinPackedMatrix& matrix, int j, double cost, std::span<const double> multipliers) {
  ReducedCost r{cost, std::abs(cost)};
  const CoinBigIndex start = matrix.getVectorStarts()[j];
  const int length = matrix.getVectorLengths()[j];
  for (CoinBigIndex k = start; k < start + length; ++k) {
    const double term = multipliers[matrix.getIndices()[k]] * matrix.getElements()[k];
    r.value -= term;
    r.magnitude += std::abs(term);
    r.weight += std::abs(matrix.getElements()[k]);
  }
  r.error = rounding_error(r.magnitude, length);
  return r;
}

// Adds the sides' part of the bound. Any multipliers will do, so those that point to no side become 0. Returns the
// sum of the terms' magnitudes.
double add_sides(const ClpSimplex& simplex, std::span<double> multipliers, SafeSum& sum) {
  double magnitude = 0;
  for (int i = 0; i < simplex.numberRows(); ++i) {
    const double side = multipliers[i] > 0 ? simplex.getRowLower()[i] : simplex.getRowUpper()[i];
    if (std::abs(side) == COIN_DBL_MAX) multipliers[i] = 0;
    if (multipliers[i] == 0) continue;
    sum.add(multipliers[i] * side);
    magnitude += std::abs(multipliers[i] * side);
  }
  return magnitude;
}

double largest_magnitude(std::span<const double> values) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  return largest;
}

bool is_contradiction(const ClpSimplex& simplex, std::vector<double> multipliers) {
  SafeSum sum;
  double magnitude = add_sides(simplex, multipliers, sum);
  double flat_share = 0;  // the most that a flat reduced cost has of its terms
  for (int j = 0; j < simplex.numberColumns(); ++j) {
    const ReducedCost r = reduced_cost(*simplex.matrix(), j, 0, multipliers);
    if (r.magnitude == 0) continue;
    const double nearest = std::min(std::max(0.0, simplex.getColLower()[j]), simplex.getColUpper()[j]);
    double end = r.value > 0 ? simplex.getColLower()[j] : simplex.getColUpper()[j];
    if (is_far(end, nearest) && is_flat(r.value, r.magnitude)) {
      end = nearest;
      flat_share = std::max(flat_share, std::abs(r.value) / r.magnitude);
    }
    if (std::abs(end) == COIN_DBL_MAX) return false;
    sum.add(r.value * end);
    sum.add_error(r.error * std::abs(end));
    magnitude += std::abs(r.value * end);
  }
  // There is no solution to tell how large x is, but its terms must be as large as those that they balance.
  return sum.at_least() > kLeastContradiction + flat_share * magnitude;
}

bool refutes(const ClpSimplex& simplex, std::vector<double> multipliers) {
  const double largest = largest_magnitude(multipliers);
  if (largest == 0) return false;
  for (const double factor : {-1 / largest, -1.0}) {  // the sign of Clp's ray depends on the method
    for (double& value : multipliers) value = std::abs(value * factor) < kMultiplierNoise ? 0 : value * factor;
    if (is_contradiction(simplex, multipliers)) return true;
  }
  return false;
}

Mip mip_of(const ClpSimplex& simplex) {
  const auto from_coin = [](double value) { return std::abs(value) == COIN_DBL_MAX ? value * kInfinity : value; };
  Mip mip;
  for (int i = 0; i < simplex.numberRows(); ++i) {
    mip.rows.push_back({{}, from_coin(simplex.getRowLower()[i]), from_coin(simplex.getRowUpper()[i])});
  }
  const CoinPackedMatrix& matrix = *simplex.matrix();
  for (int j = 0; j < simplex.numberColumns(); ++j) {
    mip.variables.push_back(
        {from_coin(simplex.getColLower()[j]), from_coin(simplex.getColUpper()[j]), simplex.objective()[j]});
    for (CoinBigIndex k = matrix.getVectorFirst(j); k < matrix.getVectorLast(j); ++k) {
      mip.rows[matrix.getIndices()[k]].terms.push_back({j, matrix.getElements()[k]});
    }
  }
  return mip;
}

bool is_improving_ray(const Mip& cone, const double* direction) {
  if (direction == nullptr) return false;
  const std::optional<SparseVector> ray = checked_direction(cone, {direction, cone.variables.size()});
  if (!ray) return false;
  double slope = 0, magnitude = 0;
  for (const auto& [j, value] : *ray) {
    slope += cone.variables[j].cost * value;
    magnitude += std::abs(cone.variables[j].cost * value);
  }
  return slope < 0 && !is_flat(slope, magnitude);
}

}  // namespace

double dual_bound(const ClpSimplex& simplex, std::vector<double>& reduced_costs) {
  std::vector<double> duals(simplex.getRowPrice(), simplex.getRowPrice() + simplex.numberRows());
  for (int i = 0; i < simplex.numberRows(); ++i) {
    if (is_far(duals[i] > 0 ? simplex.getRowLower()[i] : simplex.getRowUpper()[i], simplex.getRowActivity()[i]))
      duals[i] = 0;
  }
  SafeSum sum;
  add_sides(simplex, duals, sum);
  const double noise = kMultiplierNoise * largest_magnitude(duals);
  const double* costs = simplex.objective();
  reduced_costs.assign(simplex.numberColumns(), 0);
  for (int j = 0; j < simplex.numberColumns(); ++j) {
    const ReducedCost r = reduced_cost(*simplex.matrix(), j, costs[j], duals);
    const double x = simplex.getColSolution()[j];
    double end = r.value > 0 ? simplex.getColLower()[j] : simplex.getColUpper()[j];
    const auto counts_as_zero = [&] {
      if (std::abs(r.value) <= kLpNoise * r.magnitude + std::min(kMostNoise, kLpNoise + noise * r.weight)) return true;
      return simplex.dualTolerance() <= kTightDualTolerance && is_flat(r.value, r.magnitude);
    };
    if (is_far(end, x) && counts_as_zero()) {
      end = x;
    } else if (std::abs(r.value) > r.error) {
      reduced_costs[j] = r.value - std::copysign(r.error, r.value);
    }
    if (std::abs(end) == COIN_DBL_MAX) return -kInfinity;
    if (end != 0) sum.add(r.value * end);
    sum.add_error(r.error * std::max(std::abs(end), std::abs(x)));
  }
  return std::isfinite(sum.at_least()) ? sum.at_least() : -kInfinity;
}

bool find_improving_ray(const ClpSimplex& simplex, Work& work) {
  const Mip cone = recession_cone(mip_of(simplex));
  const std::unique_ptr<double[]> ray(simplex.unboundedRay());
  if (is_improving_ray(cone, ray.get())) return true;
  std::unique_ptr<ClpSimplex> steepest = make_simplex(cone);
  guarded(steepest, [&] { steepest->passInEventHandler(simplex.eventHandler()); });
  steepest->setPrimalTolerance(kZeroTolerance);
  steepest->setDualTolerance(simplex.dualTolerance());
  const LpStatus status = run_simplex(steepest, Simplex::kPrimal);
  work += simplex_work(*steepest, steepest->numberIterations());
  return status == LpStatus::kOptimal && is_improving_ray(cone, steepest->getColSolution());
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
