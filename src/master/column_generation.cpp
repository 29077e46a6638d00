#include "master/column_generation.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "master/volume.h"
#include "model/knob.h"

namespace cleave {
namespace {

constexpr double kImprovingReducedCost = -2e-8;
constexpr double kNoArtificials = 1e-7;
// After this many widenings of the box, the node is more likely infeasible than its duals that far away.
constexpr int kMostWidenings = 12;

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

}  // namespace

struct ColumnGeneration::Run {
  Node& node;
  const Goal& goal;
  Stabilizer stabilizer;
  std::int64_t first_iteration = 0;
  Work first_work = 0;
  Relaxation result;
  bool exact = false;  // heuristic pricing comes first
  bool boxed = true;
  int widenings = 0;
  std::vector<ColumnPtr> seeds;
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
  WarmStart start{.duals = std::move(duals), .box_radius = KNOB(radius0, 0.002) * cost_scale_};
  Node root{.start = std::make_shared<const WarmStart>(start)};
  if (!settings_.volume || !subproblem_.assign(root, settings_.propagate)) return root;
  lagrangian_.refresh_domains();
  lagrangian_.project(start.duals);
  // Worth about as much as some dozens of LP solves, whose work grows with the square of the rows.
  const Work rows = count(start.duals) + reformulation().class_count();
  VolumeResult climbed = climb(lagrangian_, std::move(start.duals),
                               {.first_gain = KNOB(vaim, 0.1) * cost_scale_ * std::sqrt(rows),
                                .least_gain = KNOB(vstop, 1e-4) * cost_scale_,
                                .kept_rounds = (int)KNOB(vkeep, 50),
                                .work = (Work)(KNOB(vbudget, 1000) * rows * rows)},
                               deadline_);
  start.duals = std::move(climbed.duals);
  start.columns = std::move(climbed.columns);
  columns_generated_ += count(start.columns);
  return {.start = std::make_shared<const WarmStart>(std::move(start)), .bound = climbed.bound};
}

Relaxation ColumnGeneration::solve(Node& node, const Goal& goal) {
  const Work first_work = work();
  if (!subproblem_.assign(node, settings_.propagate)) {
    node.bound = kInfinity;
    return {.status = RelaxationStatus::kCutOff, .bound = kInfinity};
  }
  lagrangian_.refresh_domains();
  std::vector<double> center = node.start->duals;
  center.resize(subproblem_.rows().size());
  lagrangian_.project(center);
  VolumeResult climbed;
  if (KNOB(nvol, 0) > 0 && node.depth > 0 && goal.cutoff < kInfinity && goal.iterations > 100 &&
      lagrangian_.last_round_work() * 5 < last_lp_work_) {
    const double room = goal.cutoff - node.bound;
    climbed = climb(lagrangian_, center,
                    {.first_gain = KNOB(nvaim, 0.5) * room,
                     .least_gain = room * 0.001,
                     .cutoff = goal.cutoff,
                     .kept_rounds = (int)KNOB(nvkeep, 20),
                     .work = (Work)(KNOB(nvol, 0) * last_lp_work_)},
                    deadline_);
    center = climbed.duals;
  }
  Run run{node, goal, {std::move(center), node.start->box_radius, settings_.smoothing}, iterations_, first_work};

  run.seeds = std::move(climbed.columns);
  run.result.status = generate_columns(run);
  const bool has_lp = iterations_ > run.first_iteration && !deadline_.expired();
  if (has_lp && (run.result.solved() || run.result.status == RelaxationStatus::kUnfinished)) {
    WarmStart start = master_.snapshot(run.stabilizer.center(), spare_columns(), settings_.cut_age_limit);
    start.box_radius = std::min(run.stabilizer.radius() * KNOB(inherit, 0.5), cost_scale_ * KNOB(radiusmax, 0.05));
    node.start = std::make_shared<const WarmStart>(std::move(start));
  }
  if (run.result.solved()) run.result.solution = master_.solution();
  return std::move(run.result);
}

RelaxationStatus ColumnGeneration::generate_columns(Run& run) {
  const auto cut_off = [&] { return run.node.bound > run.goal.cutoff || run.node.bound == kInfinity; };
  if (!seed_classes(run)) return cut_off() ? RelaxationStatus::kCutOff : RelaxationStatus::kUnfinished;
  while (true) {
    if (run.boxed) master_.set_box(run.stabilizer.center(), run.stabilizer.radius());
    const Work before = master_.work();
    const LpStatus status = master_.solve();
    last_lp_work_ = master_.work() - before;
    ++iterations_;
    if (status == LpStatus::kStopped) return RelaxationStatus::kUnfinished;
    if (status == LpStatus::kUnbounded && !run.boxed) return RelaxationStatus::kUnbounded;
    if (status != LpStatus::kOptimal && !run.boxed) return RelaxationStatus::kFailed;
    if (status != LpStatus::kOptimal || run.widenings > kMostWidenings) {
      const RelaxationStatus feasibility = phase_one(run);
      if (feasibility != RelaxationStatus::kSolved) return feasibility;
      continue;
    }

    run.result.value = master_.objective();
    const bool feasible = master_.artificial_sum() <= kNoArtificials;
    if (KNOB(trace, 0) > 0) {
      fprintf(stderr, "it %ld z %.5f center %.5f bound %.5f art %.3f r %.3g a %.2f cols %d rows %d lp %ld pr %ld\n",
              iterations_, run.result.value, run.stabilizer.center_value(), run.node.bound, master_.artificial_sum(),
              run.stabilizer.radius(), run.stabilizer.weight(0), master_.column_count(), master_.row_count(),
              last_lp_work_ / 1000, lagrangian_.last_round_work() / 1000);
    }
    if (feasible && good_enough(run)) return RelaxationStatus::kSolved;
    if (out_of_effort(run)) return RelaxationStatus::kUnfinished;

    const double before_value = run.stabilizer.center_value();
    const double promised = run.result.value - before_value;
    int added = add_from_pool();
    if (added == 0) added = price_smoothed(run);
    if (cut_off()) return RelaxationStatus::kCutOff;
    if (deadline_.expired()) return RelaxationStatus::kUnfinished;
    if (feasible && (good_enough(run) || (added == 0 && run.exact))) return RelaxationStatus::kSolved;

    const double gained = run.stabilizer.center_value() - before_value;
    if (added == 0 && feasible) {
      run.exact = true;
      run.stabilizer.forget_value();
    } else if (added == 0) {
      run.stabilizer.scale_radius(KNOB(widen, 4));
      run.widenings += 1;
    } else if (!feasible && gained > KNOB(serious, 0.3) * promised) {
      run.stabilizer.scale_radius(KNOB(grow, 1.5));
    }
    const int most = KNOB(shrinkat, 2) * spare_columns() + master_.row_count() + reformulation().class_count();
    if (added > 0 && master_.column_count() > most && (gained > 0 || master_.column_count() > 4 * most)) {
      master_.shrink(spare_columns());
    }
  }
}

// Prices at the centre, which may settle the node without an LP, and gives each class a point in the master.
bool ColumnGeneration::seed_classes(Run& run) {
  const std::vector<double> center = run.stabilizer.center();
  PricingRound round = price(run, center);
  run.stabilizer.offer(center, round.estimate);
  if (run.node.bound > run.goal.cutoff || run.node.bound == kInfinity) return false;
  master_.load(*run.node.start);
  for (PricedColumn& priced : round.columns) add(std::move(priced));
  for (const ColumnPtr& column : run.seeds) master_.add(column, subproblem_.rows().entries(*column));
  for (int k = 0; k < reformulation().class_count(); ++k) {
    if (subproblem_.copies(k) == 0 || master_.has_point(k)) continue;
    std::optional<Column> point = lagrangian_.any_point(k);
    if (!point) {
      if (!deadline_.expired()) run.node.bound = kInfinity;
      return false;
    }
    SparseVector entries = subproblem_.rows().entries(*point);
    add({std::move(*point), std::move(entries)});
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
    if (round.bound > kNoArtificials / 2) {
      run.node.bound = kInfinity;
      return RelaxationStatus::kCutOff;
    }
    if (add_improving(round) > 0) continue;
    return deadline_.expired() ? RelaxationStatus::kUnfinished : RelaxationStatus::kFailed;
  }
  master_.remove_box();
  run.boxed = false;
  run.widenings = 0;
  return RelaxationStatus::kSolved;
}

bool ColumnGeneration::good_enough(const Run& run) const {
  const double value = run.result.value;
  const double gap = value - run.result.bound;
  if (gap <= tolerance_at(value, cost_scale_)) return true;
  if (run.goal.converge || value > run.goal.cutoff) return false;
  if (KNOB(gridstop, 1) && grid_.step() > 0 && grid_.round_up(run.result.bound) >= grid_.round_up(value) &&
      gap < KNOB(gridgap, 1) * grid_.step())
    return true;
  return run.goal.cutoff < kInfinity && gap <= KNOB(tail, 0.01) * (run.goal.cutoff - value);
}

// Prices ever closer to the LP's duals until a column improves the LP. Returns how many do.
int ColumnGeneration::price_smoothed(Run& run) {
  std::vector<double> lp_duals(master_.duals().begin(), master_.duals().end());
  lagrangian_.project(lp_duals);
  for (int misses = 0;; ++misses) {
    const bool closed = run.result.value - run.stabilizer.center_value() <= tolerance_at(run.result.value, cost_scale_);
    const double weight = closed ? 0 : run.stabilizer.weight(misses);
    const std::vector<double> duals = run.stabilizer.blend(lp_duals, weight);
    PricingRound round = price(run, duals);
    if (misses == 0) run.stabilizer.adapt_weight(lp_duals, round);
    run.stabilizer.offer(duals, round.estimate);
    const int added = add_improving(round);
    if (added > 0 || weight == 0 || run.node.bound > run.goal.cutoff || deadline_.expired()) return added;
  }
}

PricingRound ColumnGeneration::price(Run& run, const std::vector<double>& duals) {
  const int classes = std::max(1, reformulation().class_count());
  const int points = std::clamp(static_cast<int>(KNOB(points, 0.2) * count(duals) / classes), 1,
                                static_cast<int>(KNOB(maxpoints, 20)));
  PricingRound round = lagrangian_.evaluate(duals, {.exact = run.exact, .points_per_class = points});
  if (!run.exact && round.bound <= run.goal.cutoff && round.estimate > run.goal.cutoff) {
    run.exact = true;  // only a proof is missing
    run.stabilizer.forget_value();
    round = lagrangian_.evaluate(duals, {.exact = true, .points_per_class = points});
  }
  if (round.bound > run.result.bound) {
    run.result.bound = round.bound;
    run.result.duals = duals;
    run.result.class_bounds = round.class_bounds;
    run.node.bound = std::max(run.node.bound, round.bound);
  }
  if (listener_) listener_(run.node.bound);
  return round;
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
int ColumnGeneration::spare_columns() const {
  return 50 + static_cast<int>(KNOB(spare, 2) * (master_.row_count() + reformulation().class_count()));
}

}  // namespace cleave
