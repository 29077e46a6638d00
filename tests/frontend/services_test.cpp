#include "frontend/services.h"

#include <filesystem>

#include <gtest/gtest.h>

#include "support/files.h"

namespace cleave {
namespace {

class EarlierFiles : public testing::Test {
 protected:
  const Model model_{.variables = {{0, 1, 1}}, .rows = {{{{0, 1}}, 1}}, .variable_names = {"x"}, .row_names = {"r"}};
  ScratchFolder folder_;
  std::string warnings_;
  WarningHandler warn_ = [this](const std::string& message) { warnings_ += message + '\n'; };
};

TEST_F(EarlierFiles, AStopWithoutASolutionLeavesTheSolutionFile) {
  for (const Status status : {Status::kTimeLimit, Status::kNodeLimit, Status::kMemoryLimit, Status::kInterrupted,
                              Status::kNumericalTrouble}) {
    write_result_files({folder_.write("a.sol", "x 1\n")}, model_, {.status = status}, warn_);
    EXPECT_EQ(folder_.read("a.sol"), "x 1\n");
  }
  EXPECT_CONTAINS(warnings_, "a.sol is left as it was");
}

TEST_F(EarlierFiles, AProofThatThereIsNoOptimumKeepsACopyOfASolutionButNotOfANote) {
  const std::string path = folder_.write("a.sol", "x 1\n");
  write_result_files({path}, model_, {.status = Status::kInfeasible}, warn_);
  EXPECT_EQ(folder_.read("a.sol"), "=infeas=\n");
  EXPECT_EQ(folder_.read("a.old.sol"), "x 1\n");
  EXPECT_CONTAINS(std::exchange(warnings_, ""), "a.old.sol");
  write_result_files({path}, model_, {.status = Status::kTimeLimit}, warn_);
  write_result_files({path}, model_, {.status = Status::kUnbounded}, warn_);
  EXPECT_EQ(folder_.read("a.sol"), "no solution available\n");
  EXPECT_EQ(warnings_, "");
}

TEST_F(EarlierFiles, AWorseSolutionKeepsACopyOfABetterOne) {
  Model model{.variables = {{1, 9, 1}}, .variable_names = {"x"}};
  const Result result{.status = Status::kInterrupted, .objective = 5, .values = {5}};
  for (const char* no_better : {"x 5", "x 7", "x 0", "y 2"}) {
    write_result_files({folder_.write("a.sol", no_better)}, model, result, warn_);
  }
  EXPECT_EQ(warnings_, "");
  write_result_files({folder_.write("a.sol", "x 2")}, model, result, warn_);
  model.sense = Sense::kMaximize;
  write_result_files({folder_.write("a.sol", "x 7")}, model, result, warn_);
  EXPECT_EQ(folder_.read("a.old.sol") + folder_.read("a.old2.sol") + folder_.read("a.sol"), "x 2x 7=obj= 5\nx 5\n");
}

TEST_F(EarlierFiles, ASolveThatThrowsLeavesTheBetterOfItsSolutionAndTheFiles) {
  const Model model{.variables = {{1, 9, 1}}, .variable_names = {"x"}};
  const auto file_after = [&](double value) {
    const auto solve = [&] {
      SolutionRefresher refresher(model, folder_.write("a.sol", "x 3"));
      refresher.post(value, {value});
      throw std::bad_alloc();
    };
    EXPECT_THROW(solve(), std::bad_alloc);
    return folder_.read("a.sol");
  };
  EXPECT_EQ(file_after(5), "x 3");
  EXPECT_EQ(file_after(2), "=obj= 2\nx 2\n");
}

TEST_F(EarlierFiles, OnlyAFinishedTighteningSimplyReplacesItsOutput) {
  const std::string path = folder_.write("t.lp", "earlier");
  EXPECT_FALSE(write_tightened({model_}, Status::kTimeLimit, path, warn_));
  EXPECT_FALSE(write_tightened({model_, 0, 1}, Status::kInterrupted, path, warn_));
  EXPECT_EQ(folder_.read("t.lp"), "earlier");
  EXPECT_TRUE(write_tightened({model_, 1, 1}, Status::kInterrupted, path, warn_));
  EXPECT_EQ(folder_.read("t.old.lp"), "earlier");
  EXPECT_TRUE(write_tightened({model_, 1, 1}, {}, path, warn_));
  EXPECT_FALSE(std::filesystem::exists(folder_.path("t.old2.lp")));
  EXPECT_TRUE(write_tightened({model_}, Status::kTimeLimit, folder_.path("new.lp"), warn_));
}

TEST_F(EarlierFiles, ACompanionKeepsACopyOfOtherBlocksOnly) {
  const std::string path = folder_.write("m.dec", "the user's");
  write_companion({{{0}}}, model_, path, warn_);
  write_companion({{{0}}}, model_, path, warn_);
  EXPECT_EQ(folder_.read("m.old.dec"), "the user's");
  EXPECT_CONTAINS(folder_.read("m.dec"), "BLOCK 1\nr\n");
  EXPECT_FALSE(std::filesystem::exists(folder_.path("m.old2.dec")));
}

TEST(TidyModel, MakesHugeBoundsInfiniteAndAddsUpTerms) {
  Model model{.variables = {{-1e20, 1e30}, {0, 9e19}}, .rows = {{{{1, 2}, {0, 1}, {1, 3}}, -1e25, 1e20}}};
  tidy_model(model);
  EXPECT_EQ(model.variables, (std::vector<Variable>{{-kInfinity, kInfinity}, {0, 9e19}}));
  EXPECT_EQ(model.rows, (std::vector<Row>{{{{0, 1}, {1, 5}}}}));
  model.variables[0].lower = 1e20;
  EXPECT_THROW(tidy_model(model), InputError);
}

TEST(ProgressLog, RepeatsItsHeaderAndMarksSolutions) {
  ProgressLog log;
  EXPECT_CONTAINS(log.row({}), "incumbent");
  EXPECT_EQ(log.row({1.5, 12, 3, 412, 411.999, 2e-6, 80, 10, true}),
            "*    1.50s        12        3             412         411.999   <0.01%        80      10\n");
  int headers = 0;
  for (int k = 0; k < 40; ++k) headers += log.row({}).starts_with('\n') ? 1 : 0;
  EXPECT_EQ(headers, 2);
}

}  // namespace
}  // namespace cleave
