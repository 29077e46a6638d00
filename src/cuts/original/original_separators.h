// Cuts off the master's solution x with inequalities in the original variables, as in Witt's thesis. The cuts rest on
// the model's rows and bounds alone, so they hold in the whole tree wherever x comes from.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "base/effort.h"
#include "cuts/original/settings.h"
#include "model/mip.h"

namespace cleave {

// Each separator returns a selection of safe cuts that x violates, and stops soon after `limit` is spent. Nothing is
// built before the first call.
class OriginalSeparators {
 public:
  // `mip` must outlive the object.
  OriginalSeparators(const Mip& mip, const OriginalCutSettings& settings, const Deadline& deadline = {});
  ~OriginalSeparators();

  // The basis separator (algorithm 4.1): cuts off vertices of an auxiliary LP until a cut also cuts off x.
  std::vector<Cut> basis(std::span<const double> x, Work limit = kUnlimitedWork);
  // The master separator (section 5.2): the families that need no basis, at x itself.
  std::vector<Cut> master(std::span<const double> x, Work limit = kUnlimitedWork);
  // Chvátal-Gomory cuts by a sub-MIP (section 3.1).
  std::vector<Cut> cgmip(std::span<const double> x, Work limit = kUnlimitedWork);
  // Cuts that were found before, whether or not they were handed out then.
  std::vector<Cut> pool(std::span<const double> x);

  // Adds valid inequalities to the rows from which cuts are derived (section 4.3). They age out as cuts do.
  void strengthen(std::span<const Row> rows);

  // Of all calls so far.
  Work work() const { return work_; }

 private:
  class State;

  State& state();
  template <typename Separator>
  std::vector<Cut> run(std::span<const double> x, Work limit, Separator separator);

  const Mip& mip_;
  OriginalCutSettings settings_;
  Deadline deadline_;
  std::unique_ptr<State> state_;
  Work work_ = 0;
};

}  // namespace cleave
