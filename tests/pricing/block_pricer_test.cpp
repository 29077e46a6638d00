#include "pricing/block_pricer.h"

#include <gtest/gtest.h>

#include <set>
#include <string>

#include "support/pricing_oracle.h"

namespace cleave::testing {
namespace {

Mip binaries(int size) { return {std::vector<Variable>(size, {0, 1, 0, true}), {}}; }

// Disjoint triangles, and isolated vertices for the rest.
Mip triangles(int size) {
  Mip block = binaries(size);
  for (int j = 0; j + 2 < size; j += 3) block.rows.push_back({{{j, 1}, {j + 1, 1}, {j + 2, 1}}, -kInfinity, 1});
  return block;
}

// Items of weight 2, of which five fit. Under equal profits no reduction removes any.
Mip equal_items(int size) {
  Mip block = binaries(size);
  block.rows.push_back({.upper = 11});
  for (int j = 0; j < size; ++j) block.rows[0].terms.push_back({j, 2});
  return block;
}

// Prices the block once, with a profit of 1 on each variable.
PricerUses uses_of_one_call(const Mip& block, double optimum) {
  BlockPricer pricer(block, true);
  pricer.set_domain(full_domain(block));
  const std::vector<double> objective(block.variables.size(), -1);
  const PricingAnswer answer = pricer.price({objective});
  EXPECT_NEAR(answer.bound, optimum, 1e-6 * std::abs(optimum));
  PricerUses uses;
  pricer.take_uses(uses);
  Work work = 0;
  for (const auto& [name, use] : uses) work += use.work;
  EXPECT_EQ(work, answer.work);
  return uses;
}

// "name" for each pricer that answered, and "-name" for each that declined.
std::set<std::string> outcomes(const PricerUses& uses) {
  std::set<std::string> found;
  for (const auto& [name, use] : uses) {
    EXPECT_EQ(use.calls, 1);
    found.insert(use.declines == 0 ? name : "-" + name);
  }
  return found;
}

using Outcomes = std::set<std::string>;

TEST(BlockPricer, CountsAStableSetOfTooManyVerticesAsADecline) {
  EXPECT_EQ(outcomes(uses_of_one_call(triangles(1024), -342)), Outcomes{"stable_set"});
  EXPECT_EQ(outcomes(uses_of_one_call(triangles(1025), -343)), (Outcomes{"-stable_set", "diagram"}));
}

TEST(BlockPricer, CountsAKnapsackOfTooManyItemsAsADecline) {
  EXPECT_EQ(outcomes(uses_of_one_call(equal_items(4000), -5)), Outcomes{"knapsack"});
  const PricerUses uses = uses_of_one_call(equal_items(4001), -5);
  EXPECT_EQ(outcomes(uses), (Outcomes{"-knapsack", "diagram"}));
  EXPECT_GT(uses.at("knapsack").work, 0);
}

TEST(BlockPricer, CountsNumbersThatAreTooLargeAsDeclines) {
  const Mip large_bound{{{0, 2e9, 0, true}, {0, 1, 0, true}}, {{{{0, 2}, {1, 3}}, -kInfinity, 7}}};
  EXPECT_EQ(outcomes(uses_of_one_call(large_bound, -3)), (Outcomes{"-knapsack", "general"}));

  Mip large_weights = binaries(4);
  large_weights.rows = {{{{0, 20'001}, {1, 20'002}, {2, 20'003}}, -kInfinity, 50'000},
                        {{{1, 20'001}, {2, 20'002}, {3, 20'003}}, -kInfinity, 50'000}};
  EXPECT_EQ(outcomes(uses_of_one_call(large_weights, -3)), (Outcomes{"-diagram", "-packing", "general"}));
}

TEST(BlockPricer, ReportsEachUseOnce) {
  const Mip block = equal_items(8);
  const std::vector<double> objective(8, -1);
  BlockPricer pricer(block, true);
  BlockDomain domain = full_domain(block);
  pricer.set_domain(domain);
  Work work = pricer.price({objective}).work;
  PricerUses uses;
  pricer.take_uses(uses);
  work += pricer.penalties({objective}).value().work;
  pricer.take_uses(uses);
  domain.rows.push_back({{{0, 1}, {1, 1}, {2, 1}}, -kInfinity, 1});
  pricer.set_domain(domain);
  pricer.price({objective});
  pricer.take_uses(uses);
  pricer.take_uses(uses);
  EXPECT_EQ(uses["knapsack"].calls, 2);
  EXPECT_EQ(uses["knapsack"].declines, 1);
  EXPECT_EQ(uses["knapsack"].work, work);
  EXPECT_EQ(uses["general"].calls, 1);
  EXPECT_FALSE(uses.contains("lot_sizing"));
}

TEST(PricerRegistry, DetectionExpectsNoPricerThatWouldDecline) {
  EXPECT_STREQ(expected_pricer_type(equal_items(8)).name, "knapsack");
  EXPECT_STREQ(expected_pricer_type(triangles(1024)).name, "stable_set");
  EXPECT_STREQ(expected_pricer_type(triangles(2000)).name, "packing");
  EXPECT_STREQ(expected_pricer_type(triangles(2001)).name, "general");
}

}  // namespace
}  // namespace cleave::testing
