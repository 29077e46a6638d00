#include <algorithm>
#include <bit>
#include <cstdint>

#include "cuts/original/families/row_combinations.h"
#include "model/numerics.h"

namespace cleave {
namespace {

constexpr double kMaxWeight = 0.98;  // a sum of weight w gives a cut that is violated by (1 - w) / 2
constexpr double kRowCost = 1e-4;    // prefers sums of few rows, whose cuts are sparse
constexpr int kMaxRows = 2000;       // the elimination is quadratic in them
constexpr int kMaxPairs = 20'000;    // of reduced rows whose sum is tried
constexpr int kMaxRecipes = 100;     // the selection keeps fewer cuts than this anyway

// A sum of rows modulo 2: a bit for each variable and each slack with an odd coefficient.
struct ParityRow {
  std::vector<std::uint64_t> bits;
  bool odd_side = false;

  bool has(int bit) const { return ((bits[bit / 64] >> (bit % 64)) & 1U) != 0; }
  void flip(int bit) { bits[bit / 64] ^= std::uint64_t{1} << (bit % 64); }
  void add(const ParityRow& other) {
    for (std::size_t word = 0; word < bits.size(); ++word) bits[word] ^= other.bits[word];
    odd_side = odd_side != other.odd_side;
  }
};

bool is_odd(double integer) { return std::fmod(integer, 2) != 0; }

// A bit weighs its variable's distance from the nearer bound, or its row's slack. The heaviest bits come first.
class ParitySystem {
 public:
  ParitySystem(const LinearRelaxation& relaxation, std::span<const double> x) {
    const std::vector<Equation> equations = read_equations(relaxation, x);
    std::vector<int> variable_bit(x.size(), -1), slack_bit(relaxation.mip.rows.size());
    std::vector<bool> seen(x.size());
    for (const Equation& equation : equations) {
      bits_.push_back({equation.slack + kRowCost, equation.row, equation.sign});
      for (const int j : equation.odd_variables) {
        if (!seen[j]) bits_.push_back({std::min(1.0, NearestBound(relaxation.mip.variables[j], x[j]).distance), j, 0});
        seen[j] = true;
      }
    }
    std::ranges::stable_sort(bits_, std::greater{}, &Bit::weight);
    for (int b = 0; b < count(bits_); ++b) (bits_[b].sign == 0 ? variable_bit : slack_bit)[bits_[b].index] = b;
    for (const Equation& equation : equations) {
      ParityRow& row = rows_.emplace_back(std::vector<std::uint64_t>(bits_.size() / 64 + 1), equation.odd_side);
      row.flip(slack_bit[equation.row]);
      for (const int j : equation.odd_variables) row.flip(variable_bit[j]);
    }
  }

  // Leaves each heavy bit in one row only, and that row out of all further sums if the bit alone is too heavy.
  void eliminate(Budget& budget) {
    int pivots = 0;
    for (int bit = 0; bit < count(bits_) && pivots < count(rows_) && !budget.spent(); ++bit) {
      const auto has_bit = [&](const ParityRow& row) { return row.has(bit); };
      const auto pivot = std::find_if(rows_.begin() + pivots, rows_.end(), has_bit);
      budget.charge(4 * count(rows_));
      if (pivot == rows_.end()) continue;
      std::swap(*pivot, rows_[pivots]);
      for (int i = 0; i < count(rows_); ++i) {
        if (i == pivots || !rows_[i].has(bit)) continue;
        rows_[i].add(rows_[pivots]);
        budget.charge(count(rows_[i].bits));
      }
      if (bits_[bit].weight < kMaxWeight) {
        ++pivots;
      } else {
        rows_.erase(rows_.begin() + pivots);
      }
    }
  }

