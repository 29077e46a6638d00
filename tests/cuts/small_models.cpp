#include "cuts/small_models.h"

#include <algorithm>
#include <cmath>

#include "lp/lp.h"
#include "model/sparse.h"

namespace cleave::testing {
namespace {

constexpr double kClip = 6;

Mip random_packing(Random& random) {
  Mip mip;
  const int size = random.between(5, 9);
  for (int j = 0; j < size; ++j) mip.variables.push_back({0, 1, -random.real(1, 2), true});
  for (int j = 0; j < size; ++j) {
    for (int k = 0; k < j; ++k) {
      if (random.chance(0.3)) mip.rows.push_back({{{k, 1}, {j, 1}}, -kInfinity, 1});
    }
  }
  Row knapsack{{}, -kInfinity, 1.0 * random.between(8, 25)};
  for (int j = 0; j < size; ++j) knapsack.terms.push_back({j, 1.0 * random.between(2, 9)});
  if (random.chance(0.5)) {  // an on/off variable
    knapsack.terms.push_back({size, -std::exchange(knapsack.upper, 0)});
    mip.variables.push_back({0, 1, random.real(1, 3), true});
  }
  mip.rows.push_back(knapsack);
  return mip;
}

Mip random_network(Random& random) {
  const int nodes = 3, commodities = random.between(1, 2);
  const std::vector<std::pair<int, int>> arcs = {{0, 1}, {1, 2}, {0, 2}, {0, 2}, {2, 1}};
  Mip mip;
  mip.rows.assign(nodes * commodities, {{}, 0, 0});
  for (int k = 0; k < commodities; ++k) {
    const double demand = random.between(2, 6) + random.between(0, 1) / 2.0;
    mip.rows[k * nodes] = {{}, random.chance(0.7) ? demand : -kInfinity, demand};
    mip.rows[k * nodes + random.between(1, 2)] = {{}, random.chance(0.7) ? -demand : -kInfinity, -demand};
  }
  const double modules = random.chance(0.7) ? 1 : 2;
  for (const auto& [tail, head] : arcs) {
    Row capacity{{}, -kInfinity, 0};
    for (int k = 0; k < commodities; ++k) {
      mip.rows[k * nodes + tail].terms.push_back({mip.variable_count(), 1});
      mip.rows[k * nodes + head].terms.push_back({mip.variable_count(), -1});
      capacity.terms.push_back({mip.variable_count(), 1});
      mip.variables.push_back({0, random.chance(0.7) ? kInfinity : 9, random.real(0, 1)});
    }
    capacity.terms.push_back({mip.variable_count(), -1.0 * random.between(4, 8) * commodities});
    mip.variables.push_back({0, modules, random.real(3, 9), true});
    mip.rows.push_back(capacity);
  }
  return mip;
}

Mip random_rows(Random& random) {
  Mip mip;
  std::vector<double> inside;
  const int integers = random.between(2, 4), size = integers + (random.chance(0.5) ? random.between(1, 3) : 0);
  for (int j = 0; j < size; ++j) {
    const double lower = random.chance(0.6) ? 0 : random.between(-3, 2);
    Variable variable{lower, lower + (random.chance(0.5) ? 1 : random.between(0, 3)), random.real(-5, 5), j < integers};
    inside.push_back(lower + random.between(0, static_cast<int>(variable.upper - lower)));
    if (random.chance(0.1)) variable.upper += 0.5;
    if (random.chance(0.2)) {  // a row takes the place of one bound or both
      mip.rows.push_back({{{j, 2}}, 2 * variable.lower - 1, 2 * variable.upper + 1});
      if (random.chance(0.6)) variable.lower = -kInfinity;
      if (random.chance(0.6)) variable.upper = kInfinity;
    }
    mip.variables.push_back(variable);
  }
  for (int rows = random.between(2, 4); rows > 0; --rows) {
    Row row;
    const double unit = random.chance(0.7) ? 1 : random.real(0.1, 30);
    for (int j = 0; j < size; ++j) {
      if (random.chance(0.7)) row.terms.push_back({j, unit * random.between(-6, 9)});
    }
    normalize(row.terms);
    const double activity = dot(row.terms, inside);
    const int sense = random.between(0, 6);
    if (sense <= 3) row.upper = activity + unit * random.between(0, 8) / 2;
    if (sense >= 3) row.lower = activity - unit * random.between(0, 4);
    if (sense == 6) row.lower = row.upper = activity;
    mip.rows.push_back(row);
  }
  return mip;
}

}  // namespace

Mip random_small_mip(Random& random) {
  const int kind = random.between(0, 4);
  return kind == 0 ? random_packing(random) : (kind == 1 ? random_network(random) : random_rows(random));
}

std::vector<double> point_near_optimum(const Mip& mip, Random& random) {
  Lp lp(mip);
  if (lp.solve(Simplex::kDual) != LpStatus::kOptimal) return {};
  std::vector<double> x(lp.values().begin(), lp.values().end());
  for (int j = 0; j < count(x); ++j) lp.set_cost(j, mip.variables[j].cost + random.real(-1, 1));
  if (lp.solve(Simplex::kPrimal) != LpStatus::kOptimal) return x;
  const double share = random.real(0, 0.5);
  for (int j = 0; j < count(x); ++j) x[j] += share * (lp.values()[j] - x[j]);
  return x;
}

IntegerHull::IntegerHull(const Mip& mip) : mip_(mip) {
  std::vector<double> x(mip.variables.size());
  enumerate(0, x);
}

bool IntegerHull::rows_can_hold(int assigned, const std::vector<double>& x) const {
  return std::ranges::all_of(mip_.rows, [&](const Row& row) {
    double least = 0, most = 0;
    for (const auto& [j, value] : row.terms) {
      const Variable& variable = mip_.variables[j];
      const bool known = j < assigned && variable.integer;
      least += value * (known ? x[j] : (value > 0 ? variable.lower : variable.upper));
      most += value * (known ? x[j] : (value > 0 ? variable.upper : variable.lower));
    }
    return least <= row.upper + 1e-9 && most >= row.lower - 1e-9;
  });
}

void IntegerHull::enumerate(int variable, std::vector<double>& x) {
  if (!rows_can_hold(variable, x)) return;
  if (variable == count(x)) return points_.push_back(x);
  const Variable& domain = mip_.variables[variable];
  if (!domain.integer) return enumerate(variable + 1, x);
  const int last = static_cast<int>(std::floor(std::min(domain.upper, kClip)));
  for (int value = static_cast<int>(std::ceil(std::max(domain.lower, -kClip))); value <= last; ++value) {
    x[variable] = value;
    enumerate(variable + 1, x);
  }
}

bool IntegerHull::satisfies(const Row& cut) const {
  const double side = cut.upper + 1e-6;
  if (std::ranges::all_of(mip_.variables, &Variable::integer)) {
    return std::ranges::all_of(points_, [&](const auto& x) { return dot(cut.terms, x) <= side; });
  }
  Lp lp(mip_);
  for (int j = 0; j < mip_.variable_count(); ++j) lp.set_cost(j, -value_at(cut.terms, j));
  return std::ranges::all_of(points_, [&](const auto& x) {
    for (int j = 0; j < count(x); ++j) {
      if (mip_.variables[j].integer) lp.set_bounds(j, x[j], x[j]);
    }
    const LpStatus status = lp.solve(Simplex::kDual);
    return status == LpStatus::kInfeasible || (status == LpStatus::kOptimal && -lp.objective() <= side);
  });
}

}  // namespace cleave::testing
