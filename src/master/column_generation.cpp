#include "master/column_generation.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/check.h"
#include "base/stopwatch.h"
#include "master/volume.h"
#include "model/numerics.h"
#include "reformulation/compact_relaxation.h"

namespace cleave {
namespace {

// Beyond the tolerance, so that the LP is sure to take the column up.
constexpr double kImprovingReducedCost = -2 * kMasterDualTolerance;
// The master is feasible once its artificial variables sum to no more than this.
constexpr double kNoArtificials = kFeasibilityTolerance / 10;
// A pricer's LP leaves such a share of noise in its values, which a row with a large side magnifies.
constexpr double kPricingError = kZeroTolerance;

double mean_cost(const Mip& master) {
  double sum = 0;
  int costed = 0;
  for (const Variable& variable : master.variables) {
    sum += std::abs(variable.cost);
    costed += variable.cost != 0 ? 1 : 0;
  }
  return costed == 0 ? 1 : sum / costed;
}

// How near the bound can be expected to come to the LP's value, under costs of this scale.
double tolerance_at(double value, double scale) {
  return kMasterDualTolerance * std::min(scale, 1.0) + kZeroTolerance / 10 * std::abs(value);
}

double weight_of_sides(const NodeMaster& node_master, std::span<const double> duals) {
  double sum = 0;
  for (int i = 0; i < count(duals); ++i) {
    if (duals[i] != 0)
      sum += std::abs(duals[i] * (duals[i] > 0 ? node_master.row_lower() : node_master.row_upper())[i]);
  }
  return sum;
}

}  // namespace

struct ColumnGeneration::Run {
  SolvedNode result;
  const Goal& goal;
  Stabilizer stabilizer;
  std::int64_t first_iteration = 0;
  Work first_work = 0;
  bool heuristic_answers = false;  // some pricer has stopped short of a proof
  bool starved = false;            // and for lack of budget
  bool boxed = true;
  int rounds = 0;