  // The lightest odd sums of one or two rows.
  std::vector<Recipe> recipes(Budget& budget) const {
    std::vector<std::pair<double, ParityRow>> sums;
    const auto consider = [&](const ParityRow& sum) {
      budget.charge(30 + 2 * count(sum.bits));
      if (const double total = weight(sum); total < kMaxWeight) sums.emplace_back(total, sum);
    };
    int pairs = 0;
    ParityRow sum;
    for (auto odd = rows_.rbegin(); odd != rows_.rend(); ++odd) {
      if (!odd->odd_side) continue;
      consider(*odd);
      for (auto even = rows_.rbegin(); even != rows_.rend() && pairs < kMaxPairs; ++even) {
        if (even->odd_side || !overlap(*odd, *even)) continue;
        ++pairs;
        sum = *odd;
        sum.add(*even);
        consider(sum);
      }
    }
    std::ranges::stable_sort(sums, {}, [](const auto& entry) { return entry.first; });
    std::vector<Recipe> recipes;
    for (int k = 0; k < std::min(count(sums), kMaxRecipes); ++k) recipes.push_back(to_recipe(sums[k].second));
    return recipes;
  }

 private:
  struct Equation {
    int row = 0;
    double sign = 1;
    double slack = 0;
    bool odd_side = false;
    std::vector<int> odd_variables;  // those off their bounds
  };
  struct Bit {
    double weight = 0;
    int index = 0;    // of the variable or the row
    double sign = 0;  // of the row's side; 0 for a variable
  };

  static std::vector<Equation> read_equations(const LinearRelaxation& relaxation, std::span<const double> x) {
    std::vector<Equation> equations;
    for (int i = 0; i < relaxation.mip.row_count(); ++i) {
      if (!relaxation.integral[i]) continue;
      const Row& row = relaxation.mip.rows[i];
      const NearestSide side(row, dot(row.terms, x));
      if (side.slack >= kMaxWeight || side.value != std::rint(side.value)) continue;
      Equation equation{i, side.sign, std::max(0.0, side.slack), is_odd(side.value)};
      for (const auto& [j, value] : row.terms) {
        if (!is_odd(value)) continue;
        const NearestBound bound(relaxation.mip.variables[j], x[j]);
        if (std::isfinite(bound.value) && is_odd(bound.value)) equation.odd_side = !equation.odd_side;
        if (bound.distance > kIntegralityTolerance) equation.odd_variables.push_back(j);
      }
      if (equation.odd_side || !equation.odd_variables.empty()) equations.push_back(std::move(equation));
    }
    std::ranges::stable_sort(equations, {}, &Equation::slack);
    if (count(equations) > kMaxRows) equations.resize(kMaxRows);
    return equations;
  }

  static bool overlap(const ParityRow& a, const ParityRow& b) {
    for (std::size_t word = 0; word < a.bits.size(); ++word) {
      if ((a.bits[word] & b.bits[word]) != 0) return true;
    }
    return false;
  }

  // Stops counting once it is too heavy.
  double weight(const ParityRow& sum) const {
    double total = 0;
    for (int word = 0; word < count(sum.bits); ++word) {
      for (std::uint64_t rest = sum.bits[word]; rest != 0 && total < kMaxWeight; rest &= rest - 1) {
        total += bits_[64 * word + std::countr_zero(rest)].weight;
      }
    }
    return total;
  }

  Recipe to_recipe(const ParityRow& sum) const {
    Recipe recipe{{}, CutFamily::kZeroHalf};
    for (int b = 0; b < count(bits_); ++b) {
      if (bits_[b].sign != 0 && sum.has(b)) recipe.multipliers.push_back({bits_[b].index, bits_[b].sign / 2});
    }
    return recipe;
  }

  std::vector<Bit> bits_;
  std::vector<ParityRow> rows_;
};

}  // namespace

std::vector<Recipe> zero_half_recipes(const LinearRelaxation& relaxation, std::span<const double> x, Budget& budget) {
  ParitySystem system(relaxation, x);
  system.eliminate(budget);
  return system.recipes(budget);
}

}  // namespace cleave
