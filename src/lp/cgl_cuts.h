// Cuts from Cgl's generators at a vertex of an LP. Only generators that can run in several threads and hold up against
// enumeration are offered.
#pragma once

#include <memory>
#include <vector>

#include "lp/lp.h"

class OsiClpSolverInterface;

namespace cleave {

enum class CglGenerator { kGomory, kClique };

// CglGomory is safe only against small rounding errors, which an integer variable of wide range magnifies.
bool suits_cgl_gomory(const Mip& mip);
// CglClique reads x + y + z <= 1 as a conflict of x and y even if z can be negative.
bool suits_cgl_clique(const Mip& mip);

class CglCuts {
 public:
  // `lp` is the solved relaxation of `mip`, under any costs. The cuts are valid within the bounds of `mip`.
  CglCuts(const Mip& mip, const Lp& lp);
  CglCuts(const CglCuts&) = delete;
  CglCuts& operator=(const CglCuts&) = delete;
  ~CglCuts();

  // Rows with an upper side only, valid up to rounding error. None if the model does not suit the generator.
  std::vector<Row> generate(CglGenerator generator);

  // Of all calls so far.
  Work work() const { return work_; }

 private:
  std::unique_ptr<OsiClpSolverInterface> solver_;  // null if the vertex could not be restored
  bool suits_gomory_;
  bool suits_clique_;
  Work work_ = 0;
};

}  // namespace cleave
