#include "base/coroutine.h"

#include <utility>

#include "base/stopwatch.h"

namespace cleave {

Coroutine::Coroutine(const Deadline& deadline, std::function<void()> body)
    : deadline_(deadline.or_when(cancelled_)), body_(std::move(body)) {}

Coroutine::~Coroutine() {
  if (!thread_.joinable() || finished_) return;
  cancel();
  limit_ = kUnlimitedWork;
  hand_over(true);
}

void Coroutine::run_until(Work total) {
  if (finished_) return;
  limit_ = total;
  if (thread_.joinable()) {
    hand_over(true);
  } else if (total >= kUnlimitedWork) {
    started_ = true;
    run_body();
  } else {
    thread_ = std::jthread([this] {
      std::unique_lock lock(mutex_);
      handed_over_.wait(lock, [&] { return body_runs_; });
      lock.unlock();
      run_body();
      lock.lock();
      body_runs_ = false;
      handed_over_.notify_all();
    });
    started_ = true;
    hand_over(true);
  }
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
}

void Coroutine::pause_if_due(Work total) {
  if (total < limit_ || limit_ >= kUnlimitedWork) return;
  const Stopwatch::Pause pause;
  hand_over(false);
}

// Returns when the other side has handed back.
void Coroutine::hand_over(bool to_body) {
  std::unique_lock lock(mutex_);
  body_runs_ = to_body;
  handed_over_.notify_all();
  handed_over_.wait(lock, [&] { return body_runs_ != to_body; });
}

void Coroutine::run_body() {
  try {
    body_();
  } catch (...) {
    failure_ = std::current_exception();
  }
  finished_ = true;
}

}  // namespace cleave
