#include "differential/reference.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "differential/evidence.h"
#include "differential/referee.h"
#include "model/mip.h"
#include "model/sparse.h"

namespace cleave::testing {
namespace {

// The best values of the continuous variables beside the integers of `x`.
std::vector<double> polished(Model model, const std::vector<double>& x) {
  for (int j = 0; j < count(x); ++j) {
    if (model.variables[j].integer) model.variables[j] = {x[j], x[j], 0, false};
  }
  return run_referee(model, false).x;
}

// The relaxation's directions, within the unit box.
Model cone_of(Model model) {
  model.objective_constant = 0;
  for (Variable& variable : model.variables) {
    variable = {std::isinf(variable.lower) ? -1.0 : 0.0, std::isinf(variable.upper) ? 1.0 : 0.0, variable.cost, false};
  }
  for (Row& row : model.rows) {
    if (std::isfinite(row.lower)) row.lower = 0;
    if (std::isfinite(row.upper)) row.upper = 0;
  }
  return model;
}

// Empty if the best direction fails the check.
std::optional<bool> has_ray(const Model& model) {
  Model cone = cone_of(model);
  if (std::ranges::all_of(cone.variables, [](const Variable& x) { return x.lower == x.upper; })) return false;
  // The referee overlooks a tiny cost beside a large one, so those that cannot move go, and the others are raised.
  double largest = 0;
  for (Variable& x : cone.variables) largest = std::max(largest, std::abs(x.cost *= x.lower == x.upper ? 0 : 1));
  for (Variable& x : cone.variables) x.cost /= largest > 0 ? std::min(largest, 1.0) : 1;
  const RefereeRun run = run_referee(cone, false);
  if (run.status != Status::kOptimal || !is_exact(cone, run.x)) return std::nullopt;
  const Value gain = objective_at(cone, run.x);
  return objective_sign(model) * gain.sum < -1e-12 * (1 + gain.magnitude);
}

// Empty if the referee does not finish, or if its solution or ray fails the check.
std::optional<RefereeAnswer> ask_referee(const Model& model) {
  const std::optional<bool> ray = has_ray(model);
  if (!ray) return std::nullopt;
  // With a ray, all that matters is whether there is a point.
  Model asked = model;
  for (Variable& variable : asked.variables) variable.cost *= *ray ? 0 : 1;
  for (const bool presolve : {true, false}) {
    RefereeRun run = run_referee(asked, presolve);
    if (run.status == Status::kInfeasible) return RefereeAnswer{Status::kInfeasible, {}, *ray};
    if (run.status != Status::kOptimal) continue;
    if (!is_exact(model, run.x)) run.x = polished(asked, run.x);
    if (is_exact(model, run.x))
      return RefereeAnswer{*ray ? Status::kUnbounded : Status::kOptimal, std::move(run.x), *ray};
  }
  return std::nullopt;
}

// The model with its huge finite bounds drawn in; empty if it has none.
std::optional<Model> narrowed(Model model) {
  constexpr double kHuge = 1e6, kNarrow = 1e3;
  bool changed = false;
  for (Variable& variable : model.variables) {
    for (double* bound : {&variable.lower, &variable.upper}) {
      if (std::isinf(*bound) || std::abs(*bound) < kHuge) continue;
      *bound = std::copysign(kNarrow, *bound);
      changed = true;
    }
  }
  return changed ? std::optional(std::move(model)) : std::nullopt;
}

}  // namespace

std::optional<RefereeAnswer> find_reference(const Sample& sample, bool ask_as_given) {
  const Model& model = sample.made.model;
  std::optional<RefereeAnswer> answer = ask_as_given ? ask_referee(model) : std::nullopt;
  const auto offer = [&](std::vector<double> x) {
    x.resize(model.variables.size());  // a hazard may have added variables
    if (!is_exact(model, x)) return;
    const auto value = [&](const std::vector<double>& at) {
      return objective_sign(model) * objective_at(model, at).sum;
    };
    if (!answer) {
      answer = {Status::kNodeLimit, std::move(x)};
    } else if (answer->status == Status::kInfeasible || value(x) < value(answer->point)) {
      answer = {answer->has_ray ? Status::kUnbounded : Status::kOptimal, std::move(x), answer->has_ray};
    }
  };
  if (!sample.planted.empty()) offer(sample.planted);
  if (const std::optional<Model> narrow = sample.planted.empty() ? narrowed(model) : std::nullopt) {
    const std::optional<RefereeAnswer> within = ask_referee(*narrow);
    if (within && !within->point.empty()) offer(within->point);
  }
  return answer;
}

}  // namespace cleave::testing
