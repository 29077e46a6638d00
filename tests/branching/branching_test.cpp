// Each rule's children must hold every solution between them, and neither may hold the master's.
#include <gtest/gtest.h>

#include <functional>

#include "branching/component_bounds.h"
#include "branching/ryan_foster.h"
#include "branching/variable_branching.h"
#include "support/master_oracle.h"

namespace cleave::testing {
namespace {

using Maker = std::function<BlockModel(Random&)>;
using Rule = std::function<std::vector<Candidate>(const SolvedRoot&)>;

constexpr int kMostCandidates = 6;

void expect_partition(const Candidate& candidate, const SolvedRoot& root, const std::vector<MasterSolution>& all) {
  const auto in_a_child = [&](const MasterSolution& solution) {
    return satisfies(solution, candidate.decisions[kDown], root.reformulation) ||
           satisfies(solution, candidate.decisions[kUp], root.reformulation);
  };
  EXPECT_FALSE(in_a_child(root.solved.solution));
  EXPECT_TRUE(std::ranges::all_of(all, in_a_child));
  EXPECT_TRUE(candidate.fraction > 0 && candidate.fraction < 1);
}

// Checks the candidates on a path from each model's root, and returns their number.
int check_rule(const Rule& rule, int models, const Maker& make) {
  int checked = 0;
  for (int seed = 0; seed < models; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const BlockModel made = make(random);
    const auto root = solve_root(made, {.propagate = random.chance(0.5)});
    if (!root || !root->solved.solved() || rule(*root).empty()) continue;
    std::vector<MasterSolution> solutions = all_solutions(made, root->reformulation);
    while (root->solved.solved()) {
      std::vector<Candidate> candidates = rule(*root);
      if (candidates.empty()) break;
      random.shuffle(candidates);
      candidates.resize(std::min(count(candidates), kMostCandidates));
      for (const Candidate& candidate : candidates) expect_partition(candidate, *root, solutions);
      if (::testing::Test::HasFailure()) return checked;
      checked += count(candidates);

      const Decision& taken = candidates.front().decisions[random.between(0, 1)];
      std::erase_if(solutions, [&](const MasterSolution& one) { return !satisfies(one, taken, root->reformulation); });
      root->solved = root->generation.solve(root->solved.node.child(taken), {.converge = true});
      EXPECT_TRUE(root->solved.solved() ? satisfies(root->solved.solution, taken, root->reformulation)
                                        : solutions.empty());
    }
  }
  return checked;
}

Rule on_variables(Enforcement enforcement) {
  return [=](const SolvedRoot& root) {
    return variable_candidates(root.reformulation, root.solved, enforcement, kIntegralityTolerance);
  };
}

std::vector<Candidate> on_rows(const SolvedRoot& root) {
  return row_candidates(root.reformulation, root.solved.solution);
}

std::vector<Candidate> on_pairs(const SolvedRoot& root) {
  const Reformulation& reformulation = root.reformulation;
  return ryan_foster_candidates(reformulation, find_unique_items(reformulation),
                                patterns_by_class(root.solved.solution.columns, reformulation),
                                std::vector<double>(reformulation.master.variable_count(), 1), 100);
}

// This rule is the last resort, so it must also find a candidate whenever a pattern's weight is fractional.
std::vector<Candidate> on_component_bounds(const SolvedRoot& root) {
  const auto patterns = patterns_by_class(root.solved.solution.columns, root.reformulation);
  std::vector<Candidate> candidates = component_bound_candidates(patterns, kMostCandidates);
  const auto whole = [](const std::vector<Pattern>& some) {
    return std::ranges::all_of(some, is_integral, &Pattern::weight);
  };
  EXPECT_EQ(candidates.empty(), std::ranges::all_of(patterns, whole));
  return candidates;
}

BlockModel general(Random& random) { return general_model(random, {.most_copies = 2, .most_static = 1}); }
BlockModel bin_packing(Random& random) { return packing_model(random, 6, 3, 1, false, 0.1); }
BlockModel single_items(Random& random) { return selection_model(random, 6, 2, 1); }
BlockModel repeated_items(Random& random) { return selection_model(random, 4, 2, 3); }

// Jobs earn a profit and may be left out, and there is no room for all.
BlockModel optional_jobs(Random& random) {
  BlockModel made = assignment_model(random, 7, 2);
  made.model.sense = Sense::kMaximize;
  for (Row& row : made.model.rows) {
    row.lower = -kInfinity;
    if (row.upper > 1) row.upper -= 8;
  }
  return made;
}

TEST(Branching, Variables) {
  for (const Enforcement enforcement : {Enforcement::kPricing, Enforcement::kMaster}) {
    EXPECT_GT(check_rule(on_variables(enforcement), 200, general), 30);
    EXPECT_GT(check_rule(on_variables(enforcement), 40, repeated_items), 5);
  }
}

TEST(Branching, Rows) { EXPECT_GT(check_rule(on_rows, 150, optional_jobs), 5); }

TEST(Branching, RyanFosterOnSingleItems) {
  EXPECT_GT(check_rule(on_pairs, 40, single_items), 20);
  EXPECT_GT(check_rule(on_pairs, 25, bin_packing), 20);
}

TEST(Branching, RyanFosterOnRepeatedItems) { EXPECT_GT(check_rule(on_pairs, 150, repeated_items), 10); }

TEST(Branching, ComponentBounds) {
  EXPECT_GT(check_rule(on_component_bounds, 200, general), 20);
  EXPECT_GT(check_rule(on_component_bounds, 50, repeated_items), 20);
}

}  // namespace
}  // namespace cleave::testing
