#include "tree/open_tree.h"

#include <algorithm>
#include <utility>

#include "base/memory_watch.h"
#include "checkpoint/checkpointer.h"

namespace cleave {

OpenTree::OpenTree(const SearchContext& context, const Options& options, Incumbent& incumbent, Frontier frontier)
    : context_(context),
      options_(options),
      incumbent_(incumbent),
      state_(std::move(frontier)),
      queue_(ObjectiveGrid(context.reformulation.split)) {
  std::vector<OpenNode> nodes = std::exchange(state_.nodes, {});
  if (state_.root) enter(std::move(nodes), {});
}

void OpenTree::settle_root(std::vector<OpenNode> open, bool finished, const Tally& done) {
  if (finished && !open.empty()) state_.root = open.front().node;
  enter(std::move(open), done);
}

void OpenTree::begin_pass(double aim) {
  while (!queue_.empty()) queue_.pop();  // before the first pass, it holds the root
  queue_.push({*state_.root});
  state_.passes.under_way = true;
  state_.passes.aim = aim;
  state_.passes.work = 0;
}

bool OpenTree::end_pass() {
  Passes& passes = state_.passes;
  if (!queue_.empty() || passes.aim >= incumbent_.value() || state_.doubtful_bound < kInfinity) return false;
  passes.proven = passes.aim;
  passes.under_way = false;
  return true;
}

const OpenTree::Loan* OpenTree::lend(std::int64_t most, std::int64_t node_limit) {
  std::int64_t nodes_left = options_.node_limit - tally_.nodes;
  for (const auto& entry : loans_) nodes_left -= entry.second.node_limit;
  if (queue_.empty() || ending() || nodes_left <= 0) return nullptr;
  Loan& loan = loans_[++loans_made_];
  loan = {.id = loans_made_, .node_limit = std::min(node_limit, nodes_left)};
  while (!queue_.empty() && std::ssize(loan.nodes) < most) loan.nodes.push_back(queue_.pop());
  return &loan;
}

void OpenTree::settle(std::int64_t loan, std::vector<OpenNode> successors, const Tally& done) {
  loans_.erase(loan);
  state_.passes.work += done.work;
  enter(std::move(successors), done);
}

void OpenTree::recall_loans() {
  for (auto& entry : std::exchange(loans_, {})) queue_.push(std::move(entry.second.nodes));
}

void OpenTree::enter(std::vector<OpenNode> nodes, const Tally& done) {
  tally_ += done;
  state_.work += done.work;
  state_.doubtful_bound = std::min(state_.doubtful_bound, done.doubtful_bound);
  if (context_.exchange != nullptr) context_.exchange->trade(incumbent_);
  queue_.push(std::move(nodes));
  queue_.prune(incumbent_.cutoff());

  Monitor& monitor = context_.monitor;
  monitor.set_tree(tally_.nodes, queue_.size() + loans());
  monitor.set_generated(tally_.columns, tally_.cuts);
  monitor.raise_bound(bound());

  const TreeServices& services = context_.services;
  if (services.memory != nullptr && services.memory->scarce() && state_.root && !queue_.frugal()) {
    monitor.message("Memory is scarce: the search drops its warm starts and goes depth first");
    queue_.turn_frugal(state_.root->start);
  }
  if (services.checkpointer != nullptr && services.checkpointer->wants_frontier() && !ending()) {
    services.checkpointer->keep(frontier());
  }
}

std::optional<Ending> OpenTree::ending() const {
  const double proven = bound();
  // Rounding in two opposite rays can make a master look unbounded. With an LP bound, that node is merely doubtful.
  if (tally_.unbounded && state_.root_bounds.lp == -kInfinity && proven == -kInfinity)
    return Ending::kUnboundedRelaxation;
  if (proven == kInfinity || proven > incumbent_.cutoff()) return Ending::kComplete;
  if (context_.deadline.expired()) return Ending::kDeadline;
  if (relative_gap(incumbent_.value(), proven).value_or(kInfinity) <= options_.gap) return Ending::kGapLimit;
  if (queue_.empty() && loans_.empty() && state_.doubtful_bound < kInfinity) return Ending::kDoubtful;
  if (options_.root_only || tally_.nodes >= options_.node_limit) return Ending::kNodeLimit;
  return std::nullopt;
}

double OpenTree::bound() const {
  double least = std::min(queue_.bound(), state_.doubtful_bound);
  if (state_.passes.aim < incumbent_.value()) least = std::min(least, state_.passes.aim);
  for (const auto& entry : loans_) {
    for (const OpenNode& open : entry.second.nodes) least = std::min(least, open.node.bound);
  }
  return std::max(least, state_.passes.proven);
}

Frontier OpenTree::frontier() const {
  Frontier frontier = state_;
  frontier.nodes = queue_.nodes();
  for (const auto& entry : loans_) {
    frontier.nodes.insert(frontier.nodes.begin(), entry.second.nodes.begin(), entry.second.nodes.end());
  }
  return frontier;
}

}  // namespace cleave
