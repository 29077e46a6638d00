#include "tree/open_tree.h"

#include <algorithm>
#include <utility>

namespace cleave {

OpenTree::OpenTree(const SolveContext& context, const ObjectiveGrid& grid, Incumbent& incumbent, Frontier frontier,
                   std::vector<TreeObserver*> observers)
    : context_(context), incumbent_(incumbent), state_(std::move(frontier)), queue_(grid) {
  std::vector<OpenNode> nodes = std::exchange(state_.nodes, {});
  if (state_.root) enter(std::move(nodes), {});
  observers_ = std::move(observers);  // they hear nothing of a tree that is still being built
}

void OpenTree::finish_root(std::vector<OpenNode> open, bool finished, const Tally& done) {
  if (finished && !open.empty()) state_.root = open.front().node;
  enter(std::move(open), done);
}

void OpenTree::begin_pass(double trial_cutoff) {
  while (!queue_.empty()) queue_.pop();  // before the first pass, it holds the root
  queue_.push({*state_.root});
  state_.passes.under_way = true;
  state_.passes.trial_cutoff = trial_cutoff;
  state_.passes.work = 0;
}

bool OpenTree::end_pass() {
  Passes& passes = state_.passes;
  if (!queue_.empty() || passes.trial_cutoff >= incumbent_.value() || state_.unsettled_bound < kInfinity) return false;
  passes.proven = passes.trial_cutoff;
  passes.under_way = false;
  return true;
}

const OpenTree::Batch* OpenTree::hand_out(std::int64_t most, std::int64_t node_limit) {
  std::int64_t nodes_left = context_.stop.nodes_left();
  for (const auto& entry : batches_) nodes_left -= entry.second.node_limit;
  if (queue_.empty() || is_over() || nodes_left <= 0) return nullptr;
  Batch& batch = batches_[++batches_made_];
  batch = {.id = batches_made_, .node_limit = std::min(node_limit, nodes_left)};
  while (!queue_.empty() && std::ssize(batch.nodes) < most) batch.nodes.push_back(queue_.pop());
  return &batch;
}

void OpenTree::take_back(std::int64_t batch, std::vector<OpenNode> successors, const Tally& done) {
  for (TreeObserver* observer : observers_) observer->nodes_solved(batches_.at(batch).nodes, successors);
  batches_.erase(batch);
  state_.passes.work += done.work;
  enter(std::move(successors), done);
}

void OpenTree::recall_batches() {
  for (auto& entry : std::exchange(batches_, {})) queue_.push(std::move(entry.second.nodes));
}

void OpenTree::enter(std::vector<OpenNode> nodes, const Tally& done) {
  tally_ += done;
  state_.work += done.work;
  state_.unsettled_bound = std::min(state_.unsettled_bound, done.unsettled_bound);
  queue_.push(std::move(nodes));
  queue_.prune(incumbent_.cutoff());

  context_.answer.add_nodes(done.nodes);
  context_.reporter.show_tree(queue_.size() + batches_out(), tally_.columns, tally_.cuts);
  context_.answer.raise_bound(bound());

  if (context_.memory.scarce() && state_.root && !queue_.saves_memory()) {
    context_.reporter.message("Memory is scarce: the search drops its warm starts and goes depth first");
    queue_.save_memory(state_.root->start);
  }
  if (is_over()) return;
  for (TreeObserver* observer : observers_) observer->tree_changed(*this);
}

// Freeing a large tree takes seconds, which must fit into the time limit too. Most of it goes to the warm starts.
double OpenTree::seconds_to_free() const {
  constexpr double kSecondsPerColumn = 5e-8;
  constexpr int kColumnsPerNode = 50;  // the node's other parts take as long as these would
  const int columns = state_.root && !queue_.saves_memory() ? count(state_.root->start->columns) : 0;
  return kSecondsPerColumn * static_cast<double>(queue_.size() * (kColumnsPerNode + columns));
}

StrategyState OpenTree::status() const {
  const double proven = bound();
  if (tally_.unbounded && proven == -kInfinity) return StrategyState::kUnbounded;
  if (const std::optional<Ending> ending = context_.stop.ending(proven, incumbent_)) {
    return ending == Ending::kProved ? StrategyState::kProved : StrategyState::kStopped;
  }
  if (queue_.empty() && batches_.empty() && state_.unsettled_bound < kInfinity) return StrategyState::kStuck;
  return context_.stop.deadline().remaining() < seconds_to_free() ? StrategyState::kStopped : StrategyState::kRunning;
}

double OpenTree::bound() const {
  double least = std::min(queue_.bound(), state_.unsettled_bound);
  if (state_.passes.trial_cutoff < incumbent_.value()) least = std::min(least, state_.passes.trial_cutoff);
  for (const auto& entry : batches_) {
    for (const OpenNode& open : entry.second.nodes) least = std::min(least, open.node.bound);
  }
  return std::max(least, state_.passes.proven);
}

Frontier OpenTree::frontier() const {
  Frontier frontier = state_;
  frontier.nodes = queue_.nodes();
  for (const auto& entry : batches_) {
    frontier.nodes.insert(frontier.nodes.begin(), entry.second.nodes.begin(), entry.second.nodes.end());
  }
  return frontier;
}

}  // namespace cleave
