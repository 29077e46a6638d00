// How many cores a call of the library uses.
#pragma once

#include <algorithm>

#include <tbb/task_arena.h>

#include "base/system_limits.h"
#include "cleave/options.h"

namespace cleave {

inline int thread_count(const Options& options) {
  constexpr int kMostThreads = 1024;
  return options.threads > 0 ? std::min(options.threads, kMostThreads) : available_cores();
}

// Returns `action()`. Outside an arena, a parallel loop such as the pricing in detection's trial would take every core.
template <typename Action>
auto on_allowed_threads(const Options& options, const Action& action) {
  return tbb::task_arena(std::min(thread_count(options), tbb::this_task_arena::max_concurrency())).execute(action);
}

}  // namespace cleave
