#include "master/column_generation.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/stopwatch.h"
#include "master/volume.h"

namespace cleave {
namespace {

constexpr double kImprovingReducedCost = -2e-8;
constexpr double kNoArtificials = 1e-7;
// A pricer's LP leaves such a share of noise in its values, which a row with a large side magnifies.
constexpr double kPricingError = 1e-9;
// The box's radius, in typical costs. Beyond the widest, a node is more likely infeasible than its duals that far away.
constexpr double kFirstBox = 0.002;
constexpr double kWidestInheritedBox = 0.05;
constexpr double kWidestBox = 1e4;
// A step is good if it gains this share of what the LP promised.
constexpr double kGoodStep = 0.3;
// The last columns matter little once the LP is this near its bound, as a share of its distance from the cutoff.
constexpr double kTail = 0.01;
// A round brings about one column for this many rows.
constexpr int kRowsPerPoint = 5;
constexpr int kMostPoints = 20;

double mean_cost(const Mip& master) {
  double sum = 0;
  int costed = 0;
  for (const Variable& variable : master.variables) {
    sum += std::abs(variable.cost);
    costed += variable.cost != 0 ? 1 : 0;
  }
  return costed == 0 ? 1 : sum / costed;
}

double tolerance_at(double value, double scale) { return 1e-8 * std::min(scale, 1.0) + 1e-10 * std::abs(value); }

double weight_of_sides(const Subproblem& subproblem, std::span<const double> duals) {
  double sum = 0;
  for (int i = 0; i < count(duals); ++i) {
    if (duals[i] != 0) sum += std::abs(duals[i] * (duals[i] > 0 ? subproblem.row_lower() : subproblem.row_upper())[i]);
  }
  return sum;
}

}  // namespace

struct ColumnGeneration::Run {
  Node& node;
  const Goal& goal;
  Stabilizer stabilizer;
  std::int64_t first_iteration = 0;
  Work first_work = 0;
  Relaxation result;
  bool heuristic_answers = false;  // some pricer has stopped short of a proof
  bool boxed = true;
  int rounds = 0;

