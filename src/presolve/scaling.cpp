#include "presolve/scaling.h"

#include <algorithm>
#include <cmath>

namespace cleave {
namespace {

// Binary exponents of coefficients. A row's largest is ordinary from kLeastLargest to kMostLargest.
constexpr int kLeastLargest = -3;
constexpr int kMostLargest = 20;
constexpr int kLeastSmallest = -6;
constexpr int kRoomy = 10;  // what the largest may become so that the smallest is near 1
constexpr int kMostSide = 60;

int exponent_for(const Row& row) {
  if (row.terms.empty()) return 0;
  const auto [smallest, largest] = std::ranges::minmax(row.terms, {}, [](const Term& t) { return std::abs(t.value); });
  const int bottom = std::ilogb(smallest.value);
  const int top = std::ilogb(largest.value);
  int least = -bottom;  // going further down would loosen the tolerance beyond a coefficient or a side of 1
  int most = kMostSide;
  for (const double side : {row.lower, row.upper}) {
    if (std::isinf(side) || side == 0) continue;
    least = std::max(least, -std::ilogb(side));
    most = std::min(most, kMostSide - std::ilogb(side));
  }
  if (top > kMostLargest) return std::min(0, std::max(least, kRoomy - top));
  const int wanted = bottom < kLeastSmallest ? std::min(-bottom, kRoomy - top) : top < kLeastLargest ? -top : 0;
  return std::max(0, std::min(wanted, most));
}

}  // namespace

void scale_rows(Mip& mip) {
  for (Row& row : mip.rows) {
    const int exponent = exponent_for(row);
    if (exponent == 0) continue;
    for (Term& term : row.terms) term.value = std::ldexp(term.value, exponent);
    row.lower = std::ldexp(row.lower, exponent);
    row.upper = std::ldexp(row.upper, exponent);
  }
}

}  // namespace cleave
