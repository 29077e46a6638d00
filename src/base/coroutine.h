// Makes a long procedure resumable. It runs on a thread of its own and pauses where it chooses, such as in an engine's
// callback. The caller waits meanwhile, so the two never run at once and share their data without locks.
#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>

#include "base/effort.h"

namespace cleave {

// Declare it after all that the body uses, so that it is destroyed first.
class Coroutine {
 public:
  // `body` must return soon after `deadline()` has passed.
  Coroutine(const Deadline& deadline, std::function<void()> body);
  Coroutine(const Coroutine&) = delete;
  Coroutine& operator=(const Coroutine&) = delete;
  ~Coroutine();

  // Runs the body until it pauses with at least this much work done in all, or returns. Throws what the body throws.
  // A body that is never limited needs no thread, and runs on the caller's.
  void run_until(Work total);
  // Makes `deadline()` pass. Any thread may call it.
  void cancel() { cancelled_ = true; }

  // For the body: pauses if it has done the work that it was given.
  void pause_if_due(Work total);
  const Deadline& deadline() const { return deadline_; }

  bool started() const { return started_; }
  bool finished() const { return finished_; }

 private:
  void hand_over(bool to_body);
  void run_body();

  std::atomic<bool> cancelled_ = false;
  Deadline deadline_;
  std::function<void()> body_;
  Work limit_ = 0;
  bool started_ = false;
  bool finished_ = false;
  std::exception_ptr failure_;
  std::mutex mutex_;
  std::condition_variable handed_over_;
  bool body_runs_ = false;
  std::jthread thread_;
};

}  // namespace cleave
