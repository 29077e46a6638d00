#include "differential/highs_answer.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include <interfaces/highs_c_api.h>

#include "differential/evidence.h"
#include "model/mip.h"
#include "model/sparse.h"

namespace cleave::testing {
namespace {

struct Run {
  HighsInt status = kHighsModelStatusNotset;
  std::vector<double> x;
};

void configure(void* highs, bool presolve) {
  Highs_setBoolOptionValue(highs, "output_flag", 0);
  Highs_setIntOptionValue(highs, "threads", 1);
  Highs_setStringOptionValue(highs, "presolve", presolve ? "on" : "off");
  Highs_setIntOptionValue(highs, "mip_max_nodes", 5000);
  Highs_setDoubleOptionValue(highs, "mip_rel_gap", 0);
  Highs_setDoubleOptionValue(highs, "mip_abs_gap", 0);
  Highs_setDoubleOptionValue(highs, "mip_feasibility_tolerance", 1e-9);
  Highs_setDoubleOptionValue(highs, "primal_feasibility_tolerance", 1e-10);
  // On models this small, these take most of the time.
  for (const char* name : {"mip_heuristic_run_feasibility_jump", "mip_heuristic_run_rins", "mip_heuristic_run_rens",
                           "mip_heuristic_run_root_reduced_cost", "mip_allow_restart", "mip_detect_symmetry"}) {
    Highs_setBoolOptionValue(highs, name, 0);
  }
  Highs_setIntOptionValue(highs, "mip_pscost_minreliable", 0);
}

Run run_highs(const Model& model, bool presolve) {
  const std::unique_ptr<void, void (*)(void*)> owner(Highs_create(), Highs_destroy);
  void* highs = owner.get();
  configure(highs, presolve);
  for (int j = 0; j < count(model.variables); ++j) {
    const Variable& variable = model.variables[j];
    Highs_addCol(highs, objective_sign(model) * variable.cost, variable.lower, variable.upper, 0, nullptr, nullptr);
    if (variable.integer) Highs_changeColIntegrality(highs, j, kHighsVarTypeInteger);
  }
  for (const Row& row : model.rows) {
    std::vector<HighsInt> indices;
    std::vector<double> values;
    for (const auto& [j, value] : row.terms) {
      indices.push_back(j);
      values.push_back(value);
    }
    Highs_addRow(highs, row.lower, row.upper, count(indices), indices.data(), values.data());
  }
  Highs_run(highs);
  Run run{Highs_getModelStatus(highs), std::vector<double>(model.variables.size())};
  if (run.status == kHighsModelStatusOptimal) Highs_getSolution(highs, run.x.data(), nullptr, nullptr, nullptr);
  for (int j = 0; j < count(run.x); ++j) {
    const Variable& variable = model.variables[j];
    run.x[j] = std::clamp(variable.integer ? std::rint(run.x[j]) : run.x[j], variable.lower, variable.upper);
  }
  return run;
}

// The best values of the continuous variables beside the integers of `x`.
std::vector<double> polished(Model model, const std::vector<double>& x) {
  for (int j = 0; j < count(x); ++j) {
    if (model.variables[j].integer) model.variables[j] = {x[j], x[j], 0, false};
  }
  return run_highs(model, false).x;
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
  // HiGHS overlooks a tiny cost beside a large one, so those that cannot move go, and the others are raised.
  double largest = 0;
  for (Variable& x : cone.variables) largest = std::max(largest, std::abs(x.cost *= x.lower == x.upper ? 0 : 1));
  for (Variable& x : cone.variables) x.cost /= largest > 0 ? std::min(largest, 1.0) : 1;
  const Run run = run_highs(cone, false);
  if (run.status != kHighsModelStatusOptimal || !is_exact(cone, run.x)) return std::nullopt;
  const Value gain = objective_at(cone, run.x);
  return objective_sign(model) * gain.sum < -1e-12 * (1 + gain.magnitude);
}

// Empty if HiGHS does not finish, or if its solution or ray fails the check.
std::optional<HighsAnswer> ask_highs(const Model& model) {
  const std::optional<bool> ray = has_ray(model);
  if (!ray) return std::nullopt;
  // With a ray, all that matters is whether there is a point.
  Model asked = model;
  for (Variable& variable : asked.variables) variable.cost *= *ray ? 0 : 1;
  for (const bool presolve : {true, false}) {
    Run run = run_highs(asked, presolve);
    if (run.status == kHighsModelStatusInfeasible) return HighsAnswer{Status::kInfeasible, {}, *ray};
    if (run.status != kHighsModelStatusOptimal) continue;
    if (!is_exact(model, run.x)) run.x = polished(asked, run.x);
    if (is_exact(model, run.x))
      return HighsAnswer{*ray ? Status::kUnbounded : Status::kOptimal, std::move(run.x), *ray};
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

std::optional<HighsAnswer> find_reference(const Sample& sample, bool ask_as_given) {
  const Model& model = sample.made.model;
  std::optional<HighsAnswer> answer = ask_as_given ? ask_highs(model) : std::nullopt;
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
    const std::optional<HighsAnswer> within = ask_highs(*narrow);
    if (within && !within->point.empty()) offer(within->point);
  }
  return answer;
}

}  // namespace cleave::testing
