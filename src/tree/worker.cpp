#include "tree/worker.h"

#include <cmath>
#include <utility>

#include "base/stopwatch.h"
#include "heuristics/sub_mip.h"
#include "master/fixing.h"
#include "master/root_start.h"
#include "model/numerics.h"

namespace cleave {
namespace {

// Fixing this share of the free variables shrinks the LP enough to be worth solving it again.
constexpr double kFixedShareWorthASolve = 0.3;
// The MIP engine gets the work of this many typical nodes for a remainder.
constexpr int kRemainderNodes = 5;

// Whether the master's solution uses a variable that is now fixed otherwise.
bool is_removed(const MasterSolution& solution, const std::vector<BoundChange>& changes) {
  return std::ranges::any_of(changes, [&](const BoundChange& change) {
    return change.lower == change.upper && !within(solution.values[change.variable], change.lower, change.upper);
  });
}

}  // namespace

Tally& Tally::operator+=(const Tally& other) {
  nodes += other.nodes;
  iterations += other.iterations;
  columns += other.columns;
  cuts += other.cuts;
  work += other.work;
  doubtful_bound = std::min(doubtful_bound, other.doubtful_bound);
  unbounded = unbounded || other.unbounded;
  return *this;
}

// Charges its lifetime to an activity, less what column generation takes of it.
class Worker::Activity {
 public:
  Activity(Worker& worker, const char* name)
      : generation_(worker.generation_), seconds_(worker.timing_[name]), stopwatch_(seconds_) {
    seconds_ += generation_.seconds();
  }
  ~Activity() { seconds_ -= generation_.seconds(); }

