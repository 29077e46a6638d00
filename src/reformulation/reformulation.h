// The Dantzig-Wolfe reformulation (Witt, section 2.2): the model seen as blocks that are tied together by master rows.
//
// There are three spaces of variables:
//   original  the model's;
//   split     the original ones, then one more copy of a linking variable for each further block that uses it;
//   master    the variables of each class of identical blocks once, class by class, then those that are in no block.
// A master variable of a class stands for the sum over its members, and has the bounds of one member.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/effort.h"
#include "cleave/decomposition.h"
#include "cleave/result.h"
#include "model/mip.h"

namespace cleave {

struct CustomPricing;

struct BlockClass {
  Mip block;                              // one member, in its own variables; the costs are the objective's
  std::vector<std::vector<int>> members;  // for each member, the split variable of each of the block's variables
  int first = 0;                          // the master variable of the block's variable 0
  const CustomPricing* custom = nullptr;  // the caller's pricer, if there is one

  int size() const { return block.variable_count(); }
  int multiplicity() const { return static_cast<int>(members.size()); }
  bool pure_integer() const;
  Row in_master_variables(Row row) const;
};

inline constexpr int kNoClass = -1;

struct Reformulation {
  Mip split;  // the model's rows, then the rows that make the copies of a linking variable equal
  int original_variable_count = 0;
  std::vector<int> original_of;  // split variable -> original variable
  std::vector<int> master_of;    // split variable -> master variable

  std::vector<BlockClass> classes;
  Mip master;                     // the master's variables, the rows in no block, and the objective's offset
  std::vector<int> class_of;      // master variable -> class, or kNoClass
  int first_static = 0;           // the first master variable that is in no block
  std::vector<int> static_split;  // the split variable of each of those

  DecompositionSize size;

  // The master and the blocks lack the bounds that stand for "none" (see `far_from`). This gives them back to a class
  // whose pricer knows of no rays.
  void restore_far_bounds(int block_class);

  int class_count() const { return static_cast<int>(classes.size()); }
  int multiplicity(int master_variable) const;
  bool aggregated() const { return size.distinct_blocks < size.blocks; }

  // The point that shares each master variable's value equally among its class's members.
  std::vector<double> to_split(std::span<const double> master_values) const;

  // A row on the split variables as a row on the master's. Identical blocks can be exchanged in any solution, so the
  // mean over all exchanges of a row that holds for all solutions holds for all solutions too.
  Row to_master(const Row& split_row) const;
};

// With `aggregate`, identical blocks share a class, which is the reformulation by discretisation. Without it each
// block is a class, as in convexification. Empty if the bounds or a block's rows already show `mip` to be infeasible.
std::optional<Reformulation> reformulate(Mip mip, const Decomposition& decomposition, bool aggregate,
                                         const Deadline& deadline = {});

}  // namespace cleave
