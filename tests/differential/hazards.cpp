// Coefficients stay whole numbers times powers of two, so that scaling a row up loses no digit.
#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "differential/models.h"

namespace cleave::testing {
namespace {

int any_row(const BlockModel& made, Random& random) { return random.between(0, count(made.model.rows) - 1); }

// The new row joins the block of row `neighbour`, if that has one.
void add_beside(int neighbour, Row row, BlockModel& made) {
  for (std::vector<int>& block : made.decomposition.blocks) {
    if (std::ranges::count(block, neighbour) > 0) block.push_back(count(made.model.rows));
  }
  made.model.rows.push_back(std::move(row));
}

// A switch that has a price either lifts a side of a row, or lets a variable rise above 0.
void add_big_m(BlockModel& made, Random& random) {
  const double big = std::pow(10.0, random.between(4, 9));
  const double price = (made.model.sense == Sense::kMinimize ? 1 : -1) * random.between(1, 12);
  const int on = made.add_variable({0, 1, price, true});
  const int i = any_row(made, random);
  Row& row = made.model.rows[i];
  if (row.terms.empty() || random.chance(0.5)) {
    row.terms.push_back({on, row.upper < kInfinity ? -big : big});
  } else {
    const int j = row.terms[random.between(0, count(row.terms) - 1)].index;
    add_beside(i, {{{j, 1}, {on, -big}}, -kInfinity, 0}, made);
  }
}

void add_near_parallel_row(BlockModel& made, Random& random) {
  const int i = any_row(made, random);
  Row row = made.model.rows[i];
  const int digits = random.between(8, 20);
  for (Term& term : row.terms) term.value += std::ldexp(random.between(-2, 2), -digits);
  if (random.chance(0.5))
    add_beside(i, std::move(row), made);
  else
    made.add_master_row(std::move(row));
}

void spread_coefficient(BlockModel& made, Random& random) {
  SparseVector& terms = made.model.rows[any_row(made, random)].terms;
  if (terms.empty()) return;
  double& value = terms[random.between(0, count(terms) - 1)].value;
  value = std::ldexp(value, random.between(-20, 30) - (value == 0 ? 0 : std::ilogb(value)));
}

// A continuous variable whose coefficient dwarfs the others in its row: an old one, or a new one at a price.
void add_lopsided_term(BlockModel& made, Random& random) {
  SparseVector& terms = made.model.rows[any_row(made, random)].terms;
  const double big = std::ldexp(random.chance(0.5) ? 1 : -1, random.between(17, 30));
  const auto old = std::ranges::find_if(terms, [&](const Term& t) { return !made.model.variables[t.index].integer; });
  if (old != terms.end() && random.chance(0.6)) {
    old->value = big;
    return;
  }
  const double price = (made.model.sense == Sense::kMinimize ? 1 : -1) * std::pow(10.0, random.between(0, 9));
  terms.push_back({made.add_variable({0, random.chance(0.5) ? 1 : kInfinity, price, false}), big});
}

// Bounds that stand for "none" take the place of the infinite ones, and of a few others.
void add_far_bounds(BlockModel& made, Random& random) {
  const double far = random.chance(0.2) ? 2147483647 : std::pow(10.0, random.between(6, 19));
  for (Variable& variable : made.model.variables) {
    if (variable.upper == kInfinity || (variable.upper < far && random.chance(0.15))) variable.upper = far;
    if (variable.lower == -kInfinity || random.chance(0.01)) variable.lower = -far;
  }
}

void spread_cost(BlockModel& made, Random& random) {
  Variable& variable = made.model.variables[random.between(0, count(made.model.variables) - 1)];
  variable.cost = random.between(1, 9) * std::pow(10.0, random.between(-7, 9)) * (random.chance(0.5) ? 1 : -1);
}

}  // namespace

std::string add_hazard(BlockModel& made, Random& random) {
  const std::vector<std::pair<std::string, void (*)(BlockModel&, Random&)>> hazards{
      {"big-M rows", add_big_m},
      {"near-parallel rows", add_near_parallel_row},
      {"coefficients from 1e-6 to 1e9", spread_coefficient},
      {"costs from 1e-7 to 1e10", spread_cost},
      {"lopsided rows", add_lopsided_term},
      {"bounds from 1e6 to 1e19", add_far_bounds}};
  if (random.chance(0.55)) return "none";
  const auto& [name, add] = hazards[random.between(0, count(hazards) - 1)];
  for (int n = random.between(1, 4); n > 0; --n) add(made, random);
  return name;
}

}  // namespace cleave::testing
