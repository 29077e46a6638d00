#include "cuts/original/cut_finder.h"

#include <algorithm>
#include <cmath>

#include "cuts/original/cut_gate.h"
#include "cuts/original/families/implied_bounds.h"
#include "cuts/original/families/knapsack_cover.h"
#include "cuts/original/families/row_combinations.h"
#include "cuts/original/safety.h"
#include "lp/cgl_cuts.h"
#include "model/conditioning.h"
#include "model/numerics.h"

namespace cleave {

CutFinder::CutFinder(const LinearRelaxation& relaxation, const OriginalCutSettings& settings)
    : relaxation_(relaxation),
      families_(settings.families),
      knapsacks_(knapsack_rows(relaxation.mip.variables, relaxation.mip.rows)),
      conflicts_(knapsacks_, relaxation.mip.variable_count()),
      network_(detect_network(relaxation.mip.variables, relaxation.mip.rows)),
      model_rows_(relaxation.mip.row_count()) {
  for (const Variable& variable : relaxation.mip.variables) costs_.push_back(variable.cost);
}

void CutFinder::admit(Row row, CutFamily family, std::span<const double> x, std::vector<Cut>& cuts,
                      Budget& budget) const {
  budget.charge(100 + 20 * count(row.terms));
  // `make_safe` pays for the rounding of a coefficient by the variable's bounds, and takes one without bounds for
  // small.
  const std::vector<Variable>& variables = relaxation_.mip.variables;
  const auto is_large = [&](const Term& term) {
    return std::abs(x[term.index]) >= kLargeValue &&
           std::isinf(variables[term.index].upper - variables[term.index].lower);
  };
  if (std::ranges::any_of(row.terms, is_large)) return;
  if (make_safe(row, variables) && violation(row, x) > kFeasibilityTolerance) {
    cuts.push_back({std::move(row), family});
  }
}

void CutFinder::structural_cuts(std::span<const double> x, std::vector<Cut>& cuts, Budget& budget) {
  const auto run = [&](CutFamily family, const auto& find) {
    if (!families_.has(family) || budget.spent()) return;
    for (Row& row : find()) admit(std::move(row), family, x, cuts, budget);
  };
  const auto derive = [&](const std::vector<Recipe>& recipes) {
    std::vector<Row> rows;
    Rounder rounder(relaxation_, x, budget);
    for (const Recipe& recipe : recipes) {
      if (auto row = rounder.derive(recipe)) rows.push_back(std::move(*row));
    }
    return rows;
  };
  run(CutFamily::kImpliedBounds, [&] { return implied_bound_cuts(knapsacks_, x, budget); });
  run(CutFamily::kKnapsackCover, [&] { return knapsack_cover_cuts(knapsacks_, x, costs_, budget); });
  run(CutFamily::kClique, [&] { return conflicts_.clique_cuts(x, budget); });
  run(CutFamily::kOddCycle, [&] { return conflicts_.odd_cycle_cuts(x, budget); });
  run(CutFamily::kFlowCover, [&] { return derive(flow_cover_recipes(relaxation_, model_rows_, x, budget)); });
  run(CutFamily::kMcf, [&] { return derive(cut_set_recipes(network_, relaxation_, x, budget)); });
}

std::vector<Row> CutFinder::tight_rows(std::span<const double> x, Budget& budget) {
  constexpr int kSamples = 6;     // points near `x`, at which the cuts that are tight at `x` may be violated
  constexpr double kStep = 0.02;  // their distance, as a share of each variable's fractionality
  std::vector<Cut> cuts;
  for (int sample = 0; sample < kSamples; ++sample) {
    std::vector<double> nearby(x.begin(), x.end());
    for (int j = 0; j < count(x); ++j) {
      const bool up = (mix(mix(0, j), sample / 2) + sample) % 2 == 0;  // samples come in opposite pairs
      if (relaxation_.mip.variables[j].integer) nearby[j] += (up ? kStep : -kStep) * fractionality(x[j]);
    }
    structural_cuts(nearby, cuts, budget);
  }
  std::vector<Row> rows;
  for (Cut& cut : cuts) {
    const bool tight = violation(cut.row, x) > -kFeasibilityTolerance && cut.row.upper == std::rint(cut.row.upper);
    if (tight && std::ranges::find(rows, cut.row) == rows.end()) rows.push_back(std::move(cut.row));
  }
  return rows;
}

void CutFinder::combined_cuts(const Face& face, std::span<const SparseVector> tableau, std::span<const double> x,
                              const SelectionRule& rule, std::vector<Cut>& cuts, Budget& budget) const {
  const LinearRelaxation& small = face.relaxation();
  const std::vector<double> point = face.project(x);
  std::vector<Recipe> recipes;
  const auto take = [&](std::vector<Recipe> more) { std::ranges::move(more, std::back_inserter(recipes)); };
  if (families_.has(CutFamily::kZeroHalf)) take(zero_half_recipes(small, point, budget));
  if (families_.has(CutFamily::kCmir)) take(cmir_recipes(small, point, budget));
  take(tableau_recipes(small, tableau, point, families_, budget));
  lift_best(face, std::move(recipes), x, rule, cuts, budget);
}

void CutFinder::cgl_cuts(const Mip& mip, const Lp& lp, const SelectionRule& rule, std::vector<Cut>& cuts,
                         Budget& budget) const {
  constexpr std::pair<CglGenerator, CutFamily> kSources[] = {{CglGenerator::kGomory, CutFamily::kGomory},
                                                             {CglGenerator::kClique, CutFamily::kClique}};
  if (budget.spent()) return;
  CglCuts cgl(mip, lp);
  std::vector<Cut> found;
  for (const auto& [generator, family] : kSources) {
    if (!families_.has(family) || budget.spent()) continue;
    for (Row& row : cgl.generate(generator)) admit(std::move(row), family, lp.values(), found, budget);
  }
  budget.charge(cgl.work());
  std::erase_if(found, [&](const Cut& cut) { return std::ranges::find(cuts, cut.row, &Cut::row) != cuts.end(); });
  CutGauge gauge(mip, std::vector<bool>(mip.variables.size(), true));
  std::ranges::move(gauge.best(std::move(found), lp.values(), rule), std::back_inserter(cuts));
}

void CutFinder::lift_best(const Face& face, std::vector<Recipe> recipes, std::span<const double> x,
                          const SelectionRule& rule, std::vector<Cut>& cuts, Budget& budget) const {
  const std::vector<double> point = face.project(x);
  Rounder on_face(face.relaxation(), point, budget);
  CutGauge gauge(face.relaxation().mip, std::vector<bool>(point.size(), true));
  std::vector<CutCandidate> candidates(recipes.size());
  for (int k = 0; k < count(recipes) && !budget.deadline().expired(); ++k) {
    if (const auto row = on_face.derive(recipes[k])) {
      candidates[k] = gauge.candidate(*row, point);
    }
  }
  Rounder on_whole(relaxation_, x, budget);
  for (const int k : select_cuts(candidates, rule)) {
    if (budget.deadline().expired()) break;
    for (Term& multiplier : recipes[k].multipliers) multiplier.index = face.whole_row(multiplier.index);
    if (auto row = on_whole.derive(recipes[k])) admit(std::move(*row), recipes[k].family, x, cuts, budget);
  }
}

}  // namespace cleave
