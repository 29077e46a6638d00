#include "presolve/presolve.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/checker.h"
#include "model/numerics.h"
#include "model/sparse.h"
#include "presolve/rules.h"

namespace cleave {
namespace {

using presolving::is_fixed;
using presolving::kMaster;
using presolving::Proposal;
using presolving::State;

constexpr int kMaxRounds = 8;  // later ones seldom find anything

// The one place where the model changes. Bounds that would cross are refused: the row that asked for them stays.
bool apply(const Proposal& proposal, State& state) {
  bool changed = !proposal.removed_rows.empty() || !proposal.equalities.empty();
  for (const auto& [j, lower, upper] : proposal.bounds) {
    Variable& variable = state.mip.variables[j];
    const Variable tighter{std::max(variable.lower, lower) + 0.0, std::min(variable.upper, upper) + 0.0, variable.cost,
                           variable.integer};
    if (tighter.lower > tighter.upper || tighter == variable) continue;
    variable = tighter;
    changed = true;
  }
  for (const int i : proposal.removed_rows) state.removed[i] = true;
  for (const auto& [i, side] : proposal.equalities) state.mip.rows[i].lower = state.mip.rows[i].upper = side;
  return changed;
}

State make_state(Mip mip, const Decomposition& decomposition) {
  const int rows = mip.row_count();
  State state{std::move(mip), std::vector<int>(rows, kMaster), std::vector<bool>(rows)};
  for (int k = 0; k < count(decomposition.blocks); ++k) {
    for (const int i : decomposition.blocks[k]) state.block_of[i] = k;
  }
  for (Variable& variable : state.mip.variables) {
    if (!variable.integer) continue;
    variable.lower = ceil_tolerant(variable.lower) + 0.0;
    variable.upper = floor_tolerant(variable.upper);
  }
  return state;
}

// Fixed variables go, except the continuous ones in a block's equations: without them a flow path would fall apart.
std::vector<int> variables_to_keep(const State& state) {
  const Mip& mip = state.mip;
  std::vector<bool> in_flow(mip.variables.size());
  for (int i = 0; i < mip.row_count(); ++i) {
    if (state.removed[i] || state.block_of[i] == kMaster || mip.rows[i].lower != mip.rows[i].upper) continue;
    for (const Term& term : mip.rows[i].terms) in_flow[term.index] = !mip.variables[term.index].integer;
  }
  std::vector<int> kept;
  for (int j = 0; j < mip.variable_count(); ++j) {
    if (!is_fixed(mip.variables[j]) || in_flow[j]) kept.push_back(j);
  }
  return kept;
}

// `position` is -1 for a variable that goes.
Row without_fixed(Row row, const std::vector<int>& position, const std::vector<Variable>& variables) {
  double fixed = 0;
  for (Term& term : row.terms) {
    if (position[term.index] < 0) fixed += term.value * variables[term.index].lower;
    term.index = position[term.index];
  }
  std::erase_if(row.terms, [](const Term& term) { return term.index < 0; });
  row.lower -= fixed;
  row.upper -= fixed;
  return row;
}

Mip renumbered(State state, const Postsolve& postsolve, Decomposition& decomposition) {
  const std::vector<Variable>& variables = postsolve.given;
  Mip result{.offset = state.mip.offset};
  std::vector<int> position(variables.size(), -1);
  for (const int j : postsolve.kept) {
    position[j] = result.variable_count();
    result.variables.push_back(variables[j]);
  }
  for (int j = 0; j < count(variables); ++j) {
    if (position[j] < 0) result.offset += variables[j].cost * variables[j].lower;
  }
  std::vector<double> lower(variables.size());
  std::ranges::transform(variables, lower.begin(), &Variable::lower);
  std::vector<int> row_position(state.mip.rows.size(), -1);
  for (int i = 0; i < state.mip.row_count(); ++i) {
    if (state.removed[i]) continue;
    Row& row = state.mip.rows[i];
    // A constant row that misses its side only within the tolerance holds, but would not against a shifted side.
    const auto goes = [&](const Term& term) { return position[term.index] < 0; };
    if (std::ranges::all_of(row.terms, goes) && strict_violation(row, variables, lower) <= kFeasibilityTolerance)
      continue;
    row_position[i] = result.row_count();
    result.rows.push_back(without_fixed(std::move(row), position, variables));
  }
  for (std::vector<int>& block : decomposition.blocks) {
    for (int& i : block) i = row_position[i];
    std::erase(block, -1);
  }
  std::erase_if(decomposition.blocks, [](const std::vector<int>& block) { return block.empty(); });
  return result;
}

}  // namespace

std::optional<Postsolve> presolve(Mip& mip, Decomposition& decomposition, const Deadline& deadline) {
  if (deadline.expired()) return std::nullopt;
  State state = make_state(std::move(mip), decomposition);
  Postsolve postsolve;
  bool changed = false;
  if (!has_crossed_sides(state.mip)) {
    changed = std::ranges::any_of(state.mip.variables, is_fixed);
    for (int round = 0; round < kMaxRounds && !deadline.expired(); ++round) {
      bool progress = false;
      for (const auto rule : {presolving::singleton_rows, presolving::dual_fixing, presolving::redundant_rows}) {
        progress = apply(rule(state), state) || progress;
      }
      if (!progress) break;
      changed = true;
    }
    // Last, since an equality stands in the way of dual fixing.
    const Proposal covering = decomposition.blocks.empty() ? Proposal{} : presolving::covering_rows(state);
    changed = apply(covering, state) || changed;
    for (const presolving::NewEquality& equality : covering.equalities) {
      postsolve.equalised.push_back(state.mip.rows[equality.row]);
    }
  }
  if (!changed) {
    mip = std::move(state.mip);
    return std::nullopt;
  }
  postsolve.kept = variables_to_keep(state);
  postsolve.given = state.mip.variables;
  mip = renumbered(std::move(state), postsolve, decomposition);
  return postsolve;
}

}  // namespace cleave
