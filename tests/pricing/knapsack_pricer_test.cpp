#include "pricing/knapsack/knapsack_pricer.h"

#include <gtest/gtest.h>

#include <utility>

#include "pricing/knapsack/kernels.h"
#include "support/pricing_oracle.h"

namespace cleave::testing {
namespace {

constexpr Variable kBinary{.upper = 1, .integer = true};

// What a random block and its requests may contain.
struct Features {
  int largest_weight = 30;
  bool odd_rows = false;  // negative, scaled and missing coefficients, and any sense
  bool irrational = false;
  int pair_rows = 0;
  int terms = 0;
};

void add_switch(Random& random, Mip& block) {
  const int on_off = block.variable_count();
  if (random.chance(0.7)) block.rows[0].terms.push_back({on_off, -std::exchange(block.rows[0].upper, 0)});
  for (int j = 0; j < on_off && random.chance(0.8); ++j) {
    block.rows.push_back({{{j, 1}, {on_off, -block.variables[j].upper}}, -kInfinity, 0});
  }
  block.variables.push_back(kBinary);
}

void disguise(Random& random, Row& row) {
  const double factor = std::vector{1.0, 0.1, 1.0 / 3, 7.0, 0.125}[random.between(0, 4)];
  const bool negate = random.chance(0.5);
  for (Term& term : row.terms) term.value *= negate ? -factor : factor;
  row = negate ? Row{row.terms, -factor * row.upper, -factor * row.lower}
               : Row{row.terms, factor * row.lower, factor * row.upper};
}

Mip random_block(Random& random, const Features& features) {
  Mip block{.rows = {Row{.upper = 0}}};
  Row& row = block.rows[0];
  for (int box = 1; box < 100;) {
    const int span = random.chance(0.25) ? random.between(2, 4) : 1;
    const double lower = features.odd_rows && random.chance(0.15) ? random.between(-2, 1) : 0;
    double weight = random.between(1, features.largest_weight);
    if (features.irrational) weight += random.real(0, 1);
    if (features.odd_rows && random.chance(0.2)) weight = -weight;
    if (!features.odd_rows || row.terms.size() < 3 || random.chance(0.8)) {
      row.terms.push_back({block.variable_count(), weight});
      row.upper += weight * (lower + random.between(0, span));
    }
    block.variables.push_back({.lower = lower, .upper = lower + span, .integer = true});
    box *= span + 1;
  }
  if (row.upper != 0 && random.chance(0.5)) add_switch(random, block);
  if (features.odd_rows && random.chance(0.3)) {
    block.rows[0].lower = block.rows[0].upper - random.between(0, 1) * features.largest_weight;
  }
  if (features.odd_rows) disguise(random, block.rows[0]);
  if (features.pair_rows > 0 && random.chance(0.3)) block.rows.push_back(random_pair_row(random, block));
  random.shuffle(block.rows);
  return block;
}

void check_request(Random& random, const Mip& block, const BlockDomain& domain, const std::vector<SparseVector>& points,
                   const Features& features, Pricer& pricer) {
  const std::vector<double> objective = random_objective(random, block);
  const RandomTerms terms(random, block, random.between(0, features.terms), random.between(0, features.terms / 2),
                          random.between(0, features.terms));
  PricingRequest request{objective, terms.terms()};
  if (!points.empty() && random.chance(0.6)) {
    request.cutoff = kInfinity;
    for (const SparseVector& point : points) request.cutoff = std::min(request.cutoff, value_of(point, request));
    request.cutoff += random.real(-1, 4);
  }
  request.max_points = random.chance(0.5) ? 1 : 5;
  request.effort = exact_if(random.chance(0.8));
  const PricingAnswer answer = pricer.price(request).value();
  expect_correct_pricing(points, request, answer);
  for (const SparseVector& point : answer.points) EXPECT_LT(value_of(point, request), request.cutoff);

  const bool plain = features.largest_weight <= 300 && !features.odd_rows && features.pair_rows + features.terms == 0 &&
                     block.rows.size() == 1;
  expect_correct_penalties(points, domain, request, pricer.penalties(request).value(), plain);
}

void check_against_enumeration(const Features& features) {
  for (int seed = 0; seed < 150 && !::testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mip block = random_block(random, features);
    const std::unique_ptr<Pricer> pricer = make_knapsack_pricer(block);
    ASSERT_NE(pricer, nullptr);
    for (const double narrowing : {0.3, 0.0}) {
      BlockDomain domain = random_domain(random, block, narrowing);
      for (int k = random.between(0, features.pair_rows); k > 0; --k) {
        domain.rows.push_back(random_pair_row(random, block));
      }
      ASSERT_TRUE(pricer->set_domain(domain));
      const std::vector<SparseVector> points = enumerate_points(block, domain);
      for (int call = 0; call < 2; ++call) check_request(random, block, domain, points, features, *pricer);
    }
  }
}

TEST(KnapsackPricer, SolvesSmallCapacities) { check_against_enumeration({}); }
TEST(KnapsackPricer, SolvesCapacitiesWorthReducing) { check_against_enumeration({.largest_weight = 300}); }
TEST(KnapsackPricer, SolvesLargeCapacities) { check_against_enumeration({.largest_weight = 100'000}); }
TEST(KnapsackPricer, SolvesAnySenseSignAndScale) { check_against_enumeration({.odd_rows = true}); }
TEST(KnapsackPricer, SolvesIrrationalWeights) { check_against_enumeration({.odd_rows = true, .irrational = true}); }
TEST(KnapsackPricer, ObeysPairRows) { check_against_enumeration({.largest_weight = 60, .pair_rows = 5}); }
TEST(KnapsackPricer, PricesTerms) { check_against_enumeration({.largest_weight = 60, .terms = 4}); }
TEST(KnapsackPricer, SolvesEverythingAtOnce) {
  check_against_enumeration({.largest_weight = 60, .odd_rows = true, .pair_rows = 3, .terms = 3});
  check_against_enumeration({.odd_rows = true, .irrational = true, .pair_rows = 3, .terms = 3});
}

// Profits nearly in proportion to the weights, as in packing, make the search long enough to use memos.
std::vector<double> packing_objective(Random& random, const Row& row) {
  std::vector<double> objective;
  for (const Term& term : row.terms) objective.push_back(-40 * term.value / row.upper + random.real(0, 0.01));
  return objective;
}

Mip packing_block(Random& random, int items, int most_copies, int largest_weight, double capacity) {
  Mip block{.rows = {Row{.upper = capacity}}};
  for (int j = 0; j < items; ++j) {
    block.variables.push_back({.upper = 1.0 * random.between(1, most_copies), .integer = true});
    block.rows[0].terms.push_back({j, 1.0 * random.between(largest_weight / 4, largest_weight)});
  }
  return block;
}

TEST(KnapsackPricer, SolvesLongSearchesWithManyTerms) {
  for (int seed = 0; seed < 6; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mip block = packing_block(random, 10, 2, 8, 28);
    const std::unique_ptr<Pricer> pricer = make_knapsack_pricer(block);
    BlockDomain domain = full_domain(block);
    if (seed % 2 == 1) domain.rows.push_back(random_pair_row(random, block));
    ASSERT_TRUE(pricer->set_domain(domain));
    const std::vector<SparseVector> points = enumerate_points(block, domain);
    for (int call = 0; call < 4; ++call) {
      const std::vector<double> objective = packing_objective(random, block.rows[0]);
      const RandomTerms terms(random, block, call % 2, call / 2, random.between(10, 30));
      const PricingRequest request{objective, terms.terms()};
      expect_correct_pricing(points, request, pricer->price(request).value());
    }
  }
}

// The textbook dynamic program.
double least_value(const Mip& block, const std::vector<double>& objective) {
  const int capacity = static_cast<int>(block.rows[0].upper);
  std::vector<double> values(capacity + 1);
  double* value = values.data();
  for (const auto& [j, coefficient] : block.rows[0].terms) {
    const int weight = static_cast<int>(coefficient);
    const double cost = objective[j];
    for (int copy = 0; copy < block.variables[j].upper; ++copy) {
      for (int c = capacity; c >= weight; --c) value[c] = std::min(value[c], value[c - weight] + cost);
    }
  }
  return values.back();
}

TEST(KnapsackPricer, MatchesTheTextbookOnManyItemsAndCoarseTables) {
  for (int seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int capacity = random.between(17'000, 60'000);
    const Mip block = packing_block(random, 40, 1 + seed % 3, capacity / random.between(2, 10), capacity);
    const std::unique_ptr<Pricer> pricer = make_knapsack_pricer(block);
    const BlockDomain domain = full_domain(block);
    ASSERT_TRUE(pricer->set_domain(domain));
    const auto objective = seed % 4 == 0 ? random_objective(random, block) : packing_objective(random, block.rows[0]);
    const PricingAnswer answer = pricer->price({objective}).value();
    EXPECT_NEAR(answer.bound, least_value(block, objective), kPricingTolerance);
    EXPECT_NEAR(dot(answer.points.at(0), objective), answer.bound, kPricingTolerance);
    EXPECT_LE(dot(block.rows[0].terms, to_dense(answer.points.at(0), 40)), capacity);
  }
}

TEST(KnapsackPricer, SpreadsFurtherPointsOverTheItems) {
  Random random(1);
  const Mip block = packing_block(random, 60, 1, 100, 150);
  const std::unique_ptr<Pricer> pricer = make_knapsack_pricer(block);
  const BlockDomain domain = full_domain(block);
  ASSERT_TRUE(pricer->set_domain(domain));
  const std::vector<double> objective = packing_objective(random, block.rows[0]);
  const PricingAnswer answer = pricer->price({.objective = objective, .cutoff = -39, .max_points = 12}).value();
  EXPECT_EQ(count(answer.points), 12);
  std::vector<int> uses(60);
  for (const SparseVector& point : answer.points) {
    for (const Term& term : point) ++uses[term.index];
  }
  EXPECT_LE(std::ranges::max(uses), 2);
}

TEST(KnapsackPricer, StopsEarlyWithAValidBound) {
  Random random(1);
  const Mip block = packing_block(random, 26, 1, 100, 500);
  const std::unique_ptr<Pricer> pricer = make_knapsack_pricer(block);
  const BlockDomain domain = full_domain(block);
  ASSERT_TRUE(pricer->set_domain(domain));
  const std::vector<double> objective = packing_objective(random, block.rows[0]);
  const RandomTerms terms(random, block, 150, 0, 0);
  const PricingRequest request{objective, terms.terms()};
  const PricingAnswer exact = pricer->price(request).value();
  PricingRequest inexact = request;
  inexact.effort = PricingEffort::kHeuristic;
  PricingRequest late = request;
  late.deadline = Deadline(0);
  for (const PricingRequest& hurried : {inexact, late}) {
    const PricingAnswer answer = pricer->price(hurried).value();
    EXPECT_LT(answer.work, exact.work);
    EXPECT_LE(answer.bound, exact.bound);
    EXPECT_FALSE(answer.points.empty());
  }
}

TEST(KnapsackPricer, KeepsAValidBoundWithinABudget) {
  int starved_by_terms = 0;
  int starved_by_tables = 0;
  for (int seed = 0; seed < 20; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mip small = packing_block(random, 9, 2, 8, 28);
    const std::vector<double> profits = packing_objective(random, small.rows[0]);
    const RandomTerms terms(random, small, 20, 3, seed % 2 * 10);
    const BlockDomain domain = random_domain(random, small, 0.05);
    starved_by_terms += count_starved_answers(small, domain, enumerate_points(small, domain),
                                              {profits, terms.terms(), kInfinity, 3}, make_knapsack_pricer);

    const Mip wide = packing_block(random, 40, 2, 10'000'000, 50'000'000);
    const std::vector<double> objective = packing_objective(random, wide.rows[0]);
    starved_by_tables += count_starved_answers(wide, full_domain(wide), {}, {objective}, make_knapsack_pricer);
  }
  EXPECT_GE(starved_by_terms, 20);
  EXPECT_GE(starved_by_tables, 20);
}

TEST(KnapsackPricer, DeclinesOtherStructures) {
  const Row row{{{0, 2}, {1, 3}, {2, 4}}, -kInfinity, 5};
  const Mip block{{kBinary, kBinary, kBinary}, {row}};
  EXPECT_EQ(make_knapsack_pricer({block.variables, {row, {{{0, 4}, {1, 3}, {2, 1}}, -kInfinity, 5}}}), nullptr);
  EXPECT_EQ(make_knapsack_pricer({{kBinary, kBinary, {.upper = 1}}, {row}}), nullptr);
  EXPECT_EQ(make_knapsack_pricer({{kBinary, kBinary, {.lower = -kInfinity, .integer = true}}, {row}}), nullptr);

  BlockDomain domain = full_domain(block);
  domain.rows.push_back(row);
  EXPECT_FALSE(make_knapsack_pricer(block)->set_domain(domain));
}

TEST(KnapsackKernels, AgreeWithThePlainLoopInPlace) {
  Random random(1);
  for (const knapsack::Kernel& kernel : knapsack::supported_kernels()) {
    for (int size = 1; size < 30; ++size) {
      std::vector<double> row(size);
      for (double& cell : row) cell = random.real(0, 10);
      const int weight = random.between(0, std::min(size - 1, 6));
      std::vector<double> expected = row;
      for (int c = weight; c < size; ++c) expected[c] = std::max(row[c], row[c - weight] + 2.5);
      kernel.run(&row[weight], &row[weight], row.data(), 2.5, size - weight);
      EXPECT_EQ(row, expected) << kernel.name;
    }
  }
}

}  // namespace
}  // namespace cleave::testing
