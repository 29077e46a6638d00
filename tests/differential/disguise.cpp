#include "differential/disguise.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace cleave::testing {
namespace {

constexpr const char* kPermute = "permuted";
constexpr const char* kFlipRows = "rows negated";
constexpr const char* kFlipVariables = "variables negated and shifted";
constexpr const char* kMoveIntegers = "integers moved by up to 1e11";
constexpr const char* kFlipObjective = "objective negated";
constexpr const char* kScaleRows = "rows scaled";
constexpr const char* kScaleVariables = "variables scaled";
constexpr const char* kScaleObjective = "objective scaled";

// Each step draws its numbers whether or not it is taken, so that dropping one leaves the others as they were.
double if_taken(const Disguise& disguise, const char* step, double drawn, double otherwise = 1) {
  return disguise.steps.contains(step) ? drawn : otherwise;
}

double any_sign(Random& random) { return random.chance(0.5) ? 1 : -1; }

std::vector<int> order_of(int size, const Disguise& disguise, Random& random) {
  std::vector<int> order(size);
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  if (!disguise.steps.contains(kPermute)) std::ranges::sort(order);
  return order;
}

// 1 if the factor would take a coefficient out of the range from 1e-6 to 1e9, or a side beyond 1e19.
double within_range(double factor, const Row& row) {
  const auto fits = [&](const Term& term) {
    return std::abs(factor * term.value) >= 1e-6 && std::abs(factor * term.value) <= 1e9;
  };
  const auto side_fits = [&](double side) { return std::isinf(side) || std::abs(factor * side) <= 1e19; };
  return std::ranges::all_of(row.terms, fits) && side_fits(row.lower) && side_fits(row.upper) ? factor : 1;
}

// Scaling could take it to the 1e20 that Cleave refuses.
bool has_huge_bound(const Variable& variable) {
  const auto is_huge = [](double bound) { return std::isfinite(bound) && std::abs(bound) > 1e16; };
  return is_huge(variable.lower) || is_huge(variable.upper);
}

// The integer variables that can move by 1e11 without any rounding in the model's numbers.
std::vector<bool> movable_variables(const Model& model) {
  const auto is_short = [](double value, double most) {
    return std::isinf(value) || (std::abs(value) <= most && 2 * value == std::rint(2 * value));
  };
  constexpr double kMostCoefficient = 100, kMostSide = 1e12;
  std::vector<bool> movable;
  movable.reserve(model.variables.size());
  for (const Variable& x : model.variables) {
    movable.push_back(x.integer && is_short(x.cost, kMostCoefficient) && is_short(x.lower, kMostSide) &&
                      is_short(x.upper, kMostSide));
  }
  for (const Row& row : model.rows) {
    const bool short_sides = is_short(row.lower, kMostSide) && is_short(row.upper, kMostSide);
    for (const auto& [j, value] : row.terms)
      movable[j] = movable[j] && short_sides && is_short(value, kMostCoefficient);
  }
  return movable;
}

}  // namespace

Disguise draw_disguise(Random& random) {
  Disguise disguise{static_cast<std::uint64_t>(random.between(0, 1 << 30)), {kPermute}};
  for (const char* step : {kFlipRows, kFlipVariables, kFlipObjective, kScaleRows, kScaleVariables, kScaleObjective}) {
    if (random.chance(0.3)) disguise.steps.insert(step);
  }
  // Only whole numbers stay exact that far out.
  if (random.chance(0.08)) disguise.steps = {kPermute, kMoveIntegers};
  return disguise;
}

