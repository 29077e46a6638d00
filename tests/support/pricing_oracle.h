// Brute force for pricers: the points of a small integer block, random requests, and checks of the Pricer contract.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <numeric>
#include <span>
#include <vector>

#include "model/checker.h"
#include "model/mip.h"
#include "model/numerics.h"
#include "model/sparse.h"
#include "pricing/pricer.h"
#include "support/random.h"

namespace cleave::testing {

inline constexpr double kPricingTolerance = 1e-7;

// Every point of a block whose variables are all integer and bounded. It tries the whole box, so keep that small.
inline std::vector<SparseVector> enumerate_points(const Mip& block, const BlockDomain& domain) {
  std::vector<SparseVector> points;
  std::vector<double> x = domain.lower;
  const auto holds = [&](const Row& row) { return within(dot(row.terms, x), row.lower, row.upper); };
  while (true) {
    if (std::ranges::all_of(block.rows, holds) && std::ranges::all_of(domain.rows, holds)) {
      points.push_back(to_sparse(x));
    }
    int j = 0;
    for (; j < count(x) && x[j] == domain.upper[j]; ++j) x[j] = domain.lower[j];
    if (j == count(x)) return points;
    ++x[j];
  }
}

// Up to `size` different indices of variables, sorted.
inline std::vector<int> random_subset(Random& random, const Mip& block, int size) {
  std::vector<int> indices(block.variables.size());
  std::iota(indices.begin(), indices.end(), 0);
  random.shuffle(indices);
  indices.resize(std::min(size, count(indices)));
  std::ranges::sort(indices);
  return indices;
}

inline PricingEffort exact_if(bool exact) { return exact ? PricingEffort::kExact : PricingEffort::kHeuristic; }

// Each variable gets narrower bounds with the given probability.
inline BlockDomain random_domain(Random& random, const Mip& block, double probability = 0.2) {
  BlockDomain domain = full_domain(block);
  for (int j = 0; j < block.variable_count(); ++j) {
    if (!random.chance(probability)) continue;
    const int value = random.between(static_cast<int>(domain.lower[j]), static_cast<int>(domain.upper[j]));
    (random.chance(0.5) ? domain.lower : domain.upper)[j] = value;
  }
  return domain;
}

// One of the rows that Ryan-Foster branching adds. The block needs two variables.
inline Row random_pair_row(Random& random, const Mip& block) {
  std::vector<int> pair = random_subset(random, block, 2);
  random.shuffle(pair);
  const int i = pair[0];
  const int j = pair[1];
  const double top = std::max(1.0, block.variables[j].upper);
  const double threshold = random.between(1, static_cast<int>(top));
  std::vector<Row> rows{{{{i, 1}, {j, -1}}, 0, 0},
                        {{{i, 1}, {j, 1}}, -kInfinity, 1},
                        {{{i, -threshold}, {j, 1}}, 0, kInfinity},
                        {{{i, top - threshold + 1}, {j, 1}}, -kInfinity, top}};
  Row row = rows[random.between(0, 3)];
  normalize(row.terms);
  return row;
}

inline std::vector<double> random_objective(Random& random, const Mip& block, double low = -10, double high = 4) {
  // Whole numbers make ties, which take other paths through a pricer.
  const bool whole = random.chance(0.3);
  std::vector<double> objective(block.variables.size());
  for (double& cost : objective) cost = whole ? std::rint(random.real(low, high)) : random.real(low, high);
  return objective;
}

// Owns the functions that its terms point to.
class RandomTerms {
 public:
  // Rank-1 cuts and clique cuts, which have positive prices, and branching rows, which have either sign.
  RandomTerms(Random& random, const Mip& block, int rank_one_cuts, int clique_cuts, int branchings,
              double lower_bounds_in_cliques = 1) {
    for (int k = 0; k < rank_one_cuts; ++k) functions_.emplace_back(rounded_sum(random, block));
    for (int k = 0; k < clique_cuts; ++k)
      functions_.emplace_back(indicator(random, block, random.between(2, 3), lower_bounds_in_cliques));
    for (int k = 0; k < branchings; ++k) functions_.emplace_back(indicator(random, block, 1, 0.5));
    for (int k = 0; k < count(functions_); ++k) {
      terms_.push_back({&functions_[k], random.real(k < rank_one_cuts + clique_cuts ? 0.1 : -8, 8)});
    }
  }
  RandomTerms(const RandomTerms&) = delete;
  RandomTerms& operator=(const RandomTerms&) = delete;

  std::span<const PricedTerm> terms() const { return terms_; }

 private:
  static RoundedSum rounded_sum(Random& random, const Mip& block) {
    RoundedSum sum{{}, random.between(2, 4)};
    for (const int j : random_subset(random, block, random.between(2, 5))) {
      const double weight = random.between(1, sum.denominator - 1);
      if (block.variables[j].lower >= 0) sum.weights.push_back({j, weight});
    }
    return sum;
  }

