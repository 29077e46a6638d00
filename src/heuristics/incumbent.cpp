#include "heuristics/incumbent.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "engine/lp.h"
#include "model/checker.h"
#include "model/tolerances.h"

namespace cleave {

Incumbent::Incumbent(const Model& model, const ObjectiveGrid& grid, const Deadline& deadline,
                     const Postsolve* postsolve)
    : model_(&model), postsolve_(postsolve), grid_(grid), deadline_(deadline) {}

std::optional<double> Incumbent::offer(std::vector<double> x) {
  if (postsolve_ != nullptr) x = postsolve_->expand(x);
  for (int j = 0; j < count(x); ++j) {
    if (model_->variables[j].integer || std::abs(x[j]) < 1e-12) x[j] = std::rint(x[j]) + 0.0;
  }
  if (!is_feasible(model_->variables, model_->rows, x) && !repair(x)) return std::nullopt;
  double value = model_->objective_constant;
  for (int j = 0; j < count(x); ++j) value += model_->variables[j].cost * x[j];
  value *= objective_sign(*model_);
  if (value < value_) {
    value_ = value;
    values_ = values_as_read_ = std::make_shared<const std::vector<double>>(std::move(x));
    if (postsolve_ != nullptr) values_ = std::make_shared<const std::vector<double>>(postsolve_->reduce(*values_));
  }
  return value;
}

std::optional<double> Incumbent::offer(const MasterSolution& solution, const Reformulation& reformulation) {
  std::optional<std::vector<double>> x = to_original(solution, reformulation);
  return x ? offer(std::move(*x)) : std::nullopt;
}

void Incumbent::adopt_if_better(const Incumbent& other) {
  if (other.value_ < value_) *this = other;
}

bool Incumbent::repair(std::vector<double>& x) const {
  const auto finite = [](double value) { return std::isfinite(value); };
  if (std::ranges::all_of(model_->variables, &Variable::integer) || !std::ranges::all_of(x, finite)) return false;
  Mip mip = to_mip(*model_);
  for (int j = 0; j < count(x); ++j) {
    if (mip.variables[j].integer) mip.variables[j].lower = mip.variables[j].upper = x[j];
  }
  Lp lp(mip, deadline_);
  if (lp.solve(Simplex::kDual) != LpStatus::kOptimal) return false;
  for (int j = 0; j < count(x); ++j) {
    if (!mip.variables[j].integer) x[j] = lp.values()[j];
  }
  return is_feasible(model_->variables, model_->rows, x);
}

}  // namespace cleave
