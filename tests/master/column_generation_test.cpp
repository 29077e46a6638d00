// Column generation against the master LP with all its columns, and Lagrangian fixing against all solutions.
#include <gtest/gtest.h>

#include <functional>

#include "master/fixing.h"
#include "model/checker.h"
#include "support/master_oracle.h"

namespace cleave::testing {
namespace {

using Maker = std::function<BlockModel(Random&)>;

// Infinite if it is infeasible.
double full_master_value(const Reformulation& reformulation) {
  const Mip& master = reformulation.master;
  // The master's own variables stay, and rows make each of them the sum over its class's columns.
  Mip full = master;
  for (const BlockClass& block_class : reformulation.classes) {
    const double copies = block_class.multiplicity();
    Row convexity{{}, copies, copies};
    const int first_row = full.row_count();
    for (int j = 0; j < block_class.size(); ++j) {
      full.variables[block_class.first + j].lower = -kInfinity;
      full.variables[block_class.first + j].upper = kInfinity;
      full.rows.push_back({{{block_class.first + j, -1}}, 0, 0});
    }
    for (const std::vector<double>& point : enumerate_solutions(block_class.block)) {
      convexity.terms.push_back({full.variable_count(), 1});
      for (const auto& [j, value] : to_sparse(point)) {
        full.rows[first_row + j].terms.push_back({full.variable_count(), value});
      }
      full.variables.emplace_back();
    }
    full.rows.push_back(std::move(convexity));
  }
  Lp lp(full);
  const LpStatus status = lp.solve(Simplex::kDual);
  EXPECT_TRUE(status == LpStatus::kOptimal || status == LpStatus::kInfeasible);
  return status == LpStatus::kOptimal ? master.offset + lp.objective() : kInfinity;
}

// Returns how many of the masters were infeasible.
int expect_full_master_bounds(int models, const Maker& make) {
  int compared = 0;
  int infeasible = 0;
  for (int seed = 0; seed < models; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const BlockModel made = make(random);
    const auto root = solve_root(made, {.propagate = false,
                                        .volume = random.chance(0.7),
                                        .specialised_pricers = random.chance(0.7),
                                        .seed = static_cast<std::uint64_t>(seed % 3),
                                        .stabilizer = {.smoothing = random.chance(0.7)},
                                        .least_round_budget = seed % 2 == 0 ? kUnlimitedWork : 0});
    if (!root) continue;
    const double expected = full_master_value(root->reformulation);
    if (expected == kInfinity) {
      EXPECT_EQ(root->solved.node.bound, kInfinity);
      ++infeasible;
      continue;
    }
    EXPECT_TRUE(root->solved.solved());
    EXPECT_NEAR(root->solved.node.bound, expected, 1e-6);
    EXPECT_NEAR(root->solved.value, expected, 1e-6);
    ++compared;
  }
  EXPECT_GT(compared, models / 2);
  return infeasible;
}

BlockModel general(Random& random) {
  return general_model(random, {.most_copies = 2, .most_linking = random.between(0, 1), .most_static = 2});
}
BlockModel assignment(Random& random) { return assignment_model(random, 7, 3, random.chance(0.5) ? 2 : 0); }
BlockModel allocation(Random& random) { return allocation_model(random, 10, 6, 2); }

TEST(DantzigWolfeBound, GeneralModels) { EXPECT_GT(expect_full_master_bounds(400, general), 3); }
TEST(DantzigWolfeBound, Assignment) { expect_full_master_bounds(40, assignment); }
TEST(DantzigWolfeBound, LinkingVariables) { expect_full_master_bounds(40, allocation); }

TEST(DantzigWolfeBound, CuttingStock) {
  expect_full_master_bounds(40, [](Random& random) { return packing_model(random, 5, 4, 3, random.chance(0.5), 0.1); });
}

// The first duals are 0, so the rows cover from the start.
TEST(Covering, KeepsTheBoundAndGivesAnExactSolution) {
  const auto colouring = [](Random& random) { return packing_model(random, 7, 4, 1, false, random.real(0.1, 0.5)); };
  expect_full_master_bounds(40, colouring);
  int repaired = 0;
  for (int seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto root = solve_root(colouring(random), {.volume = false});
    if (!root || !root->solved.solved()) continue;
    const MasterSolution& solution = root->solved.solution;
    for (const Row& row : root->reformulation.master.rows) EXPECT_NEAR(dot(row.terms, solution.values), 1, 1e-6);
    EXPECT_NEAR(root->reformulation.master.objective(solution.values), root->solved.value, 1e-6);
    const BlockClass& bins = root->reformulation.classes.front();
    double weights = 0;
    bool has_part = false;
    for (const auto& [column, weight] : solution.columns) {
      EXPECT_TRUE(is_feasible(bins.block.variables, bins.block.rows, to_dense(column->values, bins.size())));
      weights += weight;
      has_part = has_part || std::ranges::count(root->solved.node.start->columns, column) == 0;
    }
    EXPECT_NEAR(weights, bins.multiplicity(), 1e-6);
    repaired += has_part ? 1 : 0;
  }
  EXPECT_GT(repaired, 10);
}

TEST(Covering, SparesTheItemsThatCannotBeDropped) {
  Random random(1);
  const auto root = solve_root(packing_model(random, 4, 3, 1, false), {.volume = false});
  const Mip& master = root->reformulation.master;
  const auto item = [&](int row) { return master.rows[row].terms.front().index; };
  const auto covering_under = [&](Decision decision) {
    Node node =
        Node{.start = std::make_shared<const WarmStart>(WarmStart{.duals = {0, 0, 0, 0}})}.child(std::move(decision));
    NodeMaster node_master(root->reformulation);
    node_master.assign(node, false);
    return node_master.covering().rows();
  };
  EXPECT_EQ(covering_under({}), (std::vector{0, 1, 2, 3}));
  EXPECT_EQ(covering_under({.bounds = {{item(2), 1, 1}}}), (std::vector{0, 1, 3}));
  const Row together{{{item(0), 1}, {item(1), -1}}, 0, 0};
  EXPECT_EQ(covering_under({.block_rows = {{0, together}}}), (std::vector{2, 3}));
  const auto enough = std::make_shared<const MasterRow>(MasterRow{{{{item(3), 1}}, 1, kInfinity}});
  EXPECT_EQ(covering_under({.master_rows = {enough}}), (std::vector{0, 1, 2}));
}

// Fixing must not care which node the pricers saw last.
void solve_another_node(SolvedRoot& root) {
  const double lower = root.reformulation.master.variables.front().lower;
  root.generation.solve(root.solved.node.child({.bounds = {{0, lower, lower}}}), {});
}

// The cutoffs are the values of the best few solutions, which must only just survive. Returns the number of fixings.
int expect_safe_fixing(int models, const Maker& make) {
  int fixings = 0;
  for (int seed = 0; seed < models; ++seed) {
    Random random(seed);
    const BlockModel made = make(random);
    const auto root = solve_root(made, {.propagate = random.chance(0.5), .specialised_pricers = random.chance(0.7)});
    if (!root || !root->solved.solved()) continue;
    const Mip mip = to_mip(made.model);
    std::vector<std::pair<double, std::vector<double>>> ranked;
    for (std::vector<double>& x : enumerate_solutions(mip)) ranked.emplace_back(mip.objective(x), x);
    std::ranges::sort(ranked);
    for (int last = 0; last < std::min(count(ranked), 20); last = 2 * last + 1) {
      const double cutoff = ranked[last].first + 1e-6;
      if (last == 3) solve_another_node(*root);
      const Decision fixed{.bounds = fix_by_penalties(root->generation, root->solved, cutoff)};
      fixings += count(fixed.bounds);
      for (int s = 0; s < count(ranked) && ranked[s].first <= cutoff; ++s) {
        EXPECT_TRUE(satisfies(as_master_solution(ranked[s].second, root->reformulation), fixed, root->reformulation))
            << "seed " << seed << ", cutoff " << cutoff;
      }
    }
  }
  return fixings;
}

TEST(Fixing, GeneralModels) { EXPECT_GT(expect_safe_fixing(120, general), 200); }
TEST(Fixing, Assignment) { EXPECT_GT(expect_safe_fixing(25, assignment), 200); }
TEST(Fixing, LinkingVariables) { EXPECT_GT(expect_safe_fixing(40, allocation), 200); }

TEST(Fixing, IdenticalBlocks) {
  EXPECT_GT(expect_safe_fixing(40, [](Random& random) { return selection_model(random, 6, 2, 2); }), 5);
}

}  // namespace
}  // namespace cleave::testing
