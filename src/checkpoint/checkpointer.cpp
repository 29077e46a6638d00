#include "checkpoint/checkpointer.h"

#include <algorithm>
#include <new>
#include <utility>

#include "base/ticker.h"
#include "checkpoint/packing.h"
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

Checkpointer::Checkpointer(std::string path, double interval, Findings findings, const Preparation& preparation,
                           const SavedTree* resumed, Monitor& monitor)
    : path_(std::move(path)),
      interval_(interval),
      findings_(std::move(findings)),
      preparation_(preparation),
      monitor_(monitor),
      next_request_(interval) {
  if (resumed != nullptr) {
    const Preparation& saved = resumed->preparation;
    setup_ = std::make_shared<const std::string>(pack(saved, saved.choice.method, resumed->reformulation));
    frontier_ = std::make_shared<const Frontier>(resumed->frontier);
  }
  ticker_ = start_ticker(std::clamp(interval / 4, kShortestTick, kLongestTick), [this] { tick(); });
}

void Checkpointer::begin_tree(const Reformulation& reformulation, bool racing) {
  auto setup =
      std::make_shared<const std::string>(pack(preparation_, racing ? Method::kAuto : Method::kPrice, reformulation));
  const std::lock_guard lock(mutex_);
  setup_ = std::move(setup);
}

void Checkpointer::keep(Frontier frontier) {
  drop_warm_starts(frontier);
  auto kept = std::make_shared<const Frontier>(std::move(frontier));
  const std::lock_guard lock(mutex_);
  frontier_.swap(kept);
  if (wanted_.exchange(false)) due_ = true;
}

// Asks the tree for its frontier, and writes a tick later. If a long node holds up the answer, it writes again then.
void Checkpointer::tick() {
  if (due_.exchange(false)) {
    const std::string error = write();
    try {
      if (!error.empty()) monitor_.message("The checkpoint was not saved: " + error);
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
    const std::shared_ptr<const std::string> setup = setup_;
    const std::shared_ptr<const Frontier> frontier = frontier_;
    lock.unlock();
    // Read after the frontier, so that the solution is at least as good as the one that pruned it.
    const Monitor::Standing standing = monitor_.standing();
    if (standing.best) findings_.solution = to_sparse(standing.best->values_as_read());
    findings_.bound = standing.bound;
    const bool has_tree = frontier != nullptr && standing.bound < kInfinity;
    const std::string nodes = has_tree ? pack(*frontier) : "";
    write_checkpoint(path_, findings_, has_tree ? PackedTree{*setup, nodes} : PackedTree{});
    return {};
  } catch (const InputError& error) {
    return error.what();
  } catch (const std::bad_alloc&) {
    return "out of memory";
  }
}

}  // namespace cleave
