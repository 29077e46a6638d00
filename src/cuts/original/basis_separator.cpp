#include "cuts/original/basis_separator.h"

#include "cuts/original/basis_objective.h"
#include "cuts/original/cut_gate.h"
#include "model/knob.h"
#include "model/tolerances.h"

namespace cleave {

BasisSeparator::BasisSeparator(Relaxation& relaxation, CutFinder& finder, const OriginalCutSettings& settings)
    : relaxation_(relaxation),
      finder_(finder),
      settings_(settings),
      model_rows_(relaxation.mip.row_count()),
      free_(relaxation.mip.variables.size(), settings.objective != BasisObjective::kSupport) {}

std::vector<Cut> BasisSeparator::separate(std::span<const double> target, Budget& budget) {
  AuxiliaryLp lp = auxiliary_lp(target, budget);
  std::vector<Cut> found;
  for (int i = 0; i < settings_.basis_iterations && count(found) < KNOB(found, 1) && lp.solve(budget); ++i) {
    std::vector<Cut> cuts = separate_vertex(lp, target, found, budget);
    if (KNOB(ctrace, 0) > 1)
      fprintf(stderr, "  aux %.3f rows %d cols %d cuts %d found %d work %ld\n", relaxation_.mip.objective(lp.vertex()),
              lp.face().relaxation().mip.row_count(), lp.face().relaxation().mip.variable_count(), count(cuts),
              count(found), budget.used() / 1000000);
    if (cuts.empty()) break;
    lp.age_cuts(settings_.auxiliary_age, target);
    for (Cut& cut : cuts) lp.add(std::move(cut.row));
  }
  if (KNOB(addfound, 0))
    for (Cut& cut : best_cuts(found, relaxation_.mip.variables, target, settings_.selection))
      lp.add(std::move(cut.row));
  lp.retire();
  return found;
}

AuxiliaryLp BasisSeparator::auxiliary_lp(std::span<const double> target, Budget& budget) {
  for (int j = 0; j < count(target); ++j) {
    if (target[j] > relaxation_.mip.variables[j].lower + kZeroTolerance)
      free_[j] = true;
    else if (KNOB(forget, 0))
      free_[j] = false;
  }
  Face face(relaxation_, target, free_);
  const Mip& mip = face.relaxation().mip;
  const std::vector<double> point = face.project(target);
  const bool generic = settings_.objective == BasisObjective::kGeneric;
  const std::vector<double> objective =
      convex_objective(mip, point,
                       generic                                           ? generic_alpha(mip, point, budget)
                       : settings_.objective == BasisObjective::kSupport ? KNOB(alpha, 0.5)
                                                                         : settings_.alpha);
  return {relaxation_, model_rows_, std::move(face), objective, budget.deadline()};
}

// Returns the best cuts for the LP's vertex, and adds to `found` those that cut off `target`.
std::vector<Cut> BasisSeparator::separate_vertex(const AuxiliaryLp& lp, std::span<const double> target,
                                                 std::vector<Cut>& found, Budget& budget) {
  const std::vector<double> vertex = lp.vertex();
  const std::vector<SparseVector> tableau = lp.fractional_tableau_rows(settings_.tableau_rows, budget);
  SelectionRule rule = settings_.selection;
  rule.max_cuts = settings_.auxiliary_cuts;
  rule.max_parallelism = KNOB(par, 0.9);
  rule.sparsity_weight = KNOB(sparse, 0.5);
  std::vector<Cut> cuts;
  finder_.structural_cuts(vertex, cuts, budget);
  std::vector<Cut> st;
  if (KNOB(sepstruct, 0)) {
    SelectionRule r = rule;
    r.max_cuts = KNOB(sepstruct, 0);
    st = best_cuts(std::move(cuts), relaxation_.mip.variables, vertex, r);
    cuts.clear();
  }
  finder_.combined_cuts(lp.face(), tableau, vertex, rule, cuts, budget);
  for (const Cut& cut : cuts) {
    if (violation(cut.row, target) > kFeasibilityTolerance) found.push_back(cut);
  }
  // The same rows, rounded to suit the target, often cut it off where the vertex's own cuts do not.
  if (KNOB(reround, 1)) finder_.combined_cuts(lp.face(), tableau, target, rule, found, budget);
  cuts = best_cuts(std::move(cuts), relaxation_.mip.variables, vertex, rule);
  for (Cut& c : st) {
    if (violation(c.row, target) > kFeasibilityTolerance) found.push_back(c);
    cuts.push_back(std::move(c));
  }
  return cuts;
}

}  // namespace cleave
