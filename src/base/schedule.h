// Runs jobs side by side, and yet in an order that is the same on every run.
//
// Each lane has a clock that counts its work. A finished job is collected, and its lane given the next, only once every
// busy lane's clock has passed the job's end. So jobs are collected in the order of their clocks, which the operating
// system cannot change, and a lane waits only as far as work and time disagree. No thread ever blocks on another: the
// lane that lets a job be collected also starts its successor.
#pragma once

#include <functional>
#include <mutex>
#include <vector>

#include <tbb/task_group.h>

#include "base/effort.h"

namespace cleave {

class Schedule {
 public:
  // Tells the schedule how much work the job has done so far.
  using Report = std::function<void(Work)>;

  // `assign` and `collect` run one at a time; `perform` may touch only its own lane's data.
  struct Jobs {
    std::function<bool(int lane)> assign;                  // false if there is no job now
    std::function<Work(int lane, const Report&)> perform;  // returns at least what it has reported
    std::function<void(int lane)> collect;
  };

  Schedule(int lanes, Jobs jobs);

  // Returns when no lane is busy and there is no job to assign.
  void run();

 private:
  enum class State { kIdle, kBusy, kFinished };

  struct Lane {
    State state = State::kIdle;
    Work clock = 0;
  };

  void assign_jobs(Work now, tbb::task_group& tasks);
  void update(int lane, Lane latest, tbb::task_group& tasks);
  void change(const std::function<void()>& step);

  Jobs jobs_;
  std::vector<Lane> lanes_;
  std::mutex mutex_;
  bool broken_ = false;
};

}  // namespace cleave
