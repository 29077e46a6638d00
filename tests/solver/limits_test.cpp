// The solver at its edges: limits, interruption, start solutions, repeatability, degenerate models and bad options.
#include <gtest/gtest.h>

#include <atomic>
#include <stdexcept>

#include "cleave/solve.h"
#include "model/checker.h"
#include "support/block_models.h"
#include "support/reference_solver.h"
#include "tree/known_optimum.h"

namespace cleave::testing {
namespace {

struct Known : BlockModel {
  Reference optimum;
};

// Without cuts the trees are larger.
Options plain() { return {.threads = 1, .method = Method::kPrice, .cuts = "off"}; }

// Feasible models whose search takes several nodes. Those with an odd number are maximised.
const std::vector<Known>& branching_models() {
  static const std::vector<Known> all_models = [] {
    std::vector<Known> models;
    for (int seed = 0; count(models) < 6; ++seed) {
      Random random(seed);
      BlockModel made = assignment_model(random, 11, 3);
      if (count(models) % 2 == 1) {
        made.model.sense = Sense::kMaximize;
        for (Variable& variable : made.model.variables) variable.cost = -variable.cost;
      }
      const Result result = solve(made.model, made.decomposition, plain());
      if (result.nodes < 4 || !result.objective) continue;
      const Reference optimum = solve_by_reference(made.model).value();
      models.push_back({std::move(made), optimum});
    }
    return models;
  }();
  return all_models;
}

// Whatever the status, the optimum lies between the bound and the solution's value.
Result solve_and_check(const Known& known, const Options& options) {
  Result result = solve(known.model, known.decomposition, options);
  const double sign = objective_sign(known.model);
  EXPECT_LE(sign * result.bound.value_or(known.optimum.objective), sign * known.optimum.objective + 1e-6);
  EXPECT_EQ(result.objective.has_value(), !result.values.empty());
  if (result.objective) {
    EXPECT_TRUE(is_feasible(known.model.variables, known.model.rows, result.values));
    EXPECT_NEAR(sign * to_mip(known.model).objective(result.values), *result.objective, 1e-6);
  }
  if (result.status == Status::kOptimal) {
    EXPECT_NEAR(result.objective.value_or(kInfinity), known.optimum.objective, 1e-6);
  }
  return result;
}

TEST(Limits, Nodes) {
  int stopped = 0;
  for (const Known& known : branching_models()) {
    for (int limit = 1; limit <= 4; ++limit) {
      Options options = plain();
      options.node_limit = limit;
      options.threads = 1 + limit % 2;
      const Result result = solve_and_check(known, options);
      EXPECT_TRUE(result.bound);
      EXPECT_LE(result.nodes, limit);
      if (result.status == Status::kOptimal) continue;
      EXPECT_EQ(result.status, Status::kNodeLimit);
      ++stopped;
    }
  }
  EXPECT_GT(stopped, 10);
}

TEST(Limits, Gap) {
  int stopped = 0;
  for (const Known& known : branching_models()) {
    Options options = plain();
    options.gap = 0.1;
    const Result result = solve_and_check(known, options);
    EXPECT_LE(result.gap.value_or(kInfinity), options.gap);
    EXPECT_EQ(result.status, result.gap == 0.0 ? Status::kOptimal : Status::kGapLimit);
    stopped += result.status == Status::kGapLimit ? 1 : 0;
  }
  EXPECT_GT(stopped, 0);
}

TEST(Limits, NoTimeAtAll) {
  for (const Method method : {Method::kPrice, Method::kCompact}) {
    for (const Known& known : branching_models()) {
      EXPECT_EQ(solve_and_check(known, {.time_limit = 0, .method = method}).status, Status::kTimeLimit);
    }
  }
}

// The callbacks mark points of the search that do not depend on the clock.
TEST(Limits, Interruption) {
  int stopped = 0;
  for (const Known& known : branching_models()) {
    for (int calls = 0; calls < 8; ++calls) {
      std::atomic<bool> interrupt = calls == 0;
      int seen = 0;
      const auto notice = [&](const auto&) { interrupt = ++seen >= calls; };
      Options options = plain();
      options.on_progress = notice;
      options.on_message = notice;
      options.interrupt = &interrupt;
      const Status status = solve_and_check(known, options).status;
      EXPECT_TRUE(status == Status::kInterrupted || (status == Status::kOptimal && calls > 0));
      stopped += status == Status::kInterrupted ? 1 : 0;
    }
  }
  EXPECT_GT(stopped, 20);
}

TEST(Start, IsKeptUntilBeaten) {
  for (const Known& known : branching_models()) {
    Options options = plain();
    options.start = known.optimum.values;
    EXPECT_EQ(solve_and_check(known, options).status, Status::kOptimal);
    options.time_limit = 0;
    EXPECT_NEAR(solve_and_check(known, options).objective.value_or(kInfinity), known.optimum.objective, 1e-6);
  }
}

TEST(Start, IsReportedAndIgnoredIfInfeasible) {
  const Known& known = branching_models().front();
  std::string log;
  Options options = plain();
  options.start.resize(known.model.variables.size());
  options.on_message = [&](const std::string& line) { log += line; };
  EXPECT_EQ(solve_and_check(known, options).status, Status::kOptimal);
  EXPECT_NE(log.find("start solution is infeasible"), std::string::npos);
}

TEST(Repeatability, SameSeedAndThreadsGiveTheSameSearch) {
  for (const Known& known : branching_models()) {
    for (const int threads : {1, 2, 3}) {
      const Options options{.threads = threads, .seed = 7, .cuts = threads == 2 ? "rank1" : "off"};
      const Result first = solve_and_check(known, options);
      const Result second = solve_and_check(known, options);
      EXPECT_EQ(first.nodes, second.nodes);
      EXPECT_EQ(first.values, second.values);
      EXPECT_EQ(first.root.cut_bound, second.root.cut_bound);
    }
  }
}

// Each block takes one of two items, and the master allows the more valuable one only so often.
TEST(Limits, OneTinyCostOnALargeVariable) {
  const Model model{.variables = {{0, 1, 1, true}, {0, kInfinity, -5e-8, false}},
                    .rows = {{{{0, -1e9}, {1, 1}}, -kInfinity, 0}}};
  for (const bool presolve : {true, false}) {
    EXPECT_NEAR(solve(model, {.method = Method::kCompact, .presolve = presolve}).objective.value(), -49, 1e-6);
  }
}

TEST(Shapes, ThousandsOfBlocks) {
  constexpr int kBlocks = 2000;
  constexpr int kRoom = 700;
  for (const int kinds : {3, kBlocks}) {
    BlockModel made;
    Row room{{}, -kInfinity, kRoom + 0.5};
    std::vector<double> gains;
    for (int b = 0; b < kBlocks; ++b) {
      const int small = made.add_variable({0, 1, -1, true});
      const int large = made.add_variable({0, 1, -1 - gains.emplace_back(1 + b % kinds), true});
      made.start_block();
      made.add_block_row({{{small, 2}, {large, 3}}, -kInfinity, 4});
      room.terms.push_back({large, 1});
    }
    made.add_master_row(room);
    std::ranges::sort(gains);
    const Result result = solve(made.model, made.decomposition, plain());
    EXPECT_EQ(result.status, Status::kOptimal);
    EXPECT_EQ(result.objective, -kBlocks - std::accumulate(gains.end() - kRoom, gains.end(), 0.0));
    EXPECT_EQ(result.decomposition.value().distinct_blocks, kinds);
  }
}

TEST(Shapes, NoRowsOrNoVariables) {
  for (const Method method : {Method::kPrice, Method::kCompact}) {
    const Options options{.method = method};
    EXPECT_EQ(solve({.objective_constant = 3}, options).objective, 3);
    EXPECT_EQ(solve({.variables = {{-1.5, 4, 2, true}, {0, 2.5, -2, false}}}, options).objective, -7);
    EXPECT_EQ(solve({.variables = {{0, kInfinity, -1, true}}}, options).status, Status::kUnbounded);
    EXPECT_EQ(solve({.variables = {{0.2, 0.8, 1, true}}}, options).status, Status::kInfeasible);
    EXPECT_EQ(solve({.rows = {{{}, -1, 1}}}, {{{0}}}, options).status, Status::kOptimal);
    EXPECT_EQ(solve({.rows = {{{}, 1, 2}}}, {{{0}, {}}}, options).status, Status::kInfeasible);
  }
}

// The Lagrangian bound of an infeasible model rises without end, and the duals must not follow it.
TEST(Limits, LargeInfeasibleAssignment) {
  Random random(1);
  BlockModel made = assignment_model(random, 100, 5);
  for (const std::vector<int>& rows : made.decomposition.blocks) made.model.rows[rows.front()].upper /= 2;
  for (const char* volume : {"on", "off"}) {
    Options options = plain();
    options.settings["master.volume"] = volume;
    EXPECT_EQ(solve(made.model, made.decomposition, options).status, Status::kInfeasible);
  }
}

TEST(Limits, TinyCosts) {
  constexpr double kUnit = 1e-10;
  for (Known known : branching_models()) {
    for (Variable& variable : known.model.variables) variable.cost *= kUnit;
    for (const Method method : {Method::kPrice, Method::kCompact}) {
      const Result result = solve(known.model, known.decomposition, {.method = method});
      EXPECT_NEAR(result.objective.value_or(kInfinity) / kUnit, known.optimum.objective, 1e-6);
    }
  }
}

// No sound search removes the optimum, so these steps are made by hand.
TEST(KnownOptimum, CatchesEachKindOfWrongStep) {
  const Known& known = branching_models().front();
  const Reformulation reformulation = reformulate(to_mip(known.model), known.decomposition, true).value();
  const KnownOptimum watcher(reformulation, known.optimum.values);
  const int one = reformulation.master_of[to_sparse(known.optimum.values, 0.5).front().index];
  const Node root{.start = std::make_shared<const WarmStart>(), .bound = known.optimum.objective};
  const Node with = root.child({.bounds = {{one, 1, 1}}});
  const Node without = root.child({.bounds = {{one, 0, 0}}});
  Node too_high = root;
  too_high.bound += 0.01;
  Node badly_cut = root;
  badly_cut.add_cuts(std::vector{std::make_shared<const MasterRow>(MasterRow{{{{one, 1}}, -kInfinity, 0}})});

  EXPECT_NO_THROW(watcher.check(with, kInfinity, "fixing"));
  for (const Node& wrong : {without, too_high, badly_cut}) {
    EXPECT_THROW(watcher.check(wrong, kInfinity, "a step"), std::logic_error);
    EXPECT_NO_THROW(watcher.check(wrong, known.optimum.objective - 0.5, "a step after the optimum was found"));
  }
  EXPECT_NO_THROW(watcher.check_children(std::vector<OpenNode>{{without}, {with}}, kInfinity));
  EXPECT_THROW(watcher.check_children(std::vector<OpenNode>{{without}, {without}}, kInfinity), std::logic_error);
}

TEST(BadOptions, AreRefused) {
  const Known& known = branching_models().front();
  const std::vector<Options> refused{
      {.time_limit = std::nan("")},
      {.node_limit = -1},
      {.gap = -0.1},
      {.threads = -1},
      {.cuts = "rank1,rank2"},
      {.basis_objective = "1.5"},
      {.strengthen = "everything"},
      {.settings = {{"no.such-setting", "on"}}},
      {.settings = {{"master.volume", "perhaps"}}},
      {.settings = {{"branching.strong", "-1"}}},
      {.settings = {{"debug.known-optimum", "on"}}},
      {.settings = {{"debug.known-optimum", "on"}}, .start = std::vector<double>(known.model.variables.size())},
      {.start = {1, 0}},
  };
  for (int k = 0; k < count(refused); ++k) {
    EXPECT_THROW(solve(known.model, known.decomposition, refused[k]), InputError) << "case " << k;
  }
}

}  // namespace
}  // namespace cleave::testing
