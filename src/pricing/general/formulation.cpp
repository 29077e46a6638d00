#include "pricing/general/formulation.h"

#include <cmath>

#include "model/sparse.h"

namespace cleave {
namespace {

int add_integer(Mip& mip, double lower, double upper) {
  mip.variables.push_back({lower, upper, 0, true});
  return mip.variable_count() - 1;
}

void add_row(Mip& mip, SparseVector terms, double lower, double upper) {
  normalize(terms);
  mip.rows.push_back({std::move(terms), lower, upper});
}

int linearize(const RoundedSum& sum, Mip& mip) {
  double least = 0;
  double most = 0;
  for (const auto& [j, weight] : sum.weights) {
    least += weight * mip.variables[j].lower;
    most += weight * mip.variables[j].upper;
  }
  const double denominator = sum.denominator;
  const int quotient = add_integer(mip, std::floor(least / denominator), std::floor(most / denominator));
  SparseVector remainder = sum.weights;
  remainder.push_back({quotient, -denominator});
  add_row(mip, std::move(remainder), 0, denominator - 1);
  return quotient;
}

// A binary variable that is 1 exactly if x[j] >= threshold.
int reaches(int j, double threshold, Mip& mip) {
  const double lower = mip.variables[j].lower;
  const double upper = mip.variables[j].upper;
  if (threshold <= lower) return add_integer(mip, 1, 1);
  if (threshold > upper) return add_integer(mip, 0, 0);
  if (lower == 0 && upper == 1) return j;
  const int flag = add_integer(mip, 0, 1);
  add_row(mip, {{j, 1}, {flag, lower - threshold}}, lower, kInfinity);
  add_row(mip, {{j, 1}, {flag, threshold - 1 - upper}}, -kInfinity, threshold - 1);
  return flag;
}

// A binary variable that is 1 exactly if all `bounds` hold.
int conjunction(const std::vector<ComponentBound>& bounds, Mip& mip) {
  const int all = add_integer(mip, 0, 1);
  SparseVector forcing{{all, -1}};
  double lower_bounds = 0;
  for (const ComponentBound& bound : bounds) {
    const int flag = reaches(bound.variable, bound.threshold, mip);
    const double sign = bound.at_least ? 1 : -1;
    add_row(mip, {{all, 1}, {flag, -sign}}, -kInfinity, bound.at_least ? 0 : 1);
    forcing.push_back({flag, sign});
    if (bound.at_least) ++lower_bounds;
  }
  add_row(mip, std::move(forcing), -kInfinity, lower_bounds - 1);
  return all;
}

int linearize(const Indicator& indicator, Mip& mip) {
  if (indicator.alternatives.size() == 1) return conjunction(indicator.alternatives.front(), mip);
  const int any = add_integer(mip, 0, 1);
  SparseVector support{{any, 1}};
  for (const auto& bounds : indicator.alternatives) {
    const int met = conjunction(bounds, mip);
    add_row(mip, {{met, 1}, {any, -1}}, -kInfinity, 0);
    support.push_back({met, -1});
  }
  add_row(mip, std::move(support), -kInfinity, 0);
  return any;
}

}  // namespace

Mip restrict_block(const Mip& block, const BlockDomain& domain) {
  Mip mip{block.variables, block.rows, 0};
  for (int j = 0; j < mip.variable_count(); ++j) {
    mip.variables[j] = {domain.lower[j], domain.upper[j], 0, block.variables[j].integer};
  }
  for (const Row& row : domain.rows) add_row(mip, row.terms, row.lower, row.upper);
  return mip;
}

int linearize(const ColumnFunction& function, Mip& mip) {
  return std::visit([&](const auto& kind) { return linearize(kind, mip); }, function);
}

}  // namespace cleave
