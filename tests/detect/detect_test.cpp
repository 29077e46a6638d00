#include "detect/detect.h"

#include <set>

#include <gtest/gtest.h>

#include "cleave/error.h"
#include "detect/trial.h"
#include "model/validation.h"
#include "reformulation/reformulation.h"
#include "support/block_models.h"

namespace cleave::testing {
namespace {

using Blocks = std::set<std::set<int>>;

Blocks blocks_of(const Decomposition& decomposition) {
  Blocks blocks;
  for (const std::vector<int>& rows : decomposition.blocks) blocks.emplace(rows.begin(), rows.end());
  return blocks;
}

// `shuffled`, with the rows in another order too.
BlockModel scrambled(BlockModel given, Random& random) {
  std::vector<int> place(given.model.rows.size());
  std::iota(place.begin(), place.end(), 0);
  random.shuffle(place);
  const std::vector<Row> rows = given.model.rows;
  for (int i = 0; i < count(place); ++i) given.model.rows[place[i]] = rows[i];
  for (std::vector<int>& block : given.decomposition.blocks) {
    for (int& i : block) i = place[i];
  }
  return shuffled(std::move(given), random);
}

Detection detect_in(const BlockModel& made) { return detect(to_mip(made.model), {}); }

void expect_planted(const BlockModel& made, Verdict verdict) {
  const Detection detection = detect_in(made);
  ASSERT_FALSE(detection.candidates.empty());
  const DetectedDecomposition& best = detection.candidates.front();
  EXPECT_EQ(blocks_of(best.decomposition), blocks_of(made.decomposition)) << best.explanation;
  EXPECT_EQ(detection.verdict, verdict) << detection.reason;
  const DecompositionSize size = reformulate(to_mip(made.model), best.decomposition, true).value().size;
  EXPECT_EQ(best.size.blocks, size.blocks);
  EXPECT_EQ(best.size.distinct_blocks, size.distinct_blocks);
  EXPECT_EQ(best.size.master_rows, size.master_rows);
  EXPECT_EQ(best.size.linking_variables, size.linking_variables);
}

// Products are made ahead of their demand, and share a capacity in each period.
BlockModel lot_sizing_model(Random& random, int products, int periods) {
  BlockModel made;
  std::vector<Row> capacities(periods, {{}, -kInfinity, 40.0 * products});
  for (int product = 0; product < products; ++product) {
    made.start_block();
    for (int t = 0, stock = -1; t < periods; ++t) {
      const int amount = made.add_variable({});
      const int setup = made.add_variable({0, 1, 1.0 * random.between(50, 90), true});
      const double demand = random.between(10, 30);
      Row balance{{{amount, 1}}, demand, demand};
      if (t > 0) balance.terms.push_back({stock, 1});
      stock = made.add_variable({.cost = 1});
      balance.terms.push_back({stock, -1});
      made.add_block_row(std::move(balance));
      made.add_block_row({{{amount, 1}, {setup, -30.0 * periods}}, -kInfinity, 0});
      capacities[t].terms.insert(capacities[t].terms.end(), {{amount, 1}, {setup, 5}});
    }
  }
  for (Row& row : capacities) made.add_master_row(std::move(row));
  return made;
}

// Every row has the same type and length, so only the graph tells the blocks. Each also holds the linking variables.
BlockModel arrowhead_model(Random& random, int blocks, int master_rows, int linking) {
  constexpr int kSize = 12;
  BlockModel made;
  for (int j = 0; j < blocks * kSize + linking; ++j) made.add_variable({0, 3, -1.0 * random.between(1, 50), true});
  const auto row_on = [&](const std::vector<int>& variables) {
    Row row{{}, -kInfinity, 1.0 * random.between(30, 60)};
    for (const int j : variables) row.terms.push_back({j, 2.0 + 3 * count(row.terms) + random.between(0, 2)});
    return row;
  };
  for (int b = 0; b < blocks; ++b) {
    made.start_block();
    for (int i = 0; i < kSize; ++i) {
      std::vector<int> variables;
      for (const int step : {0, 1, random.between(2, 6), random.between(7, 11)})
        variables.push_back(b * kSize + (i + step) % kSize);
      if (i < 2 * linking) variables.back() = blocks * kSize + i / 2;
      made.add_block_row(row_on(variables));
    }
  }
  for (int i = 0; i < master_rows; ++i) {
    std::vector<int> variables;
    variables.reserve(4);
    for (int k = 0; k < 4; ++k) variables.push_back((i + 2 * k) % blocks * kSize + random.between(0, kSize - 1));
    made.add_master_row(row_on(variables));
  }
  return made;
}

TEST(Detect, FindsTheBlocksOfClassicModelsInAnyOrder) {
  for (int seed = 0; seed < 10; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    for (const BlockModel& made : {packing_model(random, 20, 6, 1, false), packing_model(random, 12, 8, 4, true),
                                   packing_model(random, 15, 5, 1, false, 0.2), assignment_model(random, 20, 5),
                                   assignment_model(random, 12, 12, 3), lot_sizing_model(random, 5, 6)}) {
      expect_planted(scrambled(made, random), Verdict::kClear);
    }
  }
}

TEST(Detect, PutsCopyEquationsInTheMaster) {
  Random random(1);
  BlockModel made = allocation_model(random, 200, 48, 12);
  const Mip split = reformulate(to_mip(made.model), made.decomposition, false).value().split;
  made.model = {.variables = split.variables, .rows = split.rows};
  expect_planted(scrambled(made, random), Verdict::kClear);
}

TEST(Detect, OrdersAndCutsAStaircase) {
  for (int seed = 0; seed < 2; ++seed) {
    Random random(seed);
    const BlockModel made = allocation_model(random, 1100, 192, 24);
    const Detection detection = detect_in(scrambled(made, random));
    const DetectedDecomposition& best = detection.candidates.at(0);
    EXPECT_EQ(best.method, DetectionMethod::kStaircase);
    EXPECT_EQ(detection.verdict, Verdict::kClear);
    EXPECT_NEAR(best.size.blocks, 8, 2);
    EXPECT_LE(best.size.linking_variables,
              reformulate(to_mip(made.model), made.decomposition, false).value().size.linking_variables);
    EXPECT_EQ(detect_in(scrambled(made, random)).candidates.at(0).size.linking_variables, best.size.linking_variables);
  }
}

TEST(Detect, FindsAStaircaseUnderSpanningRows) {
  Random random(1);
  BlockModel made = allocation_model(random, 1100, 192, 24);
  for (int k = 0; k < 3; ++k) {
    Row budget{{}, -kInfinity, 400};
    for (int j = 0; j < count(made.model.variables); ++j) {
      if (random.chance(0.3)) budget.terms.push_back({j, 1.0 * random.between(1, 9)});
    }
    made.model.rows.push_back(std::move(budget));
  }
  const DetectedDecomposition best = detect_in(scrambled(made, random)).candidates.at(0);
  EXPECT_EQ(best.method, DetectionMethod::kStaircase) << best.explanation;
  EXPECT_NEAR(best.size.blocks, 8, 2);
  EXPECT_EQ(best.size.master_rows, 3);
  EXPECT_LE(best.size.linking_variables, 150);
}

TEST(Detect, FindsComponentsAndArrowheads) {
  for (const auto& [master_rows, linking, method] :
       {std::tuple(0, 0, DetectionMethod::kComponents), std::tuple(0, 2, DetectionMethod::kLinkingVariables),
        std::tuple(4, 0, DetectionMethod::kPartition), std::tuple(4, 1, DetectionMethod::kPartition)}) {
    Random random(2);
    const BlockModel made = scrambled(arrowhead_model(random, 8, master_rows, linking), random);
    expect_planted(made, Verdict::kUnsure);
    EXPECT_EQ(detect_in(made).candidates.at(0).method, method);
  }
}

TEST(Detect, SeesNoGainInIntegralBlocks) {
  Random random(3);
  BlockModel made = assignment_model(random, 10, 10);
  for (Row& row : made.model.rows) {
    for (Term& term : row.terms) term.value = 1;
    row.upper = 1;
  }
  const Detection detection = detect_in(made);
  EXPECT_EQ(detection.verdict, Verdict::kNotWorthIt);
  EXPECT_FALSE(detection.candidates.empty());
}

TEST(Detect, GivesValidAndRepeatableCandidatesForAnyModel) {
  EXPECT_TRUE(detect({}, {}).candidates.empty());
  for (int seed = 0; seed < 80; ++seed) {
    Random random(seed);
    const BlockModel made = general_model(random, {0.3, 0.2, 4, 2, 2});
    const Detection first = detect_in(made);
    const Detection second = detect_in(made);
    ASSERT_EQ(first.candidates.size(), second.candidates.size()) << seed;
    for (int k = 0; k < count(first.candidates); ++k) {
      EXPECT_NO_THROW(validate(first.candidates[k].decomposition, made.model)) << seed;
      EXPECT_EQ(first.candidates[k].decomposition.blocks, second.candidates[k].decomposition.blocks) << seed;
    }
  }
}

TEST(Detect, StopsAtTheDeadline) {
  Random random(4);
  EXPECT_TRUE(detect(to_mip(assignment_model(random, 20, 5).model), Deadline(0)).candidates.empty());
}

TEST(Trial, PrefersTheStrongerBound) {
  Random random(5);
  const BlockModel made = assignment_model(random, 12, 4);
  const Mip mip = to_mip(made.model);
  // The first four rows are the knapsacks. Either they or the others make the blocks, and both get the same score.
  const auto with_blocks = [&](int first, int last) {
    detection::RatedProposal rated{.proposal = {std::vector(mip.rows.size(), detection::kMaster)},
                                   .shape = {.score = 1}};
    std::iota(rated.proposal.block_of.begin() + first, rated.proposal.block_of.begin() + last, 0);
    return rated;
  };
  const detection::RatedProposal strong = with_blocks(0, 4);
  const detection::RatedProposal weak = with_blocks(4, 16);
  for (std::vector ranked : {std::vector{weak, strong}, std::vector{strong, weak}}) {
    detection::try_contenders(ranked, detection::in_canonical_order(mip, {}), {});
    EXPECT_EQ(ranked.front().proposal.block_of, strong.proposal.block_of);
  }
}

TEST(Complete, FindsTheRestOfTheBlocks) {
  Random random(6);
  const BlockModel made = lot_sizing_model(random, 4, 5);
  const auto& blocks = made.decomposition.blocks;
  const auto completed = [&](Decomposition partial, int open_end) {
    for (int i = 0; i < open_end; ++i) partial.open_rows.push_back(i);
    for (const std::vector<int>& rows : partial.blocks) {
      for (const int i : rows) std::erase(partial.open_rows, i);
    }
    return blocks_of(complete(to_mip(made.model), std::move(partial), {}));
  };
  const int block_rows = blocks.back().back() + 1;  // the master's come last
  EXPECT_EQ(completed({}, block_rows), blocks_of(made.decomposition));
  EXPECT_EQ(completed({{blocks[1]}}, count(made.model.rows)), blocks_of(made.decomposition));
  EXPECT_EQ(completed({{{blocks[0][2]}, {blocks[2][1]}}}, count(made.model.rows)), blocks_of(made.decomposition));
}

TEST(Complete, KeepsWhatIsGiven) {
  Random random(7);
  const Mip mip = to_mip(assignment_model(random, 10, 5).model);
  // Rows 0 to 4 are the knapsacks: two are given as one block, and one is given to the master.
  Decomposition partial{.blocks = {{0, 1}}, .open_rows = std::vector<int>(12)};
  std::iota(partial.open_rows.begin(), partial.open_rows.end(), 3);
  EXPECT_EQ(blocks_of(complete(mip, partial, {})), (Blocks{{0, 1}, {3}, {4}}));
  EXPECT_THROW(complete(mip, {.blocks = {{0}}, .open_rows = {0}}, {}), InputError);
  EXPECT_THROW(complete(mip, {.open_rows = {15}}, {}), InputError);
}

}  // namespace
}  // namespace cleave::testing
