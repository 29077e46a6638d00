#include "tree/known_optimum.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include <fmt/core.h>

#include "model/numerics.h"

namespace cleave {

KnownOptimum::KnownOptimum(const Reformulation& reformulation, std::span<const double> original_values)
    : reformulation_(reformulation), sums_(reformulation.master.variable_count()) {
  std::vector<double> split;
  split.reserve(reformulation.original_of.size());
  for (const int j : reformulation.original_of) split.push_back(original_values[j]);
  value_ = reformulation.split.objective(split);
  for (int j = 0; j < count(split); ++j) sums_[reformulation.master_of[j]] += split[j];
  for (const BlockClass& block_class : reformulation.classes) {
    std::vector<SparseVector>& points = points_.emplace_back();
    for (const std::vector<int>& member : block_class.members) {
      std::vector<double> point;
      point.reserve(member.size());
      for (const int j : member) point.push_back(split[j]);
      points.push_back(to_sparse(point));
    }
  }
}

bool KnownOptimum::satisfies(const MasterRow& row) const {
  double activity = dot(row.row.terms, sums_);
  for (const auto& [k, function] : row.functions) {
    for (const SparseVector& point : points_[k]) activity += evaluate(function, point);
  }
  return obeys_branching(activity, row.row.lower, row.row.upper);
}

bool KnownOptimum::satisfies(const Decision& decision) const {
  for (const auto& [j, lower, upper] : decision.bounds) {
    const int k = reformulation_.class_of[j];
    if (k == kNoClass) {
      if (!obeys_branching(sums_[j], lower, upper)) return false;
      continue;
    }
    for (const SparseVector& point : points_[k]) {
      if (!obeys_branching(value_at(point, j - reformulation_.classes[k].first), lower, upper)) return false;
    }
  }
  for (const auto& [k, row] : decision.block_rows) {
    for (const SparseVector& point : points_[k]) {
      if (!obeys_branching(dot(row.terms, to_dense(point, reformulation_.classes[k].size())), row.lower, row.upper))
        return false;
    }
  }
  return std::ranges::all_of(decision.master_rows, [&](const MasterRowPtr& row) { return satisfies(*row); });
}

bool KnownOptimum::lies_in(const Node& node, double cutoff) const {
  if (value_ > cutoff - kFeasibilityTolerance / 10) return false;
  for (const DecisionPath* step = node.path.get(); step != nullptr; step = step->before.get()) {
    if (!satisfies(step->last)) return false;
  }
  return true;
}

void KnownOptimum::check(const Node& node, double cutoff, std::string_view step) const {
  if (!lies_in({}, cutoff)) return;
  const auto fail = [&](std::string_view what) {
    throw std::logic_error(fmt::format("{} at depth {}: {} the known optimum", step, node.depth, what));
  };
  if (!lies_in(node, cutoff)) fail("a decision excludes");
  const auto holds = [&](const WarmStart::AddedRow& added) { return satisfies(*added.row); };
  if (node.start && !std::ranges::all_of(node.start->rows, holds)) fail("a cut removes");
  if (!within(node.bound, -kInfinity, value_)) fail(fmt::format("the bound {} exceeds", node.bound));
}

void KnownOptimum::check_children(std::span<const OpenNode> children, double cutoff) const {
  const auto holder =
      std::ranges::find_if(children, [&](const OpenNode& child) { return lies_in(child.node, cutoff); });
  check(holder != children.end() ? holder->node : children.front().node, cutoff, "branching");
}

}  // namespace cleave