  double bound() const { return result.node.bound; }
  bool cut_off() const { return bound() > goal.cutoff || bound() == kInfinity; }
};

ColumnGeneration::ColumnGeneration(const Reformulation& reformulation, const MasterSettings& settings,
                                   const Deadline& deadline)
    : settings_(settings),
      ties_(settings.seed),
      deadline_(deadline),
      grid_(reformulation.split),
      cost_scale_(mean_cost(reformulation.master)),
      node_master_(reformulation),
      lagrangian_(node_master_, settings.specialised_pricers, deadline, settings.usable_threads),
      master_(node_master_, deadline),
      pool_(reformulation.class_count()) {}

RootStart ColumnGeneration::start_root(Work lp_budget) {
  CompactRelaxation lp = solve_compact_relaxation(reformulation(), deadline_, lp_budget);
  return {make_root(std::move(lp.duals)), lp.value, lp.work};
}

Node ColumnGeneration::make_root(std::vector<double> duals, const std::function<void(double)>& on_bound) {
  const Stopwatch stopwatch(seconds_);
  WarmStart start{.duals = std::move(duals), .box_radius = settings_.stabilizer.first_radius * cost_scale_};
  Node root{.start = std::make_shared<const WarmStart>(start)};
  if (!settings_.volume || deadline_.expired() || !node_master_.assign(root, settings_.propagate)) return root;
  lagrangian_.refresh_domains();
  lagrangian_.project(start.duals);
  const auto after_step = [&](double bound) {
    if (on_bound) on_bound(bound);
    if (on_round_) on_round_();
  };
  VolumeResult volume = run_volume_algorithm(lagrangian_, std::move(start.duals), reformulation().class_count(),
                                             cost_scale_, deadline_, after_step);
  start.duals = std::move(volume.duals);
  start.columns = std::move(volume.columns);
  ties_.shuffle(start.columns, [](const ColumnPtr& column) { return column->hash(); });
  columns_generated_ += count(start.columns);
  return {.start = std::make_shared<const WarmStart>(std::move(start)), .bound = volume.bound};
}

SolvedNode ColumnGeneration::solve(Node node, const Goal& goal) {
  CLEAVE_CHECK(node.start != nullptr);
  const Stopwatch stopwatch(seconds_);
  const Work first_work = work();
  const Work first_pricing_work = lagrangian_.work();
  if (!node_master_.assign(node, settings_.propagate)) {
    node.bound = kInfinity;
    return {.node = std::move(node), .status = NodeStatus::kCutOff, .proof = {kInfinity}};
  }
  lagrangian_.refresh_domains();
  std::vector<double> center = node.start->duals;
  center.resize(node_master_.rows().size());
  lagrangian_.project(center);
  Stabilizer stabilizer(settings_.stabilizer, cost_scale_, std::move(center), node.start->box_radius);
  Run run{{.node = std::move(node),
           .status = NodeStatus::kUnfinished,
           .domain = std::make_shared<const NodeDomain>(node_master_.domain())},
          goal,
          std::move(stabilizer),
          iterations_,
          first_work};

  SolvedNode& result = run.result;
  result.status = generate_columns(run);
  const bool has_lp = iterations_ > run.first_iteration && !deadline_.expired();
  if (has_lp && (result.solved() || result.status == NodeStatus::kUnfinished)) {
    WarmStart start = master_.snapshot(run.stabilizer.center(), spare_columns(), settings_.cut_age_limit);
    start.box_radius = run.stabilizer.radius_for_children();
    result.node.start = std::make_shared<const WarmStart>(std::move(start));
  }
  result.iteration_work = master_.typical_solve_work() + (lagrangian_.work() - first_pricing_work) / run.rounds;
  const bool cut_short = run.goal.solution_anyway && has_lp && result.status == NodeStatus::kUnfinished;
  if (result.solved() || cut_short) result.solution = master_.solution();
  return std::move(result);
}

NodeStatus ColumnGeneration::generate_columns(Run& run) {
  if (!seed_classes(run)) {
    if (run.cut_off()) return NodeStatus::kCutOff;
    return deadline_.expired() ? NodeStatus::kUnfinished : NodeStatus::kFailed;
  }
  while (true) {
    for (Column& column : std::exchange(suggested_, {})) {
      if (!node_master_.admits(column)) continue;
      SparseVector entries = node_master_.rows().entries(column);
      add({std::move(column), std::move(entries)});
    }
    if (run.boxed) master_.set_box(run.stabilizer.center(), run.stabilizer.radius());
    const Work before = master_.work();
    const LpStatus status = master_.solve();
    last_lp_work_ = master_.work() - before;
    ++iterations_;
    if (status == LpStatus::kStopped) return NodeStatus::kUnfinished;
    if (status == LpStatus::kUnbounded && !run.boxed) return NodeStatus::kUnbounded;
    if (status != LpStatus::kOptimal && !run.boxed) return NodeStatus::kFailed;
    if (status != LpStatus::kOptimal || (run.boxed && run.stabilizer.box_is_too_wide())) {
      const NodeStatus feasibility = phase_one(run);
      if (feasibility != NodeStatus::kSolved) return feasibility;
      continue;
    }

    run.result.value = master_.objective();
    const bool feasible = !run.boxed || master_.artificial_sum() <= kNoArtificials;
    if (feasible && good_enough(run, run.bound())) return NodeStatus::kSolved;
    if (out_of_effort(run)) return NodeStatus::kUnfinished;

    const double center_value = run.stabilizer.center_value();
    const int added = find_columns(run, feasible);
    if (run.cut_off()) return NodeStatus::kCutOff;
    if (deadline_.expired()) return NodeStatus::kUnfinished;
    if (feasible && good_enough(run, run.bound())) return NodeStatus::kSolved;
    if (added > 0) {
      if (!feasible) run.stabilizer.step_taken(center_value, run.result.value);
      limit_columns(run.stabilizer.center_value() > center_value);
    } else if (run.starved) {
      continue;  // a pricer may have stopped just short of a column
    } else if (feasible) {
      return NodeStatus::kSolved;
    } else {
      run.stabilizer.no_column_found();
    }
  }
}

void ColumnGeneration::limit_columns(bool bound_rose) {
  constexpr int kPatienceInStall = 4;  // dropping columns while the bound stands still invites cycling
  const int most = 2 * spare_columns() + master_.row_count() + reformulation().class_count();
  if (master_.column_count() > (bound_rose ? most : kPatienceInStall * most)) master_.shrink(spare_columns());
}

// Tries the pool, then heuristic pricing. Exact pricing comes only when those suggest that the end is near. Returns
// how many columns were added; with a `feasible` LP, none means that there are none.
int ColumnGeneration::find_columns(Run& run, bool feasible) {
  if (const int pooled = add_from_pool(); pooled > 0) return pooled;
  run.heuristic_answers = run.starved = false;
  int added = price_smoothed(run, PricingEffort::kHeuristic);
  const auto settled = [&] {
    return run.cut_off() || (feasible && good_enough(run, run.bound())) || deadline_.expired();
  };
  const double estimate = run.stabilizer.center_value();
  const bool near_end = estimate > run.goal.cutoff || (feasible && (added == 0 || good_enough(run, estimate)));
  if (!near_end || settled()) return added;

  if (estimate > run.result.proof.value + tolerance_at(estimate, cost_scale_)) {
    PricingRound round = price(run, run.stabilizer.center(), PricingEffort::kExact);
    run.stabilizer.center_priced(round.estimate);
    added += add_improving(round);
  }
  return added == 0 && run.heuristic_answers && !settled() ? price_smoothed(run, PricingEffort::kExact) : added;
}

// Prices at the centre, which may settle the node without an LP, and gives each class a point in the master.
bool ColumnGeneration::seed_classes(Run& run) {
  PricingRound round = price(run, run.stabilizer.center(), PricingEffort::kHeuristic);
  if (run.cut_off() || deadline_.expired()) return false;
  master_.load(*run.result.node.start);
  for (PricedColumn& priced : round.columns) add(std::move(priced));
  run.stabilizer.center_priced(estimate_with_master(round));
  for (int k = 0; k < reformulation().class_count(); ++k) {
    if (node_master_.copies(k) == 0 || master_.has_point(k)) continue;
    if (deadline_.expired()) return false;
    PricingAnswer answer = lagrangian_.any_point(k);
    if (answer.bound == kInfinity) run.result.node.bound = kInfinity;
    if (answer.points.empty()) return false;
    Column point{k, false, std::move(answer.points.front())};
    SparseVector entries = node_master_.rows().entries(point);
    add({std::move(point), std::move(entries)});
  }
  return true;
}

// Finds columns that make the master feasible without the box, or proves that there are none.
NodeStatus ColumnGeneration::phase_one(Run& run) {
  master_.start_phase_one();
  while (true) {
    const LpStatus status = master_.solve();
    ++iterations_;
    if (status == LpStatus::kStopped) return NodeStatus::kUnfinished;
    if (status != LpStatus::kOptimal) return NodeStatus::kFailed;
    if (master_.artificial_sum() <= kNoArtificials) break;
    if (out_of_effort(run)) return NodeStatus::kUnfinished;

    std::vector<double> duals(master_.duals().begin(), master_.duals().end());
    lagrangian_.project(duals);
    PricingRound round = lagrangian_.evaluate(duals, {.with_costs = false});
    if (round.bound > kNoArtificials / 2 + kPricingError * weight_of_sides(node_master_, duals)) {
      run.result.node.bound = kInfinity;
      return NodeStatus::kCutOff;
    }
    if (add_improving(round) > 0) continue;
    return deadline_.expired() ? NodeStatus::kUnfinished : NodeStatus::kFailed;
  }
  master_.remove_box();
  run.boxed = false;
  return NodeStatus::kSolved;
}

bool ColumnGeneration::good_enough(const Run& run, double bound) const {
  const double value = run.result.value;
  const double gap = value - bound;
  if (gap <= tolerance_at(value, cost_scale_)) return true;
  if (run.goal.converge || value > run.goal.cutoff) return false;
  if (gap < grid_.step() && grid_.round_up(bound) >= grid_.round_up(value)) return true;
  return run.goal.tail_off && run.goal.cutoff < kInfinity && gap <= settings_.tailing_off * (run.goal.cutoff - value);
}

// Prices ever closer to the LP's duals until a column improves the LP. Returns how many do.
int ColumnGeneration::price_smoothed(Run& run, PricingEffort effort) {
  std::vector<double> lp_duals(master_.duals().begin(), master_.duals().end());
  lagrangian_.project(lp_duals);
  for (int mispricings = 0;; ++mispricings) {
    const bool closed = run.result.value - run.stabilizer.center_value() <= tolerance_at(run.result.value, cost_scale_);
    const double weight = closed ? 0 : run.stabilizer.weight(mispricings);
    const std::vector<double> duals = run.stabilizer.blend(lp_duals, weight);
    PricingRound round = price(run, duals, effort);
    if (mispricings == 0) run.stabilizer.subgradient_found(lp_duals, round.subgradient);
    run.stabilizer.point_priced(duals, estimate_with_master(round));
    const int added = add_improving(round);
    if (added > 0 || weight == 0 || run.cut_off() || deadline_.expired()) return added;
  }
}

PricingRound ColumnGeneration::price(Run& run, const std::vector<double>& duals, PricingEffort effort) {
  const int classes = std::max(1, reformulation().class_count());
  const int points =
      std::clamp(count(duals) / (settings_.rows_per_column * classes), 1, settings_.most_columns_per_class);
  const Work heuristic_iteration = heuristic_round_work_ + master_.typical_solve_work();
  if (exact_round_work_ < settings_.least_heuristic_saving * heuristic_iteration) effort = PricingEffort::kExact;
  // Before the first LP the master still holds another node's columns. With one point a class, a cutoff saves nothing.
  std::vector<const Column*> known;
  if (points > 1 && iterations_ > run.first_iteration) known = master_.points();
  PricingRound round = lagrangian_.evaluate(
      duals, {.effort = effort, .points_per_class = points, .budget = pricing_budget(run), .known_points = known});
  if (effort == PricingEffort::kExact) {
    exact_round_work_ = lagrangian_.last_round_work();
  } else if (!round.complete) {
    heuristic_round_work_ = lagrangian_.last_round_work();
  }
  run.heuristic_answers = run.heuristic_answers || !round.complete;
  run.starved = run.starved || round.starved;
  SolvedNode& result = run.result;
  if (run.rounds++ == 0 || round.bound > result.proof.value) {
    const std::span<const double> reduced_costs = lagrangian_.reduced_costs();
    result.proof = {round.bound, duals, {reduced_costs.begin(), reduced_costs.end()}, round.class_bounds};
    result.node.bound = std::max(result.node.bound, round.bound);
    if (run.goal.on_bound) run.goal.on_bound(result);
  }
  if (on_round_) on_round_();
  return round;
}

// A heuristic may miss even columns that the master has, and would so make poor duals look good.
double ColumnGeneration::estimate_with_master(const PricingRound& round) const {
  if (round.complete || !std::isfinite(round.estimate)) return round.estimate;
  std::vector<double> best = round.class_estimates;
  for (const Column* point : master_.points()) {
    const int k = point->block_class;
    if (best[k] > round.class_bounds[k] + kZeroTolerance) best[k] = std::min(best[k], lagrangian_.value(*point));
  }
  double estimate = round.estimate;
  for (int k = 0; k < count(best); ++k) estimate -= node_master_.copies(k) * (round.class_estimates[k] - best[k]);
  return estimate;
}

int ColumnGeneration::add_improving(PricingRound& round) {
  const int before = master_.column_count();
  ties_.shuffle(round.columns, [](const PricedColumn& priced) { return priced.column.hash(); });
  for (PricedColumn& priced : round.columns) {
    if (master_.reduced_cost(priced.column, priced.entries) < kImprovingReducedCost) add(std::move(priced));
  }
  return master_.column_count() - before;
}

// Worth a try only where a round of pricing costs more than a search of the pool and an LP solve together.
int ColumnGeneration::add_from_pool() {
  if (lagrangian_.last_round_work() < 2 * (pool_.scan_work() + last_lp_work_)) return 0;
  pool_work_ += pool_.scan_work();
  lagrangian_.set_duals(master_.duals());
  int added = 0;
  for (ColumnPtr& column :
       pool_.improving(node_master_, lagrangian_, master_.convexity_duals(), settings_.most_pool_columns_per_class)) {
    SparseVector entries = node_master_.rows().entries(*column);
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

// For each class. One hard class may take several times its even share, so a round may overrun by that factor.
Work ColumnGeneration::pricing_budget(const Run& run) const {
  constexpr int kMostShares = 4;
  const Work round = std::min(run.goal.work, std::max(settings_.least_round_budget, work() / 2));
  return round >= kUnlimitedWork ? round : kMostShares * round / (reformulation().class_count() + kMostShares - 1);
}

bool ColumnGeneration::out_of_effort(const Run& run) const {
  return iterations_ - run.first_iteration >= run.goal.iterations || work() - run.first_work >= run.goal.work ||
         deadline_.expired();
}

int ColumnGeneration::spare_columns() const {
  return settings_.least_spare_columns +
         settings_.spare_columns_per_row * (master_.row_count() + reformulation().class_count());
}

}  // namespace cleave