  bool cut_off() const { return node.bound > goal.cutoff || node.bound == kInfinity; }
};

ColumnGeneration::ColumnGeneration(const Reformulation& reformulation, const MasterSettings& settings,
                                   const Deadline& deadline)
    : settings_(settings),
      deadline_(deadline),
      grid_(reformulation.split),
      cost_scale_(mean_cost(reformulation.master)),
      subproblem_(reformulation),
      lagrangian_(subproblem_, settings.specialised_pricers, deadline),
      master_(subproblem_, deadline),
      pool_(reformulation.class_count()) {}

Node ColumnGeneration::make_root(std::vector<double> duals) {
  const Stopwatch stopwatch(seconds_);
  WarmStart start{.duals = std::move(duals), .box_radius = kFirstBox * cost_scale_};
  Node root{.start = std::make_shared<const WarmStart>(start)};
  if (!settings_.volume || deadline_.expired() || !subproblem_.assign(root, settings_.propagate)) return root;
  lagrangian_.refresh_domains();
  lagrangian_.project(start.duals);
  // Worth about as much as some dozens of LP solves, whose work grows with the square of the rows.
  const Work rows = count(start.duals) + reformulation().class_count();
  VolumeResult climbed = climb(lagrangian_, std::move(start.duals),
                               {.first_gain = 0.1 * cost_scale_ * std::sqrt(rows),
                                .largest_dual = kWidestBox * cost_scale_,
                                .least_gain = 1e-4 * cost_scale_,
                                .work = 1000 * rows * rows},
                               deadline_);
  start.duals = std::move(climbed.duals);
  start.columns = std::move(climbed.columns);
  columns_generated_ += count(start.columns);
  return {.start = std::make_shared<const WarmStart>(std::move(start)), .bound = climbed.bound};
}

Relaxation ColumnGeneration::solve(Node& node, const Goal& goal) {
  const Stopwatch stopwatch(seconds_);
  const Work first_work = work();
  const Work first_pricing_work = lagrangian_.work();
  if (!subproblem_.assign(node, settings_.propagate)) {
    node.bound = kInfinity;
    return {.status = RelaxationStatus::kCutOff, .bound = kInfinity};
  }
  lagrangian_.refresh_domains();
  std::vector<double> center = node.start->duals;
  center.resize(subproblem_.rows().size());
  lagrangian_.project(center);
  Run run{node, goal, {std::move(center), node.start->box_radius, settings_.smoothing}, iterations_, first_work};

  run.result.duals = run.stabilizer.center();
  run.result.status = generate_columns(run);
  const bool has_lp = iterations_ > run.first_iteration && !deadline_.expired();
  if (has_lp && (run.result.solved() || run.result.status == RelaxationStatus::kUnfinished)) {
    WarmStart start = master_.snapshot(run.stabilizer.center(), spare_columns(), settings_.cut_age_limit);
    start.box_radius = std::min(run.stabilizer.radius() / 2, kWidestInheritedBox * cost_scale_);
    node.start = std::make_shared<const WarmStart>(std::move(start));
  }
  run.result.iteration_work = master_.typical_solve_work() + (lagrangian_.work() - first_pricing_work) / run.rounds;
  if (run.result.solved()) run.result.solution = master_.solution();
  return std::move(run.result);
}

RelaxationStatus ColumnGeneration::generate_columns(Run& run) {
  if (!seed_classes(run)) {
    if (run.cut_off()) return RelaxationStatus::kCutOff;
    return deadline_.expired() ? RelaxationStatus::kUnfinished : RelaxationStatus::kFailed;
  }
  while (true) {
    if (run.boxed) master_.set_box(run.stabilizer.center(), run.stabilizer.radius());
    const Work before = master_.work();
    const LpStatus status = master_.solve();
    last_lp_work_ = master_.work() - before;
    ++iterations_;
    if (status == LpStatus::kStopped) return RelaxationStatus::kUnfinished;
    if (status == LpStatus::kUnbounded && !run.boxed) return RelaxationStatus::kUnbounded;
    if (status != LpStatus::kOptimal && !run.boxed) return RelaxationStatus::kFailed;
    if (status != LpStatus::kOptimal || (run.boxed && run.stabilizer.radius() > kWidestBox * cost_scale_)) {
      const RelaxationStatus feasibility = phase_one(run);
      if (feasibility != RelaxationStatus::kSolved) return feasibility;
      continue;
    }

    run.result.value = master_.objective();
    const bool feasible = !run.boxed || master_.artificial_sum() <= kNoArtificials;
    if (feasible && good_enough(run, run.node.bound)) return RelaxationStatus::kSolved;
    if (out_of_effort(run)) return RelaxationStatus::kUnfinished;

    const double center_value = run.stabilizer.center_value();
    const int added = find_columns(run, feasible);
    if (run.cut_off()) return RelaxationStatus::kCutOff;
    if (deadline_.expired()) return RelaxationStatus::kUnfinished;
    if (feasible && (added == 0 || good_enough(run, run.node.bound))) return RelaxationStatus::kSolved;

    adjust_master(run, added, feasible, center_value);
  }
}

// Widens the box where it holds back progress, and keeps the LP small.
void ColumnGeneration::adjust_master(Run& run, int added, bool feasible, double old_center_value) {
  const double gained = run.stabilizer.center_value() - old_center_value;
  if (added == 0) {
    run.stabilizer.scale_radius(4);
    return;
  }
  if (!feasible && gained > kGoodStep * (run.result.value - old_center_value)) run.stabilizer.scale_radius(1.5);
  // Dropping columns while the bound stands still invites cycling.
  const int most = 2 * spare_columns() + master_.row_count() + reformulation().class_count();
  if (master_.column_count() > (gained > 0 ? most : 4 * most)) master_.shrink(spare_columns());
}

// Tries the pool, then heuristic pricing. Exact pricing comes only when those suggest that the end is near. Returns
// how many columns were added; with a `feasible` LP, none means that there are none.
int ColumnGeneration::find_columns(Run& run, bool feasible) {
  if (const int pooled = add_from_pool(); pooled > 0) return pooled;
  run.heuristic_answers = false;
  int added = price_smoothed(run, false);
  const auto settled = [&] {
    return run.cut_off() || (feasible && good_enough(run, run.node.bound)) || deadline_.expired();
  };
  const double hoped = run.stabilizer.center_value();
  const bool near_end = hoped > run.goal.cutoff || (feasible && (added == 0 || good_enough(run, hoped)));
  if (!near_end || settled()) return added;

  if (hoped > run.result.bound + tolerance_at(hoped, cost_scale_)) {
    PricingRound round = price(run, run.stabilizer.center(), true);
    run.stabilizer.set_center_value(round.estimate);
    added += add_improving(round);
  }
  return added == 0 && run.heuristic_answers && !settled() ? price_smoothed(run, true) : added;
}

// Prices at the centre, which may settle the node without an LP, and gives each class a point in the master.
bool ColumnGeneration::seed_classes(Run& run) {
  PricingRound round = price(run, run.stabilizer.center(), false);
  if (run.cut_off() || deadline_.expired()) return false;
  master_.load(*run.node.start);
  for (PricedColumn& priced : round.columns) add(std::move(priced));
  run.stabilizer.set_center_value(estimate_with_master(round));
  for (int k = 0; k < reformulation().class_count(); ++k) {
    if (subproblem_.copies(k) == 0 || master_.has_point(k)) continue;
    if (deadline_.expired()) return false;
    PricingAnswer answer = lagrangian_.any_point(k);
    if (answer.bound == kInfinity) run.node.bound = kInfinity;
    if (answer.points.empty()) return false;
    Column point{k, false, std::move(answer.points.front())};
    SparseVector entries = subproblem_.rows().entries(point);
    add({std::move(point), std::move(entries)});
  }
  return true;
}

// Finds columns that make the master feasible without the box, or proves that there are none.
RelaxationStatus ColumnGeneration::phase_one(Run& run) {
  master_.start_phase_one();
  while (true) {
    const LpStatus status = master_.solve();
    ++iterations_;
    if (status == LpStatus::kStopped) return RelaxationStatus::kUnfinished;
    if (status != LpStatus::kOptimal) return RelaxationStatus::kFailed;
    if (master_.artificial_sum() <= kNoArtificials) break;
    if (out_of_effort(run)) return RelaxationStatus::kUnfinished;

    std::vector<double> duals(master_.duals().begin(), master_.duals().end());
    lagrangian_.project(duals);
    PricingRound round = lagrangian_.evaluate(duals, {.with_costs = false});
    if (round.bound > kNoArtificials / 2 + kPricingError * weight_of_sides(subproblem_, duals)) {
      run.node.bound = kInfinity;
      return RelaxationStatus::kCutOff;
    }
    if (add_improving(round) > 0) continue;
    return deadline_.expired() ? RelaxationStatus::kUnfinished : RelaxationStatus::kFailed;
  }
  master_.remove_box();
  run.boxed = false;
  return RelaxationStatus::kSolved;
}

bool ColumnGeneration::good_enough(const Run& run, double bound) const {
  const double value = run.result.value;
  const double gap = value - bound;
  if (gap <= tolerance_at(value, cost_scale_)) return true;
  if (run.goal.converge || value > run.goal.cutoff) return false;
  if (gap < grid_.step() && grid_.round_up(bound) >= grid_.round_up(value)) return true;
  return run.goal.cutoff < kInfinity && gap <= kTail * (run.goal.cutoff - value);
}

// Prices ever closer to the LP's duals until a column improves the LP. Returns how many do.
int ColumnGeneration::price_smoothed(Run& run, bool exact) {
  std::vector<double> lp_duals(master_.duals().begin(), master_.duals().end());
  lagrangian_.project(lp_duals);
  for (int misses = 0;; ++misses) {
    const bool closed = run.result.value - run.stabilizer.center_value() <= tolerance_at(run.result.value, cost_scale_);
    const double weight = closed ? 0 : run.stabilizer.weight(misses);
    const std::vector<double> duals = run.stabilizer.blend(lp_duals, weight);
    PricingRound round = price(run, duals, exact);
    if (misses == 0) run.stabilizer.adapt_weight(lp_duals, round);
    run.stabilizer.offer(duals, estimate_with_master(round));
    const int added = add_improving(round);
    if (added > 0 || weight == 0 || run.cut_off() || deadline_.expired()) return added;
  }
}

PricingRound ColumnGeneration::price(Run& run, const std::vector<double>& duals, bool exact) {
  const int classes = std::max(1, reformulation().class_count());
  const int points = std::clamp(count(duals) / (kRowsPerPoint * classes), 1, kMostPoints);
  // Heuristic answers mislead the stabilisation, so they must save a lot to be worth it.
  exact = exact || exact_round_work_ < 3 * (heuristic_round_work_ + master_.typical_solve_work());
  PricingRound round = lagrangian_.evaluate(duals, {.exact = exact, .points_per_class = points});
  if (exact || !round.complete) (exact ? exact_round_work_ : heuristic_round_work_) = lagrangian_.last_round_work();
  ++run.rounds;
  run.heuristic_answers = run.heuristic_answers || !round.complete;
  if (round.bound > run.result.bound) {
    run.result.bound = round.bound;
    run.result.duals = duals;
    run.result.class_bounds = round.class_bounds;
    run.node.bound = std::max(run.node.bound, round.bound);
  }
  if (listener_) listener_(run.node.bound);
  return round;
}

// A heuristic may miss even columns that the master has, and would so make poor duals look good.
double ColumnGeneration::estimate_with_master(const PricingRound& round) const {
  if (round.complete || !std::isfinite(round.estimate)) return round.estimate;
  std::vector<double> best = round.class_estimates;
  for (const Column* point : master_.points()) {
    const int k = point->block_class;
    if (best[k] > round.class_bounds[k] + 1e-9) best[k] = std::min(best[k], lagrangian_.value(*point));
  }
  double estimate = round.estimate;
  for (int k = 0; k < count(best); ++k) estimate -= subproblem_.copies(k) * (round.class_estimates[k] - best[k]);
  return estimate;
}

int ColumnGeneration::add_improving(PricingRound& round) {
  const int before = master_.column_count();
  for (PricedColumn& priced : round.columns) {
    if (master_.reduced_cost(priced.column, priced.entries) < kImprovingReducedCost) add(std::move(priced));
  }
  return master_.column_count() - before;
}

// Worth a try only where a round of pricing costs more than a search of the pool and an LP solve together.
int ColumnGeneration::add_from_pool() {
  if (lagrangian_.last_round_work() < 2 * (pool_.scan_work() + last_lp_work_)) return 0;
  constexpr int kPerClass = 5;
  pool_work_ += pool_.scan_work();
  lagrangian_.set_duals(master_.duals());
  int added = 0;
  for (ColumnPtr& column : pool_.improving(subproblem_, lagrangian_, master_.convexity_duals(), kPerClass)) {
    SparseVector entries = subproblem_.rows().entries(*column);
    added += master_.add(std::move(column), std::move(entries)) ? 1 : 0;
  }
  return added;
}

void ColumnGeneration::add(PricedColumn priced) {
  const auto column = std::make_shared<const Column>(std::move(priced.column));
  if (!master_.add(column, std::move(priced.entries))) return;
  ++columns_generated_;
  if (lagrangian_.last_round_work() > last_lp_work_) pool_.add(column);
}

bool ColumnGeneration::out_of_effort(const Run& run) const {
  return iterations_ - run.first_iteration >= run.goal.iterations || work() - run.first_work >= run.goal.work ||
         deadline_.expired();
}

// How many columns beside the basis are worth their cost in each LP solve.
int ColumnGeneration::spare_columns() const { return 50 + 2 * (master_.row_count() + reformulation().class_count()); }

}  // namespace cleave
