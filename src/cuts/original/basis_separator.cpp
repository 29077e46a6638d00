#include "cuts/original/basis_separator.h"

#include <algorithm>
#include <iterator>

#include "cuts/original/basis_objective.h"
#include "cuts/original/cut_gate.h"
#include "model/numerics.h"

namespace cleave {

namespace {

// A round of the master costs about as much as a few auxiliary LPs, so it waits for this many cuts.
constexpr int kEnoughCuts = 3;

}  // namespace

BasisSeparator::BasisSeparator(LinearRelaxation& relaxation, CutFinder& finder, const OriginalCutSettings& settings)
    : relaxation_(relaxation),
      finder_(finder),
      settings_(settings),
      memory_{relaxation.mip.row_count()},
      free_(relaxation.mip.variables.size(), settings.objective != BasisObjective::kSupport) {}

std::vector<Cut> BasisSeparator::separate(std::span<const double> target, Budget& budget) {
  AuxiliaryLp lp = auxiliary_lp(target, budget);
  std::vector<Cut> found;
  for (int i = 0; i < settings_.basis_iterations && count(found) < kEnoughCuts && lp.solve(budget); ++i) {
    const std::vector<SparseVector> tableau = lp.fractional_tableau_rows(settings_.tableau_rows, budget);
    std::vector<Cut> cuts = separate_vertex(lp, tableau, budget);
    collect(lp, tableau, cuts, target, found, budget);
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
  const double alpha =
      settings_.objective == BasisObjective::kGeneric ? generic_alpha(mip, point, budget) : settings_.alpha;
  const std::vector<double> objective = convex_objective(mip, point, alpha);
  return {relaxation_, memory_, std::move(face), objective, budget.deadline()};
}

std::vector<Cut> BasisSeparator::separate_vertex(const AuxiliaryLp& lp, std::span<const SparseVector> tableau,
                                                 Budget& budget) {
  const std::vector<double> vertex = lp.vertex();
  std::vector<Cut> cuts;
  finder_.structural_cuts(vertex, cuts, budget);
  // These are sparse, and rebuild what the master knows of the blocks, so they have room of their own.
  SelectionRule generous = settings_.auxiliary_selection;
  generous.max_cuts = 3 * std::min(generous.max_cuts, count(cuts));
  cuts = CutGauge(relaxation_.mip, free_).best(std::move(cuts), vertex, generous);
  finder_.combined_cuts(lp.face(), tableau, vertex, settings_.auxiliary_selection, cuts, budget);
  // Cgl cannot lift a cut from a face to the whole model.
  if (settings_.cgl && settings_.objective != BasisObjective::kSupport) {
    finder_.cgl_cuts(lp.face().relaxation().mip, lp.lp(), settings_.auxiliary_selection, cuts, budget);
  }
  return cuts;
}

// Adds to `found` those of the vertex's `cuts` that cut off `target`. The same rows, rounded to suit the target, often
// cut it off where those do not.
void BasisSeparator::collect(const AuxiliaryLp& lp, std::span<const SparseVector> tableau, std::span<const Cut> cuts,
                             std::span<const double> target, std::vector<Cut>& found, Budget& budget) const {
  std::ranges::copy_if(cuts, std::back_inserter(found),
                       [&](const Cut& cut) { return violation(cut.row, target) > kFeasibilityTolerance; });
  finder_.combined_cuts(lp.face(), tableau, target, settings_.auxiliary_selection, found, budget);
}

}  // namespace cleave
