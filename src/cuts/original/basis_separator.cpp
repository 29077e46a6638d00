#include "cuts/original/basis_separator.h"

#include "cuts/original/basis_objective.h"
#include "cuts/original/cut_gate.h"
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
  for (int i = 0; i < settings_.basis_iterations && found.empty() && lp.solve(budget); ++i) {
    std::vector<Cut> cuts = separate_vertex(lp, target, found, budget);
    if (cuts.empty()) break;
    lp.age_cuts(settings_.auxiliary_age);
    for (Cut& cut : cuts) lp.add(std::move(cut.row));
  }
  lp.retire();
  return found;
}

AuxiliaryLp BasisSeparator::auxiliary_lp(std::span<const double> target, Budget& budget) {
  for (int j = 0; j < count(target); ++j) {
    if (target[j] > relaxation_.mip.variables[j].lower + kZeroTolerance) free_[j] = true;
  }
  Face face(relaxation_, target, free_);
  const Mip& mip = face.relaxation().mip;
  const std::vector<double> point = face.project(target);
  const bool generic = settings_.objective == BasisObjective::kGeneric;
  const std::vector<double> objective =
      convex_objective(mip, point, generic ? generic_alpha(mip, point, budget) : settings_.alpha);
  return {relaxation_, model_rows_, std::move(face), objective, budget.deadline()};
}

// Returns the best cuts for the LP's vertex, and adds to `found` those that cut off `target`.
std::vector<Cut> BasisSeparator::separate_vertex(const AuxiliaryLp& lp, std::span<const double> target,
                                                 std::vector<Cut>& found, Budget& budget) {
  const std::vector<double> vertex = lp.vertex();
  const std::vector<SparseVector> tableau = lp.fractional_tableau_rows(settings_.tableau_rows, budget);
  SelectionRule rule = settings_.selection;
  rule.max_cuts = settings_.auxiliary_cuts;
  std::vector<Cut> cuts;
  finder_.structural_cuts(vertex, cuts, budget);
  finder_.combined_cuts(lp.face(), tableau, vertex, rule, cuts, budget);
  for (const Cut& cut : cuts) {
    if (violation(cut.row, target) > kFeasibilityTolerance) found.push_back(cut);
  }
  // The same rows, rounded to suit the target, often cut it off where the vertex's own cuts do not.
  finder_.combined_cuts(lp.face(), tableau, target, rule, found, budget);
  return best_cuts(std::move(cuts), relaxation_.mip.variables, vertex, rule);
}

}  // namespace cleave
