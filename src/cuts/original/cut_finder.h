// Runs the cut families at a point.
#pragma once

#include <span>
#include <vector>

#include "cuts/original/families/conflict_graph.h"
#include "cuts/original/families/flow_network.h"
#include "cuts/original/settings.h"
#include "lp/lp.h"

namespace cleave {

// All cuts that it returns are safe and violated. A point is given in the whole space, and must lie on the face.
class CutFinder {
 public:
  // Reads the structure of the rows that `relaxation` has now, which must stay its first rows.
  CutFinder(const LinearRelaxation& relaxation, const OriginalCutSettings& settings);

  // The families that rest on the model's own rows: cliques, odd cycles, implied bounds, covers, flow covers, cut sets.
  void structural_cuts(std::span<const double> x, std::vector<Cut>& cuts, Budget& budget);

  // Integer rows of those families that are tight at `x`. They are found at points a little to either side of it.
  std::vector<Row> tight_rows(std::span<const double> x, Budget& budget);

  // The families that combine the face's rows: c-MIR, zero-half, and those of the `tableau` rows, if there are any.
  void combined_cuts(const Face& face, std::span<const SparseVector> tableau, std::span<const double> x,
                     const SelectionRule& rule, std::vector<Cut>& cuts, Budget& budget) const;

  // Cgl's cuts at the vertex of `lp`, the solved relaxation of `mip`, which has all variables and their global bounds.
  // None repeats one of `cuts`.
  void cgl_cuts(const Mip& mip, const Lp& lp, const SelectionRule& rule, std::vector<Cut>& cuts, Budget& budget) const;

  // Chooses among recipes on the face, where that is cheap, and derives only the chosen ones in the whole space.
  void lift_best(const Face& face, std::vector<Recipe> recipes, std::span<const double> x, const SelectionRule& rule,
                 std::vector<Cut>& cuts, Budget& budget) const;

 private:
  void admit(Row row, CutFamily family, std::span<const double> x, std::vector<Cut>& cuts, Budget& budget) const;

  const LinearRelaxation& relaxation_;
  CutFamilies families_;
  std::vector<double> costs_;
  std::vector<KnapsackRow> knapsacks_;
  LiteralGraph conflicts_;
  FlowNetwork network_;
  int model_rows_;
};

}  // namespace cleave
