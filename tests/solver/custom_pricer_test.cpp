// Custom pricers, through the public API alone. Most pricers here pick from a list of all the block's points.
#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstdio>
#include <functional>
#include <numeric>
#include <set>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "cleave/solve.h"
#include "model/checker.h"
#include "support/block_models.h"
#include "support/enumeration.h"
#include "support/heuristics_off.h"
#include "support/reference_solver.h"
#include "support/scale.h"

namespace cleave::testing {
namespace {

using Point = std::vector<double>;
using Reply = std::optional<PricingResult>;

enum class Kind { kExact, kHeuristic, kGood, kUseless, kDeclining, kIgnoring };

// What the pricers of a test have been asked.
struct Seen {
  int calls = 0;
  int with_rows = 0;
  int with_bounds = 0;
  std::atomic<bool> busy = false;
};

// A block as the header describes it.
struct OwnBlock {
  OwnBlock(const BlockModel& made, int index) {
    std::set<int> used;
    for (const int i : made.decomposition.blocks[index]) {
      for (const Term& term : made.model.rows[i].terms) used.insert(term.index);
    }
    variables.assign(used.begin(), used.end());
    for (const int j : variables) block.variables.push_back(made.model.variables[j]);
    for (const int i : made.decomposition.blocks[index]) {
      for (Term& term : block.rows.emplace_back(made.model.rows[i]).terms) {
        term.index = static_cast<int>(std::distance(used.begin(), used.find(term.index)));
      }
    }
  }

  std::vector<int> variables;
  Mip block;
};

struct ListPricer : OwnBlock {
  ListPricer(const BlockModel& made, int index, Kind kind, Seen& seen)
      : OwnBlock(made, index), kind(kind), seen(&seen), points(enumerate_solutions(block)) {}

  Reply operator()(const PricingProblem& problem) const {
    EXPECT_FALSE(seen->busy.exchange(true)) << "two calls at once";
    EXPECT_EQ(problem.variables, variables);
    std::vector<Variable> bounds = block.variables;
    for (int j = 0; j < count(bounds); ++j) bounds[j] = {problem.lower[j], problem.upper[j], bounds[j].cost, true};
    ++seen->calls;
    seen->with_rows += problem.rows.empty() ? 0 : 1;
    seen->with_bounds += bounds == block.variables ? 0 : 1;

    // It depends on the problem alone, so that runs repeat.
    const auto whim = static_cast<int>(hash_of(problem.costs.front() + problem.costs.back()) % 6);
    PricingResult result{.exact = kind == Kind::kExact || kind == Kind::kDeclining || kind == Kind::kIgnoring};
    double best = problem.cutoff;
    for (int p = 0; p < count(points) && kind != Kind::kUseless; ++p) {
      const double value = std::inner_product(points[p].begin(), points[p].end(), problem.costs.begin(), 0.0);
      if (value >= best || (kind == Kind::kHeuristic && p % 2 == whim % 2)) continue;
      if (kind != Kind::kIgnoring && !is_feasible(bounds, problem.rows, points[p])) continue;
      best = value;
      result.columns.push_back(points[p]);
    }
    seen->busy = false;
    return kind == Kind::kDeclining && whim < 3 ? Reply() : result;
  }

