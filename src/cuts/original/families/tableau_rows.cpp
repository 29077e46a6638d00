#include <array>

#include "cuts/original/families/row_combinations.h"

namespace cleave {
namespace {

// Multiples of a tableau row give other cuts (Cornuéjols, Li and Vandenbussche, "K-cuts"). Only the strong
// Chvátal-Gomory cut depends on the sign.
// Multiples of a tableau row round differently, and so give other cuts.
constexpr std::array kGomoryScales = {1.0, 2.0, 3.0, 4.0};
constexpr std::array kStrongCgScales = {1.0, -1.0, 2.0, -2.0};

}  // namespace

std::vector<Recipe> tableau_recipes(const LinearRelaxation& relaxation, std::span<const SparseVector> tableau,
                                    std::span<const double> x, const CutFamilies& families, Budget& budget) {
  std::vector<Recipe> recipes;
  Rounder rounder(relaxation, x, budget);
  for (const SparseVector& multipliers : tableau) {
    if (budget.spent()) break;
    rounder.combine(multipliers);
    for (const CutFamily family : {CutFamily::kGomory, CutFamily::kStrongCg}) {
      if (!families.has(family)) continue;
      const double scale = rounder.best_scale(family == CutFamily::kGomory ? kGomoryScales : kStrongCgScales, family);
      if (scale != 0) recipes.push_back({scaled_multipliers(relaxation, multipliers, scale), family});
    }
  }
  return recipes;
}

}  // namespace cleave
