// The LP whose vertices stand in for the master's solution, which has no basis in the original variables.
#pragma once

#include <span>
#include <vector>

#include "cuts/original/budget.h"
#include "cuts/original/relaxation.h"
#include "lp/lp.h"

namespace cleave {

// What one auxiliary LP leaves for the next, by row and variable of the whole relaxation.
struct AuxiliaryMemory {
  int first_cut = 0;      // the rows before it never age out
  std::vector<int> ages;  // in how many solves in a row it has been slack
  std::vector<BasisStatus> row_status;
  std::vector<BasisStatus> column_status;
};

// A face of a relaxation, as an LP. Cuts that it takes also go into the relaxation, and so serve later LPs.
class AuxiliaryLp {
 public:
  // `objective` is by variable of the face.
  AuxiliaryLp(LinearRelaxation& whole, AuxiliaryMemory& memory, Face face, std::span<const double> objective,
              const Deadline& deadline);

  const Face& face() const { return face_; }
  // Its rows are the face's from a `solve` until the next change.
  const Lp& lp() const { return lp_; }

  // False unless it finds an optimal vertex.
  bool solve(Budget& budget);
  // In the whole space.
  std::vector<double> vertex() const { return face_.extend(lp_.values()); }
  // The multipliers of at most `limit` tableau rows, those of the most fractional integer variables and slacks.
  std::vector<SparseVector> fractional_tableau_rows(int limit, Budget& budget) const;

  void add(Row cut);
  // Drops the cuts that were slack in each of the last `max_age` solves.
  void age_cuts(int max_age);
  // Saves the basis, and removes from the relaxation the cuts that this LP does not hold. This must be the last call.
  void retire();

 private:
  void fit_memory();

  LinearRelaxation& whole_;
  AuxiliaryMemory& memory_;
  Face face_;
  Lp lp_;
};

}  // namespace cleave
