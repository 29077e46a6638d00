// The thread sanitizer cannot see how a prebuilt oneTBB orders its tasks, and would report each hand-over as a race. So
// its build takes the headers in this folder, which do the same with plain threads.
#pragma once

#include <exception>
#include <future>
#include <mutex>
#include <utility>
#include <vector>

namespace tbb {

class task_group {  // NOLINT(readability-identifier-naming)
 public:
  template <typename Task>
  void run(Task task) {
    std::future<void> started = std::async(std::launch::async, std::move(task));
    const std::lock_guard lock(mutex_);
    tasks_.push_back(std::move(started));
  }

  // Waits for the tasks that tasks start too, and then throws what the first of them threw.
  template <typename Task>
  void run_and_wait(const Task& task) {
    run(task);
    std::exception_ptr failure;
    for (std::future<void> running = take(); running.valid(); running = take()) {
      try {
        running.get();
      } catch (...) {
        if (!failure) failure = std::current_exception();
      }
    }
    if (failure) std::rethrow_exception(failure);
  }

 private:
  std::future<void> take() {
    const std::lock_guard lock(mutex_);
    if (tasks_.empty()) return {};
    std::future<void> last = std::move(tasks_.back());
    tasks_.pop_back();
    return last;
  }

  std::mutex mutex_;
  std::vector<std::future<void>> tasks_;
};

}  // namespace tbb
