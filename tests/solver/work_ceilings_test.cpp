// Ceilings on the counted work of whole solves, one for each pricer and method. A change that silently turns off a
// pricer, a heuristic or the fixing keeps every answer right, and shows only here. Work is counted, not timed.
#include <gtest/gtest.h>

#include <cmath>
#include <string>

#include "cleave/solve.h"
#include "support/class_models.h"

namespace cleave::testing {
namespace {

constexpr int kSeeds = 3;

// The sum of the log's lines "..., N units of work".
double work_of(const BlockModel& made, Options options) {
  double work = 0;
  options.on_message = [&](const std::string& line) {
    if (line.ends_with(" units of work")) work += std::stod(line.substr(line.rfind(", ") + 2));
  };
  EXPECT_EQ(solve(made.model, made.decomposition, options).status, Status::kOptimal);
  return work;
}

// `usual` is the geometric mean over the seeds. Twice that leaves room for luck; a tenth means that it is outdated.
void expect_work_near(double usual, const BlockModel& made, Options options = {}) {
  options.threads = std::max(1, options.threads);
  double product = 1;
  for (options.seed = 0; options.seed < kSeeds; ++options.seed) product *= work_of(made, options);
  const double mean = std::pow(product, 1.0 / kSeeds);
  EXPECT_LE(mean, 2 * usual);
  EXPECT_GE(mean, usual / 10);
}

TEST(WorkCeilings, BinPacking) { expect_work_near(2.8e7, generated("bin-packing", 150)); }

TEST(WorkCeilings, CuttingStock) { expect_work_near(8.8e6, generated("cutting-stock", 40)); }

TEST(WorkCeilings, Colouring) { expect_work_near(3.8e7, generated("coloring", 60)); }

TEST(WorkCeilings, PMedian) { expect_work_near(5.9e7, generated("p-median", 60)); }

TEST(WorkCeilings, Assignment) { expect_work_near(7.0e7, generated("assignment", 70, 2)); }

TEST(WorkCeilings, AssignmentOnTwoThreads) { expect_work_near(6.6e7, generated("assignment", 70, 2), {.threads = 2}); }

TEST(WorkCeilings, DecisionDiagram) { expect_work_near(6.4e6, generated("resource-allocation", 800)); }

TEST(WorkCeilings, BeamSearch) {
  Random random(1);
  expect_work_near(9.1e7, crowded_allocation_model(random, 80));
}

TEST(WorkCeilings, LotSizing) {
  Random random(1);
  expect_work_near(2.9e7, lot_sizing_model(random, 5, 7));
}

TEST(WorkCeilings, GeneralPricer) {
  expect_work_near(1.2e8, generated("assignment", 30, 3), {.settings = {{"pricing.specialised", "off"}}});
}

TEST(WorkCeilings, CustomPricer) {
  // It offers nothing, so the block's own pricer has to follow up each call.
  const auto idle = [](const PricingProblem& problem) { return std::optional(PricingResult{{problem.lower}}); };
  expect_work_near(4.4e6, generated("multiple-knapsack", 40), {.pricers = {{0, idle}}});
}

TEST(WorkCeilings, Compact) { expect_work_near(2.9e8, {dense_knapsacks()}, {.method = Method::kCompact}); }

TEST(WorkCeilings, AutoInDoubt) { expect_work_near(1.1e8, doubtful_model(12)); }

}  // namespace
}  // namespace cleave::testing
