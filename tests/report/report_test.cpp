#include <gtest/gtest.h>

#include "cleave/report.h"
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

TEST(Summary, GivesTheRootsBoundsAndCuts) {
  const std::string text = summary(kResult);
  for (const char* part : {"Dantzig-Wolfe bound  408.25\n", "10 (gomory 7, zero_half 3)", "time limit", "0.36%"}) {
    EXPECT_CONTAINS(text, part);
  }
  EXPECT_EQ(text.find("after cuts"), std::string::npos);
}

const Result kPriced{.pricers = {{"lot_sizing", {1200, 35, 0.25, 5'000'000'000}}, {"general", {35, 0, 2, 700}}}};

TEST(ResultJson, CountsEachPricer) {
  std::string json = result_json(kPriced);
  std::erase_if(json, [](char letter) { return letter == ' ' || letter == '\n'; });
  EXPECT_CONTAINS(json, R"("pricers":{"general":{"calls":35,"declines":0,"seconds":2.0,"work":700},)"
                        R"("lot_sizing":{"calls":1200,"declines":35,"seconds":0.25,"work":5000000000}})");
  EXPECT_CONTAINS(result_json(kResult), R"("pricers": {})");
}

TEST(Summary, NamesThePricersAndTheirDeclines) {
  EXPECT_CONTAINS(summary(kPriced), "general 35, lot_sizing 1200 (35 declined)\n");
  EXPECT_EQ(summary(kResult).find("Pricing"), std::string::npos);
}

TEST(HtmlReport, ListsThePricers) {
  EXPECT_CONTAINS(html_report({}, kPriced),
                  R"(<td>lot sizing</td><td class="number">1,200</td><td class="number">35</td>)"
                  R"(<td class="number">0.250 s</td><td class="number">5,000,000,000</td></tr>)");
  EXPECT_EQ(html_report({}, kResult).find("The pricers"), std::string::npos);
}

// Three bins with one variable each, of which the last two take the same pattern.
const Model kBins{.variables = std::vector<Variable>(3, {0, 5, 1, true}),
                  .rows = {{{{0, 1}}, 0, 4}, {{{1, 1}}, 0, 4}, {{{2, 1}}, 0, 4}},
                  .variable_names = {"a", "<b>", "c"}};
const Result kPacked{.status = Status::kOptimal,
                     .objective = 8,
                     .bound = 8,
                     .values = {0, 4, 4},
                     .blocks = {{{0}, {1}, {2}}},
                     .groups = {{{0, 1, 2}, {{0}, {1}, {2}}, {{{{0, 4}}, {1, 2}}, {{}, {0}}}}}};

TEST(ResultJson, NamesAPatternAfterItsFirstBlock) {
  std::string json = result_json(kPacked, kBins);
  std::erase_if(json, [](char letter) { return letter == ' ' || letter == '\n'; });
  EXPECT_CONTAINS(json, R"("groups":[{"blocks":[0,1,2],"patterns":[{"count":2,"blocks":[1,2],"values":{"<b>":4}},)"
                        R"({"count":1,"blocks":[0],"values":{}}]}])");
}

TEST(HtmlReport, CountsThePatterns) {
  const std::string html = html_report(kBins, kPacked);
  for (const char* part : {"3 identical blocks take 2 patterns", "<td>2–3</td>", "2 ×", "&#60;b&#62;</bdi> = <b>4"}) {
    EXPECT_CONTAINS(html, part);
  }
}

TEST(HtmlReport, SharesOutTheRootsGapInEitherSense) {
  for (const double sign : {1, -1}) {
    const RootResult root{sign * 100, sign * 150, sign * 190, 0, {{"a", 1}, {"b", 2}}, {{"a", 0.25}, {"b", 0.75}}};
    const std::string html = html_report({}, {.objective = sign * 200, .root = root});
    for (const char* bar : {"left:0.00%;width:50.00%", "left:50.00%;width:30.00%", "left:80.00%;width:10.00%",
                            "left:90.00%;width:10.00%"}) {
      EXPECT_CONTAINS(html, bar);
    }
  }
}

TEST(HtmlReport, DoesNotCreditTheSearchWithWhatTheRootDidUnmeasured) {
  Result result{.objective = 200, .bound = 190, .nodes = 1, .root = {.lp_bound = 100, .cuts = {{"a", 1}}}};
  EXPECT_CONTAINS(html_report({}, result), "Reformulation and cuts");
  EXPECT_CONTAINS(html_report({}, result), "left:0.00%;width:90.00%");
  result.nodes = 5;
  EXPECT_EQ(html_report({}, result).find("Left to"), std::string::npos);
}

TEST(HtmlReport, DrawsOnlyFiniteFigures) {
  for (const double value : {0.0, 1e-300, -1.0, 1e19}) {
    for (const double bound : {value, value * (1 - 1e-15), value - 1, -kInfinity}) {
      const Result result{.objective = value,
                          .bound = bound,
                          .root = {.lp_bound = bound, .dw_bound = bound},
                          .history = {{.objective = value + 1}, {.bound = bound}},
                          .timing = {{"pricing", 0}}};
      const std::string html = html_report({}, result);
      EXPECT_CONTAINS(html, "<circle");
      for (const char* word : {"nan", "inf"}) EXPECT_EQ(html.find(word), std::string::npos) << value << ' ' << bound;
    }
  }
}

TEST(HtmlReport, CutsLongListsShortAndSaysSo) {
  constexpr int kSize = 5000;
  Model model{.variables = std::vector<Variable>(2 * kSize)};
  Result result{.objective = 0, .values = std::vector<double>(2 * kSize, 1)};
  for (int j = 0; j < kSize; ++j) {
    model.rows.push_back({{{j, 1}}, 1, 1});
    result.blocks.blocks.push_back({j});
    result.groups.push_back({{j}, {{j}}, {{{{0, 1}}, {j}}}});
  }
  const std::string html = html_report(model, result);
  EXPECT_LT(html.size(), 50'000U);
  EXPECT_CONTAINS(html, "Not shown: 4,900 more patterns");
  EXPECT_CONTAINS(html, "and 4,800 more");
}

}  // namespace
}  // namespace cleave
