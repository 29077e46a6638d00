#include "pricing/knapsack/knapsack_pricer.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "model/sparse.h"
#include "pricing/knapsack/item_map.h"
#include "pricing/knapsack/penalty_tables.h"
#include "pricing/knapsack/solver.h"

namespace cleave::knapsack {
namespace {

constexpr double kLargestBound = 1e9;  // numbers of copies, which span two bounds, are of type int

class KnapsackPricer final : public Pricer {
 public:
  KnapsackPricer(int variable_count, std::vector<ItemMap> cases)
      : variable_count_(variable_count), cases_(std::move(cases)), solver_(variable_count) {}

  bool set_domain(const BlockDomain& domain) override {
    if (std::ranges::any_of(domain.rows, [](const Row& row) { return row.terms.size() > 2; })) return false;
    domain_ = &domain;
    for (ItemMap& map : cases_) unreported_work_ += map.set_domain(domain);
    return true;
  }

  std::optional<PricingAnswer> price(const PricingRequest& request) override {
    if (!std::ranges::all_of(request.terms, is_supported)) return std::nullopt;
    partial_.points.clear();
    partial_.bound = kInfinity;
    partial_.work = std::exchange(unreported_work_, 0);
    PricingRequest remaining = request;
    for (const ItemMap& map : cases_) {
      remaining.budget = request.budget_after(partial_.work);
      if (!solver_.solve(map, remaining, partial_)) {
        unreported_work_ = partial_.work;
        return std::nullopt;
      }
      if (request.max_points == 1 && !partial_.points.empty()) remaining.cutoff = partial_.points.back().value;
    }
    return take_best(request.max_points);
  }

  bool gains_from_cutoff() const override { return true; }

  Work take_declined_work() override { return std::exchange(unreported_work_, 0); }

  std::optional<Penalties> penalties(const PricingRequest& request) override {
    if (!std::ranges::all_of(request.terms, is_supported)) return std::nullopt;
    if (!penalty_tables_) penalty_tables_.emplace(variable_count_);
    const std::vector<double> impossible(variable_count_, kInfinity);
    Penalties penalties{impossible, impossible, std::exchange(unreported_work_, 0)};
    for (const ItemMap& map : cases_) penalty_tables_->include(map, *domain_, request, penalties);
    return penalties;
  }

 private:
  PricingAnswer take_best(int max_points) {
    std::vector<ValuedPoint>& points = partial_.points;
    PricingAnswer answer{.bound = partial_.bound, .work = partial_.work};
    answer.points.reserve(std::min(max_points, count(points)));
    while (!points.empty() && count(answer.points) < max_points) {
      const auto best = std::ranges::min_element(points, {}, &ValuedPoint::value);
      answer.points.push_back(std::move(best->point));
      points.erase(best);
    }
    return answer;
  }

  int variable_count_;
  std::vector<ItemMap> cases_;
  const BlockDomain* domain_ = nullptr;
  Work unreported_work_ = 0;
  Solver solver_;
  PartialAnswer partial_;
  std::optional<PenaltyTables> penalty_tables_;
};

bool is_bounded_integer(const Variable& variable) {
  return (variable.integer || (variable.lower == variable.upper && variable.lower == std::rint(variable.lower))) &&
         std::isfinite(variable.upper - variable.lower);
}

bool has_large_bound(const Variable& variable) { return std::max(-variable.lower, variable.upper) > kLargestBound; }

bool has_two_values(const Variable& variable) { return variable.upper == variable.lower + 1; }

// The on/off variable: one that is in most pair rows, as in x <= y, or else the only one whose coefficient has its
// sign, as in w x <= C y.
std::optional<int> find_on_off(const Mip& block, const Row& knapsack_row, std::span<const Row> pair_rows) {
  std::vector<int> degrees(block.variables.size());
  for (const Row& row : pair_rows) {
    for (const Term& term : row.terms) degrees[term.index] += has_two_values(block.variables[term.index]) ? 1 : 0;
  }
  const auto busiest = std::ranges::max_element(degrees);
  if (*busiest > 0 && 2 * *busiest >= count(pair_rows)) return static_cast<int>(busiest - degrees.begin());
  for (const double sign : {-1.0, 1.0}) {
    const auto has_sign = [&](const Term& term) { return term.value * sign > 0; };
    if (std::ranges::count_if(knapsack_row.terms, has_sign) != 1) continue;
    const int variable = std::ranges::find_if(knapsack_row.terms, has_sign)->index;
    if (has_two_values(block.variables[variable])) return variable;
  }
  return std::nullopt;
}

// The block's variables, once for each value of the on/off variable.
std::vector<std::vector<Variable>> split_cases(const Mip& block, std::optional<int> on_off) {
  if (!on_off) return {block.variables};
  std::vector<std::vector<Variable>> cases(2, block.variables);
  cases[0][*on_off].upper = block.variables[*on_off].lower;
  cases[1][*on_off].lower = block.variables[*on_off].upper;
  return cases;
}

std::unique_ptr<Pricer> make_pricer(const Mip& block) {
  if (block.variables.empty() || !std::ranges::all_of(block.variables, is_bounded_integer)) return nullptr;
  Row knapsack_row;
  std::vector<Row> pair_rows;
  for (const Row& row : block.rows) {
    if (row.terms.size() <= 2 && block.rows.size() > 1) {
      pair_rows.push_back(row);
    } else if (knapsack_row.terms.empty()) {
      knapsack_row = row;
    } else {
      return nullptr;
    }
  }
  const std::optional<int> on_off = find_on_off(block, knapsack_row, pair_rows);
  // Without a capacity, the table bounds nothing, and conflicts are the stable-set pricer's job.
  const auto is_bound = [&](const Row& row) {
    return row.terms.size() < 2 || row.terms[0].index == on_off || row.terms[1].index == on_off;
  };
  if (knapsack_row.terms.empty() && !std::ranges::all_of(pair_rows, is_bound)) return nullptr;
  if (std::ranges::any_of(block.variables, has_large_bound)) return make_declining_pricer();

  std::vector<ItemMap> cases;
  for (const std::vector<Variable>& variables : split_cases(block, on_off)) {
    std::optional<IntegerRow> row = to_integer_row(knapsack_row, variables);
    if (!row) return make_declining_pricer();
    cases.emplace_back(variables, std::move(*row), pair_rows);
  }
  return std::make_unique<KnapsackPricer>(block.variable_count(), std::move(cases));
}

}  // namespace
}  // namespace cleave::knapsack

std::unique_ptr<cleave::Pricer> cleave::make_knapsack_pricer(const Mip& block) { return knapsack::make_pricer(block); }
