#include "branching/brancher.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "branching/component_bounds.h"
#include "branching/ryan_foster.h"
#include "model/knob.h"
#include "model/tolerances.h"

namespace cleave {
namespace {

constexpr int kMostPairs = 50;
constexpr int kMostComponentSets = 8;

// The product favours a gain in both children over a large one in a single child.
double product_score(double down_gain, double up_gain) {
  constexpr double kLeastGain = 1e-6;
  return std::max(down_gain, kLeastGain) * std::max(up_gain, kLeastGain);
}

// The value that a solve stands for when gains are measured.
double reached(const Relaxation& relaxation, double cutoff) {
  return relaxation.status == RelaxationStatus::kCutOff ? cutoff : relaxation.value;
}

}  // namespace

Brancher::Brancher(const Reformulation& reformulation, const BranchingSettings& settings)
    : settings_(settings), unique_items_(find_unique_items(reformulation)) {}

std::vector<Candidate> Brancher::candidates(ColumnGeneration& generation, const Relaxation& relaxation) const {
  const Reformulation& reformulation = generation.reformulation();
  const auto on_variables = [&](double tolerance) {
    return variable_candidates(generation.subproblem(), relaxation.solution, settings_.enforcement, tolerance);
  };
  std::vector<Candidate> found =
      KNOB(rowbr, 1) ? row_candidates(reformulation, relaxation.solution) : std::vector<Candidate>{};
  if (KNOB(rowbr, 1) == 1 && !found.empty()) return found;
  std::ranges::move(on_variables(kIntegralityTolerance), std::back_inserter(found));
  if (!found.empty()) return found;

  const auto patterns = patterns_by_class(relaxation.solution.columns, reformulation);
  if (settings_.ryan_foster && reformulation.aggregated()) {
    generation.lagrangian().set_duals(relaxation.duals, false);
    std::vector<double> importance;
    for (const double price : generation.lagrangian().reduced_costs()) importance.push_back(std::abs(price));
    found = ryan_foster_candidates(reformulation, unique_items_, patterns, importance, kMostPairs);
  }
  if (found.empty()) found = component_bound_candidates(patterns, kMostComponentSets);
  // Under a large coefficient, even a fraction within the tolerance can keep a solution from being feasible.
  if (found.empty()) found = on_variables(0);
  return found;
}

Brancher::Trial Brancher::predict(const Candidate& candidate, const Node& node, double value) const {
  Trial trial;
  for (const int direction : {kDown, kUp}) {
    trial.children[direction] = {node.child(candidate.decisions[direction]),
                                 value + pseudo_costs_.gain(candidate, direction),
                                 {{candidate.key, direction, candidate.distance(direction), value}}};
  }
  trial.score = product_score(trial.children[kDown].estimate - value, trial.children[kUp].estimate - value);
  return trial;
}

// Solves both children in part. They keep the bounds and columns that this finds.
void Brancher::probe(Trial& trial, ColumnGeneration& generation, double value, double cutoff) {
  for (OpenNode& child : trial.children) {
    const Relaxation relaxation =
        generation.solve(child.node, {.cutoff = cutoff, .iterations = static_cast<int>(KNOB(sbiter, 3))});
    learn(*child.origin, relaxation, cutoff);
    if (relaxation.status == RelaxationStatus::kCutOff) {
      trial.score = kInfinity;
      return;
    }
    if (relaxation.value < kInfinity) child.estimate = std::min(relaxation.value, cutoff);
  }
  trial.score = product_score(trial.children[kDown].estimate - value, trial.children[kUp].estimate - value);
}

void Brancher::learn(const OpenNode::Origin& origin, const Relaxation& relaxation, double cutoff) {
  const double gain = reached(relaxation, cutoff) - origin.parent_value;
  if (!std::isfinite(gain)) return;
  news_.push_back({origin.key, origin.direction, std::max(0.0, gain) / std::max(origin.distance, 0.05)});
  pseudo_costs_.record(news_.back());
}

std::vector<OpenNode> Brancher::branch(ColumnGeneration& generation, const Node& node, const Relaxation& relaxation,
                                       double cutoff) {
  const std::vector<Candidate> found = candidates(generation, relaxation);
  if (found.empty()) return {};
  std::vector<std::pair<double, int>> ranking;
  for (int c = 0; c < count(found); ++c) {
    const double score = product_score(pseudo_costs_.gain(found[c], kDown), pseudo_costs_.gain(found[c], kUp));
    ranking.emplace_back(
        generation.reformulation().aggregated() && KNOB(rforder, 1) && pseudo_costs_.observations(found[c]) == 0
            ? 0
            : -score,
        c);
  }
  std::ranges::sort(ranking);

  Trial best;
  int probes = 0;
  int since_best = 0;
  for (const auto& entry : ranking) {
    const Candidate& candidate = found[entry.second];
    Trial trial = predict(candidate, node, relaxation.value);
    if (pseudo_costs_.observations(candidate) < settings_.reliability && settings_.strong_candidates > 0 &&
        count(found) > 1) {
      probe(trial, generation, relaxation.value, cutoff);
      ++probes;
    }
    if (trial.score > best.score) {
      best = std::move(trial);
      since_best = 0;
    }
    if (best.score == kInfinity || probes >= settings_.strong_candidates || ++since_best > KNOB(lookahead, 4) ||
        generation.deadline().expired()) {
      break;
    }
  }
  return {std::move(best.children[kUp]), std::move(best.children[kDown])};
}

}  // namespace cleave
