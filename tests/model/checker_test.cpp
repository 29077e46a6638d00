#include "model/checker.h"

#include <cmath>

#include <gtest/gtest.h>

namespace cleave {
namespace {

const std::vector<Variable> kVariables{{0, 4, 0, true}, {-1, 1, 0, false}};
const std::vector<Row> kRows{{{{0, 1}, {1, 2}}, 1, 3}};

TEST(Checker, AcceptsAPointWithinTheTolerances) {
  EXPECT_TRUE(is_feasible(kVariables, kRows, std::vector{1.0000001, 1.0}));
}

TEST(Checker, ListsTheWorstViolationFirst) {
  const auto violations = find_violations(kVariables, kRows, std::vector{2.25, 3.0});
  ASSERT_EQ(violations.size(), 3U);
  EXPECT_EQ(violations[0].kind, Violation::Kind::kBound);
  EXPECT_EQ(violations[1].kind, Violation::Kind::kRow);
  EXPECT_EQ(violations[1].value, 8.25);
  EXPECT_EQ(violations[2].kind, Violation::Kind::kIntegrality);
}

TEST(Checker, RejectsNotANumber) { EXPECT_FALSE(is_feasible(kVariables, kRows, std::vector{1.0, std::nan("")})); }

}  // namespace
}  // namespace cleave
