// Inequalities that hold for every point of one block (section 4.3 of Witt's thesis). The master implies them all, but
// the original LP relaxation does not. They are in the block's own variables, and read  terms * x <= upper.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "cuts/original/budget.h"
#include "pricing/block_pricer.h"
#include "reformulation/reformulation.h"

namespace cleave {

// A pricer that knows of no node's decisions. `block` must outlive it.
BlockPricer whole_block_pricer(const Mip& block);

// objective * x >= bound, where `bound` is the pricing problem's under that objective; none if the variables' bounds
// imply it. A variable that the rows never keep from its cheaper bound is left out, which makes the cut sparser and
// stronger.
std::optional<Row> reduced_cost_cut(const Mip& block, std::span<const double> objective, double bound);

// The cuts that bind after a few rounds of cutting at the root of the pricing problem with this objective.
std::vector<Row> pricing_cuts(const Mip& block, std::span<const double> objective, Budget& budget);

// Algorithm 4.2: an inequality that is tight at `inside`, a convex combination of `points`, and cuts off `outside`.
// An LP, the chief, proposes it, and the block's pricer, the slave, proves it or returns a point that violates it.
std::optional<Row> chief_and_slave(BlockPricer& slave, std::span<const SparseVector> points,
                                   std::span<const double> inside, std::span<const double> outside, Budget& budget);

// Appends the row once for each member of the class, in the split variables.
void add_for_each_member(const BlockClass& block_class, const Row& row, std::vector<Row>& rows);

}  // namespace cleave
