#include "cuts/original/rounding.h"

#include <algorithm>
#include <cmath>

#include "model/numerics.h"

namespace cleave {
namespace {

constexpr double kNoise = 1e-11;          // relative to the numbers that were added up
constexpr double kMinFraction = 0.01;     // of the side; nearer to an integer, rounding errors are amplified
constexpr double kMaxMagnitude = 1e8;     // beyond it, the side's fractional part is not trusted
constexpr double kStrongCgMargin = 1e-6;  // pays for reading nearly equal numbers as equal
constexpr double kMinEfficacy = 1e-5;     // a scale must do better to be worth deriving its cut
constexpr std::size_t kMaxDivisors = 8;   // each is tried on the whole row

bool has_integer_sides(const Row& row) {
  return row.lower == std::rint(row.lower) && row.upper == std::rint(row.upper);
}

}  // namespace

SparseVector SparseSum::take() {
  if (touched_.size() * 16 < entries_.size()) {
    std::ranges::sort(touched_);
  } else {  // a scan is cheaper
    touched_.clear();
    for (int j = 0; j < count(entries_); ++j) {
      if (entries_[j].magnitude != 0) touched_.push_back(j);
    }
  }
  SparseVector terms;
  terms.reserve(touched_.size());
  for (const int j : touched_) {
    if (std::abs(entries_[j].sum) > kNoise * entries_[j].magnitude) terms.push_back({j, entries_[j].sum});
    entries_[j] = {};
  }
  touched_.clear();
  return terms;
}

// The superadditive function that rounds an equation with a given side.
class Rounder::Function {
 public:
  Function(double side, double magnitude, CutFamily family) : strong_(family == CutFamily::kStrongCg) {
    if (strong_) side += kStrongCgMargin + kZeroTolerance * magnitude;
    side_ = std::floor(side);
    fraction_ = side - side_;
    usable_ = magnitude < kMaxMagnitude && fraction_ >= kMinFraction && fraction_ <= 1 - kMinFraction;
    classes_ = std::ceil(1 / std::max(fraction_, kMinFraction)) - 1;
  }

  bool usable() const { return usable_; }
  double side() const { return side_; }

  // The distance's coefficient in the cut; infinite if there is no cut.
  double operator()(const Distance& distance, double a) const {
    if (std::isinf(distance.origin)) return distance.integer && fractionality(a) <= kNoise ? std::rint(a) : kInfinity;
    if (!distance.integer) return a >= 0 ? 0 : (strong_ ? kInfinity : a / (1 - fraction_));
    const double whole = std::floor(a + kNoise);
    const double excess = std::max(0.0, a - whole - fraction_) / (1 - fraction_);
    return whole + (strong_ ? std::max(0.0, std::ceil(classes_ * excess - kZeroTolerance)) / (classes_ + 1) : excess);
  }

