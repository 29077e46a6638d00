// Identical blocks, the copies of linking variables, and the compact relaxation.
#include "reformulation/reformulation.h"

#include <gtest/gtest.h>

#include <functional>
#include <set>

#include "reformulation/compact_relaxation.h"
#include "support/block_models.h"
#include "support/enumeration.h"

namespace cleave::testing {
namespace {

constexpr int kBins = 4;

Reformulation reformulated(const BlockModel& made, bool aggregate = true) {
  return reformulate(to_mip(made.model), made.decomposition, aggregate).value();
}

BlockModel shuffled_bins(Random& random) { return packing_model(random, 7, kBins, 2, random.chance(0.5), 0.3); }

TEST(IdenticalBlocks, AreMergedInAnyOrder) {
  for (int seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const BlockModel made = shuffled_bins(random);
    const Reformulation reformulation = reformulated(made);
    ASSERT_EQ(reformulation.class_count(), 1);
    EXPECT_EQ(reformulation.classes[0].multiplicity(), kBins);
    EXPECT_EQ(reformulated(made, false).class_count(), kBins);
  }
}

TEST(IdenticalBlocks, DifferByOneNumber) {
  using Change = std::function<void(Model&, Row&)>;  // given one of a block's rows
  const auto in_master = [](Model& model, const Row& row) {
    for (Term& term : model.rows.back().terms) {
      if (std::ranges::find(row.terms, term.index, &Term::index) != row.terms.end()) term.value += 1e-9;
    }
  };
  const std::vector<Change> changes{
      [](Model&, Row& row) { row.upper += 1e-9; },
      [](Model&, Row& row) { row.lower = -100; },
      [](Model&, Row& row) { row.terms.back().value += 1e-9; },
      [](Model& model, Row& row) { model.variables[row.terms.back().index].cost += 1e-9; },
      [](Model& model, Row& row) { model.variables[row.terms.back().index].upper += 1; },
      [](Model& model, Row& row) { model.variables[row.terms.back().index].integer = false; },
      in_master,
  };
  for (int seed = 0; seed < 140; ++seed) {
    Random random(seed);
    BlockModel made = shuffled_bins(random);
    const int capacity_row = std::ranges::min(made.decomposition.blocks[random.between(0, kBins - 1)]);
    changes[seed % changes.size()](made.model, made.model.rows[capacity_row]);
    EXPECT_EQ(reformulated(made).class_count(), 2) << "seed " << seed;
  }
}

// In a ring of six and in two triangles, every variable and every row has the same surroundings.
TEST(IdenticalBlocks, AreToldApartWhereColoursCannot) {
  for (int seed = 0; seed < 20; ++seed) {
    BlockModel made;
    for (const int ring : {6, 3, 6, 3}) {
      const int first = count(made.model.variables);
      made.start_block();
      for (int j = 0; j < 6; ++j) {
        made.add_variable({0, 1, -1, true});
        made.add_block_row({{{first + j, 1}, {first + j / ring * ring + (j + 1) % ring, 1}}, -kInfinity, 1});
      }
    }
    Random random(seed);
    const Reformulation reformulation = reformulated(shuffled(made, random));
    ASSERT_EQ(reformulation.class_count(), 2) << "seed " << seed;
    EXPECT_NE(enumerate_solutions(reformulation.classes[0].block).size(),
              enumerate_solutions(reformulation.classes[1].block).size());
  }
}

TEST(IdenticalBlocks, CanExchangeTheirValuesInAnySolution) {
  int exchanges = 0;
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const BlockModel made = general_model(random, {.most_copies = 2, .most_static = 1});
    const Mip mip = to_mip(made.model);
    const std::vector<std::vector<double>> found = enumerate_solutions(mip);
    if (found.empty()) continue;
    const std::set<std::vector<double>> solutions(found.begin(), found.end());
    for (const BlockClass& twins : reformulated(made).classes) {
      for (const std::vector<double>& x : found) {
        std::vector<double> y = x;
        for (int j = 0; j < twins.size(); ++j) std::swap(y[twins.members.front()[j]], y[twins.members.back()[j]]);
        ASSERT_TRUE(solutions.contains(y) && mip.objective(y) == mip.objective(x)) << "seed " << seed;
        exchanges += y != x ? 1 : 0;
      }
    }
  }
  EXPECT_GT(exchanges, 200);
}

TEST(LinkingVariables, HaveCopiesThatChangeNoSolution) {
  int linking = 0;
  for (int seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const BlockModel made = general_model(random, {.most_linking = 2});
    const Mip mip = to_mip(made.model);
    const std::vector<std::vector<double>> solutions = enumerate_solutions(mip);
    if (solutions.empty()) continue;
    const Reformulation reformulation = reformulated(made, false);
    std::vector<std::vector<double>> copied;
    for (const std::vector<double>& x : solutions) {
      for (copied.emplace_back(); const int j : reformulation.original_of) copied.back().push_back(x[j]);
      ASSERT_EQ(reformulation.split.objective(copied.back()), mip.objective(x));
    }
    EXPECT_EQ(enumerate_solutions(reformulation.split), copied);
    // Blocks that shared a variable would have more master variables between them than there are split ones.
    EXPECT_EQ(reformulation.master.variable_count(), reformulation.split.variable_count());
    linking += reformulation.size.linking_variables;
  }
  EXPECT_GT(linking, 30);
}

TEST(CompactRelaxation, EqualsThePlainLp) {
  int aggregated = 0;
  for (int seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const BlockModel made =
        general_model(random, {.continuous = 0.3, .most_copies = 3, .most_linking = seed % 2, .most_static = 2});
    const Mip mip = to_mip(made.model);
    const std::optional<Reformulation> reformulation = reformulate(mip, made.decomposition, true);
    if (!reformulation) continue;
    const CompactRelaxation compact = solve_compact_relaxation(*reformulation, {});
    Lp plain(mip);
    ASSERT_EQ(compact.status, plain.solve(Simplex::kDual));
    if (compact.status != LpStatus::kOptimal) continue;
    EXPECT_NEAR(compact.value, mip.offset + plain.objective(), 1e-6);
    aggregated += reformulation->aggregated() ? 1 : 0;
  }
  EXPECT_GT(aggregated, 150);
}

}  // namespace
}  // namespace cleave::testing
