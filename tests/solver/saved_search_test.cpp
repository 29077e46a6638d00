// A search that is stopped and resumed, short of memory, or spread over a cluster must end as an unbroken one does.
#include <deque>
#include <filesystem>
#include <new>

#include <gtest/gtest.h>

#include "cleave/io.h"
#include "cleave/solve.h"
#include "solver/cluster_solve.h"
#include "solver/settings.h"
#include "solver/solver.h"
#include "support/block_models.h"
#include "support/files.h"
#include "support/heuristics_off.h"
#include "support/reference_solver.h"
#include "support/scale.h"
#include "support/solve_harness.h"
#include "tree/branch_and_price.h"

namespace cleave::testing {
namespace {

// Mostly without heuristics or cuts, so that there is a tree.
Options branching_options(Random& random) {
  Options options{.threads = random.between(1, 2), .method = Method::kPrice};
  options.cuts = random.chance(0.7) ? "off" : "auto";
  options.settings = {{"heuristics.diving", random.chance(0.2) ? "on" : "off"},
                      {"search.remainder", "0"},
                      {"branching.strong", "0"},
                      {"branching.ryan-foster", random.chance(0.5) ? "on" : "off"},
                      {"branching.enforce", random.chance(0.5) ? "pricing" : "master"}};
  if (options.settings["heuristics.diving"] == "off") turn_off_early_heuristics(options);
  return options;
}

BlockModel branching_model(Random& random, int seed) {
  if (seed % 4 == 0) return packing_model(random, 5, 3, 2, false);
  return seed % 4 == 1 ? general_model(random, {}) : assignment_model(random, 10, 3);
}

void expect_optimum(const Result& result, const Reference& reference) {
  ASSERT_EQ(result.status, reference.status);
  if (reference.status == Status::kOptimal) {
    EXPECT_NEAR(*result.objective, reference.objective, 1e-6);
  }
}

void expect_proven_bound(const Model& model, const Result& result, const Reference& reference) {
  if (!result.bound || reference.status != Status::kOptimal) return;
  EXPECT_LE(objective_sign(model) * (*result.bound - reference.objective), 1e-6);
}

// A model whose tree has some dozens of nodes under `kPlainTree`.
BlockModel tree_model() {
  Random random(11);
  return assignment_model(random, 40, 5);
}
const Options kPlainTree{.threads = 1,
                         .method = Method::kPrice,
                         .cuts = "off",
                         .settings = {{"search.remainder", "0"}, {"search.fixing", "off"}, {"branching.strong", "0"}}};

std::string error_of(const Model& model, const Options& options) {
  try {
    solve(model, options);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

TEST(Checkpoints, ASearchResumedAfterEveryNodeFindsTheOptimum) {
  const ScratchFolder folder;
  int resumptions = 0;
  for (int seed = 0; seed < scaled(80); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto [model, blocks] = branching_model(random, seed);
    const Reference reference = solve_by_reference(model).value();
    Options options = branching_options(random);
    options.node_limit = 1;
    options.checkpoint = folder.path(seed % 3 == 0 ? "saved.gz" : "saved");
    Result result = solve(model, blocks, options);
    options.resume = options.checkpoint;
    options.method = Method::kAuto;
    for (int run = 0; result.status == Status::kNodeLimit && run < 500; ++run, ++resumptions) {
      expect_proven_bound(model, result, reference);
      result = solve(model, options);
    }
    expect_optimum(result, reference);
    expect_optimum(solve(model, options), reference);  // from the finished search's checkpoint
  }
  EXPECT_COVERED(resumptions, 50);
}

TEST(Checkpoints, AnInterruptedRootOrAnotherMethodGoesOn) {
  const ScratchFolder folder;
  const auto [model, blocks] = tree_model();
  const Result unbroken = solve(model, blocks, kPlainTree);
  for (const char* moment : {"blocks", "LP bound", "Dantzig-Wolfe bound", "solution"}) {
    for (const Method method : {Method::kAuto, Method::kCompact}) {
      SCOPED_TRACE(moment);
      std::atomic<bool> stop = false;
      Options options = kPlainTree;
      options.checkpoint = folder.path("saved");
      options.interrupt = &stop;
      options.on_message = [&](const std::string& line) { stop = stop || line.find(moment) != std::string::npos; };
      options.on_solution = [&](double /*objective*/, const std::vector<double>& /*values*/) { stop = true; };
      const Result stopped = solve(model, blocks, options);
      ASSERT_EQ(stopped.status, Status::kInterrupted);
      const Result kept = solve(model, {.time_limit = 0, .resume = options.checkpoint});
      EXPECT_EQ(kept.objective, stopped.objective);
      EXPECT_EQ(kept.bound, stopped.bound);
      const Result resumed = solve(model, {.threads = 1, .method = method, .resume = options.checkpoint});
      EXPECT_EQ(resumed.status, Status::kOptimal);
      EXPECT_EQ(resumed.objective, unbroken.objective);
    }
  }
}

TEST(Checkpoints, OnlyOneOfTheSameModelIsSimplyReplaced) {
  for (const std::string ending : {"", ".gz"}) {
    const ScratchFolder folder;
    auto [model, blocks] = tree_model();
    std::string log;
    const Options options{.node_limit = 1,
                          .on_message = [&](const std::string& line) { log += line; },
                          .checkpoint = folder.write("saved" + ending, "notes")};
    solve(model, blocks, options);
    EXPECT_EQ(folder.read("saved.old" + ending), "notes");
    EXPECT_CONTAINS(log, "is kept as " + folder.path("saved.old"));
    solve(model, blocks, options);
    EXPECT_EQ(folder.read("saved.old2" + ending), "");
    const std::string first = folder.read("saved" + ending);
    model.variables.back().cost += 1;
    solve(model, blocks, options);
    EXPECT_TRUE(folder.read("saved.old2" + ending) == first);
    EXPECT_EQ(error_of(model, {.node_limit = 1, .resume = options.checkpoint}), "");
  }
}

TEST(Checkpoints, AFileThatDoesNotFitIsRefused) {
  ScratchFolder folder;
  auto [model, blocks] = tree_model();
  const std::string path = folder.path("saved");
  solve(model, blocks, {.node_limit = 1, .method = Method::kPrice, .cuts = "off", .checkpoint = path});
  const std::string saved = folder.read("saved");
  const auto error_with = [&, &given = model](const std::string& content) {
    folder.write("other", content);
    return error_of(given, {.resume = folder.path("other")});
  };
  EXPECT_EQ(error_with(saved), "");
  EXPECT_CONTAINS(error_with(""), "other: this is not a checkpoint");
  EXPECT_CONTAINS(error_with("cleave checkpoint 2 0 0\n"), "format 2 needs a newer Cleave");
  for (std::size_t at = 19; at < saved.size(); at += 1 + at / 4) {
    EXPECT_CONTAINS(error_with(saved.substr(0, at)), "damaged");
    std::string flipped = saved;
    flipped[at] ^= 0x40;
    EXPECT_CONTAINS(error_with(flipped), "damaged");
  }
  EXPECT_CONTAINS(error_of(model, {.settings = {{"tolerance.optimality", "1e-9"}}, .resume = path}), "tolerances");
  EXPECT_CONTAINS(error_of(model, {.resume = path + "-missing"}), "cannot read");
  EXPECT_CONTAINS(error_of(model, {.checkpoint = path + "/below-a-file"}), "below-a-file");
  model.variables.back().cost += 1;
  EXPECT_CONTAINS(error_of(model, {.resume = path}), "another model");
}

TEST(Memory, TheLimitStopsTheSolve) {
  const auto [model, blocks] = tree_model();
  EXPECT_EQ(solve(model, blocks, {.memory_limit = 1}).status, Status::kMemoryLimit);
  EXPECT_THROW(solve(model, blocks, {.memory_limit = 0}), InputError);
}

TEST(Memory, AFrugalSearchFindsTheOptimum) {
  int frugal = 0;
  for (int seed = 0; seed < scaled(60); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    BlockModel made = branching_model(random, seed);
    Options options = branching_options(random);
    options.memory_limit = 1;
    SolveHarness harness(std::move(made), options);
    const auto& [model, blocks] = harness.made;
    const std::optional<Reformulation> reformulation = reformulate(harness.mip, blocks, true);
    if (!reformulation) continue;
    BranchAndPrice search(harness.context, {*reformulation, read_settings(options).tree}, {.threads = options.threads},
                          harness.incumbent);
    search.advance(kUnlimitedWork, harness.incumbent);
    EXPECT_EQ(search.state(), StrategyState::kProved);
    expect_optimum({.status = harness.incumbent.exists() ? Status::kOptimal : Status::kInfeasible,
                    .objective = objective_sign(model) * harness.incumbent.value()},
                   solve_by_reference(model).value());
    frugal += harness.logged("Memory is scarce") ? 1 : 0;
  }
  EXPECT_COVERED(frugal, 10);
}

TEST(Memory, AFailedAllocationLeavesTheSolutionAndTheBound) {
  const auto [model, blocks] = tree_model();
  const Result unbroken = solve(model, blocks, kPlainTree);
  struct : TreeObserver {
    void nodes_solved(std::span<const OpenNode> /*nodes*/, std::span<const OpenNode> /*successors*/) override {
      throw std::bad_alloc();
    }
  } failing;
  const Result result = solve_with({.observer = &failing}, model, blocks, kPlainTree);
  ASSERT_EQ(result.status, Status::kMemoryLimit);
  ASSERT_TRUE(result.objective && result.bound);
  expect_proven_bound(model, result, {Status::kOptimal, *unbroken.objective});
}

// Runs the tasks in a random order on random workers. Some results are lost and their tasks run again, and some workers
// die with them.
class UnreliableCluster : public Cluster {
 public:
  explicit UnreliableCluster(Random& random) : random_(random), solvers_(random.between(1, 3)) {}

  void start(const std::string& job) override { job_ = job; }
  int threads() override { return count(solvers_); }
  void submit(std::int64_t id, const std::string& task) override { tasks_.emplace_back(id, task); }

  std::vector<std::pair<std::int64_t, std::string>> wait(double /*seconds*/) override {
    const auto task = tasks_.begin() + random_.between(0, count(tasks_) - 1);
    std::optional<SubtreeSolver>& solver = solvers_[random_.between(0, count(solvers_) - 1)];
    if (!solver) solver.emplace(job_);
    if (random_.chance(0.1)) solver->stop();  // its task comes back unfinished
    std::pair result(task->first, solver->run(task->second));
    ++runs;
    if (random_.chance(0.3)) solver.reset();
    if (random_.chance(0.3)) return {};
    tasks_.erase(task);
    return {std::move(result)};
  }

  int runs = 0;

 private:
  Random& random_;
  std::string job_;
  std::vector<std::optional<SubtreeSolver>> solvers_;
  std::deque<std::pair<std::int64_t, std::string>> tasks_;
};

TEST(Clusters, LostResultsAndDeadWorkersLoseNoSubtree) {
  int runs = 0;
  for (int seed = 0; seed < scaled(80); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto [model, blocks] = branching_model(random, seed);
    const Reference reference = solve_by_reference(model).value();
    Options options = branching_options(random);
    UnreliableCluster cluster(random);
    expect_optimum(solve_on_cluster(cluster, model, blocks, options), reference);
    runs += cluster.runs;

    options.node_limit = 3;
    UnreliableCluster other(random);
    const Result limited = solve_on_cluster(other, model, blocks, options);
    EXPECT_LE(limited.nodes, 3);
    expect_proven_bound(model, limited, reference);
  }
  EXPECT_COVERED(runs, 30);
}

TEST(Clusters, UnfinishedSubtreesComeBackAsNewTasks) {
  Random random(1);
  const auto [model, blocks] = tree_model();
  UnreliableCluster cluster(random);
  const Result result = solve_on_cluster(cluster, model, blocks, kPlainTree);
  EXPECT_EQ(result.status, Status::kOptimal);
  EXPECT_EQ(result.objective, solve(model, blocks, kPlainTree).objective);
  EXPECT_GT(cluster.runs, 5);
}

TEST(Details, TheResultTellsHowTheSolveWent) {
  Random random(3);
  BlockModel gapped = assignment_model(random, 16, 3);
  while (solve(gapped.model, gapped.decomposition, kPlainTree).nodes == 1) gapped = assignment_model(random, 16, 3);
  const auto& [model, blocks] = gapped;
  std::vector<double> objectives;
  const Result result = solve(model, blocks,
                              {.threads = 1,
                               .method = Method::kPrice,
                               .cuts = "rank1,clique,basis",
                               .settings = {{"heuristics.diving", "off"}},
                               .on_solution = [&](double objective, const auto&) { objectives.push_back(objective); }});
  EXPECT_EQ(objectives.back(), result.objective);
  EXPECT_EQ(std::ranges::count_if(result.history, &Progress::new_solution), count(objectives));
  EXPECT_EQ(result.history.back().bound, result.bound);
  EXPECT_EQ(result.blocks.blocks, blocks.blocks);
  double shares = 0;
  for (const auto& [family, share] : result.root.cut_shares) shares += result.root.cuts.contains(family) ? share : 0;
  EXPECT_NEAR(shares, 1, 1e-9);
  for (const char* activity : {"master_lp", "pricing", "cuts"}) EXPECT_TRUE(result.timing.contains(activity));
}

}  // namespace
}  // namespace cleave::testing
