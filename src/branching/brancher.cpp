#include "branching/brancher.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>

#include "branching/component_bounds.h"
#include "branching/ryan_foster.h"
#include "model/numerics.h"

namespace cleave {
namespace {

constexpr int kProbeIterations = 3;
constexpr int kLookAhead = 4;  // candidates in a row that may fail to beat the best
constexpr int kMostPairs = 50;
constexpr int kMostComponentSets = 8;

// The value that a solve stands for when gains are measured.
double reached(const Relaxation& relaxation, double cutoff) {
  return relaxation.status == RelaxationStatus::kCutOff ? cutoff : relaxation.value;
}

// Noise in the LP's solution can suggest a row that the node has already, and so a child that equals its parent.
bool repeats(const Candidate& candidate, const Subproblem& subproblem) {
  const auto in_master = [&](const MasterRowPtr& row) {
    return std::ranges::any_of(subproblem.rows().added(),
                               [&](const WarmStart::AddedRow& added) { return *added.row == *row; });
  };
  const auto in_block = [&](const BlockRow& row) {
    const std::vector<Row>& rows = subproblem.domain(row.block_class).rows;
    return std::ranges::find(rows, row.row) != rows.end();
  };
  return std::ranges::any_of(candidate.decisions, [&](const Decision& decision) {
    return std::ranges::any_of(decision.master_rows, in_master) || std::ranges::any_of(decision.block_rows, in_block);
  });
}

}  // namespace

Brancher::Brancher(const Reformulation& reformulation, const BranchingSettings& settings)
    : settings_(settings), unique_items_(find_unique_items(reformulation)) {}

std::vector<Candidate> Brancher::candidates(ColumnGeneration& generation, const Relaxation& relaxation) const {
  const Reformulation& reformulation = generation.reformulation();
  const MasterSolution& solution = relaxation.solution;
  std::vector<Candidate> found;
  const auto any = [&](std::vector<Candidate> proposed) {
    std::erase_if(proposed, [&](const Candidate& candidate) { return repeats(candidate, generation.subproblem()); });
    found = std::move(proposed);
    return !found.empty();
  };
  const auto on_variables = [&](double tolerance) {
    return variable_candidates(generation.subproblem(), solution, settings_.enforcement, tolerance);
  };
  if (any(row_candidates(reformulation, solution)) || any(on_variables(kIntegralityTolerance))) return found;

  const auto patterns = patterns_by_class(solution.columns, reformulation);
  if (settings_.ryan_foster && reformulation.aggregated()) {
    generation.lagrangian().set_duals(relaxation.duals, false);
    std::vector<double> importance;
    for (const double price : generation.lagrangian().reduced_costs()) importance.push_back(std::abs(price));
    if (any(ryan_foster_candidates(reformulation, unique_items_, patterns, importance, kMostPairs))) return found;
  }
  // Under a large coefficient, even a fraction within the tolerance can keep a solution from being feasible.
  if (!any(component_bound_candidates(patterns, kMostComponentSets))) any(on_variables(0));
  return found;
}

Brancher::Trial Brancher::predict(const Candidate& candidate, const Node& node, double value) const {
  Trial trial{.first = candidate.first};
  for (const int direction : {kDown, kUp}) {
    trial.children[direction] = {node.child(candidate.decisions[direction]),
                                 value + pseudo_costs_.gain(candidate.key, direction, candidate.distance(direction)),
                                 {{candidate.key, direction, candidate.distance(direction), value}}};
  }
  trial.score = product_score(trial.children[kDown].estimate - value, trial.children[kUp].estimate - value);
  return trial;
}

// Solves both children in part. They keep the bounds and columns that this finds.
void Brancher::probe(Trial& trial, ColumnGeneration& generation, double value, double cutoff) {
  for (OpenNode& child : trial.children) {
    const Relaxation relaxation = generation.solve(child.node, {.cutoff = cutoff, .iterations = kProbeIterations});
    learn(*child.origin, relaxation, cutoff);
    if (relaxation.status == RelaxationStatus::kCutOff) {
      trial.score = kInfinity;
      return;
    }
    if (relaxation.value < kInfinity) child.estimate = std::min(relaxation.value, cutoff);
  }
  trial.score = product_score(trial.children[kDown].estimate - value, trial.children[kUp].estimate - value);
}

void Brancher::learn(const Origin& origin, const Relaxation& relaxation, double cutoff) {
  const double gain = reached(relaxation, cutoff) - origin.parent_value;
  if (!std::isfinite(gain)) return;
  news_.push_back({origin.key, origin.direction, std::max(0.0, gain) / std::max(origin.distance, 0.05)});
  pseudo_costs_.record(news_.back());
}

// By pseudo-costs. The rules for identical blocks list their own favourites first, which beats a guess from the mean.
std::vector<int> Brancher::rank(const std::vector<Candidate>& found, bool trust_order) const {
  std::vector<double> scores;
  for (const Candidate& candidate : found) {
    const double score = pseudo_costs_.score(candidate.key, candidate.fraction);
    scores.push_back(trust_order && pseudo_costs_.observations(candidate.key) == 0 ? 0 : score);
  }
  std::vector<int> order(found.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater{}, [&](int c) { return scores[c]; });
  return order;
}

std::vector<OpenNode> Brancher::branch(ColumnGeneration& generation, const Node& node, const Relaxation& relaxation,
                                       double cutoff) {
  const std::vector<Candidate> found = candidates(generation, relaxation);
  if (found.empty()) return {};
  // Probes cost about as much as nodes do, so they get only half of the work.
  const Work work_before = generation.work();
  int probes_left = count(found) > 1 && 2 * probe_work_ <= work_before + credit_ ? settings_.strong_candidates : 0;
  Trial best;
  int since_best = 0;
  for (const int c : rank(found, generation.reformulation().aggregated())) {
    Trial trial = predict(found[c], node, relaxation.value);
    const bool probing = probes_left > 0 && pseudo_costs_.observations(found[c].key) < settings_.reliability;
    if (probing) probe(trial, generation, relaxation.value, cutoff);
    if (trial.score > best.score) {
      best = std::move(trial);
      since_best = 0;
    }
    const bool spent = probing && (--probes_left == 0 || generation.work() > 2 * work_before + credit_);
    if (spent || best.score == kInfinity || ++since_best > kLookAhead || generation.deadline().expired()) break;
  }
  probe_work_ += generation.work() - work_before;
  if (best.score < kInfinity) {
    // Mostly the geometric mean of the two gains, which is what the size of the tree depends on.
    const double mean = (best.children[kDown].estimate + best.children[kUp].estimate) / 2 - relaxation.value;
    const double gain = 0.7 * std::sqrt(best.score) + 0.3 * mean;
    typical_gain_ = 0.9 * typical_gain_.value_or(gain) + 0.1 * gain;
  }
  return {std::move(best.children[best.first]), std::move(best.children[1 - best.first])};
}

}  // namespace cleave
