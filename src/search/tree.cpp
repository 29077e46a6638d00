#include "search/tree.h"

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

#include <fmt/core.h>
#include <tbb/task_arena.h>

#include "search/aspiration.h"
#include "search/node_queue.h"
#include "search/schedule.h"

namespace cleave {
namespace {

// An aim is worth a pass of its own only if it leaves at most this share of the variables free that the incumbent does.
constexpr double kMostLeftFree = 0.6;

class Tree {
 public:
  Tree(const SearchContext& context, const Options& options, int threads, Incumbent& incumbent)
      : context_(context),
        options_(options),
        incumbent_(incumbent),
        queue_(ObjectiveGrid(context.reformulation.split)),
        aspiration_(ObjectiveGrid(context.reformulation.split)),
        lanes_(threads) {}

  Outcome run();

 private:
  struct Lane {
    std::unique_ptr<Worker> worker;  // made when it is first needed
    std::optional<OpenNode> job;
    std::vector<OpenNode> children;
    Tally tally;              // as of the last job collected
    std::size_t learned = 0;  // how many of `observations_` the worker knows
  };

  void search_in_passes();
  double choose_aim(const Node& root, Work last_pass);
  bool assign(Lane& lane);
  void collect(Lane& lane);
  std::optional<Ending> ending() const;
  double bound() const;
  Tally total() const;
  int busy_lanes() const;

