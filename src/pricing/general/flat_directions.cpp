#include "pricing/general/flat_directions.h"

#include <algorithm>
#include <cmath>

#include "model/numerics.h"
#include "model/sparse.h"
#include "pricing/general/recession_cone.h"

namespace cleave {
namespace {

constexpr double kFlatSlope = 1e-3;       // relative to the largest cost; a search along less is finite but very long
constexpr double kLeastCostScale = 0.01;  // stands in for the largest cost where all are about 0
constexpr int kLongestStep = 10'000;      // a longer one would leave pieces that are too wide to search
constexpr int kMostSplits = 50;           // each piece is a MIP of its own

// A direction that moves an integer variable and along which the costs hardly rise.
std::optional<SparseVector> flat_direction(const Mip& mip, const Deadline& deadline, Work& work) {
  std::vector<SparseVector> pulls(1);  // the first for all variables that are open to one side only
  double largest_cost = kLeastCostScale;
  for (int j = 0; j < mip.variable_count(); ++j) {
    const Variable& variable = mip.variables[j];
    largest_cost = std::max(largest_cost, std::abs(variable.cost));
    if (!variable.integer) continue;
    if (std::isinf(variable.lower) && std::isinf(variable.upper)) {
      pulls.insert(pulls.end(), {SparseVector{{j, 1}}, SparseVector{{j, -1}}});
    } else if (std::isinf(variable.upper - variable.lower)) {
      pulls.front().push_back({j, std::isinf(variable.upper) ? 1.0 : -1.0});
    }
  }
  RecessionCone cone(mip);
  std::optional<SparseVector> direction;
  for (int k = 0; k < count(pulls) && !direction; ++k) {
    std::vector<double> costs;
    costs.reserve(mip.variables.size());
    for (const Variable& variable : mip.variables) costs.push_back(variable.cost);
    for (const auto& [j, sign] : pulls[k]) costs[j] -= sign * kFlatSlope * largest_cost;
    direction = cone.find_ray_or_flatten(costs, deadline);
  }
  work += cone.work();
  return direction;
}

// The least multiple of `direction` that is integral on the integer variables; empty if it is too long.
std::vector<double> integral_step(const Mip& mip, const SparseVector& direction) {
  SparseVector integers = direction;
  std::erase_if(integers, [&](const Term& term) { return !mip.variables[term.index].integer; });
  double largest = 0;
  for (const Term& term : integers) largest = std::max(largest, std::abs(term.value));
  for (int length = 1; length <= kLongestStep && largest > 0; ++length) {
    const double factor = length / largest;
    const auto integral = [&](const Term& term) { return fractionality(factor * term.value) <= kZeroTolerance; };
    if (!std::ranges::all_of(integers, integral)) continue;
    std::vector<double> step(mip.variables.size());
    for (const auto& [j, value] : direction) {
      step[j] = mip.variables[j].integer ? std::rint(factor * value) : factor * value;
    }
    return step;
  }
  return {};
}

// How far `step` moves a row's activity; 0 if that is rounding noise.
double slope_of(const Row& row, std::span<const double> step) {
  double magnitude = 0;
  for (const auto& [j, value] : row.terms) magnitude += std::abs(value * step[j]);
  const double slope = dot(row.terms, step);
  return is_flat(slope, magnitude) ? 0 : slope;
}

// Pieces of which one holds an optimum; none if `step` proves to be no direction of `mip`.
std::vector<Mip> split(const Mip& mip, std::span<const double> step) {
  std::vector<Mip> pieces;
  bool blocked = false;
  // `constraints` is the Mip's variables or its rows.
  const auto add_piece = [&](auto constraints, int index, double slope) {
    const auto& old = (mip.*constraints)[index];
    if (slope == 0 || (std::isinf(old.lower) && std::isinf(old.upper))) return;
    blocked = blocked || std::isfinite(slope > 0 ? old.upper : old.lower);
    auto& narrowed = (pieces.emplace_back(mip).*constraints)[index];
    if (slope > 0) narrowed.upper = old.lower + slope;
    if (slope < 0) narrowed.lower = old.upper + slope;
  };
  const auto failed = [&] { return blocked || count(pieces) > kMostSplits; };
  for (int j = 0; j < mip.variable_count() && !failed(); ++j) add_piece(&Mip::variables, j, step[j]);
  for (int i = 0; i < mip.row_count() && !failed(); ++i) add_piece(&Mip::rows, i, slope_of(mip.rows[i], step));
  if (failed()) return {};
  // Along a whole line, any stretch of one step will do.
  for (int j = 0; j < mip.variable_count() && pieces.empty(); ++j) {
    if (!mip.variables[j].integer || step[j] == 0) continue;
    Variable& variable = pieces.emplace_back(mip).variables[j];
    variable.lower = 0;
    variable.upper = std::abs(step[j]) - 1;
  }
  return pieces;
}

// Pieces without a flat direction; none if that fails.
std::vector<Mip> finite_pieces(const Mip& mip, const Deadline& deadline, Work& work) {
  std::vector<Mip> done, open{mip};
  for (int splits = 0; !open.empty();) {
    Mip piece = std::move(open.back());
    open.pop_back();
    const std::optional<SparseVector> direction = flat_direction(piece, deadline, work);
    if (!direction) {
      done.push_back(std::move(piece));
      continue;
    }
    const std::vector<double> step = integral_step(piece, *direction);
    std::vector<Mip> parts = step.empty() ? std::vector<Mip>{} : split(piece, step);
    splits += count(parts);
    if (parts.empty() || splits > kMostSplits) return {};
    std::ranges::move(parts, std::back_inserter(open));
  }
  return done;
}

// Searches the pieces for solutions better than the cutoff and than the one that `total` may hold.
UnboundedOutcome search_pieces(const Mip& mip, MipLimits limits, MipOutcome total) {
  std::vector<Mip> pieces = finite_pieces(mip, limits.deadline, total.work);
  const bool open_ended = pieces.empty();
  if (open_ended) pieces.push_back(mip);
  const Work budget = limits.work;
  bool finished = true;
  total.bound = kInfinity;
  for (const Mip& piece : pieces) {
    if (!total.solutions.empty()) limits.cutoff = std::min(limits.cutoff, mip.objective(total.solutions.front()));
    limits.work = budget - total.work;
    const MipOutcome part = solve_mip(piece, limits);
    total.solutions.insert(total.solutions.begin(), part.solutions.begin(), part.solutions.end());
    total.bound = std::min(total.bound, part.bound);
    total.nodes += part.nodes;
    total.work += part.work;
    finished = finished && (part.status == MipStatus::kOptimal || part.status == MipStatus::kInfeasible);
  }
  total.status = total.solutions.empty() ? MipStatus::kInfeasible : MipStatus::kOptimal;
  if (!finished) total.status = MipStatus::kStopped;
  return {std::move(total), open_ended};
}

}  // namespace

UnboundedOutcome solve_in_pieces(const Mip& mip, const MipLimits& limits) {
  if (limits.cutoff < kInfinity) return search_pieces(mip, limits, {});
  // Only a cutoff ends the search along the directions that do cost something. Without costs, all are flat.
  Mip costless = mip;
  for (Variable& variable : costless.variables) variable.cost = 0;
  UnboundedOutcome any = search_pieces(costless, limits, {});
  if (any.outcome.status == MipStatus::kInfeasible) return any;
  any.outcome.solutions.resize(std::min(1, count(any.outcome.solutions)));
  return search_pieces(mip, limits, std::move(any.outcome));
}

}  // namespace cleave