 private:
  const ColumnGeneration& generation_;
  double& seconds_;
  Stopwatch stopwatch_;
};

Worker::Worker(const SearchContext& context, const Incumbent& incumbent)
    : context_(context),
      generation_(context.reformulation, context.settings.master, context.deadline),
      cuts_(context.reformulation, context.settings.cuts, context.deadline),
      heuristics_(context.reformulation, context.settings.heuristics),
      brancher_(context.reformulation, context.settings.branching),
      incumbent_(incumbent),
      remainder_size_(context.reformulation.aggregated() ? 0 : context.settings.search.remainder_size) {}

Tally Worker::tally() const {
  std::int64_t cuts = 0;
  for (const auto& family : cuts_.ledger()) cuts += family.second.cuts;
  return {nodes_, generation_.iterations(), generation_.columns_generated(), cuts, work(), doubtful_bound_, unbounded_};
}

Tally Worker::take_tally() {
  const Tally before = std::exchange(tally_taken_, tally());
  const Tally& now = tally_taken_;
  return {now.nodes - before.nodes,
          now.iterations - before.iterations,
          now.columns - before.columns,
          now.cuts - before.cuts,
          now.work - before.work,
          std::exchange(doubtful_bound_, kInfinity),
          now.unbounded};
}

Timing Worker::take_timing() {
  Timing now = timing_;
  now["pricing"] += generation_.lagrangian().seconds();
  now["master_lp"] += generation_.seconds() - generation_.lagrangian().seconds();
  for (const auto& [activity, seconds] : std::exchange(timing_taken_, now)) now[activity] -= seconds;
  return now;
}

void Worker::join(Work work, bool root_kept_cuts) {
  brancher_.credit(work);
  if (!root_kept_cuts) cuts_.expect_little();
}

Node Worker::first_root(RootBounds& bounds) {
  const Activity activity(*this, "master_lp");
  RootStart start = start_root(generation_);
  bounds.lp = start.lp_bound;
  if (bounds.lp > -kInfinity) context_.monitor.message_value("LP bound", bounds.lp);
  return std::move(start.node);
}

std::vector<OpenNode> Worker::solve_root(bool measure_only, std::optional<Node> unfinished, RootBounds& bounds) {
  Monitor& monitor = context_.monitor;
  const auto show_bound = [&](double bound) {
    monitor.raise_bound(bound);
    monitor.set_generated(tally().columns, tally().cuts);
  };
  Node root = unfinished ? std::move(*unfinished) : first_root(bounds);
  watch(root);

  generation_.on_bound(show_bound);
  Relaxation relaxation = relax(root, measure_only);
  const bool untouched = root.path == nullptr && root.start->rows.empty();  // by an earlier run's fixing and cuts
  if (untouched && relaxation.solved() && meets(root.bound, relaxation.value)) {
    bounds.dantzig_wolfe = root.bound;
    monitor.message_value("Dantzig-Wolfe bound", root.bound);
  }
  generation_.on_bound({});  // dives and probes solve other nodes than the root
  if (!measure_only && is_open(root, relaxation)) {
    if (search_solutions(root, relaxation) && !is_pruned(root)) relaxation = relax(root);
    if (is_open(root, relaxation)) relaxation = fix(root, std::move(relaxation));
  }
  // Only `auto` probes.
  if (context_.settings.cuts.mode != CutMode::kAuto) generation_.on_bound(show_bound);
  if (is_open(root, relaxation)) relaxation = cut(root, relaxation, measure_only);
  generation_.on_bound({});
  if (bounds.dantzig_wolfe > -kInfinity) {
    // Past the cutoff, a bound speaks only of solutions that beat the incumbent.
    bounds.with_cuts = std::min({root.bound, cuts_.bound_before_objective_cut(), incumbent_.value()});
    if (tally().cuts > 0 && bounds.with_cuts < kInfinity) monitor.message_value("Bound after cuts", bounds.with_cuts);
  }

  ++nodes_;
  if (is_open(root, relaxation)) return {{std::move(root)}};
  return conclude(std::move(root), std::move(relaxation));
}

double Worker::share_left_free(Node root, double aim) {
  aim_ = kInfinity;
  holds_known_optimum_ = false;
  generation_.on_bound({});
  const Relaxation relaxation = relax(root);
  if (!relaxation.solved()) return 1;
  const int free = free_integer_count(generation_.subproblem());
  const auto left = [&](double limit) { return 1.0 + free - count(fix_by_penalties(generation_, relaxation, limit)); };
  constexpr double kNoIncumbent = 1e30;  // fixes just what is infeasible
  return left(generation_.grid().cutoff(aim)) / left(std::min(cutoff(), kNoIncumbent));
}

std::vector<OpenNode> Worker::process(OpenNode open, double aim, const std::function<void()>& on_progress) {
  aim_ = aim;
  generation_.on_bound([on_progress](double /*bound*/) { on_progress(); });
  Node& node = open.node;
  watch(node);
  Relaxation relaxation = relax(node);
  if (open.origin) brancher_.learn(*open.origin, relaxation, cutoff());
  if (is_open(node, relaxation)) relaxation = fix(node, std::move(relaxation));
  if (node.depth > 0) {  // the root is counted and cut already
    nodes_ += relaxation.status == RelaxationStatus::kUnfinished ? 0 : 1;
    if (is_open(node, relaxation) && finish_remainder()) return {};
    if (is_open(node, relaxation)) relaxation = cut(node, relaxation);
  }
  return conclude(std::move(node), std::move(relaxation));
}

Goal Worker::goal(bool converge) const { return converge ? Goal{.converge = true} : Goal{.cutoff = cutoff()}; }

Relaxation Worker::relax(Node& node, bool converge) {
  Relaxation relaxation = generation_.solve(node, goal(converge));
  verify(node, "column generation");
  return relaxation;
}

Relaxation Worker::cut(Node& node, const Relaxation& relaxation, bool converge) {
  const Activity activity(*this, "cuts");
  const auto branching_gain = [&, uncut = node, probed = false]() mutable {
    if (!brancher_.typical_gain() && !std::exchange(probed, true)) {
      brancher_.branch(generation_, uncut, relaxation, cutoff());
    }
    return brancher_.typical_gain().value_or(0);
  };
  Relaxation with_cuts = cuts_.run(generation_, node, relaxation, goal(converge), branching_gain);
  verify(node, "cutting");
  return with_cuts;
}

Relaxation Worker::fix(Node& node, Relaxation relaxation) {
  if (!context_.settings.search.fixing) return relaxation;
  const Activity activity(*this, "pricing");
  std::vector<BoundChange> changes = fix_by_penalties(generation_, relaxation, cutoff());
  if (changes.empty()) return relaxation;
  const bool again = is_removed(relaxation.solution, changes) ||
                     count(changes) > kFixedShareWorthASolve * free_integer_count(generation_.subproblem());
  node.decide({.bounds = std::move(changes)});
  verify(node, "fixing");
  return again ? relax(node) : std::move(relaxation);
}

// True if the node was small, and the MIP engine has searched all of it.
bool Worker::finish_remainder() {
  const int free = free_integer_count(generation_.subproblem());
  if (free == 0 || free > remainder_size_) return false;
  const Activity activity(*this, "compact");
  const Work budget = kRemainderNodes * generation_.work() / (nodes_ + 1);
  const SubMipOutcome outcome =
      solve_remainder(generation_.subproblem(), cutoff(), budget, context_.deadline, incumbent_);
  remainder_work_ += outcome.work;
  if (!outcome.complete) remainder_size_ = free / 2;
  if (outcome.complete) verify({.bound = kInfinity}, "the MIP engine");
  return outcome.complete;
}

// Also takes the relaxation's solution, if it is integral.
bool Worker::is_open(const Node& node, const Relaxation& relaxation) {
  if (!relaxation.solved()) return false;
  incumbent_.offer(relaxation.solution, context_.reformulation);
  return !is_pruned(node);
}

// The nodes that take the place of `node`.
std::vector<OpenNode> Worker::conclude(Node node, Relaxation relaxation) {
  // An integral solution settles the node only once no column can improve on it.
  if (is_open(node, relaxation) && to_original(relaxation.solution, context_.reformulation)) {
    relaxation = relax(node, true);
    if (is_open(node, relaxation) && incumbent_.exists() && generation_.grid().step() == 0 &&
        meets(node.bound, incumbent_.value()) && incumbent_.accuracy().closes(node.bound, incumbent_.value())) {
      return {};
    }
  }
  if (is_pruned(node)) return {};
  if (relaxation.status == RelaxationStatus::kUnfinished) return {{std::move(node)}};
  unbounded_ = unbounded_ || relaxation.status == RelaxationStatus::kUnbounded;

  std::vector<OpenNode> children;
  if (relaxation.solved()) {
    const Activity activity(*this, "branching");
    children = brancher_.branch(generation_, node, relaxation, cutoff());
  }
  if (children.empty()) {
    doubtful_bound_ = std::min(doubtful_bound_, node.bound);
    return {};
  }
  if (holds_known_optimum_) context_.known_optimum->check_children(children, cutoff());
  search_solutions(node, relaxation);
  std::erase_if(children, [&](const OpenNode& child) { return is_pruned(child.node); });
  return children;
}

bool Worker::search_solutions(const Node& node, const Relaxation& relaxation) {
  const Activity activity(*this, "heuristics");
  return heuristics_.run(generation_, node, relaxation, work(), incumbent_);
}

void Worker::watch(const Node& node) {
  holds_known_optimum_ = context_.known_optimum != nullptr && context_.known_optimum->lies_in(node, cutoff());
}

void Worker::verify(const Node& node, std::string_view step) const {
  if (holds_known_optimum_) context_.known_optimum->check(node, cutoff(), step);
}

}  // namespace cleave
