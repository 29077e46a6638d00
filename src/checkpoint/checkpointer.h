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
#include "tree/open_tree.h"

namespace cleave {

class Checkpointer final : public TreeObserver {
 public:
  // `start`'s solution and bound are replaced by `answer`'s. Its tree is saved until there is a newer one.
  Checkpointer(std::string path, double interval, const Checkpoint& start, const Answer& answer, Reporter& reporter);

  // Of the tree that it is about to observe.
  void begin_tree(TreeSetup setup) { setup_ = std::move(setup); }
  void tree_changed(const OpenTree& tree) override;
  void search_ended(const OpenTree& tree) override { keep(tree.frontier()); }

  // Writes for the last time. Returns why that failed, or nothing.
  std::string finish();

 private:
  void keep(Frontier frontier);
  void tick();
  std::string write();

  std::string path_;
  double interval_;
  Findings findings_;
  const Answer& answer_;
  Reporter& reporter_;
  TreeSetup setup_;

  std::mutex mutex_;
  std::shared_ptr<const SavedTree> tree_;
  std::atomic<bool> wanted_ = false;
  std::atomic<bool> due_ = false;
  Deadline next_request_;
  std::jthread ticker_;
};

}  // namespace cleave
