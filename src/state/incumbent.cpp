#include "state/incumbent.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/completion.h"
#include "model/checker.h"
#include "model/numerics.h"

namespace cleave {

Incumbent::Incumbent(const Model& model, const ObjectiveGrid& grid, const Accuracy& accuracy, const Deadline& deadline,
                     const Postsolve* postsolve)
    : model_(&model), postsolve_(postsolve), grid_(grid), accuracy_(accuracy), deadline_(deadline) {}

std::optional<double> Incumbent::offer(std::vector<double> x) {
  if (postsolve_ != nullptr) x = postsolve_->expand(x);
  for (int j = 0; j < count(x); ++j) {
    if (model_->variables[j].integer || std::abs(x[j]) < 2 * kLpNoise) x[j] = std::rint(x[j]) + 0.0;
  }
  if (!is_acceptable(model_->variables, model_->rows, x, accuracy_.feasibility) && !repair(x)) return std::nullopt;
  const double value = objective_sign(*model_) * objective_value(model_->variables, model_->objective_constant, x);
  if (value < value_) {
    value_ = value;
    values_ = values_as_read_ = std::make_shared<const std::vector<double>>(std::move(x));
    if (postsolve_ != nullptr) values_ = std::make_shared<const std::vector<double>>(postsolve_->reduce(*values_));
    if (listener_) listener_(*this);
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

double Incumbent::cutoff() const {
  const double usual = grid_.cutoff(value_);
  if (!exists() || grid_.step() > 0 || accuracy_.optimality == kOptimalityTolerance) return usual;
  return std::max(usual, value_ - accuracy_.optimality / 2 * std::max(1.0, std::abs(value_)));
}

bool Incumbent::repair(std::vector<double>& x) const {
  if (std::ranges::all_of(model_->variables, &Variable::integer)) return false;
  Work work = 0;
  std::optional<std::vector<double>> completed =
      complete_solution(to_mip(*model_), x, work, deadline_, accuracy_.feasibility);
  if (completed) x = std::move(*completed);
  return completed.has_value();
}

}  // namespace cleave
