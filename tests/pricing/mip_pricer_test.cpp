#include "pricing/general/mip_pricer.h"

#include <gtest/gtest.h>

#include "mip/mip_solver.h"
#include "model/checker.h"
#include "pricing/general/flat_directions.h"
#include "pricing/general/formulation.h"
#include "support/mixed_oracle.h"
#include "support/pricing_oracle.h"

namespace cleave::testing {
namespace {

void expect_ray_of(const Mip& mip, const SparseVector& ray, std::span<const double> objective) {
  EXPECT_LT(dot(ray, objective), -1e-7);
  const std::vector<double> direction = to_dense(ray, mip.variable_count());
  const auto expect_stays_within = [](double slope, double lower, double upper) {
    EXPECT_TRUE((slope >= -1e-7 || std::isinf(lower)) && (slope <= 1e-7 || std::isinf(upper)));
  };
  double largest = 0;
  for (const auto& [j, value] : ray) {
    expect_stays_within(value, mip.variables[j].lower, mip.variables[j].upper);
    largest = std::max(largest, std::abs(value));
  }
  EXPECT_EQ(largest, 1);
  for (const Row& row : mip.rows) expect_stays_within(dot(row.terms, direction), row.lower, row.upper);
}

PricingAnswer price_once(const Mip& block, const std::vector<double>& objective) {
  const BlockDomain domain = full_domain(block);
  const auto pricer = make_mip_pricer(block);
  pricer->set_domain(domain);
  return pricer->price({.objective = objective}).value();
}

TEST(MipPricer, AgreesWithBruteForceOnIntegerBlocks) {
  for (int seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int size = random.between(2, 8);
    const Mip block = random_mixed_mip(random, size, 0, random.between(0, 3));
    const auto pricer = make_mip_pricer(block);
    for (int node = 0; node < 3; ++node) {
      BlockDomain domain = random_domain(random, block);
      if (random.chance(0.4)) domain.rows.push_back(random_pair_row(random, block));
      ASSERT_TRUE(pricer->set_domain(domain));
      const std::vector<SparseVector> points = enumerate_points(block, domain);
      const RandomTerms terms(random, block, node, node / 2, node);
      for (int call = 0; call < 4; ++call) {
        const std::vector<double> objective = random_objective(random, block);
        const double cutoff = random.chance(0.5) ? kInfinity : random.real(-20, 5);
        const PricingRequest request{objective, terms.terms().subspan(call == 3 ? node : 0), cutoff, 3,
                                     exact_if(call != 1)};
        expect_correct_pricing(points, request, pricer->price(request).value());
        const std::optional<Penalties> penalties = pricer->penalties(request);
        EXPECT_TRUE(penalties || points.empty());
        if (penalties) expect_correct_penalties(points, domain, request, *penalties);
      }
    }
  }
}

TEST(MipPricer, AgreesWithBruteForceOnMixedBlocks) {
  for (int seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int integers = random.between(0, 4);
    const int continuous = random.between(1, 4);
    const Mip block = random_mixed_mip(random, integers, continuous, random.between(0, 5));
    const Mip integer_part{{block.variables.begin(), block.variables.begin() + integers}, {}};
    const RandomTerms terms(random, integer_part, 0, 0, integers > 0 ? seed % 2 : 0);
    const BlockDomain domain = full_domain(block);
    const auto pricer = make_mip_pricer(block);
    pricer->set_domain(domain);
    for (int call = 0; call < 4; ++call) {
      Mip mip = restrict_block(block, domain);
      std::vector<double> objective;
      objective.reserve(mip.variables.size());
      for (Variable& variable : mip.variables) objective.push_back(variable.cost = random.real(-5, 5));
      const std::vector<double> zeros(objective.size());
      const double optimum = mixed_optimum(mip, [&](const auto& x) { return value_of(x, {zeros, terms.terms()}); });
      const PricingRequest request{objective, terms.terms(), kInfinity, 2};
      const PricingAnswer answer = pricer->price(request).value();

      ASSERT_EQ(answer.ray.has_value(), optimum == -kInfinity);
      ASSERT_EQ(answer.points.empty(), optimum == kInfinity);
      if (answer.ray) expect_ray_of(block, *answer.ray, objective);
      if (std::isinf(optimum)) {
        EXPECT_EQ(answer.bound, optimum);
      } else {
        EXPECT_NEAR(answer.bound, optimum, 1e-6);
        EXPECT_NEAR(value_of(answer.points.front(), request), optimum, 1e-6);
      }
      for (const SparseVector& point : answer.points) {
        EXPECT_TRUE(is_feasible(block.variables, block.rows, to_dense(point, block.variable_count())));
      }
    }
  }
}

// On this one, a warm dual simplex solve once ended at a wrong optimum.
TEST(MipPricer, SurvivesLongRunsOfWarmSolves) {
  Random random(631);
  const int integers = random.between(3, 14);
  const int continuous = random.between(0, 12);
  Mip block = random_mixed_mip(random, integers, continuous, random.between(3, 14));
  const BlockDomain domain = full_domain(block);
  const auto pricer = make_mip_pricer(block);
  pricer->set_domain(domain);
  for (int call = 0; call < 4; ++call) {
    const double scale = std::pow(10, random.between(-1, 3));
    std::vector<double> objective;
    objective.reserve(block.variables.size());
    for (Variable& variable : block.variables) objective.push_back(variable.cost = scale * random.real(-5, 5));
    if (call == 0) random.real(0, 1);  // keeps the draws of the failing case
    const MipOutcome outcome = solve_mip(block);
    const double bound = pricer->price({objective})->bound;
    if (outcome.status == MipStatus::kOptimal) {
      EXPECT_NEAR(bound, block.objective(outcome.solutions.front()), 1e-6 * scale);
    }
  }
}

TEST(MipPricer, KeepsAValidBoundWithinABudget) {
  int starved = 0;
  for (int seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mip block = random_mixed_mip(random, 8, 0, 3);
    const BlockDomain domain = full_domain(block);
    const std::vector<double> objective = random_objective(random, block, -10, 10);
    starved += count_starved_answers(block, domain, enumerate_points(block, domain), {objective}, make_mip_pricer);
  }
  EXPECT_GT(starved, 10);
}

TEST(MipPricer, OnlyRoundingNoiseCountsAsFlat) {
  const Mip block{{{0, kInfinity, 0, true}, {}}, {{{{0, 1}, {1, -1}}, -kInfinity, 2.5}}};
  const PricingAnswer answer = price_once(block, {-1, 1 - 5e-12});
  EXPECT_FALSE(answer.ray);
  EXPECT_FALSE(answer.points.empty());
  EXPECT_NEAR(answer.bound, -2.5, 1e-6);
  EXPECT_TRUE(price_once(block, {-1, 1 - 1e-8}).ray);
}

// The direction (1, -5, -1) costs nothing, so branching never lifts the LP's bound to the optimum.
TEST(MipPricer, FinishesAlongAFlatIntegerDirection) {
  const Mip block{{{-kInfinity, kInfinity, 0, true}, {-kInfinity, 1}, {-kInfinity, 1, 0, true}},
                  {{{{0, 5}, {1, 2}, {2, -5}}, -kInfinity, 5.5}, {{{0, 3}, {1, 1}, {2, -2}}, 4, 5}}};
  const PricingAnswer answer = price_once(block, {5.0 / 7, 1.0 / 7, 0});
  EXPECT_FALSE(answer.points.empty());
  EXPECT_NEAR(answer.bound, 10.0 / 7, 1e-6);
}

TEST(FlatDirections, ProveThatAnEndlessStripHoldsNoPoint) {
  for (const double lower : {0.0, -kInfinity}) {
    const Mip strip{std::vector(3, Variable{lower, kInfinity, 0, true}), {{{{0, 3}, {1, -3}, {2, 6}}, 1, 2}}};
    const UnboundedOutcome result = solve_in_pieces(strip, {.work = 1'000'000'000, .cuts = false});
    EXPECT_FALSE(result.open_ended);
    EXPECT_EQ(result.outcome.status, MipStatus::kInfeasible);
  }
}

// The costs are a sum of rows, so whole faces are flat. The box of the brute force holds an optimum of such small data.
TEST(FlatDirections, KeepTheOptimum) {
  for (int seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Mip mip;
    for (int j = 0; j < 2; ++j) {
      mip.variables.push_back({random.chance(0.5) ? -kInfinity : -1, random.chance(0.8) ? kInfinity : 2, 0, true});
    }
    for (int i = 0; i < 2; ++i) {
      const double weight = i == 0 ? 1 : random.between(0, 1);
      Row& row = mip.rows.emplace_back(Row{{}, random.real(-3, 3), kInfinity});
      if (random.chance(0.3)) row.upper = row.lower + random.real(0, 3);
      for (int j = 0; j < 2; ++j) {
        row.terms.push_back({j, random.between(1, 3) * (random.chance(0.5) ? 1.0 : -1.0)});
        mip.variables[j].cost += weight * row.terms.back().value;
      }
    }
    double optimum = kInfinity;
    for (int k = 0; k < 61 * 61; ++k) {
      const std::vector<double> x{std::floor(k / 61.0) - 30, k % 61 - 30.0};
      if (is_feasible(mip.variables, mip.rows, x)) optimum = std::min(optimum, mip.objective(x));
    }
    const UnboundedOutcome result = solve_in_pieces(mip, {.work = 1'000'000'000, .cuts = false, .heuristics = false});
    ASSERT_EQ(result.outcome.status, optimum < kInfinity ? MipStatus::kOptimal : MipStatus::kInfeasible);
    EXPECT_EQ(result.outcome.bound, optimum);
  }
}

TEST(MipPricer, PaysInFullForABigMSwitch) {
  // x <= 1e8 y, where x + z >= 3 and z is dear: the LP takes y = 3e-8.
  const Mip block{{{}, {0, 1, 0, true}, {}}, {{{{0, 1}, {1, -1e8}}, -kInfinity, 0}, {{{0, 1}, {2, 1}}, 3, kInfinity}}};
  EXPECT_NEAR(price_once(block, {1, 10, 100}).bound, 13, 1e-6);
  EXPECT_NEAR(price_once(block, {1, 10, 2}).bound, 6, 1e-6);
}

}  // namespace
}  // namespace cleave::testing
