// See task_group.h. There always seem to be two cores, so that the parallel paths run.
#pragma once

namespace tbb {

struct task_arena {  // NOLINT(readability-identifier-naming)
  explicit task_arena(int /*threads*/) {}

  auto execute(const auto& work) { return work(); }
};

namespace this_task_arena {

inline int max_concurrency() { return 2; }
auto isolate(const auto& work) { return work(); }

}  // namespace this_task_arena
}  // namespace tbb
