#include "base/schedule.h"

#include <algorithm>
#include <utility>

namespace cleave {

Schedule::Schedule(int lanes, Jobs jobs) : jobs_(std::move(jobs)), lanes_(lanes) {}

void Schedule::run() {
  tbb::task_group tasks;
  tasks.run_and_wait([&] { change([&] { assign_jobs(0, tasks); }); });
}

// A step that throws, as when memory runs out, may have lost a job. The other lanes must not build on what it left.
void Schedule::change(const std::function<void()>& step) {
  const std::lock_guard lock(mutex_);
  if (std::exchange(broken_, true)) return;
  step();
  broken_ = false;
}

void Schedule::assign_jobs(Work now, tbb::task_group& tasks) {
  for (int lane = 0; lane < std::ssize(lanes_); ++lane) {
    if (lanes_[lane].state != State::kIdle) continue;
    if (!jobs_.assign(lane)) return;
    lanes_[lane] = {State::kBusy, now};
    tasks.run([this, lane, now, &tasks] {
      const Work work = jobs_.perform(lane, [&](Work so_far) { update(lane, {State::kBusy, now + so_far}, tasks); });
      update(lane, {State::kFinished, now + work}, tasks);
    });
  }
}

void Schedule::update(int lane, Lane latest, tbb::task_group& tasks) {
  change([&] {
    lanes_[lane] = latest;
    while (true) {
      // Among equal clocks the first lane goes first.
      const auto earliest = std::ranges::min_element(
          lanes_, {}, [](const Lane& l) { return std::pair(l.state == State::kIdle, l.clock); });
      if (earliest->state != State::kFinished) return;
      earliest->state = State::kIdle;
      jobs_.collect(static_cast<int>(earliest - lanes_.begin()));
      assign_jobs(earliest->clock, tasks);
    }
  });
}

}  // namespace cleave
