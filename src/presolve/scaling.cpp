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
  if (top > kMostLargest) return std::min(0, std::max(-bottom, kRoomy - top));
  int exponent = top < kLeastLargest ? -top : 0;
  if (bottom < kLeastSmallest) exponent = std::min(-bottom, kRoomy - top);
  for (const double side : {row.lower, row.upper}) {
    if (std::isfinite(side) && side != 0) exponent = std::min(exponent, kMostSide - std::ilogb(side));
  }
  return std::max(exponent, 0);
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
