#include "presolve/rules.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "model/conditioning.h"
#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave::presolving {
namespace {

// The tolerance is absolute, but for rounding: one relative to the side would let a big-M row miss it by whole units.
bool exceeds(double value, double limit, double tolerance) {
  return value > limit && value - limit > tolerance + rounding_error(std::abs(limit));
}

// What the bounds allow a row's activity to be.
struct Activity {
  Activity(const Row& row, const std::vector<Variable>& variables) {
    SafeSum least, most, constant;  // huge bounds must not swallow the small terms
    for (const Term& term : row.terms) {
      const Variable& variable = variables[term.index];
      least.add_product(term.value, term.value > 0 ? variable.lower : variable.upper);
      most.add_product(term.value, term.value > 0 ? variable.upper : variable.lower);
      if (is_fixed(variable)) {
        constant.add_product(term.value, variable.lower);
      } else {
        ++free_count;
        last_free = term;
      }
    }
    fixed = constant.value();
    lower_binds = exceeds(-least.value(), -row.lower, kZeroTolerance);
    upper_binds = exceeds(most.value(), row.upper, kZeroTolerance);
  }

  double fixed = 0;  // the part of the fixed variables
  int free_count = 0;
  Term last_free;
  bool lower_binds = false;
  bool upper_binds = false;
};

// For each variable, how many rows may object to lowering it and to raising it.
struct Locks {
  explicit Locks(const State& state) : down(state.mip.variables.size()), up(down) {
    for (int i = 0; i < state.mip.row_count(); ++i) {
      if (state.removed[i]) continue;
      const Activity activity(state.mip.rows[i], state.mip.variables);
      for (const auto& [j, value] : state.mip.rows[i].terms) {
        if (activity.lower_binds) ++(value > 0 ? down : up)[j];
        if (activity.upper_binds) ++(value > 0 ? up : down)[j];
      }
    }
  }

  std::vector<int> down;
  std::vector<int> up;
};

// The first integer from `bound` on in `direction`. Rounding error is forgiven only where the row forgives it too.
double integer_bound(double bound, double direction, const Row& row, const Activity& activity) {
  if (std::isinf(bound)) return bound;
  const double nearest = std::rint(bound);
  const double value = activity.fixed + activity.last_free.value * nearest;
  const bool forgiven = is_integral(bound) && !exceeds(value, row.upper, kFeasibilityTolerance) &&
                        !exceeds(-value, -row.lower, kFeasibilityTolerance);
  return forgiven ? nearest : direction * std::ceil(direction * bound);
}

}  // namespace

Proposal singleton_rows(const State& state) {
  Proposal proposal;
  for (int i = 0; i < state.mip.row_count(); ++i) {
    if (state.removed[i]) continue;
    const Row& row = state.mip.rows[i];
    const Activity activity(row, state.mip.variables);
    if (activity.free_count != 1) continue;
    const auto [j, value] = activity.last_free;
    NewBounds bounds{j, (row.lower - activity.fixed) / value, (row.upper - activity.fixed) / value};
    if (value < 0) std::swap(bounds.lower, bounds.upper);
    if (state.mip.variables[j].integer) {
      bounds = {j, integer_bound(bounds.lower, 1, row, activity), integer_bound(bounds.upper, -1, row, activity)};
    }
    proposal.bounds.push_back(bounds);
  }
  return proposal;
}

Proposal redundant_rows(const State& state) {
  const Mip& mip = state.mip;
  Proposal proposal;
  std::vector<bool> needed(mip.rows.size());
  std::set<std::pair<int, int>> at_risk;  // a block and a variable that may lose its last row there
  for (int i = 0; i < mip.row_count(); ++i) {
    if (state.removed[i]) continue;
    const Activity activity(mip.rows[i], mip.variables);
    needed[i] = activity.lower_binds || activity.upper_binds;
    if (needed[i]) continue;
    proposal.removed_rows.push_back(i);
    for (const Term& term : mip.rows[i].terms) {
      if (state.block_of[i] != kMaster && !is_fixed(mip.variables[term.index])) {
        at_risk.emplace(state.block_of[i], term.index);
      }
    }
  }
  for (int i = 0; i < mip.row_count() && !at_risk.empty(); ++i) {
    if (!needed[i]) continue;
    for (const Term& term : mip.rows[i].terms) at_risk.erase({state.block_of[i], term.index});
  }
  std::erase_if(proposal.removed_rows, [&](int i) {
    return std::ranges::any_of(mip.rows[i].terms, [&](const Term& term) {
      return at_risk.contains({state.block_of[i], term.index});
    });
  });
  return proposal;
}

Proposal dual_fixing(const State& state) {
  const Locks locks(state);
  // A variable that is fixed at a bound that stands for "none" would leave its rows no digits.
  const auto is_near = [](double bound) { return std::abs(bound) < kLargeValue; };
  Proposal proposal;
  for (int j = 0; j < state.mip.variable_count(); ++j) {
    const Variable& variable = state.mip.variables[j];
    if (variable.cost >= 0 && locks.down[j] == 0 && is_near(variable.lower)) {
      proposal.bounds.push_back({.variable = j, .upper = variable.lower});
    } else if (variable.cost <= 0 && locks.up[j] == 0 && is_near(variable.upper)) {
      proposal.bounds.push_back({.variable = j, .lower = variable.upper});
    }
  }
  return proposal;
}

Proposal covering_rows(const State& state) {
  const Locks locks(state);
  Proposal proposal;
  for (int i = 0; i < state.mip.row_count(); ++i) {
    const Row& row = state.mip.rows[i];
    if (state.removed[i] || state.block_of[i] != kMaster) continue;
    const Activity activity(row, state.mip.variables);
    const double unit = activity.last_free.value;
    const auto droppable = [&](const Term& term) {
      const Variable& variable = state.mip.variables[term.index];
      return is_fixed(variable) || (term.value == unit && variable.integer && variable.lower == 0 &&
                                    variable.cost >= 0 && locks.down[term.index] == 1);
    };
    const bool covers = unit > 0 ? activity.lower_binds : activity.upper_binds;
    if (activity.free_count < 2 || !covers || row.lower >= row.upper) continue;
    const double side = unit > 0 ? row.lower : row.upper;
    if (fractionality((side - activity.fixed) / unit) == 0 && std::ranges::all_of(row.terms, droppable)) {
      proposal.equalities.push_back({i, side});
    }
  }
  return proposal;
}

}  // namespace cleave::presolving
