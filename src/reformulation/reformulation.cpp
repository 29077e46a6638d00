#include "reformulation/reformulation.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/conditioning.h"
#include "model/divisibility.h"
#include "model/numerics.h"
#include "model/propagation.h"
#include "model/sparse.h"
#include "reformulation/identical_blocks.h"
#include "reformulation/split.h"

namespace cleave {
namespace {

void lay_out_master_variables(Reformulation& result) {
  const Mip& split = result.split;
  result.master_of.assign(split.variable_count(), -1);
  for (int k = 0; k < result.class_count(); ++k) {
    BlockClass& block_class = result.classes[k];
    block_class.first = result.master.variable_count();
    for (int j = 0; j < block_class.size(); ++j) {
      for (const std::vector<int>& member : block_class.members) result.master_of[member[j]] = block_class.first + j;
      result.master.variables.push_back(block_class.block.variables[j]);
      result.class_of.push_back(k);
    }
  }
  result.first_static = result.master.variable_count();
  for (int j = 0; j < split.variable_count(); ++j) {
    if (result.master_of[j] >= 0) continue;
    result.master_of[j] = result.master.variable_count();
    Variable& variable = result.master.variables.emplace_back(split.variables[j]);
    if (variable.integer) {
      variable.lower = ceil_tolerant(variable.lower);
      variable.upper = floor_tolerant(variable.upper);
    }
    result.class_of.push_back(kNoClass);
    result.static_split.push_back(j);
  }
}

// The members of a class have the same coefficients in a master row, so the first one speaks for all.
Row master_row_of(const Row& row, const Reformulation& result) {
  Row mapped{{}, row.lower, row.upper};
  for (const auto& [j, value] : row.terms) {
    const int variable = result.master_of[j];
    const int k = result.class_of[variable];
    if (k == kNoClass || result.classes[k].members.front()[variable - result.classes[k].first] == j) {
      mapped.terms.push_back({variable, value});
    }
  }
  normalize(mapped.terms);
  return mapped;
}

// The numbers that tell how large a solution may have to be.
std::vector<double> telling_numbers(const Mip& mip) {
  const Conditioning numbers = conditioning_of(mip);
  std::vector<double> telling{numbers.largest_side, numbers.largest_coefficient};
  for (const Variable& variable : mip.variables) telling.push_back(std::clamp(0.0, variable.lower, variable.upper));
  return telling;
}

// Without this, pricing would return points at the bounds that stand for "none", in place of rays. It is a relaxation,
// so its bounds hold, and its solutions are checked against the model anyway.
void drop_far_bounds(Reformulation& result) {
  const double far = far_from(telling_numbers(result.split));
  for (int j = 0; j < result.master.variable_count(); ++j) {
    Variable& variable = result.master.variables[j];
    if (variable.integer && result.multiplicity(j) > 1) continue;  // branching among identical blocks needs them
    drop_bounds_beyond(far, variable);
    if (const int k = result.class_of[j]; k != kNoClass)
      result.classes[k].block.variables[j - result.classes[k].first] = variable;
  }
}

}  // namespace

void Reformulation::restore_far_bounds(int block_class) {
  BlockClass& owner = classes[block_class];
  for (int j = 0; j < owner.size(); ++j) {
    Variable& variable = owner.block.variables[j];
    const Variable& given = split.variables[owner.members.front()[j]];
    if (std::isinf(variable.lower)) variable.lower = variable.integer ? ceil_tolerant(given.lower) : given.lower;
    if (std::isinf(variable.upper)) variable.upper = variable.integer ? floor_tolerant(given.upper) : given.upper;
    master.variables[owner.first + j] = variable;
  }
}

bool BlockClass::pure_integer() const { return std::ranges::all_of(block.variables, &Variable::integer); }

Row BlockClass::in_master_variables(Row row) const {
  for (Term& term : row.terms) term.index += first;
  return row;
}

int Reformulation::multiplicity(int master_variable) const {
  return class_of[master_variable] == kNoClass ? 1 : classes[class_of[master_variable]].multiplicity();
}

std::vector<double> Reformulation::to_split(std::span<const double> master_values) const {
  std::vector<double> values;
  values.reserve(master_of.size());
  for (const int variable : master_of) values.push_back(master_values[variable] / multiplicity(variable));
  return values;
}

Row Reformulation::to_master(const Row& split_row) const {
  Row row{{}, split_row.lower, split_row.upper};
  for (const auto& [j, value] : split_row.terms)
    row.terms.push_back({master_of[j], value / multiplicity(master_of[j])});
  normalize(row.terms);
  return row;
}

std::optional<Reformulation> reformulate(Mip mip, const Decomposition& decomposition, bool aggregate,
                                         const Deadline& deadline) {
  if (has_crossed_sides(mip) || violates_divisibility(mip)) return std::nullopt;
  Reformulation result;
  result.original_variable_count = mip.variable_count();
  SplitModel split = split_linking_variables(std::move(mip), decomposition);

  std::vector<BlockClass> blocks = extract_blocks(split);
  result.size = {count(blocks), 0, count(split.master_rows) - split.copy_row_count, split.linking_variable_count};
  result.classes = aggregate ? merge_identical_blocks(std::move(blocks), split, deadline) : std::move(blocks);
  for (BlockClass& block_class : result.classes) {
    if (!tighten_integer_bounds(block_class.block)) return std::nullopt;
  }
  result.size.distinct_blocks = result.class_count();

  result.split = std::move(split.mip);
  result.original_of = std::move(split.original_of);
  lay_out_master_variables(result);
  for (const int i : split.master_rows) result.master.rows.push_back(master_row_of(result.split.rows[i], result));
  result.master.offset = result.split.offset;
  if (has_crossed_sides(result.master)) return std::nullopt;
  drop_far_bounds(result);
  return result;
}

}  // namespace cleave
