#include "solver/threads.h"

#include <gtest/gtest.h>

#include "cleave/solve.h"
#include "support/block_models.h"

namespace cleave::testing {
namespace {

// The first message comes from the calling thread, before the tree and its own arena exist.
TEST(Threads, OneThreadHoldsBeforeTheTreeToo) {
  Random random(3);
  const BlockModel made = assignment_model(random, 20, 4);
  std::vector<int> concurrency;
  const auto note = [&](const std::string& /*message*/) {
    concurrency.push_back(tbb::this_task_arena::max_concurrency());
  };
  solve(made.model, {.threads = 1, .method = Method::kPrice, .on_message = note});
  EXPECT_EQ(concurrency.at(0), 1);
}

}  // namespace
}  // namespace cleave::testing
