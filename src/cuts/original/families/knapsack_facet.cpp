#include "cuts/original/families/knapsack_facet.h"

#include <algorithm>

#include "lp/lp.h"
#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr int kMaxItems = 20;                // each iteration solves a knapsack over them
constexpr int kMaxIterations = 60;           // of the LP that looks for the facet
constexpr int kMaxFacetDenominator = 60;     // the lifting needs small whole coefficients
constexpr double kMinFacetViolation = 1e-3;  // a weaker facet is not worth its lifting

// A depth-first search for the most profitable packing.
class BestPacking {
 public:
  BestPacking(std::span<const double> weights, std::span<const double> profits, double capacity, Budget& budget)
      : weights_(weights), profits_(profits), budget_(budget) {
    for (int j = 0; j < count(weights); ++j) order_.push_back(j);
    std::ranges::stable_sort(order_, {}, [&](int j) { return -profits[j] / weights[j]; });
    search(0, capacity, 0);
  }

  double profit() const { return best_profit_; }
  const SparseVector& items() const { return best_; }

 private:
  void search(int next, double room, double profit) {
    budget_.charge(10);
    if (next == count(order_)) {
      if (profit <= best_profit_) return;
      best_profit_ = profit;
      best_ = packed_;
      return;
    }
    const int j = order_[next];
    if (profit + room * profits_[j] / weights_[j] <= best_profit_ + kZeroTolerance) return;
    if (weights_[j] <= room) {
      packed_.push_back({j, 1});
      search(next + 1, room - weights_[j], profit + profits_[j]);
      packed_.pop_back();
    }
    search(next + 1, room, profit);
  }

  std::span<const double> weights_, profits_;
  Budget& budget_;
  std::vector<int> order_;
  SparseVector packed_, best_;
  double best_profit_ = -1;
};

std::vector<int> as_integers(std::span<const double> values) {
  int factor = 1;
  while (factor < kMaxFacetDenominator &&
         !std::ranges::all_of(values, [&](double v) { return is_integral(factor * v); })) {
    ++factor;
  }
  std::vector<int> integers;
  for (const double value : values) integers.push_back(static_cast<int>(floor_tolerant(factor * value)));
  return integers;
}

}  // namespace

// Maximises coefficients * amounts while no packing is worth more than 1. The packings are generated as needed.
std::vector<int> knapsack_facet(std::span<const double> weights, std::span<const double> amounts, double capacity,
                                Budget& budget) {
  if (count(weights) > kMaxItems) return {};
  Mip polar;
  for (const double amount : amounts) polar.variables.push_back({0, 1, -amount});
  Lp lp(polar, budget.deadline());
  lp.set_scaling(false);
  std::vector<double> coefficients(amounts.size(), 1);
  for (int i = 0; i < kMaxIterations; ++i) {
    const BestPacking best(weights, coefficients, capacity, budget);
    if (best.profit() <= 1 + kFeasibilityTolerance) return as_integers(coefficients);
    const Row row{best.items(), -kInfinity, 1};
    lp.add_rows({&row, 1});
    budget.charge(50'000);
    if (lp.solve(Simplex::kDual) != LpStatus::kOptimal || -lp.objective() <= 1 + kMinFacetViolation) break;
    std::ranges::transform(lp.values(), coefficients.begin(), [](double value) { return std::max(0.0, value); });
  }
  return {};
}

}  // namespace cleave