  const SearchContext& context_;
  const Options& options_;
  Incumbent& incumbent_;
  NodeQueue queue_;
  Aspiration aspiration_;
  double aim_ = kInfinity;      // of the current pass
  double passed_ = -kInfinity;  // what the passes so far have proven
  bool root_kept_cuts_ = false;
  std::vector<Lane> lanes_;
  std::vector<std::pair<const Lane*, Observation>> observations_;
};

Outcome Tree::run() {
  Outcome outcome;
  Lane& first = lanes_.front();
  first.worker = std::make_unique<Worker>(context_, incumbent_);
  first.children = first.worker->solve_root(options_.root_only, outcome.root);
  outcome.root_seconds = context_.deadline.elapsed();
  outcome.root_cuts = first.worker->cut_counts();
  root_kept_cuts_ = !outcome.root_cuts.empty();
  collect(first);
  context_.monitor.report();
  if (!ending()) {
    search_in_passes();
    context_.monitor.report();
  }

  const Tally all = total();
  outcome.ending = ending().value_or(Ending::kDoubtful);
  outcome.bound = outcome.ending == Ending::kComplete ? kInfinity : bound();
  outcome.nodes = all.nodes;
  context_.monitor.message(fmt::format("{} master LPs, {} columns, {} cuts, {:.3g} units of work", all.iterations,
                                       all.columns, all.cuts, static_cast<double>(all.work)));
  return outcome;
}

void Tree::search_in_passes() {
  Schedule schedule(count(lanes_), {.assign = [&](int l) { return assign(lanes_[l]); },
                                    .perform =
                                        [&](int l, const Schedule::Report& report) {
                                          Worker& worker = *lanes_[l].worker;
                                          const Work before = worker.work();
                                          lanes_[l].children = worker.process(*lanes_[l].job, aim_,
                                                                              [&] { report(worker.work() - before); });
                                          return worker.work() - before;
                                        },
                                    .collect = [&](int l) { collect(lanes_[l]); }});
  const OpenNode root = queue_.pop();
  for (Work last_pass = 0;;) {
    aim_ = choose_aim(root.node, last_pass);
    queue_.push(root);
    const Work before = total().work;
    schedule.run();
    if (!queue_.empty() || aim_ >= incumbent_.value() || total().doubtful_bound < kInfinity) return;
    passed_ = aim_;
    last_pass = total().work - before;
  }
}

double Tree::choose_aim(const Node& root, Work last_pass) {
  if (!context_.settings.search.aspiration || !context_.settings.search.fixing) return kInfinity;
  Worker& worker = *lanes_.front().worker;
  worker.incumbent().adopt_if_better(incumbent_);
  const double aim = aspiration_.next(std::max(root.bound, passed_), incumbent_.value(), last_pass,
                                      worker.brancher().typical_gain().value_or(0));
  if (aim == kInfinity || worker.share_left_free(root, aim) > kMostLeftFree) return kInfinity;
  return aim;
}

bool Tree::assign(Lane& lane) {
  if (queue_.empty() || ending() || total().nodes + busy_lanes() >= options_.node_limit) return false;
  if (!lane.worker) {
    lane.worker = std::make_unique<Worker>(context_, incumbent_);
    lane.worker->brancher().credit(total().work);
    if (!root_kept_cuts_) lane.worker->expect_little_from_cuts();
  }
  lane.worker->incumbent().adopt_if_better(incumbent_);
  for (; lane.learned < observations_.size(); ++lane.learned) {
    const auto& [source, observation] = observations_[lane.learned];
    if (source != &lane) lane.worker->brancher().record(observation);
  }
  lane.job = queue_.pop();
  return true;
}

void Tree::collect(Lane& lane) {
  lane.job.reset();
  lane.tally = lane.worker->tally();
  incumbent_.adopt_if_better(lane.worker->incumbent());
  if (context_.exchange != nullptr) context_.exchange->trade(incumbent_);
  for (const Observation& observation : lane.worker->brancher().take_news()) {
    if (lanes_.size() > 1) observations_.emplace_back(&lane, observation);
  }
  for (; !lane.children.empty(); lane.children.pop_back()) queue_.push(std::move(lane.children.back()));
  queue_.prune(incumbent_.cutoff());

  const Tally all = total();
  context_.monitor.set_tree(all.nodes, queue_.size() + busy_lanes());
  context_.monitor.set_generated(all.columns, all.cuts);
  context_.monitor.raise_bound(bound());
}

std::optional<Ending> Tree::ending() const {
  const Tally all = total();
  const double proven = bound();
  if (all.unbounded) return Ending::kUnboundedRelaxation;
  if (proven == kInfinity || proven > incumbent_.cutoff()) return Ending::kComplete;
  if (context_.deadline.expired()) return Ending::kDeadline;
  if (relative_gap(incumbent_.value(), proven).value_or(kInfinity) <= options_.gap) return Ending::kGapLimit;
  if (queue_.empty() && busy_lanes() == 0) return Ending::kDoubtful;
  if (options_.root_only || all.nodes >= options_.node_limit) return Ending::kNodeLimit;
  return std::nullopt;
}

// On the solutions that beat the incumbent.
double Tree::bound() const {
  double least = std::min(queue_.bound(), total().doubtful_bound);
  if (aim_ < incumbent_.value()) least = std::min(least, aim_);
  for (const Lane& lane : lanes_) {
    if (lane.job) least = std::min(least, lane.job->node.bound);
  }
  return std::max(least, passed_);
}

Tally Tree::total() const {
  Tally sum;
  for (const Lane& lane : lanes_) sum += lane.tally;
  return sum;
}

int Tree::busy_lanes() const {
  return static_cast<int>(std::ranges::count_if(lanes_, [](const Lane& lane) { return lane.job.has_value(); }));
}

}  // namespace

Outcome branch_price_and_cut(const SearchContext& context, const Options& options, Incumbent& incumbent) {
  constexpr int kMostThreads = 1024;
  const int available = tbb::this_task_arena::max_concurrency();
  const int threads = options.threads > 0 ? std::min(options.threads, kMostThreads) : available;
  // Asked for more threads than there are cores, the workers take turns, and the search is the same.
  tbb::task_arena arena(std::min(threads, available));
  return arena.execute([&] { return Tree(context, options, threads, incumbent).run(); });
}

}  // namespace cleave
