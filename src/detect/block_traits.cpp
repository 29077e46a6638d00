#include "detect/block_traits.h"

#include <algorithm>
#include <cmath>

#include "detect/canonical_order.h"
#include "detect/parameters.h"
#include "lp/lp.h"
#include "model/numerics.h"
#include "model/propagation.h"
#include "model/sparse.h"

namespace cleave::detection {
namespace {

// Whether the row, scaled, has only coefficients of 1 and -1 and whole sides.
bool is_unit(const Row& row) {
  const double scale = std::abs(row.terms.front().value);
  const auto whole = [&](double side) { return !std::isfinite(side) || is_integral(side / scale); };
  return whole(row.lower) && whole(row.upper) &&
         std::ranges::all_of(row.terms, [&](const Term& term) { return std::abs(term.value) == scale; });
}

// The model's own cost at first, and then pseudo-random ones that do not reward going to an infinite bound.
double probing_cost(const Variable& variable, int index, int probe) {
  if (probe == 0) return variable.cost;
  const double size = static_cast<double>(1 + mix(mix(0, probe), index) % 1000) / 1000;
  if (variable.upper == kInfinity) return size;
  if (variable.lower == -kInfinity) return -size;
  // By turns, four fifths and a half of the costs are negative.
  return probe % 2 == 1 ? 0.2 - size : 0.5 - size;
}

bool probes_find_fraction(const Mip& block, const Deadline& deadline) {
  Lp lp(block, deadline);
  for (int probe = 0; probe < kScore.probes; ++probe) {
    for (int j = 0; j < block.variable_count(); ++j) lp.set_cost(j, probing_cost(block.variables[j], j, probe));
    if (lp.solve(Simplex::kPrimal) != LpStatus::kOptimal) continue;
    for (int j = 0; j < block.variable_count(); ++j) {
      if (block.variables[j].integer && !is_integral(lp.values()[j])) return true;
    }
  }
  return false;
}

bool seems_fractional(const Mip& block, const PricerType& pricer, const Deadline& deadline) {
  if (std::ranges::none_of(block.variables, &Variable::integer)) return false;
  // Unequal weights in a knapsack row or a set-up row almost always make a vertex fractional.
  const bool weighted = !std::ranges::all_of(block.rows, is_unit);
  if (block.row_count() == 1 || (weighted && &pricer != &general_pricer_type())) return weighted;
  return block.row_count() > kScore.most_probed_rows ||
         probes_find_fraction(in_canonical_order(block, deadline).mip, deadline);
}

}  // namespace

BlockTraits traits_of(const Mip& block, const Deadline& deadline) {
  if (has_crossed_sides(block)) return {};
  Mip tightened = block;
  const PricerType& pricer =
      tighten_integer_bounds(tightened) ? expected_pricer_type(tightened) : general_pricer_type();
  return {&pricer, seems_fractional(block, pricer, deadline)};
}

}  // namespace cleave::detection
