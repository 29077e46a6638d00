#include "pricing/lot_sizing/lot_sizing_pricer.h"

#include <gtest/gtest.h>

#include "lp/lp.h"
#include "model/checker.h"
#include "support/pricing_oracle.h"

namespace cleave::testing {
namespace {

constexpr double kTolerance = 1e-6;

// Period t has the variables 3t (production), 3t + 1 (set-up) and 3t + 2 (stock), and the rows 2t and 2t + 1.
Mip textbook_block(const std::vector<double>& demands, double spare_limit, bool final_stock) {
  Mip block;
  double remaining = std::accumulate(demands.begin(), demands.end(), 0.0);
  for (int t = 0; t < count(demands); ++t) {
    block.variables.insert(block.variables.end(), {{}, {.upper = 1, .integer = true}});
    Row balance{{{3 * t, 1}}, demands[t], demands[t]};
    if (t > 0) balance.terms.insert(balance.terms.begin(), {3 * t - 1, 1});
    if (final_stock || t + 1 < count(demands)) {
      block.variables.emplace_back();
      balance.terms.push_back({3 * t + 2, -1});
    }
    block.rows.push_back(balance);
    block.rows.push_back({{{3 * t, 1}, {3 * t + 1, -std::max(1.0, remaining + spare_limit)}}, -kInfinity, 0});
    remaining -= demands[t];
  }
  return block;
}

Mip random_block(Random& random) {
  std::vector<double> demands(random.between(2, 5));
  for (double& demand : demands) demand = random.chance(0.25) ? 0 : random.between(1, 40) / 4.0;
  const Mip textbook = textbook_block(demands, random.between(0, 1) * 5, random.chance(0.6));

  std::vector<int> places(textbook.variables.size());
  std::iota(places.begin(), places.end(), 0);
  random.shuffle(places);
  Mip block = textbook;
  for (int j = 0; j < count(places); ++j) block.variables[places[j]] = textbook.variables[j];
  for (Row& row : block.rows) {
    const double factor = std::vector{1.0, -1.0, 0.1, -3.0}[random.between(0, 3)];
    for (Term& term : row.terms) term = {places[term.index], factor * term.value};
    normalize(row.terms);
    row = {row.terms, std::min(factor * row.lower, factor * row.upper),
           std::max(factor * row.lower, factor * row.upper)};
  }
  random.shuffle(block.rows);
  return block;
}

// For each choice of set-ups, the best point.
std::vector<SparseVector> best_points(Mip block, const BlockDomain& domain, const std::vector<double>& objective) {
  Mip set_ups{block.variables};
  BlockDomain choices = domain;
  for (int j = 0; j < block.variable_count(); ++j) {
    block.variables[j] = {domain.lower[j], domain.upper[j], objective[j]};
    if (!set_ups.variables[j].integer) choices.lower[j] = choices.upper[j] = 0;
  }
  Lp lp(block);
  std::vector<SparseVector> points;
  for (const SparseVector& choice : enumerate_points(set_ups, choices)) {
    for (int j = 0; j < block.variable_count(); ++j) {
      if (set_ups.variables[j].integer) lp.set_bounds(j, value_at(choice, j), value_at(choice, j));
    }
    if (lp.solve(Simplex::kDual) != LpStatus::kOptimal) continue;
    std::vector<double> x(lp.values().begin(), lp.values().end());
    for (int j = 0; j < count(x); ++j) x[j] = set_ups.variables[j].integer ? value_at(choice, j) : x[j];
    points.push_back(to_sparse(x));
  }
  return points;
}

// With `narrow`, continuous variables get bounds too, and the pricer may decline.
void check_against_enumeration(Random& random, bool narrow) {
  const Mip block = random_block(random);
  const std::unique_ptr<Pricer> pricer = make_lot_sizing_pricer(block);
  ASSERT_NE(pricer, nullptr);
  BlockDomain domain = full_domain(block);
  for (int j = 0; j < block.variable_count(); ++j) {
    if (!random.chance(0.25)) continue;
    if (block.variables[j].integer) {
      domain.lower[j] = domain.upper[j] = random.between(0, 1);
    } else if (narrow) {
      domain.upper[j] = random.between(0, 3) * 6;
    }
  }
  ASSERT_TRUE(pricer->set_domain(domain));
  const std::vector<double> objective = random_objective(random, block, -5, 8);
  const PricingRequest request{objective};
  const std::vector<SparseVector> points = best_points(block, domain, objective);

  Penalties penalties = pricer->penalties(request).value();
  for (int j = 0; j < block.variable_count(); ++j) {
    if (!block.variables[j].integer) penalties.above_lower[j] = penalties.below_upper[j] = -kInfinity;
  }
  expect_correct_penalties(points, domain, request, penalties);

  const std::optional<PricingAnswer> answer = pricer->price(request);
  if (narrow && !answer) return;
  ASSERT_TRUE(answer);
  double optimum = kInfinity;
  for (const SparseVector& point : points) optimum = std::min(optimum, dot(point, objective));
  if (points.empty()) {
    EXPECT_EQ(answer->bound, kInfinity);
    return;
  }
  EXPECT_NEAR(answer->bound, optimum, kTolerance);
  EXPECT_NEAR(dot(answer->points.at(0), objective), optimum, kTolerance);
  EXPECT_TRUE(is_feasible(block.variables, block.rows, to_dense(answer->points.at(0), block.variable_count())));
}

TEST(LotSizingPricer, MatchesEnumerationOfSetUps) {
  for (int seed = 0; seed < 400 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    check_against_enumeration(random, seed % 2 == 1);
  }
}

TEST(LotSizingPricer, GivesTheCostOfChangingASetUp) {
  const Mip block = textbook_block({2, 3}, 0, false);
  const BlockDomain domain = full_domain(block);
  const std::unique_ptr<Pricer> pricer = make_lot_sizing_pricer(block);
  ASSERT_TRUE(pricer->set_domain(domain));
  const std::vector<double> objective{0, 10, 1, 0, 10};
  const Penalties penalties = pricer->penalties({objective}).value();
  EXPECT_EQ(penalties.below_upper[1], kInfinity);
  EXPECT_EQ(penalties.below_upper[4], 13);
  EXPECT_EQ(penalties.above_lower[4], 20);
}

TEST(LotSizingPricer, DeclinesOtherStructures) {
  const auto recognised = [](auto change) {
    Mip block = textbook_block({2, 3, 4}, 0, true);
    change(block);
    return make_lot_sizing_pricer(block) != nullptr;
  };
  EXPECT_TRUE(recognised([](Mip&) {}));
  EXPECT_FALSE(recognised([](Mip& block) { block.rows[1].terms[1].value = -8; }));   // a capacity
  EXPECT_FALSE(recognised([](Mip& block) { block.rows[2].terms[0].value = 0.9; }));  // stock that perishes
  EXPECT_FALSE(recognised([](Mip& block) { block.variables[2].lower = -1; }));       // backlog
  EXPECT_FALSE(recognised([](Mip& block) { block.rows[5].terms[1].index = 1; }));    // a shared set-up
  EXPECT_FALSE(recognised([](Mip& block) { block.rows.push_back({{{1, 1}, {4, 1}}, -kInfinity, 1}); }));
}

}  // namespace
}  // namespace cleave::testing