 private:
  bool strong_;
  bool usable_ = false;
  double side_ = 0;
  double fraction_ = 0;
  double classes_ = 0;
};

Rounder::Rounder(const LinearRelaxation& relaxation, std::span<const double> x, Budget& budget)
    : relaxation_(relaxation), x_(x), budget_(budget), sum_(count(x)) {}

void Rounder::combine(const SparseVector& multipliers, std::span<const int> complemented) {
  distances_.clear();
  side_ = magnitude_ = 0;
  const auto add_to_side = [&](double value) {
    side_ += value;
    magnitude_ += std::abs(value);
  };
  for (const auto& [i, multiplier] : multipliers) {
    const Row& row = relaxation_.mip.rows[i];
    double activity = 0, squares = 0;
    for (const auto& [j, value] : row.terms) {
      sum_.add(j, multiplier * value);
      activity += value * x_[j];
      squares += value * value;
    }
    budget_.charge(20 + 3 * count(row.terms));
    const NearestSide side(row, activity);
    add_to_side(multiplier * side.value);
    if (row.lower == row.upper) continue;
    const bool integer = relaxation_.integral[i] && has_integer_sides(row);
    distances_.push_back({i, true, integer, -side.sign, side.value, side.slack, side.sign * multiplier, squares});
  }
  for (const auto& [j, value] : sum_.take()) {
    const Variable& variable = relaxation_.mip.variables[j];
    const NearestBound bound(variable, std::ranges::binary_search(complemented, j) ? variable.upper : x_[j]);
    const bool free = std::isinf(bound.value);
    if (!free) add_to_side(-value * bound.value);
    if (variable.lower == variable.upper) continue;
    distances_.push_back({j, false, variable.integer, bound.sign, bound.value,
                          free ? x_[j] : bound.sign * (x_[j] - bound.value), bound.sign * value});
  }
  budget_.charge(100 + 15 * count(distances_));
}

double Rounder::estimate(double scale, CutFamily family) const {
  const Function round(scale * side_, std::abs(scale) * magnitude_, family);
  if (!round.usable()) return 0;
  budget_.charge(8 * count(distances_));
  double activity = 0, squares = 0;
  for (const Distance& distance : distances_) {
    const double a = scale * distance.coefficient;
    const double rounded = round(distance, a);
    if (std::isinf(rounded)) return 0;
    activity += rounded * distance.value;
    squares += (rounded - a) * (rounded - a) * distance.squared_norm;  // of the cut less the equation
  }
  return (activity - round.side()) / std::sqrt(squares + kZeroTolerance);
}

double Rounder::best_scale(std::span<const double> scales, CutFamily family) const {
  double best = 0, best_efficacy = kMinEfficacy;
  for (const double scale : scales) {
    const double efficacy = estimate(scale, family);
    if (efficacy > best_efficacy) {
      best = scale;
      best_efficacy = efficacy * (1 + kFeasibilityTolerance);  // ties go to the earlier scale
    }
  }
  return best;
}

double Rounder::best_cmir_scale() const {
  std::vector<double> scales = {1};
  for (const Distance& distance : distances_) {
    if (distance.is_slack || !distance.integer || distance.value <= kIntegralityTolerance) continue;
    const double scale = 1 / std::abs(distance.coefficient);
    if (scales.size() <= kMaxDivisors && std::ranges::find(scales, scale) == scales.end()) scales.push_back(scale);
  }
  const double best = best_scale(scales, CutFamily::kCmir);
  return best == 0 ? 0 : best_scale(std::array{best, 2 * best, 4 * best, 8 * best}, CutFamily::kCmir);
}

std::optional<Row> Rounder::derive(const Recipe& recipe) {
  combine(recipe.multipliers, recipe.complemented);
  const Function round(side_, magnitude_, recipe.family);
  if (!round.usable()) return std::nullopt;
  double side = round.side();
  for (const Distance& distance : distances_) {
    const double factor = distance.sign * round(distance, distance.coefficient);
    if (factor == 0) continue;
    if (std::isinf(factor)) {
      sum_.take();
      return std::nullopt;
    }
    if (std::isfinite(distance.origin)) side += factor * distance.origin;
    if (!distance.is_slack) {
      sum_.add(distance.index, factor);
      continue;
    }
    const SparseVector& terms = relaxation_.mip.rows[distance.index].terms;
    for (const auto& [j, value] : terms) sum_.add(j, factor * value);
    budget_.charge(2 * count(terms));
  }
  budget_.charge(20 * count(distances_));
  return Row{sum_.take(), -kInfinity, side + rounding_error(magnitude_, count(recipe.multipliers) + count(distances_))};
}

SparseVector scaled_multipliers(const LinearRelaxation& relaxation, const SparseVector& multipliers, double scale) {
  SparseVector scaled;
  for (const auto& [i, multiplier] : multipliers) {
    const Row& row = relaxation.mip.rows[i];
    double value = scale * multiplier;
    if (relaxation.integral[i] && has_integer_sides(row)) {
      // What is left pushes against the finite side, so that the row's slack mostly drops out of the cut.
      const double sign = row.upper < kInfinity ? 1 : -1;
      value -= sign * std::floor(sign * value + kNoise);
    }
    if (std::abs(value) > kNoise) scaled.push_back({i, value});
  }
  return scaled;
}

}  // namespace cleave
