// Clp as Cbc sees it, with two faults mended. Both lie in Osi's habit of first shrinking an LP to its free variables.
// Cbc clones it for the smaller searches of its heuristics, so the mending reaches those too.
#pragma once

#include <algorithm>
#include <vector>

#include <OsiClpSolverInterface.hpp>

namespace cleave {

class MendedOsi final : public OsiClpSolverInterface {
 public:
  using OsiClpSolverInterface::OsiClpSolverInterface;

  OsiSolverInterface* clone(bool with_data) const override {
    return with_data ? new MendedOsi(*this) : new MendedOsi();
  }

  void resolve() override {
    constexpr unsigned kShrink = 1, kDoNotShrink = 2048;
    if (is_tiny() && (specialOptions_ & kShrink) != 0) specialOptions_ |= kDoNotShrink;
    OsiClpSolverInterface::resolve();
  }

  // NOLINTBEGIN(bugprone-parent-virtual-call): the plain hot start of the base class does not shrink.

  // Strong branching tightens a general integer by the slope from parent to child, which is right only if both are the
  // same LP. Shrinking would round the bounds that rows imply for integers, so it must not see which they are.
  void markHotStart() override {
    if (is_tiny()) return OsiSolverInterface::markHotStart();
    ClpSimplex& simplex = *getModelPtr();
    const char* flags = simplex.integerInformation();
    const std::vector<char> integers(flags, flags + (flags != nullptr ? simplex.numberColumns() : 0));
    simplex.deleteIntegerInformation();
    OsiClpSolverInterface::markHotStart();
    if (!integers.empty()) simplex.copyInIntegerInformation(integers.data());
  }
  void solveFromHotStart() override {
    is_tiny() ? OsiSolverInterface::solveFromHotStart() : OsiClpSolverInterface::solveFromHotStart();
  }
  void unmarkHotStart() override {
    is_tiny() ? OsiSolverInterface::unmarkHotStart() : OsiClpSolverInterface::unmarkHotStart();
  }

  // NOLINTEND(bugprone-parent-virtual-call)

 private:
  // Shrinking such an LP fails an assertion.
  bool is_tiny() const { return std::max(getNumRows(), getNumCols()) <= 2; }
};

}  // namespace cleave