Copy::Copy(const BlockModel& original, const Disguise& disguise) {
  Random random(disguise.seed);
  objective_factor_ = if_taken(disguise, kScaleObjective, std::pow(10.0, random.between(-9, 9))) *
                      if_taken(disguise, kFlipObjective, -1);
  // With the variables' scaling, a cost must stay below the 1e20 that Cleave refuses.
  const auto too_large = [&](const Variable& variable) { return std::abs(objective_factor_ * variable.cost) > 1e16; };
  if (std::ranges::any_of(original.model.variables, too_large)) objective_factor_ /= std::abs(objective_factor_);
  const bool minimises = (original.model.sense == Sense::kMinimize) == (objective_factor_ > 0);
  copy_.model.sense = minimises ? Sense::kMinimize : Sense::kMaximize;
  copy_.model.objective_constant = objective_factor_ * original.model.objective_constant;
  copy_variables(original.model, disguise, random);
  copy_rows(original, disguise, random);
}

void Copy::copy_variables(const Model& original, const Disguise& disguise, Random& random) {
  substitutions_.resize(original.variables.size());
  const std::vector<bool> movable = movable_variables(original);
  const double reach = std::pow(10.0, random.between(6, 11));
  for (const int j : order_of(count(original.variables), disguise, random)) {
    const Variable& variable = original.variables[j];
    const double scale = if_taken(disguise, kScaleVariables, std::ldexp(1.0, random.between(-10, 10)));
    const double factor = if_taken(disguise, kFlipVariables, any_sign(random)) *
                          (variable.integer || has_huge_bound(variable) ? 1 : scale);
    const double far = if_taken(disguise, kMoveIntegers, -std::floor(random.real(0, reach)), 0);
    const double shift = factor < 0 ? 1 : (movable[j] ? far : 0);
    if (variable == kBlankVariable) continue;
    Variable copied{(variable.lower - shift) / factor + 0.0, (variable.upper - shift) / factor + 0.0,
                    objective_factor_ * factor * variable.cost, variable.integer};
    if (factor < 0) std::swap(copied.lower, copied.upper);
    substitutions_[j] = {copy_.add_variable(copied), factor, shift};
    copy_.model.objective_constant += objective_factor_ * shift * variable.cost;
    copy_.model.variable_names.push_back("x" + std::to_string(substitutions_[j].index));
  }
}

void Copy::copy_rows(const BlockModel& original, const Disguise& disguise, Random& random) {
  const std::vector<Row>& rows = original.model.rows;
  std::vector<int> place(rows.size(), -1);
  for (const int i : order_of(count(rows), disguise, random)) {
    const double scale = if_taken(disguise, kScaleRows, std::pow(10.0, random.between(-6, 8)));
    const double sign = if_taken(disguise, kFlipRows, any_sign(random));
    if (rows[i] == Row{}) continue;
    place[i] = count(copy_.model.rows);
    copy_.model.rows.push_back(substituted(rows[i], sign * within_range(scale, substituted(rows[i], 1))));
    copy_.model.row_names.push_back("r" + std::to_string(place[i]));
  }
  for (const int k : order_of(count(original.decomposition.blocks), disguise, random)) {
    std::vector<int> block;
    for (const int i : original.decomposition.blocks[k]) {
      if (place[i] >= 0) block.push_back(place[i]);
    }
    std::ranges::sort(block);
    if (!block.empty()) copy_.decomposition.blocks.push_back(std::move(block));
  }
}

Row Copy::substituted(const Row& row, double factor) const {
  Row result;
  double shifted = 0;
  for (const auto& [j, value] : row.terms) {
    const Substitution& substitution = substitutions_[j];
    if (substitution.index >= 0) result.terms.push_back({substitution.index, factor * substitution.factor * value});
    shifted += value * substitution.shift;
  }
  normalize(result.terms);
  result.lower = factor * (row.lower - shifted) + 0.0;
  result.upper = factor * (row.upper - shifted) + 0.0;
  if (factor < 0) std::swap(result.lower, result.upper);
  return result;
}

std::vector<double> Copy::original_point(std::span<const double> x) const {
  std::vector<double> point;
  point.reserve(substitutions_.size());
  for (const auto& [index, factor, shift] : substitutions_) point.push_back(index < 0 ? 0 : factor * x[index] + shift);
  return point;
}

}  // namespace cleave::testing
