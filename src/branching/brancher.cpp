#include "branching/brancher.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>

#include "base/check.h"
#include "branching/component_bounds.h"
#include "branching/ryan_foster.h"
#include "model/numerics.h"

namespace cleave {
namespace {

// Noise in the LP's solution can suggest a row that the node has already, and so a child that equals its parent.
bool repeats(const Candidate& candidate, const NodeDomain& domain) {
  const auto in_master = [&](const MasterRowPtr& row) {
    return std::ranges::any_of(domain.added_rows, [&](const WarmStart::AddedRow& added) { return *added.row == *row; });
  };
  const auto in_block = [&](const BlockRow& row) {
    const std::vector<Row>& rows = domain.blocks[row.block_class].rows;
    return std::ranges::find(rows, row.row) != rows.end();
  };
  return std::ranges::any_of(candidate.decisions, [&](const Decision& decision) {
    return std::ranges::any_of(decision.master_rows, in_master) || std::ranges::any_of(decision.block_rows, in_block);
  });
}

}  // namespace

Brancher::Brancher(const Reformulation& reformulation, const BranchingSettings& settings)
    : settings_(settings), ties_(settings.seed), unique_items_(find_unique_items(reformulation)) {}

std::vector<Candidate> Brancher::candidates(const Reformulation& reformulation, const SolvedNode& solved) const {
  const MasterSolution& solution = solved.solution;
  std::vector<Candidate> found;
  const auto any = [&](std::vector<Candidate> proposed) {
    std::erase_if(proposed, [&](const Candidate& candidate) { return repeats(candidate, *solved.domain); });
    found = std::move(proposed);
    return !found.empty();
  };
  const auto on_variables = [&](double tolerance) {
    return variable_candidates(reformulation, solved, settings_.enforcement, tolerance);
  };
  if (any(row_candidates(reformulation, solution)) || any(on_variables(kIntegralityTolerance))) return found;

  const auto patterns = patterns_by_class(solution.columns, reformulation);
  if (settings_.ryan_foster && reformulation.aggregated()) {
    // An item matters as much as the duals pay for it.
    std::vector<double> importance = solved.proof.reduced_costs;
    for (int j = 0; j < count(importance); ++j) {
      importance[j] = ties_.perturb(std::abs(reformulation.master.variables[j].cost - importance[j]), j);
    }
    if (any(ryan_foster_candidates(reformulation, unique_items_, patterns, importance, settings_.most_pairs)))
      return found;
  }
  // Under a large coefficient, even a fraction within the tolerance can keep a solution from being feasible.
  if (!any(component_bound_candidates(patterns, settings_.most_component_sets))) any(on_variables(0));
  return found;
}

Brancher::Split Brancher::predict(const Candidate& candidate, const Node& node, double value) const {
  Split split{.first = candidate.first};
  for (const int direction : {kDown, kUp}) {
    split.children[direction] = {node.child(candidate.decisions[direction]),
                                 value + pseudo_costs_.gain(candidate.key, direction, candidate.distance(direction)),
                                 {{candidate.key, direction, candidate.distance(direction), value}}};
  }
  split.score = product_score(split.children[kDown].estimate - value, split.children[kUp].estimate - value);
  return split;
}

// Solves both children in part. They keep the bounds and columns that this finds.
void Brancher::probe(Split& split, NodeSolver& solver, double value, double cutoff) {
  for (OpenNode& child : split.children) {
    const SolvedNode probed = solver.solve(child.node, {.cutoff = cutoff, .iterations = settings_.probe_iterations});
    child.node = probed.node;
    learn(*child.origin, probed, cutoff);
    if (probed.status == NodeStatus::kCutOff) {
      split.score = kInfinity;
      return;
    }
    if (probed.value < kInfinity) child.estimate = std::min(probed.value, cutoff);
  }
  split.score = product_score(split.children[kDown].estimate - value, split.children[kUp].estimate - value);
}

void Brancher::learn(const Origin& origin, const SolvedNode& child, double cutoff) {
  const double gain = (child.status == NodeStatus::kCutOff ? cutoff : child.value) - origin.parent_value;
  if (!std::isfinite(gain)) return;
  new_observations_.push_back(
      {origin.key, origin.direction, std::max(0.0, gain) / std::max(origin.distance, settings_.least_distance)});
  pseudo_costs_.record(new_observations_.back());
}

// By pseudo-costs. The rules for identical blocks list their own favourites first, which beats a guess from the mean.
std::vector<int> Brancher::rank(const std::vector<Candidate>& found, bool trust_order) const {
  std::vector<double> scores;
  for (const Candidate& candidate : found) {
    const double score = pseudo_costs_.score(candidate.key, candidate.fraction);
    scores.push_back(
        trust_order && pseudo_costs_.observations(candidate.key) == 0 ? 0 : ties_.perturb(score, candidate.key));
  }
  std::vector<int> order(found.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater{}, [&](int c) { return scores[c]; });
  return order;
}

std::vector<OpenNode> Brancher::branch(NodeSolver& solver, const SolvedNode& solved, double cutoff) {
  CLEAVE_CHECK(solved.solved());
  const std::vector<Candidate> found = candidates(solver.reformulation(), solved);
  if (found.empty()) return {};
  // Probes cost about as much as nodes do, so they get only half of the work.
  const Work work_before = solver.work();
  int probes_left = count(found) > 1 && 2 * probe_work_ <= work_before + credit_ ? settings_.strong_candidates : 0;
  Split best;
  int since_best = 0;
  for (const int c : rank(found, solver.reformulation().aggregated())) {
    Split split = predict(found[c], solved.node, solved.value);
    const bool probing = probes_left > 0 && pseudo_costs_.observations(found[c].key) < settings_.reliability;
    if (probing) probe(split, solver, solved.value, cutoff);
    if (split.score > best.score) {
      best = std::move(split);
      since_best = 0;
    }
    const bool spent = probing && (--probes_left == 0 || solver.work() > 2 * work_before + credit_);
    if (spent || best.score == kInfinity || ++since_best > settings_.look_ahead || solver.deadline().expired()) break;
  }
  probe_work_ += solver.work() - work_before;
  if (best.score < kInfinity) {
    const double mean = (best.children[kDown].estimate + best.children[kUp].estimate) / 2 - solved.value;
    const double gain = std::lerp(mean, std::sqrt(best.score), settings_.geometric_weight);
    typical_gain_ = std::lerp(typical_gain_.value_or(gain), gain, settings_.newest_gain_weight);
  }
  return {std::move(best.children[best.first]), std::move(best.children[1 - best.first])};
}

}  // namespace cleave