  static Indicator indicator(Random& random, const Mip& block, int alternatives, double lower_bound_share) {
    Indicator result;
    result.alternatives.resize(alternatives);
    for (auto& bounds : result.alternatives) {
      for (const int j : random_subset(random, block, random.between(1, 3))) {
        const int lower = static_cast<int>(block.variables[j].lower);
        const int upper = static_cast<int>(block.variables[j].upper);
        const double threshold = random.between(lower + 1, std::max(lower + 1, upper));
        bounds.push_back({j, threshold, random.chance(lower_bound_share)});
      }
    }
    return result;
  }

  std::vector<ColumnFunction> functions_;
  std::vector<PricedTerm> terms_;
};

// Checks `answer` against `points`, which are all the points of the domain.
inline void expect_correct_pricing(const std::vector<SparseVector>& points, const PricingRequest& request,
                                   const PricingAnswer& answer) {
  double optimum = kInfinity;
  for (const SparseVector& point : points) optimum = std::min(optimum, value_of(point, request));

  EXPECT_FALSE(answer.ray);
  EXPECT_LE(answer.bound, optimum + kPricingTolerance);
  EXPECT_LE(count(answer.points), request.max_points);
  for (const SparseVector& point : answer.points) {
    EXPECT_NE(std::ranges::find(points, point), points.end()) << "a point is infeasible or not in normal form";
    EXPECT_EQ(std::ranges::count(answer.points, point), 1) << "a point is repeated";
    EXPECT_LE(value_of(answer.points.front(), request), value_of(point, request) + kPricingTolerance);
  }
  if (!request.exact() || answer.work >= request.budget) return;
  EXPECT_GE(answer.bound, std::min(optimum, request.cutoff) - kPricingTolerance);
  if (optimum < request.cutoff - kPricingTolerance) {
    ASSERT_FALSE(answer.points.empty());
    EXPECT_NEAR(value_of(answer.points.front(), request), optimum, kPricingTolerance);
  }
}

// Puts the request with budgets from none to half of what it needs, each time to a new pricer from `make`. Checks the
// answers against `points`, which are all the points of the domain, or without them against the unlimited answer.
// Returns how many answers saved work and had a weaker bound.
template <typename Make>
int count_starved_answers(const Mip& block, const BlockDomain& domain, const std::vector<SparseVector>& points,
                          PricingRequest request, Make make) {
  const auto price = [&] {
    const std::unique_ptr<Pricer> pricer = make(block);
    EXPECT_TRUE(pricer->set_domain(domain));
    return pricer->price(request).value();
  };
  const PricingAnswer full = price();
  const std::vector<SparseVector>& known = points.empty() ? full.points : points;
  double optimum = kInfinity;
  for (const SparseVector& point : known) optimum = std::min(optimum, value_of(point, request));
  int starved = 0;
  for (const Work budget : {Work{0}, full.work / 20, full.work / 4, full.work / 2}) {
    request.budget = budget;
    const PricingAnswer answer = price();
    EXPECT_LE(answer.bound, optimum + kPricingTolerance) << "budget " << budget;
    for (const SparseVector& point : answer.points) {
      const std::vector<double> x = to_dense(point, block.variable_count());
      EXPECT_TRUE(is_feasible(block.variables, block.rows, x) && is_feasible({}, domain.rows, x));
    }
    if (!points.empty()) expect_correct_pricing(points, request, answer);
    starved += answer.bound < optimum - kPricingTolerance && answer.work < full.work ? 1 : 0;
  }
  return starved;
}

// Checks that `penalties` are valid bounds over `points`, and with `tight` that none could be higher.
inline void expect_correct_penalties(const std::vector<SparseVector>& points, const BlockDomain& domain,
                                     const PricingRequest& request, const Penalties& penalties, bool tight = false) {
  const int size = count(domain.lower);
  ASSERT_EQ(count(penalties.above_lower), size);
  ASSERT_EQ(count(penalties.below_upper), size);
  std::vector<double> above(size, kInfinity);
  std::vector<double> below(size, kInfinity);
  for (const SparseVector& point : points) {
    const double value = value_of(point, request);
    const std::vector<double> x = to_dense(point, size);
    for (int j = 0; j < size; ++j) {
      if (x[j] > domain.lower[j]) above[j] = std::min(above[j], value);
      if (x[j] < domain.upper[j]) below[j] = std::min(below[j], value);
    }
  }
  for (int j = 0; j < size; ++j) {
    EXPECT_LE(penalties.above_lower[j], above[j] + kPricingTolerance) << "variable " << j;
    EXPECT_LE(penalties.below_upper[j], below[j] + kPricingTolerance) << "variable " << j;
    if (!tight) continue;
    EXPECT_GE(penalties.above_lower[j], above[j] - kPricingTolerance) << "variable " << j;
    EXPECT_GE(penalties.below_upper[j], below[j] - kPricingTolerance) << "variable " << j;
  }
}

}  // namespace cleave::testing
