#include "heuristics/diving.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/check.h"
#include "model/numerics.h"

namespace cleave {
namespace {

// Beyond this many columns in a solution, each step also fixes a quarter of the surplus from those that are whole.
constexpr int kManyColumns = 300;

using Tabu = std::vector<std::uint64_t>;

class Diver {
 public:
  Diver(NodeSolver& solver, const Node& node, const DiveLimits& limits, const TieBreaker& ties, Incumbent& incumbent)
      : solver_(solver),
        ties_(ties),
        incumbent_(incumbent),
        discrepancies_(limits.discrepancies),
        depth_(limits.depth),
        end_(solver.work() + limits.work),
        first_bound_(node.bound) {}

  void explore(SolvedNode solved, Tabu tabu, int depth);
  void hurry(SolvedNode solved);

 private:
  bool finished() const {
    return first_bound_ > incumbent_.cutoff() || solver_.work() >= end_ || solver_.deadline().expired();
  }
  const WeightedColumn* choose(const MasterSolution& solution, const Tabu& tabu) const;
  bool decides_something(const Column& column, const MasterSolution& solution) const;
  void fix(const ColumnPtr& column, int copies, Decision& decision) const;
  Decision round(const MasterSolution& solution, const WeightedColumn& chosen, bool first_choice) const;
  Decision round_static(const MasterSolution& solution) const;

  NodeSolver& solver_;
  TieBreaker ties_;
  Incumbent& incumbent_;
  int discrepancies_;
  int depth_;
  Work end_;
  double first_bound_;
};

// An empty column only says that a block stays unused, which is better left to the end.
bool Diver::decides_something(const Column& column, const MasterSolution& solution) const {
  const BlockClass& block_class = solver_.reformulation().classes[column.block_class];
  if (column.is_ray) return false;
  if (block_class.multiplicity() > 1) return !column.values.empty();
  for (int j = 0; j < block_class.size() && !column.values.empty(); ++j) {
    if (block_class.block.variables[j].integer && !is_integral(solution.values[block_class.first + j])) return true;
  }
  return false;
}

// The column of largest weight that is not tabu.
const WeightedColumn* Diver::choose(const MasterSolution& solution, const Tabu& tabu) const {
  const WeightedColumn* best = nullptr;
  double best_score = -kInfinity;
  for (const WeightedColumn& weighted : solution.columns) {
    const std::uint64_t key = weighted.column->hash();
    const double score = ties_.perturb(weighted.weight, key);
    if (score > best_score && decides_something(*weighted.column, solution) &&
        std::ranges::find(tabu, key) == tabu.end()) {
      best = &weighted;
      best_score = score;
    }
  }
  return best;
}

void Diver::fix(const ColumnPtr& column, int copies, Decision& decision) const {
  const BlockClass& block_class = solver_.reformulation().classes[column->block_class];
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
  const Reformulation& reformulation = solver_.reformulation();
  for (int j = reformulation.first_static; j < count(solution.values); ++j) {
    const double value = solution.values[j];
    if (!reformulation.master.variables[j].integer || is_integral(value)) continue;
    return {.bounds = {{j, std::rint(value), std::rint(value)}}};
  }
  return {};
}

void Diver::explore(SolvedNode solved, Tabu tabu, int depth) {
  for (bool first_choice = true; !finished() && solved.node.bound <= incumbent_.cutoff();) {
    if (first_choice && incumbent_.offer(solved.solution, solver_.reformulation())) return;
    const WeightedColumn* chosen = choose(solved.solution, tabu);
    const Decision decision =
        chosen != nullptr ? round(solved.solution, *chosen, first_choice) : round_static(solved.solution);
    if (decision.bounds.empty() && decision.fixed_columns.empty()) return;
    SolvedNode next =
        solver_.solve(solved.node.child(decision), {.cutoff = incumbent_.cutoff(), .work = end_ - solver_.work()});
    const bool may_return = chosen != nullptr && count(tabu) < discrepancies_ && (!next.solved() || depth < depth_);
    if (may_return) {
      if (next.solved()) explore(std::move(next), tabu, depth + 1);
      tabu.push_back(chosen->column->hash());
      first_choice = false;
      continue;
    }
    if (!next.solved()) return;
    solved = std::move(next);
    first_choice = true;
    ++depth;
  }
}

// Each step also fixes the columns of weight above 1/2, of which no two can be in one partitioning row.
void Diver::hurry(SolvedNode solved) {
  for (bool first = true; solved.has_solution() && !finished(); first = false) {
    const MasterSolution& solution = solved.solution;
    if (incumbent_.offer(solution, solver_.reformulation())) return;
    const WeightedColumn* chosen = choose(solution, {});
    Decision decision = chosen != nullptr ? round(solution, *chosen, true) : round_static(solution);
    double steps_left = 1;
    for (const WeightedColumn& weighted : solution.columns) {
      const bool open = &weighted != chosen && floor_tolerant(weighted.weight) == 0;
      if (!open || !decides_something(*weighted.column, solution)) continue;
      if (weighted.weight > 0.5 + kIntegralityTolerance) {
        fix(weighted.column, 1, decision);
      } else {
        steps_left += weighted.weight;
      }
    }
    const auto step_work = static_cast<Work>(static_cast<double>(end_ - solver_.work()) / steps_left);
    const bool decided = !decision.bounds.empty() || !decision.fixed_columns.empty();
    if ((first && step_work < solved.iteration_work) || (!decided && solved.solved())) return;
    solved = solver_.solve(solved.node.child(decision),
                           {.cutoff = incumbent_.cutoff(), .work = step_work, .solution_anyway = true});
  }
  if (solved.has_solution()) incumbent_.offer(solved.solution, solver_.reformulation());
}

}  // namespace

void dive(NodeSolver& solver, const SolvedNode& start, const DiveLimits& limits, const TieBreaker& ties,
          Incumbent& incumbent) {
  CLEAVE_CHECK(start.solved());
  Diver(solver, start.node, limits, ties, incumbent).explore(start, {}, 0);
}

void dive_in_haste(NodeSolver& solver, const SolvedNode& start, Work work, const TieBreaker& ties,
                   Incumbent& incumbent) {
  CLEAVE_CHECK(start.has_solution());
  Diver(solver, start.node, {.work = work}, ties, incumbent).hurry(start);
}

}  // namespace cleave
