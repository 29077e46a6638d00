#include "heuristics/diving.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/numerics.h"

namespace cleave {
namespace {

constexpr int kManyColumns = 300;

using Tabu = std::vector<std::uint64_t>;

class Diver {
 public:
  Diver(ColumnGeneration& generation, const Node& node, const DiveLimits& limits, Incumbent& incumbent)
      : generation_(generation),
        incumbent_(incumbent),
        discrepancies_(limits.discrepancies),
        depth_(limits.depth),
        end_(generation.work() + limits.work),
        first_bound_(node.bound) {}

  void explore(Node node, Relaxation relaxation, Tabu tabu, int depth);

 private:
  bool finished() const {
    return first_bound_ > incumbent_.cutoff() || generation_.work() >= end_ || generation_.deadline().expired();
  }
  const WeightedColumn* choose(const MasterSolution& solution, const Tabu& tabu) const;
  bool decides_something(const Column& column, const MasterSolution& solution) const;
  void fix(const ColumnPtr& column, int copies, Decision& decision) const;
  Decision round(const MasterSolution& solution, const WeightedColumn& chosen, bool first_choice) const;
  Decision round_static(const MasterSolution& solution) const;

  ColumnGeneration& generation_;
  Incumbent& incumbent_;
  int discrepancies_;
  int depth_;
  Work end_;
  double first_bound_;
};

// An empty column only says that a block stays unused, which is better left to the end.
bool Diver::decides_something(const Column& column, const MasterSolution& solution) const {
  const BlockClass& block_class = generation_.reformulation().classes[column.block_class];
  if (column.is_ray) return false;
  if (block_class.multiplicity() > 1) return !column.values.empty();
  for (int j = 0; j < block_class.size() && !column.values.empty(); ++j) {
    if (block_class.block.variables[j].integer && !is_integral(solution.values[block_class.first + j])) return true;
  }
  return false;
}

// The column that is nearest to its next whole copy.
const WeightedColumn* Diver::choose(const MasterSolution& solution, const Tabu& tabu) const {
  const WeightedColumn* best = nullptr;
  for (const WeightedColumn& weighted : solution.columns) {
    if (best != nullptr && weighted.weight <= best->weight) continue;
    if (decides_something(*weighted.column, solution) &&
        std::ranges::find(tabu, weighted.column->hash()) == tabu.end()) {
      best = &weighted;
    }
  }
  return best;
}

void Diver::fix(const ColumnPtr& column, int copies, Decision& decision) const {
  const BlockClass& block_class = generation_.reformulation().classes[column->block_class];
  if (block_class.multiplicity() > 1 || block_class.pure_integer()) {
    decision.fixed_columns.insert(decision.fixed_columns.end(), copies, column);
    return;
  }
  // The continuous variables stay free to fit in with the other blocks.
  const std::vector<double> values = to_dense(column->values, block_class.size());
  for (int j = 0; j < block_class.size(); ++j) {
    if (block_class.block.variables[j].integer)
      decision.bounds.push_back({block_class.first + j, values[j], values[j]});
  }
}

Decision Diver::round(const MasterSolution& solution, const WeightedColumn& chosen, bool first_choice) const {
  Decision decision;
  fix(chosen.column, std::max(1, static_cast<int>(floor_tolerant(chosen.weight))), decision);
  if (!first_choice) return decision;
  // Whole copies of other columns leave the LP's solution feasible, so they need no solve of their own.
  for (const WeightedColumn& weighted : solution.columns) {
    const int copies = static_cast<int>(floor_tolerant(weighted.weight));
    if (&weighted != &chosen && copies > 0 && decides_something(*weighted.column, solution)) {
      fix(weighted.column, copies, decision);
    }
  }
  // Among thousands of blocks, the fraction would just wander from one to the next. So those that are whole go too.
  int extra = (count(solution.columns) - kManyColumns) / 4;
  for (const WeightedColumn& weighted : solution.columns) {
    const bool whole = !weighted.column->is_ray && std::abs(weighted.weight - 1) <= kIntegralityTolerance;
    if (whole && !decides_something(*weighted.column, solution) && extra-- > 0) fix(weighted.column, 1, decision);
  }
  return decision;
}

// For when the columns have nothing left to decide.
Decision Diver::round_static(const MasterSolution& solution) const {
  const Reformulation& reformulation = generation_.reformulation();
  for (int j = reformulation.first_static; j < count(solution.values); ++j) {
    const double value = solution.values[j];
    if (!reformulation.master.variables[j].integer || is_integral(value)) continue;
    return {.bounds = {{j, std::rint(value), std::rint(value)}}};
  }
  return {};
}

void Diver::explore(Node node, Relaxation relaxation, Tabu tabu, int depth) {
  for (bool first_choice = true; !finished() && node.bound <= incumbent_.cutoff();) {
    if (first_choice && incumbent_.offer(relaxation.solution, generation_.reformulation())) return;
    const WeightedColumn* chosen = choose(relaxation.solution, tabu);
    const Decision decision =
        chosen != nullptr ? round(relaxation.solution, *chosen, first_choice) : round_static(relaxation.solution);
    if (decision.bounds.empty() && decision.fixed_columns.empty()) return;
    Node child = node.child(decision);
    Relaxation next = generation_.solve(child, {.cutoff = incumbent_.cutoff(), .work = end_ - generation_.work()});
    const bool may_return = chosen != nullptr && count(tabu) < discrepancies_ && (!next.solved() || depth < depth_);
    if (may_return) {
      if (next.solved()) explore(std::move(child), std::move(next), tabu, depth + 1);
      tabu.push_back(chosen->column->hash());
      first_choice = false;
      continue;
    }
    if (!next.solved()) return;
    node = std::move(child);
    relaxation = std::move(next);
    first_choice = true;
    ++depth;
  }
}

}  // namespace

void dive(ColumnGeneration& generation, const Node& node, const Relaxation& relaxation, const DiveLimits& limits,
          Incumbent& incumbent) {
  Diver(generation, node, limits, incumbent).explore(node, relaxation, {}, 0);
}

}  // namespace cleave
