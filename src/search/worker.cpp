#include "search/worker.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "heuristics/sub_mip.h"
#include "master/fixing.h"
#include "model/knob.h"
#include "model/tolerances.h"
#include "reformulation/compact_relaxation.h"

namespace cleave {
namespace {

bool converged(const Relaxation& relaxation) {
  return relaxation.solved() && relaxation.value - relaxation.bound <= 1e-6 * std::max(1.0, std::abs(relaxation.value));
}

// Whether the master's solution lies outside the new bounds.
bool is_removed(const MasterSolution& solution, const std::vector<BoundChange>& changes) {
  return std::ranges::any_of(changes, [&](const BoundChange& change) {
    const double value = solution.values[change.variable];
    return (change.upper == 0 || change.lower == change.upper) && !within(value, change.lower, change.upper);
  });
}

}  // namespace

Worker::Worker(const SearchContext& context, const Incumbent& incumbent)
    : context_(context),
      generation_(context.reformulation, context.settings.master, context.deadline),
      cuts_(context.reformulation, context.settings.cuts, context.deadline),
      automatic_(context.reformulation, context.settings.cuts),
      heuristics_(context.reformulation, context.settings.heuristics),
      brancher_(context.reformulation, context.settings.branching),
      incumbent_(incumbent),
      queue_(generation_.grid()) {}

std::int64_t Worker::cuts() const {
  std::int64_t sum = 0;
  for (const auto& family : cuts_.counts()) sum += family.second;
  for (const auto& family : automatic_.counts()) sum += family.second;
  return sum;
}

RootBounds Worker::solve_root(bool measure_only) {
  Monitor& monitor = context_.monitor;
  RootBounds bounds;
  CompactRelaxation compact =
      solve_compact_relaxation(context_.reformulation, context_.deadline, std::numeric_limits<int>::max());
  bounds.lp = compact.value;
  if (bounds.lp > -kInfinity) monitor.message_value("LP bound", bounds.lp);
  monitor.raise_bound(bounds.lp);
  Node root = generation_.make_root(std::move(compact.duals));
  root.bound = std::max(root.bound, bounds.lp);
  watch(root);

  generation_.on_bound([&](double bound) {
    monitor.raise_bound(bound);
    monitor.set_generated(columns(), cuts());
  });
  Relaxation relaxation = relax(root, measure_only);
  if (converged(relaxation)) {
    bounds.dantzig_wolfe = root.bound;
    monitor.message_value("Dantzig-Wolfe bound", root.bound);
  }
  if (!measure_only && is_open(root, relaxation)) {
    generation_.on_bound({});
    if (search_solutions(root, relaxation) && root.bound <= cutoff()) relaxation = relax(root);
    if (is_open(root, relaxation)) relaxation = fix(root, std::move(relaxation));
  }
  if (is_open(root, relaxation)) relaxation = cut(root, std::move(relaxation), measure_only);
  // Past the cutoff, a bound speaks only of solutions that beat the incumbent.
  if (bounds.dantzig_wolfe > -kInfinity) {
    bounds.with_cuts = std::min({root.bound, cuts_.bound_before_objective_cut(), incumbent_.value()});
  }
  if (cuts() > 0 && std::isfinite(bounds.with_cuts)) monitor.message_value("Bound after cuts", bounds.with_cuts);
  generation_.on_bound({});

  nodes_ += relaxation.status == RelaxationStatus::kUnfinished ? 0 : 1;
  if (is_open(root, relaxation)) {
    queue_.push({root});
  } else {
    for (OpenNode& open : conclude(std::move(root), std::move(relaxation))) queue_.push(std::move(open));
  }
  return bounds;
}

double Worker::share_left_free(Node root, double aim) {
  aim_ = kInfinity;
  holds_known_optimum_ = false;
  const Relaxation relaxation = relax(root);
  if (!relaxation.solved()) return 1;
  const int free = free_integer_count(generation_.subproblem());
  const auto left = [&](double limit) { return 1.0 + free - count(fix_by_penalties(generation_, relaxation, limit)); };
  return left(generation_.grid().cutoff(aim)) / left(cutoff());
}

void Worker::explore(const Shift& shift) {
  aim_ = shift.aim;
  const Work end = work() + shift.work;
  const std::int64_t last = nodes_ + shift.nodes;
  do {
    std::vector<OpenNode> children = process(queue_.pop());
    std::for_each(children.rbegin(), children.rend(), [&](OpenNode& child) { queue_.push(std::move(child)); });
    queue_.prune(cutoff());
  } while (!queue_.empty() && work() < end && nodes_ < last && !unbounded_ && !context_.deadline.expired());
}

std::vector<OpenNode> Worker::process(OpenNode open) {
  Node& node = open.node;
  watch(node);
  Relaxation relaxation = relax(node);
  if (relaxation.status != RelaxationStatus::kUnfinished && node.depth > 0) ++nodes_;
  if (open.origin) brancher_.learn(*open.origin, relaxation, cutoff());
  if (KNOB(ntrace, 0))
    fprintf(stderr, "node %ld depth %d bound %.4f value %.4f st %d it %ld rows %d work %ld\n", nodes_, node.depth,
            node.bound, relaxation.value, (int)relaxation.status, iterations(), count(node.start->rows),
            work() / 1000000);
  if (is_open(node, relaxation)) relaxation = fix(node, std::move(relaxation));
  if (is_open(node, relaxation) && finish_remainder()) return {};
  if (is_open(node, relaxation) && (node.depth > 0 || KNOB(recut, 0))) relaxation = cut(node, std::move(relaxation));
  return conclude(std::move(node), std::move(relaxation));
}

Relaxation Worker::relax(Node& node, bool converge) {
  Relaxation relaxation = generation_.solve(node, {.cutoff = converge ? kInfinity : cutoff(), .converge = converge});
  verify(node, "column generation");
  return relaxation;
}

Relaxation Worker::cut(Node& node, Relaxation relaxation, bool converge) {
  const Goal goal{.cutoff = converge ? kInfinity : cutoff(), .converge = converge};
  if (context_.settings.cuts.mode == CutMode::kAuto)
    relaxation = automatic_.run(generation_, node, std::move(relaxation), goal);
  else
    relaxation = cuts_.run(generation_, node, std::move(relaxation), goal);
  verify(node, "cutting");
  return relaxation;
}

Relaxation Worker::fix(Node& node, Relaxation relaxation) {
  if (!context_.settings.search.fixing) return relaxation;
  std::vector<BoundChange> changes = fix_by_penalties(generation_, relaxation, cutoff());
  if (changes.empty()) return relaxation;
  const bool again = is_removed(relaxation.solution, changes) ||
                     count(changes) > KNOB(refix, 0.3) * free_integer_count(generation_.subproblem());
  node.decide({.bounds = std::move(changes)});
  verify(node, "fixing");
  return again ? relax(node) : std::move(relaxation);
}

// Also takes the relaxation's solution, if it is integral.
bool Worker::is_open(const Node& node, const Relaxation& relaxation) {
  if (!relaxation.solved()) return false;
  incumbent_.offer(relaxation.solution, context_.reformulation);
  context_.monitor.improve_objective(incumbent_.value());
  return node.bound <= cutoff();
}

// The nodes that take the place of `node`.
std::vector<OpenNode> Worker::conclude(Node node, Relaxation relaxation) {
  // An integral solution settles the node only once no column can improve on it.
  if (is_open(node, relaxation) && to_original(relaxation.solution, context_.reformulation)) {
    relaxation = relax(node, true);
    const auto value =
        relaxation.solved() ? incumbent_.offer(relaxation.solution, context_.reformulation) : std::nullopt;
    context_.monitor.improve_objective(incumbent_.value());
    if (value && *value - node.bound <= 1e-7 * std::max(1.0, std::abs(*value))) return {};
  }
  if (node.bound > cutoff() || node.bound == kInfinity) return {};
  if (relaxation.status == RelaxationStatus::kUnfinished) return {{std::move(node)}};
  unbounded_ = unbounded_ || relaxation.status == RelaxationStatus::kUnbounded;

  std::vector<OpenNode> children;
  if (relaxation.solved()) children = brancher_.branch(generation_, node, relaxation, cutoff());
  if (children.empty()) {
    doubtful_bound_ = std::min(doubtful_bound_, node.bound);
    return {};
  }
  if (holds_known_optimum_) context_.known_optimum->check_children(children, cutoff());
  search_solutions(node, relaxation);
  std::erase_if(children,
                [&](const OpenNode& child) { return child.node.bound > cutoff() || child.node.bound == kInfinity; });
  return children;
}

bool Worker::finish_remainder() {
  const Subproblem& subproblem = generation_.subproblem();
  if (context_.reformulation.aggregated() || free_integer_count(subproblem) > context_.settings.search.remainder_size)
    return false;
  const SubMipOutcome outcome = solve_remainder(
      subproblem, cutoff(), KNOB(remwork, 5) * generation_.work() / (nodes_ + 1), context_.deadline, incumbent_);
  if (KNOB(htrace, 0))
    fprintf(stderr, "remainder %d done %d work %.1f\n", free_integer_count(subproblem), outcome.complete,
            outcome.work / 1e6);
  remainder_work_ += outcome.work;
  context_.monitor.improve_objective(incumbent_.value());
  return outcome.complete;
}

bool Worker::search_solutions(const Node& node, const Relaxation& relaxation) {
  const bool ran = heuristics_.run(generation_, node, relaxation, work(), incumbent_);
  context_.monitor.improve_objective(incumbent_.value());
  return ran;
}

void Worker::watch(const Node& node) {
  holds_known_optimum_ = context_.known_optimum != nullptr && context_.known_optimum->lies_in(node, cutoff());
}

void Worker::verify(const Node& node, std::string_view step) const {
  if (holds_known_optimum_) context_.known_optimum->check(node, cutoff(), step);
}

}  // namespace cleave