  Kind kind;
  Seen* seen;
  std::vector<Point> points;
};

// The blocks come in a random order, so that any member of a class may lend it its pricer.
Options with_pricers(const BlockModel& made, Kind kind, Seen& seen, Random& random) {
  Options options{.threads = 1};
  for (int b = 0; b < count(made.decomposition.blocks); ++b) {
    ListPricer pricer(made, b, kind, seen);
    if (!pricer.variables.empty()) options.pricers.push_back({b, std::move(pricer)});
  }
  random.shuffle(options.pricers);
  options.settings = {{"search.remainder", "0"}, {"heuristics.diving", "off"}};
  turn_off_early_heuristics(options);
  return options;
}

struct Observed {
  Result result;
  int served = 0;
  int calls = 0;
  int takeovers = 0;
};

Observed run(const BlockModel& made, Options options) {
  Observed outcome;
  options.on_message = [&](const std::string& line) {
    std::sscanf(line.c_str(),
                "Custom pricers served %d blocks in %d calls; Cleave's own pricer ran after %d",  // NOLINT
                &outcome.served, &outcome.calls, &outcome.takeovers);
  };
  outcome.result = solve(made.model, made.decomposition, options);
  return outcome;
}

// Returns how many of the solves branched.
int compare(int models, Seen& seen, const std::function<BlockModel(Random&)>& make) {
  int branched = 0;
  for (int seed = 0; seed < scaled(models); ++seed) {
    Random random(seed);
    BlockModel made = make(random);
    const Reference reference = solve_by_reference(made.model).value();
    const double unit = random.chance(0.2) ? 0x1p-30 : 1;  // the solver scales such costs
    made.model.objective_constant *= unit;
    for (Variable& variable : made.model.variables) variable.cost *= unit;
    for (const Kind kind : {Kind::kExact, Kind::kHeuristic, Kind::kUseless, Kind::kDeclining, Kind::kIgnoring}) {
      SCOPED_TRACE("seed " + std::to_string(seed) + ", kind " + std::to_string(static_cast<int>(kind)));
      Options options = with_pricers(made, kind, seen, random);
      if (random.chance(0.3)) options.pricers.resize(1);
      options.threads = random.between(1, 2);
      options.cuts = random.chance(0.5) ? "off" : random.chance(0.5) ? "auto" : "master,rank1,clique";
      options.settings["cuts.block-cuts"] = random.chance(0.5) ? "master" : "pricing";
      options.settings["branching.ryan-foster"] = random.chance(0.6) ? "on" : "off";
      options.settings["pricing.specialised"] = random.chance(0.7) ? "on" : "off";
      if (reference.status == Status::kOptimal) {
        options.start = reference.values;
        options.settings["debug.known-optimum"] = "on";
      }
      Result result;
      const int calls_before = seen.calls;
      EXPECT_NO_THROW(result = solve(made.model, made.decomposition, options));
      EXPECT_EQ(result.pricers["custom"].calls, seen.calls - calls_before);
      EXPECT_TRUE(kind == Kind::kDeclining || result.pricers["custom"].declines == 0);
      EXPECT_EQ(result.status, reference.status);
      EXPECT_EQ(result.method, Method::kPrice);
      if (reference.status != Status::kOptimal) continue;
      EXPECT_NEAR(result.objective.value_or(kInfinity) / unit, reference.objective, 1e-6);
      EXPECT_NEAR(result.bound.value_or(kInfinity) / unit, reference.objective, 1e-6);
      branched += result.nodes > 1 ? 1 : 0;
    }
  }
  return branched;
}

TEST(CustomPricer, AgreesWithTheReferenceOnLinkedBlocks) {
  Seen seen;
  const auto make = [](Random& random) { return general_model(random, {.most_linking = 2, .most_static = 1}); };
  EXPECT_COVERED(compare(80, seen, make), 5);
}

TEST(CustomPricer, AgreesWithTheReferenceOnIdenticalBlocks) {
  Seen seen;
  const auto make = [](Random& random) { return general_model(random, {.most_copies = 3, .most_static = 1}); };
  EXPECT_COVERED(compare(80, seen, make), 5);
}

TEST(CustomPricer, ReceivesRowsWhenItemsArePaired) {
  Seen seen;
  EXPECT_COVERED(compare(14, seen, [](Random& random) { return packing_model(random, 8, 3, 1, false, 0.1); }), 0);
  EXPECT_COVERED(seen.with_rows, 0);
}

TEST(CustomPricer, AgreesWithTheReferenceOnCuttingStock) {
  Seen seen;
  EXPECT_COVERED(compare(14, seen, [](Random& random) { return packing_model(random, 4, 3, 3, false); }), 0);
}

TEST(CustomPricer, ReceivesBoundsWhenJobsAreAssigned) {
  Seen seen;
  EXPECT_COVERED(compare(6, seen, [](Random& random) { return assignment_model(random, 9, 3); }), 0);
  EXPECT_COVERED(seen.with_bounds, 0);
}

// Exact, but it declines where the costs fall without end.
Reply price_by_reference(const Mip& block, const PricingProblem& problem) {
  Model model{.variables = block.variables, .rows = block.rows};
  for (int j = 0; j < block.variable_count(); ++j) {
    model.variables[j] = {problem.lower[j], problem.upper[j], problem.costs[j], block.variables[j].integer};
  }
  model.rows.insert(model.rows.end(), problem.rows.begin(), problem.rows.end());
  const std::optional<Reference> best = solve_by_reference(model);
  if (!best || best->status == Status::kUnbounded) return std::nullopt;
  PricingResult result{.exact = true};
  if (best->status == Status::kOptimal && best->objective < problem.cutoff) result.columns = {best->values};
  return result;
}

TEST(CustomPricer, AgreesWithTheReferenceOnMixedAndUnboundedBlocks) {
  int unbounded = 0;
  for (int seed = 0; seed < scaled(100); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Random random(seed);
    const BlockModel made =
        general_model(random, {.continuous = 0.6, .unbounded = 0.2, .most_copies = 2, .most_linking = 1});
    const std::optional<Reference> reference = solve_by_reference(made.model);
    if (!reference) continue;
    Options options{.threads = 1, .settings = {{"search.remainder", "0"}}};
    for (int b = 0; b < count(made.decomposition.blocks); ++b) {
      options.pricers.push_back({b, std::bind_front(price_by_reference, OwnBlock(made, b).block)});
    }
    Result result;
    EXPECT_NO_THROW(result = solve(made.model, made.decomposition, options));
    EXPECT_EQ(result.status, reference->status);
    unbounded += reference->status == Status::kUnbounded ? 1 : 0;
    if (reference->status != Status::kOptimal) continue;
    EXPECT_NEAR(result.objective.value_or(kInfinity), reference->objective,
                1e-6 * std::max(1.0, std::abs(reference->objective)));
  }
  EXPECT_COVERED(unbounded, 0);
}

TEST(CustomPricer, CutsThatItCannotSeeAreLeftOutUnlessNamed) {
  int named = 0;
  for (int seed = 0; seed < 6; ++seed) {
    Random random(seed);
    Seen seen;
    const BlockModel made = assignment_model(random, 9, 3);
    Options options = with_pricers(made, Kind::kExact, seen, random);
    options.root_only = true;
    const Observed automatic = run(made, options);
    EXPECT_FALSE(automatic.result.root.cuts.contains("rank1"));
    EXPECT_EQ(automatic.takeovers, 0);
    options.cuts = "rank1";
    named += run(made, options).result.root.cuts["rank1"];
  }
  EXPECT_GT(named, 0);
}

TEST(CustomPricer, SavesCallsOfTheGeneralPricer) {
  const auto takeovers = [](Kind kind) {
    int sum = 0;
    for (int seed = 0; seed < 2; ++seed) {
      Random random(seed);
      Seen seen;
      const BlockModel made = assignment_model(random, 10, 3);
      Options options = with_pricers(made, kind, seen, random);
      options.settings["pricing.specialised"] = "off";
      const Observed outcome = run(made, options);
      EXPECT_EQ(outcome.calls, seen.calls);
      sum += outcome.takeovers;
    }
    return sum;
  };
  EXPECT_EQ(takeovers(Kind::kExact), 0);
  EXPECT_LT(2 * takeovers(Kind::kGood), takeovers(Kind::kUseless));
}

TEST(CustomPricer, OneServesAllIdenticalBlocksAndRunsRepeat) {
  Random random(1);
  Seen seen;
  const BlockModel made = packing_model(random, 9, 3, 1, false, 0.1);
  Options options = with_pricers(made, Kind::kHeuristic, seen, random);
  options.pricers.resize(1);
  const Observed first = run(made, options);
  const Observed second = run(made, options);
  EXPECT_EQ(first.served, 3);
  EXPECT_GT(first.calls, 0);
  EXPECT_EQ(first.calls, second.calls);
  EXPECT_EQ(first.result.values, second.result.values);
}

// max 3 x + 2 y + z with the block x + y <= 1 of binaries, the block z - w <= 0, and x + z <= 5 in the master.
BlockModel tiny_model(double unit = 1) {
  return {{.sense = Sense::kMaximize,
           .variables = {{0, 1, 3 * unit, true}, {0, 1, 2 * unit, true}, {0, kInfinity, unit}, {0, kInfinity, 0}},
           .rows = {{{{0, 1}, {1, 1}}, -kInfinity, 1},
                    {{{2, 1}, {3, -1}}, -kInfinity, 0},
                    {{{0, 1}, {2, 1}}, -kInfinity, 5},
                    {}},
           .variable_names = {"x", "y", "z", "w"},
           .row_names = {"one", "below", "total", "empty"}},
          {{{0}, {1}, {3}}}};
}

CustomPricer returning(int block, const PricingResult& result) {
  return {block, [result](const PricingProblem& /*problem*/) { return result; }};
}

std::string error_of(const Options& options, const BlockModel& made = tiny_model()) {
  try {
    solve(made.model, made.decomposition, options);
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

TEST(CustomPricer, SeesCostsToMinimiseInTheModelsUnits) {
  for (const double unit : {1.0, 1e-9, 1e12}) {
    std::set<double> costs_of_y;
    const CustomPricer pricer{0, [&](const PricingProblem& problem) {
                                costs_of_y.insert(problem.costs[1]);
                                return Reply();
                              }};
    EXPECT_NEAR(run(tiny_model(unit), {.threads = 1, .pricers = {pricer}}).result.objective.value() / unit, 7, 1e-6);
    costs_of_y.erase(0);  // while only feasibility counts
    EXPECT_EQ(costs_of_y, std::set{-2 * unit});
  }
}

TEST(CustomPricer, LeavesRaysToTheGeneralPricer) {
  BlockModel made = tiny_model();
  const Options options{.threads = 1, .pricers = {returning(1, {{{1, 1}}})}};
  EXPECT_NEAR(run(made, options).result.objective.value(), 7, 1e-6);
  made.model.variables[3].cost = 1;
  EXPECT_EQ(run(made, options).result.status, Status::kUnbounded);
}

TEST(CustomPricer, BadColumnsAreNamed) {
  const auto error = [](const Point& column) { return error_of({.pricers = {returning(0, {{{0, 0}, column}})}}); };
  const std::string start = "the pricer of block 0 returned a column ";
  EXPECT_EQ(error({1}), start + "of 1 values, but the block has 2 variables");
  EXPECT_EQ(error({1, 1}), start + "that breaks row 'one': 2 is outside [-inf, 1]");
  EXPECT_EQ(error({0, std::nan("")}), start + "in which variable 'y' is nan");
  EXPECT_EQ(error({-1, 0}), start + "in which variable 'x' is -1, which is outside [0, 1]");
  EXPECT_EQ(error({0.5, 0}), start + "in which variable 'x' is 0.5, which is no integer");
  EXPECT_EQ(error({1 - 1e-9, 1e-9}), "no error");
}

TEST(CustomPricer, FalsePromisesAreReported) {
  const std::string forgot_zero = error_of({.pricers = {returning(0, {.exact = true})}});
  EXPECT_TRUE(forgot_zero.starts_with("the pricer of block 0 claims to be exact, but missed a point worth 0,"));
  EXPECT_TRUE(forgot_zero.ends_with("all variables at 0")) << forgot_zero;

  // It declines once, so Cleave knows a better point than 0, or a ray.
  const auto turns_lazy = [](int block) {
    return CustomPricer{block, [calls = 0](const PricingProblem& /*problem*/) mutable {
                          return calls++ == 0 ? Reply() : PricingResult{{{0, 0}}, true};
                        }};
  };
  EXPECT_TRUE(error_of({.pricers = {turns_lazy(0)}}).ends_with("at 1, and the rest at 0"));
  BlockModel unbounded = tiny_model();
  unbounded.model.variables[3].cost = 1;
  EXPECT_NE(error_of({.pricers = {turns_lazy(1)}}, unbounded).find("fall without end"), std::string::npos);
}

TEST(CustomPricer, BadOptionsAreRefused) {
  const CustomPricer fine = returning(0, {});
  EXPECT_EQ(error_of({.pricers = {returning(3, {})}}), "a pricer is for block 3, but the blocks are 0 to 2");
  EXPECT_EQ(error_of({.pricers = {returning(-1, {})}}), "a pricer is for block -1, but the blocks are 0 to 2");
  EXPECT_TRUE(error_of({.pricers = {returning(2, {})}}).ends_with("the block's rows have no variable"));
  EXPECT_EQ(error_of({.pricers = {fine, fine}}), "block 0 has two pricers");
  EXPECT_EQ(error_of({.pricers = {CustomPricer{}}}), "the pricer of block 0 has no function");
  EXPECT_TRUE(error_of({.method = Method::kCompact, .pricers = {fine}}).ends_with("the compact method"));
  EXPECT_TRUE(error_of({.pricers = {fine}}, {tiny_model().model}).starts_with("custom pricers need a decomposition"));
}

TEST(CustomPricer, AnExceptionAtAnyCallReachesTheCaller) {
  struct Thrown {};
  Random random(0);
  BlockModel made;
  Options options;
  Seen seen;
  for (int nodes = 0; nodes < 3;) {  // so that some calls come from the tree's threads
    made = assignment_model(random, 9, 3);
    options = with_pricers(made, Kind::kExact, seen, random);
    options.threads = 2;
    options.cuts = "off";
    options.settings["branching.strong"] = "0";
    seen.calls = 0;
    nodes = static_cast<int>(run(made, options).result.nodes);
  }
  const int calls = seen.calls;
  for (const int last : {0, calls / 2, calls - 5, calls - 1}) {
    Options throwing = options;
    int called = 0;
    for (CustomPricer& pricer : throwing.pricers) {
      pricer.price = [&, price = pricer.price](const PricingProblem& problem) {
        if (called++ == last) throw Thrown();
        return price(problem);
      };
    }
    EXPECT_THROW(run(made, throwing), Thrown);
    EXPECT_EQ(called, last + 1);
  }
}

}  // namespace
}  // namespace cleave::testing
