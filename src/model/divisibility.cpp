#include "model/divisibility.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr double kWideRange = 100;  // branching soon exhausts a narrower one
constexpr double kLargestExactInteger = 1e15;
// The elimination is dense. It takes equations until their matrix has this many entries.
constexpr std::int64_t kMostMatrixEntries = 20'000;

// lower <= terms * x <= upper, with whole coefficients that have no common divisor, and whole sides.
struct WholeRow {
  SparseVector terms;
  double lower = 0;
  double upper = 0;
};

// Empty if the row is of another kind.
std::optional<WholeRow> in_whole_numbers(const Row& row, std::span<const Variable> variables) {
  if (std::isinf(row.upper - row.lower)) return std::nullopt;
  WholeRow whole;
  std::vector<double> coefficients;
  double fixed = 0;
  double magnitude = std::max(std::abs(row.lower), std::abs(row.upper));
  for (const auto& [j, value] : row.terms) {
    if (variables[j].lower == variables[j].upper) {
      fixed += value * variables[j].lower;
      magnitude += std::abs(value * variables[j].lower);
    } else if (variables[j].integer) {
      whole.terms.push_back({j, value});
      coefficients.push_back(value);
    } else {
      return std::nullopt;
    }
  }
  const double step = common_step(coefficients);
  if (step == 0 || magnitude > kLargestExactInteger * step) return std::nullopt;
  for (Term& term : whole.terms) term.value = std::rint(term.value / step);
  const double tolerance = kFeasibilityTolerance + rounding_error(magnitude, count(row.terms));
  whole.lower = std::ceil((row.lower - fixed - tolerance) / step);
  whole.upper = std::floor((row.upper - fixed + tolerance) / step);
  return whole;
}

using IntegerColumn = std::vector<std::int64_t>;

// target -= factor * source; false on overflow.
bool subtract_multiple(IntegerColumn& target, std::int64_t factor, const IntegerColumn& source) {
  for (int i = 0; i < count(target) && factor != 0; ++i) {
    const double size = std::abs(static_cast<double>(factor) * static_cast<double>(source[i])) +
                        std::abs(static_cast<double>(target[i]));
    if (size > 1000 * kLargestExactInteger) return false;
    target[i] -= factor * source[i];
  }
  return true;
}

// Whether `sides` is proven to be no integer combination of `columns`. Euclid's algorithm on the columns, which keeps
// their lattice, leaves one entry in each row: the Hermite normal form (Schrijver, "Theory of Linear and Integer
// Programming"). That entry must divide what is left of the side.
bool is_off_lattice(std::vector<IntegerColumn> columns, IntegerColumn sides) {
  for (int i = 0; i < count(sides); ++i) {
    IntegerColumn pivot(sides.size());
    for (IntegerColumn& column : columns) {
      while (column[i] != 0) {
        if (!subtract_multiple(pivot, pivot[i] / column[i], column)) return false;
        std::swap(pivot, column);
      }
    }
    if (pivot[i] != 0 && !subtract_multiple(sides, sides[i] / pivot[i], pivot)) return false;
    if (sides[i] != 0) return true;
  }
  return false;
}

bool have_no_integer_solution(std::span<const WholeRow> equations) {
  std::map<int, int> column_of;
  int taken = 0;
  for (; taken < count(equations); ++taken) {
    if (std::int64_t{taken + 1} * (count(column_of) + count(equations[taken].terms)) > kMostMatrixEntries) break;
    for (const Term& term : equations[taken].terms) column_of.try_emplace(term.index, count(column_of));
  }
  std::vector<IntegerColumn> columns(column_of.size(), IntegerColumn(taken));
  IntegerColumn sides(taken);
  for (int i = 0; i < taken; ++i) {
    for (const auto& [j, value] : equations[i].terms) columns[column_of[j]][i] += std::llround(value);
    sides[i] = std::llround(equations[i].lower);
  }
  return is_off_lattice(std::move(columns), std::move(sides));
}

bool is_wide_integer(const Variable& variable) {
  return variable.integer && variable.upper - variable.lower > kWideRange;
}

}  // namespace

double common_step(std::span<const double> numbers) {
  constexpr int kMostDecimals = 6;
  constexpr double kLargestScaled = 1e12;  // so that a rounding error cannot pass for a whole number
  double scale = 1;
  for (int decimals = 0; decimals <= kMostDecimals; ++decimals, scale *= 10) {
    const auto whole = [&](double number) {
      const double scaled = std::abs(number) * scale;
      return scaled < kLargestScaled && fractionality(scaled) <= rounding_error(scaled);
    };
    if (!std::ranges::all_of(numbers, whole)) continue;
    std::int64_t divisor = 0;
    for (const double number : numbers) divisor = std::gcd(divisor, std::int64_t{std::llround(number * scale)});
    return static_cast<double>(divisor) / scale;
  }
  return 0;
}

bool has_wide_integers(const Mip& mip) { return std::ranges::any_of(mip.variables, is_wide_integer); }

bool violates_divisibility(const Mip& mip) {
  const auto is_wide = [&](const Term& term) { return is_wide_integer(mip.variables[term.index]); };
  std::vector<WholeRow> equations;
  for (const Row& row : mip.rows) {
    std::optional<WholeRow> whole = in_whole_numbers(row, mip.variables);
    if (!whole) continue;
    if (whole->lower > whole->upper) return true;
    if (whole->lower == whole->upper && std::ranges::any_of(whole->terms, is_wide))
      equations.push_back(std::move(*whole));
  }
  return equations.size() > 1 && have_no_integer_solution(equations);
}

}  // namespace cleave
