// See task_group.h.
#pragma once

#include <future>

namespace tbb {

template <typename Body>
void parallel_for(int first, int last, const Body& body) {
  const auto every_other = [&](int from) {
    for (int i = from; i < last; i += 2) body(i);
  };
  std::future<void> odd = std::async(std::launch::async, every_other, first + 1);
  every_other(first);
  odd.get();
}

}  // namespace tbb
