#include "search/tree.h"

#include <algorithm>
#include <deque>
#include <optional>

#include <fmt/core.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include "model/knob.h"
#include "search/aspiration.h"

namespace cleave {
namespace {

// A round lasts about this many nodes a worker: longer ones waste less time waiting, but search on staler news.
constexpr int kNodesPerShift = 12;

class Tree {
 public:
  Tree(const SearchContext& context, const Options& options, int threads, Incumbent& incumbent)
      : context_(context),
        options_(options),
        threads_(threads),
        incumbent_(incumbent),
        grid_(context.reformulation.split),
        queue_(grid_),
        aspiration_(grid_) {}

  Outcome run();

 private:
  std::optional<Ending> ending() const;
  void start_pass();
  void run_round();
  void merge();
  double bound() const;

  template <typename Figure>
  std::int64_t total(Figure figure) const {
    std::int64_t sum = 0;
    for (const Worker& worker : workers_) sum += (worker.*figure)();
    return sum;
  }

  const SearchContext& context_;
  const Options& options_;
  int threads_;
  Incumbent& incumbent_;
  ObjectiveGrid grid_;
  NodeQueue queue_;
  Aspiration aspiration_;
  Node root_;
  double aim_ = kInfinity;      // of the current pass
  double passed_ = -kInfinity;  // the aim of the last pass that is complete
  Work pass_start_ = 0;
  std::deque<Worker> workers_;  // made as they are needed
  double node_work_ = 0;        // of a typical recent node
};

Outcome Tree::run() {
  Outcome outcome;
  Worker& first = workers_.emplace_back(context_, incumbent_);
  outcome.root = first.solve_root(options_.root_only);
  outcome.root_seconds = context_.deadline.elapsed();
  outcome.root_cuts = first.cut_counts();
  merge();
  context_.monitor.report();
  std::optional<Ending> end;
  if (!ending()) {
    root_ = queue_.pop().node;
    start_pass();
  }
  while (!(end = ending())) {
    run_round();
    if (!queue_.empty() || aim_ >= incumbent_.value()) continue;
    passed_ = std::min(aim_, bound());
    start_pass();
  }
  outcome.ending = *end;
  outcome.bound = outcome.ending == Ending::kComplete ? kInfinity : bound();
  outcome.nodes = total(&Worker::nodes);
  context_.monitor.report();
  context_.monitor.message(fmt::format("{} master LPs, {} columns, {} cuts, {:.3g} units of work",
                                       total(&Worker::iterations), total(&Worker::columns), total(&Worker::cuts),
                                       static_cast<double>(total(&Worker::work))));
  return outcome;
}

double Tree::bound() const {
  double least = std::min(queue_.bound(), aim_ < incumbent_.value() ? aim_ : kInfinity);
  for (const Worker& worker : workers_) {
    if (worker.doubtful_bound() <= incumbent_.cutoff()) least = std::min(least, worker.doubtful_bound());
  }
  return std::max(least, passed_);
}

std::optional<Ending> Tree::ending() const {
  if (std::ranges::any_of(workers_, &Worker::met_unbounded_master)) return Ending::kUnboundedRelaxation;
  if (bound() == kInfinity || bound() > incumbent_.cutoff()) return Ending::kComplete;
  if (queue_.empty()) return Ending::kDoubtful;
  if (context_.deadline.expired()) return Ending::kDeadline;
  if (relative_gap(incumbent_.value(), bound()).value_or(kInfinity) <= options_.gap) return Ending::kGapLimit;
  if (options_.root_only || total(&Worker::nodes) >= options_.node_limit) return Ending::kNodeLimit;
  return std::nullopt;
}

void Tree::start_pass() {
  const SearchSettings& settings = context_.settings.search;

  aim_ = aspiration_.next(std::max(root_.bound, passed_), incumbent_.value(), total(&Worker::work) - pass_start_);
  const double left =
      settings.aspiration && settings.fixing && aim_ < kInfinity ? workers_.front().share_left_free(root_, aim_) : 1;
  if (KNOB(htrace, 0))
    fprintf(stderr, "pass aim %g left %.2f z %g last %.1f nodes %ld t %.2f\n", aim_, left, incumbent_.value(),
            (total(&Worker::work) - pass_start_) / 1e6, total(&Worker::nodes), clock() / 1e6);
  if (left > KNOB(aleft, 0.6)) aim_ = kInfinity;
  pass_start_ = total(&Worker::work);
  queue_.push({root_});
}

void Tree::run_round() {
  const std::int64_t nodes_before = total(&Worker::nodes);
  const Work work_before = total(&Worker::work);
  const std::int64_t nodes_left = options_.node_limit - nodes_before;
  const int active = static_cast<int>(std::min({std::int64_t{threads_}, queue_.size(), nodes_left}));
  while (count(workers_) < active) workers_.emplace_back(context_, incumbent_);

  // While nodes are few, short rounds keep all workers supplied.
  const int share =
      threads_ == 1 ? 1 : static_cast<int>(std::clamp<std::int64_t>(queue_.size() / threads_, 1, kNodesPerShift));
  const Shift shift{threads_ == 1 || active < threads_ ? 0 : static_cast<Work>(node_work_ * share), nodes_left / active,
                    aim_};
  std::vector<OpenNode> best;
  while (count(best) < share * active) best.push_back(queue_.pop());
  for (int n = count(best) - 1; n >= 0; --n) workers_[n % active].queue().push(std::move(best[n]));
  tbb::parallel_for(
      0, active, [&](int w) { workers_[w].explore(shift); }, tbb::simple_partitioner());
  merge();

  const std::int64_t solved = std::max<std::int64_t>(1, total(&Worker::nodes) - nodes_before);
  const double latest = static_cast<double>(total(&Worker::work) - work_before) / static_cast<double>(solved);
  node_work_ = node_work_ == 0 ? latest : 0.7 * node_work_ + 0.3 * latest;
}

void Tree::merge() {
  for (Worker& worker : workers_) incumbent_.adopt_if_better(worker.incumbent());
  if (context_.exchange != nullptr) context_.exchange->trade(incumbent_);
  for (auto worker = workers_.rbegin(); worker != workers_.rend(); ++worker) {
    worker->incumbent().adopt_if_better(incumbent_);
    queue_.absorb(worker->queue());
    for (const Observation& observation : worker->brancher().take_news()) {
      for (Worker& other : workers_) {
        if (&other != &*worker) other.brancher().record(observation);
      }
    }
  }
  queue_.prune(incumbent_.cutoff());
  context_.monitor.set_tree(total(&Worker::nodes), queue_.size());
  context_.monitor.set_generated(total(&Worker::columns), total(&Worker::cuts));
  context_.monitor.raise_bound(bound());
}

}  // namespace

Outcome branch_price_and_cut(const SearchContext& context, const Options& options, Incumbent& incumbent) {
  const int available = tbb::this_task_arena::max_concurrency();
  const int threads = options.threads > 0 ? options.threads : available;
  // Asked for more threads than there are cores, the workers take turns, and the search is the same.
  tbb::task_arena arena(std::min(threads, available));
  return arena.execute([&] { return Tree(context, options, threads, incumbent).run(); });
}

}  // namespace cleave
