#include "checkpoint/checkpointer.h"

#include <algorithm>
#include <new>
#include <utility>

#include "base/ticker.h"
#include "cleave/error.h"

namespace cleave {
namespace {

constexpr double kLongestTick = 0.2;
constexpr double kShortestTick = 0.001;
// Warm starts would make a large tree's file slow to write, so only the best nodes keep theirs, up to this many terms.
constexpr std::size_t kWarmTerms = 2'000'000;

void drop_warm_starts(Frontier& frontier) {
  std::size_t terms = 0;
  for (OpenNode& open : frontier.nodes) {
    if (terms > kWarmTerms) {
      open.node.start = frontier.root->start;
      continue;
    }
    terms += open.node.start->duals.size();
    for (const ColumnPtr& column : open.node.start->columns) terms += 1 + column->values.size();
  }
}

}  // namespace

Checkpointer::Checkpointer(std::string path, double interval, const Checkpoint& start, const Answer& answer,
                           Reporter& reporter)
    : path_(std::move(path)),
      interval_(interval),
      findings_(start.findings),
      answer_(answer),
      reporter_(reporter),
      tree_(start.tree ? std::make_shared<const SavedTree>(*start.tree) : nullptr),
      next_request_(interval),
      ticker_(start_ticker(std::clamp(interval / 4, kShortestTick, kLongestTick), [this] { tick(); })) {}

void Checkpointer::tree_changed(const OpenTree& tree) {
  if (wanted_.load(std::memory_order_relaxed)) keep(tree.frontier());
}

void Checkpointer::keep(Frontier frontier) {
  drop_warm_starts(frontier);
  auto kept = std::make_shared<const SavedTree>(SavedTree{setup_, std::move(frontier)});
  const std::lock_guard lock(mutex_);
  tree_.swap(kept);
  if (wanted_.exchange(false)) due_ = true;
}

// Asks the tree for its frontier, and writes a tick later. If a long node holds up the answer, it writes again then.
void Checkpointer::tick() {
  if (due_.exchange(false)) {
    const std::string error = write();
    try {
      if (!error.empty()) reporter_.message("The checkpoint was not saved: " + error);
    } catch (...) {
      // The caller's handler has failed, and will again on the solver's thread.
    }
  } else if (next_request_.expired()) {
    next_request_ = Deadline(interval_);
    wanted_ = due_ = true;
  }
}

std::string Checkpointer::finish() {
  ticker_ = {};
  return write();
}

std::string Checkpointer::write() {
  try {
    std::unique_lock lock(mutex_);
    const std::shared_ptr<const SavedTree> tree = tree_;
    lock.unlock();
    // Read after the tree, so that the solution is at least as good as the one that pruned it.
    const Answer::Snapshot known = answer_.snapshot();
    if (known.best.exists()) findings_.solution = to_sparse(known.best.values_as_read());
    findings_.bound = known.bound;
    write_checkpoint(path_, findings_, known.bound < kInfinity ? tree.get() : nullptr);
    return {};
  } catch (const InputError& error) {
    return error.what();
  } catch (const std::bad_alloc&) {
    return "out of memory";
  }
}

}  // namespace cleave
