#include "tree/worker.h"

#include <cmath>
#include <utility>

#include "base/stopwatch.h"
#include "heuristics/sub_mip.h"
#include "lp/checked_lp.h"
#include "master/fixing.h"
#include "model/numerics.h"
#include "reformulation/compact_relaxation.h"

namespace cleave {
namespace {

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
  unsettled_bound = std::min(unsettled_bound, other.unsettled_bound);
  unbounded = unbounded || other.unbounded;
  return *this;
}

// Charges its lifetime to an activity, less what column generation takes of it.
class Worker::Activity {
 public:
  Activity(Worker& worker, const char* name)
      : generation_(worker.generation_), seconds_(worker.seconds_[name]), stopwatch_(seconds_) {
    seconds_ += generation_.seconds();
  }
  ~Activity() { seconds_ -= generation_.seconds(); }

 private:
  const ColumnGeneration& generation_;
  double& seconds_;
  Stopwatch stopwatch_;
};

Worker::Worker(const TreeProblem& problem, const Incumbent& incumbent)
    : problem_(problem),
      settings_(problem.settings.search),
      generation_(problem.reformulation, problem.settings.master, problem.deadline),
      cuts_(problem.reformulation, problem.settings.cuts, problem.deadline),
      heuristics_(problem.reformulation, problem.settings.heuristics),
      brancher_(problem.reformulation, problem.settings.branching),
      incumbent_(incumbent),
      remainder_size_(problem.reformulation.aggregated() ? 0 : settings_.remainder_size) {}

Tally Worker::pending_tally() const {
  std::int64_t cuts = 0;
  for (const auto& family : cuts_.ledger()) cuts += family.second.cuts;
  return {nodes_ - taken_.nodes,
          generation_.iterations() - taken_.iterations,
          generation_.columns_generated() - taken_.columns,
          cuts - taken_.cuts,
          work() - taken_.work,
          unsettled_bound_,
          unbounded_};
}

Tally Worker::take_tally() {
  const Tally pending = pending_tally();
  taken_ += pending;
  unsettled_bound_ = kInfinity;
  return pending;
}

Profile Worker::take_profile() {
  Profile profile{seconds_};
  std::map<std::string, double>& seconds = profile.seconds;
  seconds["pricing"] += generation_.pricing_seconds();
  seconds["master_lp"] += generation_.seconds() - generation_.pricing_seconds();
  for (const auto& [activity, earlier] : std::exchange(seconds_taken_, seconds)) seconds[activity] -= earlier;
  generation_.take_pricer_uses(profile.pricers);
  return profile;
}

void Worker::adopt_if_better(const Incumbent& other) {
  if (other.value() >= incumbent_.value()) return;
  incumbent_ = other;
  generation_.suggest(columns_of(other.values(), problem_.reformulation));
}

void Worker::join(Work work, bool root_kept_cuts) {
  brancher_.credit(work);
  if (!root_kept_cuts) cuts_.expect_little();
}

std::vector<OpenNode> Worker::solve_root(std::optional<Node> unfinished, RootListener& listener, RootSummary& summary) {
  if (!unfinished) {
    const Activity activity(*this, "master_lp");
    CompactRelaxation lp = solve_compact_relaxation(problem_.reformulation, problem_.deadline,
                                                    problem_.settings.master.least_round_budget);
    summary.lp = lp.value;
    listener.started({.lp_bound = lp.value, .lp_work = lp.work});
    unfinished = generation_.make_root(std::move(lp.duals),
                                       [&](double bound) { listener.bound_rose({.node = {.bound = bound}}); });
  }
  watch(*unfinished);
  const auto root_goal = [&] {
    Goal chosen = settings_.root_only ? Goal{.converge = true} : goal();
    chosen.on_bound = [&](const SolvedNode& so_far) { listener.bound_rose(so_far); };
    return chosen;
  };

  SolvedNode root = relax_root(std::move(*unfinished), root_goal());
  const bool untouched = root.node.path == nullptr && root.node.start->rows.empty();  // by an earlier run
  if (untouched && root.solved() && meets(root.node.bound, root.value)) summary.dantzig_wolfe = root.node.bound;
  listener.master_solved(root);
  if (!settings_.root_only && is_open(root)) {
    // A new incumbent tightens the cutoff, and with it what counts as converged.
    if (search_solutions(root) && !is_pruned(root.node)) root = relax(std::move(root.node), goal());
    if (is_open(root)) root = fix(std::move(root));
  }
  if (is_open(root)) root = cut(root, root_goal());
  if (summary.dantzig_wolfe > -kInfinity) {
    // Past the cutoff, a bound speaks only of solutions that beat the incumbent.
    summary.with_cuts = std::min({root.node.bound, cuts_.bound_before_objective_cut(), incumbent_.value()});
  }
  for (const auto& [family, account] : cuts_.ledger()) {
    summary.cuts[family] += account.cuts;
    summary.cut_gains[family] += account.gain;
  }

  ++nodes_;
  if (is_open(root)) return {{std::move(root.node)}};
  return conclude(std::move(root));
}

double Worker::share_left_free(Node root, double trial_cutoff) {
  trial_cutoff_ = kInfinity;
  holds_known_optimum_ = false;
  const SolvedNode solved = relax(std::move(root), goal());
  if (!solved.solved()) return 1;
  const int free = free_integers(solved);
  const auto left = [&](double limit) { return 1.0 + free - count(fix_by_penalties(generation_, solved, limit)); };
  constexpr double kNoIncumbent = 1e30;  // fixes just what is infeasible
  return left(generation_.grid().cutoff(trial_cutoff)) / left(std::min(cutoff(), kNoIncumbent));
}

std::vector<OpenNode> Worker::process(OpenNode open, double trial_cutoff) {
  trial_cutoff_ = trial_cutoff;
  watch(open.node);
  SolvedNode solved = relax(std::move(open.node), goal());
  if (open.origin) brancher_.learn(*open.origin, solved, cutoff());
  if (is_open(solved)) solved = fix(std::move(solved));
  if (solved.node.depth > 0) {  // the root is counted and cut already
    nodes_ += solved.status == NodeStatus::kUnfinished ? 0 : 1;
    if (is_open(solved) && finish_remainder(solved)) return {};
    if (is_open(solved)) solved = cut(solved, goal());
  }
  return conclude(std::move(solved));
}

SolvedNode Worker::relax(Node node, const Goal& goal) {
  SolvedNode solved = generation_.solve(std::move(node), goal);
  verify(solved.node, "column generation");
  return solved;
}

// A slow root stops now and then for the heuristics. It does not tail off, since an incumbent is likely to be poor yet.
SolvedNode Worker::relax_root(Node node, Goal goal) {
  if (settings_.root_only) return relax(std::move(node), goal);
  goal.tail_off = false;
  goal.solution_anyway = true;
  while (true) {
    goal.cutoff = cutoff();
    goal.work = std::max(settings_.slow_root, generation_.work());
    SolvedNode root = relax(std::move(node), goal);
    if (root.status != NodeStatus::kUnfinished || !root.has_solution()) return root;
    const Activity activity(*this, "heuristics");
    heuristics_.run_unconverged(generation_, root, work(), incumbent_);
    node = std::move(root.node);
  }
}

SolvedNode Worker::cut(const SolvedNode& solved, const Goal& goal) {
  const Activity activity(*this, "cuts");
  const auto branching_gain = [&, probed = false]() mutable {
    if (!brancher_.typical_gain() && !std::exchange(probed, true)) brancher_.branch(generation_, solved, cutoff());
    return brancher_.typical_gain().value_or(0);
  };
  SolvedNode with_cuts = cuts_.run(generation_, solved, goal, branching_gain);
  verify(with_cuts.node, "cutting");
  return with_cuts;
}

// Unless the node is solved again, its domain and solution are those from before the fixing. They relax it.
SolvedNode Worker::fix(SolvedNode solved) {
  if (!settings_.fixing) return solved;
  const Activity activity(*this, "pricing");
  std::vector<BoundChange> changes = fix_by_penalties(generation_, solved, cutoff());
  if (changes.empty()) return solved;
  const bool again = is_removed(solved.solution, changes) ||
                     count(changes) > settings_.fixed_share_worth_a_solve * free_integers(solved);
  solved.node.decide({.bounds = std::move(changes)});
  verify(solved.node, "fixing");
  return again ? relax(std::move(solved.node), goal()) : std::move(solved);
}

int Worker::free_integers(const SolvedNode& solved) const {
  return free_integer_count(problem_.reformulation, *solved.domain);
}

// True if the node was small, and the MIP engine has searched all of it.
bool Worker::finish_remainder(const SolvedNode& solved) {
  const int free = free_integers(solved);
  if (free == 0 || free > remainder_size_) return false;
  const Activity activity(*this, "compact");
  const Work budget = settings_.remainder_nodes * generation_.work() / (nodes_ + 1);
  const SubMipOutcome outcome =
      solve_remainder(problem_.reformulation, *solved.domain, cutoff(), budget, problem_.deadline, incumbent_);
  remainder_work_ += outcome.work;
  if (!outcome.complete) remainder_size_ = free / 2;
  if (outcome.complete) verify({.bound = kInfinity}, "the MIP engine");
  return outcome.complete;
}

// Also takes the master's solution, if it is integral.
bool Worker::is_open(const SolvedNode& solved) {
  if (!solved.solved()) return false;
  incumbent_.offer(solved.solution, problem_.reformulation);
  return !is_pruned(solved.node);
}

// The nodes that take the place of this one.
std::vector<OpenNode> Worker::conclude(SolvedNode solved) {
  const Node& node = solved.node;
  // An integral solution settles the node only once no column can improve on it.
  if (is_open(solved) && to_original(solved.solution, problem_.reformulation)) {
    solved = relax(node, {.converge = true});
    if (is_open(solved) && incumbent_.exists() && generation_.grid().step() == 0 &&
        meets(node.bound, incumbent_.value()) && incumbent_.accuracy().closes(node.bound, incumbent_.value())) {
      return {};
    }
  }
  if (is_pruned(node)) return {};
  if (solved.status == NodeStatus::kUnfinished) return {{node}};
  // Rounding in two opposite rays can make a master look unbounded, and so can a far bound that it lacks.
  if (solved.status == NodeStatus::kUnbounded && !unbounded_) {
    unbounded_ = solve_checked(problem_.reformulation.split, kFeasibilityTolerance, problem_.deadline).has_ray;
  }

  std::vector<OpenNode> children;
  if (solved.solved()) {
    const Activity activity(*this, "branching");
    children = brancher_.branch(generation_, solved, cutoff());
  }
  if (children.empty()) {
    unsettled_bound_ = std::min(unsettled_bound_, node.bound);
    return {};
  }
  if (holds_known_optimum_) problem_.known_optimum->check_children(children, cutoff());
  search_solutions(solved);
  std::erase_if(children, [&](const OpenNode& child) { return is_pruned(child.node); });
  return children;
}

bool Worker::search_solutions(const SolvedNode& solved) {
  const Activity activity(*this, "heuristics");
  return heuristics_.run(generation_, solved, work(), incumbent_);
}

void Worker::watch(const Node& node) {
  holds_known_optimum_ = problem_.known_optimum && problem_.known_optimum->lies_in(node, cutoff());
}

void Worker::verify(const Node& node, std::string_view step) const {
  if (holds_known_optimum_) problem_.known_optimum->check(node, cutoff(), step);
}

}  // namespace cleave
