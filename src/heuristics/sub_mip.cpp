#include "heuristics/sub_mip.h"

#include <optional>
#include <utility>

#include "base/check.h"
#include "mip/mip_solver.h"
#include "model/numerics.h"
#include "model/propagation.h"

namespace cleave {
namespace {

// The model in the master's variables, with the blocks' rows written out.
Mip spelt_out(const Reformulation& reformulation) {
  Mip mip = reformulation.master;
  for (const BlockClass& block_class : reformulation.classes) {
    for (const Row& row : block_class.block.rows) mip.rows.push_back(block_class.in_master_variables(row));
  }
  return mip;
}

// `mip` without its fixed variables; `kept` gets the indices of the others.
Mip without_fixed(const Mip& mip, std::vector<int>& kept) {
  Mip reduced{.offset = mip.offset};
  std::vector<int> place(mip.variable_count(), -1);
  for (int j = 0; j < mip.variable_count(); ++j) {
    const Variable& variable = mip.variables[j];
    if (variable.lower == variable.upper) {
      reduced.offset += variable.cost * variable.lower;
      continue;
    }
    place[j] = count(kept);
    kept.push_back(j);
    reduced.variables.push_back(variable);
  }
  for (const Row& row : mip.rows) {
    Row rest{{}, row.lower, row.upper};
    for (const auto& [j, value] : row.terms) {
      if (place[j] >= 0) {
        rest.terms.push_back({place[j], value});
        continue;
      }
      rest.lower -= value * mip.variables[j].lower;
      rest.upper -= value * mip.variables[j].lower;
    }
    if (!rest.terms.empty() || !within(0, rest.lower, rest.upper)) reduced.rows.push_back(std::move(rest));
  }
  return reduced;
}

SubMipOutcome solve_reduced(Mip mip, const Reformulation& reformulation, MipLimits limits, Incumbent& incumbent) {
  limits.accuracy = incumbent.accuracy();
  Work setup = 0;
  for (const Row& row : mip.rows) setup += 100 + 30 * count(row.terms);
  if (!tighten_integer_bounds(mip)) return {true, setup};
  std::vector<int> kept;
  const MipOutcome solved = solve_mip(without_fixed(mip, kept), std::move(limits));
  bool complete = solved.status == MipStatus::kInfeasible;
  if (!solved.solutions.empty()) {
    MasterSolution solution;
    for (const Variable& variable : mip.variables) solution.values.push_back(variable.lower);
    for (int k = 0; k < count(kept); ++k) solution.values[kept[k]] = solved.solutions.front()[k];
    // A solution that had to be repaired may be worth less than the engine has proven.
    const std::optional<double> value = incumbent.offer(solution, reformulation);
    complete = value && solved.status == MipStatus::kOptimal && incumbent.accuracy().closes(solved.bound, *value);
  }
  return {complete, setup + solved.work};
}

}  // namespace

int free_integer_count(const Reformulation& reformulation, const NodeDomain& domain) {
  int free = 0;
  for (int j = 0; j < count(domain.lower); ++j) {
    const bool integer = reformulation.master.variables[j].integer;
    free += integer && domain.lower[j] < domain.upper[j] ? 1 : 0;
  }
  return free;
}

SubMipOutcome solve_remainder(const Reformulation& reformulation, const NodeDomain& domain, double cutoff, Work budget,
                              const Deadline& deadline, Incumbent& incumbent) {
  CLEAVE_CHECK(!reformulation.aggregated());
  Mip mip = spelt_out(reformulation);
  for (int j = 0; j < mip.variable_count(); ++j) {
    mip.variables[j].lower = domain.lower[j];
    mip.variables[j].upper = domain.upper[j];
  }
  for (const WarmStart::AddedRow& added : domain.added_rows) {
    if (added.row->is_plain()) mip.rows.push_back(added.row->row);
  }
  for (int k = 0; k < reformulation.class_count(); ++k) {
    for (const Row& row : domain.blocks[k].rows) mip.rows.push_back(reformulation.classes[k].in_master_variables(row));
  }
  return solve_reduced(std::move(mip), reformulation,
                       {.cutoff = cutoff, .work = budget, .deadline = deadline, .cuts = false, .heuristics = false},
                       incumbent);
}

SubMipOutcome search_neighbourhood(const Reformulation& reformulation, const MasterSolution& solution, Work budget,
                                   const Deadline& deadline, Incumbent& incumbent) {
  CLEAVE_CHECK(!reformulation.aggregated());
  Mip mip = spelt_out(reformulation);
  for (int j = 0; j < reformulation.split.variable_count(); ++j) {
    Variable& variable = mip.variables[reformulation.master_of[j]];
    const double value = solution.values[reformulation.master_of[j]];
    const double other = incumbent.exists() ? incumbent.values()[reformulation.original_of[j]] : std::rint(value);
    if (variable.integer && std::abs(value - other) <= kIntegralityTolerance) variable.lower = variable.upper = other;
  }
  return solve_reduced(std::move(mip), reformulation,
                       {.cutoff = incumbent.cutoff(), .work = budget, .deadline = deadline}, incumbent);
}

}  // namespace cleave
