// The right answer for a small model, by the plainest branch-and-bound: no blocks, no cuts, no fixing.
#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "cleave/result.h"
#include "lp/lp.h"
#include "model/mip.h"
#include "model/numerics.h"

namespace cleave::testing {

struct Reference {
  Status status = Status::kInfeasible;
  double objective = 0;  // in the model's sense
  std::vector<double> values;
};

class ReferenceSolver {
 public:
  explicit ReferenceSolver(Mip mip) : mip_(std::move(mip)), lp_(mip_) {}

  // False if the search does not end, as it need not with unbounded integers.
  bool search(int depth = 0) {
    const LpStatus status = lp_.solve(Simplex::kDual);
    if (depth > 80 || ++nodes_ > 200'000 || (status != LpStatus::kOptimal && status != LpStatus::kInfeasible))
      return false;
    if (status == LpStatus::kInfeasible || lp_.objective() >= best_ - 1e-7) return true;
    for (int j = 0; j < mip_.variable_count(); ++j) {
      if (mip_.variables[j].integer && !is_integral(lp_.values()[j]))
        return branch(j, std::floor(lp_.values()[j]), depth);
    }
    best_ = lp_.objective();
    values_.assign(lp_.values().begin(), lp_.values().end());
    return true;
  }

  double best() const { return best_; }
  const std::vector<double>& values() const { return values_; }

 private:
  bool branch(int j, double below, int depth) {
    const Variable kept = mip_.variables[j];
    const auto restrict_to = [&](double lower, double upper) {
      mip_.variables[j].lower = lower;
      mip_.variables[j].upper = upper;
      lp_.set_bounds(j, lower, upper);
    };
    bool ended = true;
    for (const bool down : {below >= 0, below < 0}) {
      restrict_to(down ? kept.lower : below + 1, down ? below : kept.upper);
      ended = ended && search(depth + 1);
    }
    restrict_to(kept.lower, kept.upper);
    return ended;
  }

  Mip mip_;
  Lp lp_;
  int nodes_ = 0;
  double best_ = kInfinity;
  std::vector<double> values_;
};

// Whether the LP relaxation has a direction in which the objective falls.
inline bool has_falling_direction(Mip mip) {
  for (Variable& variable : mip.variables) {
    variable.lower = std::isinf(variable.lower) ? -1 : 0;
    variable.upper = std::isinf(variable.upper) ? 1 : 0;
  }
  for (Row& row : mip.rows) {
    row.lower = std::isinf(row.lower) ? row.lower : 0;
    row.upper = std::isinf(row.upper) ? row.upper : 0;
  }
  Lp lp(mip);
  return lp.solve(Simplex::kDual) == LpStatus::kOptimal && lp.objective() < -1e-7;
}

// Empty if the search does not end.
inline std::optional<Reference> solve_by_reference(const Model& model) {
  Mip mip = to_mip(model);
  const bool falls = has_falling_direction(mip);
  for (Variable& variable : mip.variables) variable.cost *= falls ? 0 : 1;
  ReferenceSolver solver(mip);
  if (!solver.search()) return std::nullopt;
  if (solver.best() == kInfinity) return Reference{Status::kInfeasible};
  if (falls) return Reference{Status::kUnbounded};
  return Reference{Status::kOptimal, objective_sign(model) * (solver.best() + mip.offset), solver.values()};
}

}  // namespace cleave::testing
