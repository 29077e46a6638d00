#include "primal/repair.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/numerics.h"

namespace cleave {
namespace {

// Of a sub-MIP. Slack is soon removed, and the rest of a longer search would go into a proof.
constexpr Work kRepairBudget = 5'000'000;

// Appends the slacks' values to `x`.
Mip elastic_model(Mip mip, std::span<const int> block_of, std::vector<double>& x) {
  mip.offset = 0;
  for (Variable& variable : mip.variables) variable.cost = 0;
  for (Row& row : mip.rows) {
    const double activity = dot(row.terms, x);
    const bool master = spans_blocks(row, block_of);
    double sum = 0;
    for (const Term& term : row.terms) sum += std::abs(term.value);
    const double weight = sum > 0 ? count(row.terms) / sum : 1;
    const auto relax = [&](double sign, double side) {
      const double shortfall = std::max(0.0, sign * (side - activity));
      const double most = std::max(shortfall, master ? sign * side : 0);
      if (most <= kZeroTolerance) return;
      row.terms.push_back({mip.variable_count(), sign});
      mip.variables.push_back({0, most, weight});
      x.push_back(shortfall);
    };
    relax(1, row.lower);
    relax(-1, row.upper);
  }
  return mip;
}

std::vector<int> padded(std::span<const int> block_of, int size) {
  std::vector<int> result(block_of.begin(), block_of.end());
  result.resize(size, kNoBlock);
  return result;
}

}  // namespace

Repair::Repair(const Mip& mip, std::span<const int> block_of, std::span<const double> x, std::uint64_t seed)
    : variable_count_(mip.variable_count()),
      x_(x.begin(), x.end()),
      elastic_(elastic_model(mip, block_of, x_)),
      search_(elastic_, padded(block_of, count(x_)), seed, {.least_budget = kRepairBudget}),
      fewest_violated_(violated()) {}

std::optional<std::vector<double>> Repair::step(const Deadline& deadline) {
  constexpr double kLeastGain = 1e-4;  // relative
  constexpr double kSlackWeightGrowth = 1.2;
  ++steps_;
  if (violated() > 0) {
    if (auto better = search_.improve(x_, (1 - kLeastGain) * elastic_.objective(x_), deadline)) {
      x_ = std::move(*better);
    } else {
      for (int j = variable_count_; j < count(x_); ++j) {
        if (x_[j] > kFeasibilityTolerance) elastic_.variables[j].cost *= kSlackWeightGrowth;
      }
    }
  }
  if (violated() < fewest_violated_) {
    fewest_violated_ = violated();
    steps_to_fewest_ = steps_;
  }
  if (violated() > 0) return std::nullopt;
  return std::vector(x_.begin(), x_.begin() + variable_count_);
}

bool Repair::stalled() const {
  constexpr int kPatience = 60;  // steps
  return search_.exhausted() || fewest_violated_ == 0 || steps_ > steps_to_fewest_ + kPatience;
}

int Repair::violated() const {
  return static_cast<int>(std::ranges::count_if(std::span(x_).subspan(variable_count_),
                                                [](double slack) { return slack > kFeasibilityTolerance; }));
}

}  // namespace cleave
