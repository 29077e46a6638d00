#include <gtest/gtest.h>

#include "report/progress_log.h"
#include "report/result_json.h"
#include "support/files.h"

namespace cleave {
namespace {

const Result kResult{.status = Status::kTimeLimit,
                     .objective = 412,
                     .bound = 410.5,
                     .gap = 1.5 / 412,
                     .nodes = 9,
                     .model = {101, 2550, 2550, 5100},
                     .decomposition = DecompositionSize{50, 1, 51, 0},
                     .root = {.lp_bound = -0.0, .dw_bound = 408.25, .cuts = {{"gomory", 7}, {"zero_half", 3}}}};

TEST(ResultJson, HoldsTheFigures) {
  const std::string json = result_json(kResult);
  for (const char* field :
       {R"("format": 1,)", R"("status": "time_limit",)", R"("objective": 412,)", R"("bound": 410.5,)",
        R"("method": "price",)", R"("nonzeros": 5100)", R"("distinct_blocks": 1,)", R"("lp_bound": 0,)",
        R"("cut_bound": null,)", R"("gomory": 7,)"}) {
    EXPECT_CONTAINS(json, field);
  }
}

TEST(ResultJson, WritesNullForTheUnknownAndTheInfinite) {
  const std::string json = result_json({.status = Status::kUnbounded, .bound = -kInfinity});
  for (const char* field : {R"("objective": null)", R"("bound": null)", R"("decomposition": null)", R"("cuts": {})"}) {
    EXPECT_CONTAINS(json, field);
  }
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

TEST(Summary, GivesTheRootsBoundsAndCuts) {
  const std::string text = summary(kResult);
  for (const char* part : {"Dantzig-Wolfe bound  408.25\n", "10 (gomory 7, zero_half 3)", "time limit", "0.36%"}) {
    EXPECT_CONTAINS(text, part);
  }
  EXPECT_EQ(text.find("after cuts"), std::string::npos);
}

}  // namespace
}  // namespace cleave
