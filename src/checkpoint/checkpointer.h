// Saves a search at intervals, on a thread of its own, and when it stops.
//
// A frontier stays right for ever: it only lists more work than a later one. So the file may pair the last frontier
// that the tree has handed over with the newest solution and bound.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <string>
#include <thread>

#include "checkpoint/checkpoint.h"
#include "state/monitor.h"

namespace cleave {

class Checkpointer {
 public:
  // `findings` lacks the solution and the bound, which `monitor` has. `resumed` is saved until there is a newer tree.
  Checkpointer(std::string path, double interval, Findings findings, const Preparation& preparation,
               const SavedTree* resumed, Monitor& monitor);

  // `racing` says that the choice of method is still open.
  void begin_tree(const Reformulation& reformulation, bool racing);
  bool wants_frontier() const { return wanted_.load(std::memory_order_relaxed); }
  void keep(Frontier frontier);

  // Writes for the last time. Returns why that failed, or nothing.
  std::string finish();

 private:
  void tick();
  std::string write();

  std::string path_;
  double interval_;
  Findings findings_;
  const Preparation& preparation_;
  Monitor& monitor_;

  std::mutex mutex_;
  std::shared_ptr<const std::string> setup_;
  std::shared_ptr<const Frontier> frontier_;
  std::atomic<bool> wanted_ = false;
  std::atomic<bool> due_ = false;
  Deadline next_request_;
  std::jthread ticker_;
};

}  // namespace cleave
