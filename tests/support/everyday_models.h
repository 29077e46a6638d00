// Seeded models in the shapes that tempt Cbc and Cgl to a wrong conclusion. The integer variables come first.
#pragma once

#include "support/block_models.h"

namespace cleave::testing {

// The first half of the rows becomes the one block.
inline BlockModel with_one_block(std::vector<Variable> variables, std::vector<Row> rows) {
  BlockModel made;
  made.model.variables = std::move(variables);
  made.start_block();
  for (int i = 0; i < count(rows); ++i) {
    normalize(rows[i].terms);
    2 * i < count(rows) ? made.add_block_row(std::move(rows[i])) : made.add_master_row(std::move(rows[i]));
  }
  return made;
}

inline std::vector<Variable> priced_binaries(Random& random, int size, int least_cost, int most_cost) {
  std::vector<Variable> binaries(size, {0, 1, 0, true});
  for (Variable& binary : binaries) binary.cost = random.between(least_cost, most_cost);
  return binaries;
}

// An output competes with projects for resources, and what it falls short of its target is fined. All data are whole
// numbers, but the optimum need not be.
inline BlockModel soft_target_model(Random& random) {
  const int projects = random.between(3, 6);
  std::vector<Variable> variables = priced_binaries(random, projects, -3, 2);
  const int output = projects, shortfall = projects + 1;
  variables.push_back({0, 1.0 * random.between(2, 6), 0, false});
  variables.push_back({0, kInfinity, 1.0 * random.between(1, 2), false});
  std::vector<Row> rows(random.between(2, 4));
  for (Row& resource : rows) {
    resource = {{{output, 1.0 * random.between(2, 7)}}, -kInfinity, 1.0 * random.between(4, 12)};
    for (int j = 0; j < projects; ++j) {
      if (random.chance(0.5)) resource.terms.push_back({j, 1.0 * random.between(-5, 7)});
    }
  }
  rows.push_back({{{output, 1}, {shortfall, 1}}, 1.0 * random.between(2, 5), kInfinity});
  return with_one_block(std::move(variables), std::move(rows));
}

// Sums of tenths that tie on paper differ by a rounding error.
inline BlockModel decimal_knapsack_model(Random& random) {
  std::vector<Variable> variables = priced_binaries(random, random.between(5, 9), -20, -1);
  std::vector<Row> rows(random.between(1, 3));
  for (Row& row : rows) {
    int tenths = 0;
    for (int j = 0; j < count(variables); ++j) {
      const int weight = random.between(-2, 12);
      row.terms.push_back({j, weight / 10.0});
      tenths += weight;
    }
    row.upper = random.between(std::abs(tenths) / 4, 2 * std::abs(tenths) / 3) / 10.0;
  }
  return with_one_block(std::move(variables), std::move(rows));
}

// Flows on arcs that must be opened, through nodes whose room can be bought. Capacities are in tenths.
inline BlockModel decimal_flow_model(Random& random) {
  const int arcs = random.between(2, 4);
  const int binaries = arcs + random.between(1, 3);
  std::vector<Variable> variables = priced_binaries(random, binaries, 0, 20);
  std::vector<Row> rows;
  for (int a = 0; a < arcs; ++a) {
    variables.push_back({0, kInfinity, 1.0 * random.between(-16, 2), false});
    rows.push_back({{{a, random.between(2, 60) / -10.0}, {binaries + a, 1}}, -kInfinity, 0});
  }
  for (int nodes = random.between(1, 3); nodes > 0; --nodes) {
    Row& node = rows.emplace_back(Row{{}, -kInfinity, random.between(0, 1) * random.between(0, 30) / 10.0});
    for (int a = 0; a < arcs; ++a) node.terms.push_back({binaries + a, 1.0 * random.between(-1, 1)});
    for (int j = arcs; j < binaries; ++j) {
      if (random.chance(0.6)) node.terms.push_back({j, random.between(2, 40) / -10.0});
    }
  }
  return with_one_block(std::move(variables), std::move(rows));
}

// General integers in rows that leave little room around one point.
inline BlockModel narrow_rows_model(Random& random) {
  std::vector<Variable> variables = priced_binaries(random, random.between(8, 14), -30, 9);
  std::vector<double> inside;
  for (Variable& variable : variables) {
    const int upper = random.chance(0.5) ? 1 : random.between(2, 9);
    variable.upper = upper;
    inside.push_back(random.between(0, upper));
  }
  std::vector<Row> rows(random.between(4, 8));
  for (Row& row : rows) {
    for (int j = 0; j < count(variables); ++j) {
      if (random.chance(0.35)) row.terms.push_back({j, 1.0 * random.between(-9, 30)});
    }
    row.upper = dot(row.terms, inside) + random.between(0, 4);
    if (random.chance(0.2)) row.lower = dot(row.terms, inside) - random.between(0, 5);
  }
  return with_one_block(std::move(variables), std::move(rows));
}

// Conflicts of two binaries, some of whose sides a fixed variable makes up.
inline BlockModel fixed_side_model(Random& random) {
  const int size = random.between(5, 9);
  std::vector<Variable> variables = priced_binaries(random, size, -5, -1);
  const double fixed = random.between(1, 2);
  variables.push_back({fixed, fixed, 0, false});
  std::vector<Row> rows(random.between(5, 10));
  for (Row& row : rows) {
    const int first = random.between(0, size - 1);
    const double sign = random.chance(0.3) ? -1 : 0;
    row = {{{first, 1}, {(first + random.between(1, size - 1)) % size, 1}, {size, sign}}, -kInfinity, 1 + sign * fixed};
  }
  return with_one_block(std::move(variables), std::move(rows));
}

}  // namespace cleave::testing
