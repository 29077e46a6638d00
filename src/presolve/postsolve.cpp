#include "presolve/postsolve.h"

#include <algorithm>
#include <cmath>

#include "model/sparse.h"

namespace cleave {

std::vector<double> Postsolve::expand(std::span<const double> presolved) const {
  std::vector<double> x;
  x.reserve(given.size());
  for (const Variable& variable : given) x.push_back(variable.lower);
  for (int j = 0; j < count(kept); ++j) x[kept[j]] = presolved[j];
  return x;
}

std::vector<double> Postsolve::reduce(std::vector<double> x) const {
  for (int j = 0; j < count(x); ++j) x[j] = std::min(std::max(x[j], given[j].lower), given[j].upper);
  for (const Row& row : equalised) {
    double excess = dot(row.terms, x) - row.lower;
    for (const auto& [j, value] : row.terms) {
      const double dropped = std::min(std::max(0.0, std::rint(excess / value)), x[j] - given[j].lower);
      x[j] -= dropped;
      excess -= value * dropped;
    }
  }
  std::vector<double> presolved;
  presolved.reserve(kept.size());
  for (const int j : kept) presolved.push_back(x[j]);
  return presolved;
}

}  // namespace cleave
