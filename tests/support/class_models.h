// Seeded models of a realistic shape, one for each pricer. They are too large for brute force.
#pragma once

#include <string_view>

#include "problems/problem_class.h"
#include "support/block_models.h"

namespace cleave::testing {

// As `cleave model NAME --generate SIZE --seed SEED` writes it.
inline BlockModel generated(std::string_view name, int size, int seed = 1, const ProblemOptions& options = {}) {
  const ProblemClass& problem = problem_class(name);
  auto [model, decomposition] = read_problem(problem, generate_data(problem, size, seed), options);
  return {std::move(model), std::move(decomposition)};
}

// Items with set-up costs and stock share one capacity a period.
inline BlockModel lot_sizing_model(Random& random, int items, int periods) {
  BlockModel made;
  std::vector<Row> capacities(periods, {{}, -kInfinity, 75.0 * items});
  for (int item = 0; item < items; ++item) {
    std::vector<double> demands(periods);
    for (double& demand : demands) demand = random.between(20, 80);
    double remaining = std::accumulate(demands.begin(), demands.end(), 0.0);
    const double set_up_cost = random.between(100, 400);
    made.start_block();
    for (int t = 0, stock = -1; t < periods; remaining -= demands[t++]) {
      const int make = made.add_variable({});
      const int set_up = made.add_variable({0, 1, set_up_cost, true});
      Row balance{{{make, 1}}, demands[t], demands[t]};
      if (stock >= 0) balance.terms.push_back({stock, 1});
      stock = made.add_variable({.cost = 1});
      balance.terms.push_back({stock, -1});
      made.add_block_row(std::move(balance));
      made.add_block_row({{{make, 1}, {set_up, -remaining}}, -kInfinity, 0});
      capacities[t].terms.push_back({make, 1});
    }
  }
  for (Row& row : capacities) made.add_master_row(std::move(row));
  return made;
}

// Items use a resource for a long time, so that too many are alive at once for a whole decision diagram.
inline BlockModel crowded_allocation_model(Random& random, int items) {
  constexpr int kRowsPerBlock = 20;
  BlockModel made;
  made.model.sense = Sense::kMaximize;
  std::vector<Row> rows(items / 2, {{}, -kInfinity, 400});
  for (int i = 0; i < items; ++i) {
    const double weight = random.between(10, 60);
    const int j = made.add_variable({0, 1, 1.0 * random.between(1, 100), true});
    const int end = std::min(count(rows), i / 2 + random.between(8, 20));
    for (int t = i / 2; t < end; ++t) rows[t].terms.push_back({j, weight});
  }
  for (int t = 0; t < count(rows); ++t) {
    if (t % kRowsPerBlock == 0) made.start_block();
    made.add_block_row(std::move(rows[t]));
  }
  return made;
}

// Several knapsack rows over the same variables: no blocks, and a tree of some size.
inline Model dense_knapsacks(int items = 18, double cost_scale = 1) {
  Random random(1);
  Model model{.rows = std::vector<Row>(4, {{}, -kInfinity, 25.0 * items})};
  for (int j = 0; j < items; ++j) {
    double weight = 0;
    for (Row& row : model.rows) weight += row.terms.emplace_back(Term{j, 1.0 * random.between(10, 99)}).value;
    model.variables.push_back({0, 1, -cost_scale * (weight + random.real(0, 9)), true});
  }
  return model;
}

// Two blocks of two dense knapsack rows each. No specialised pricer takes their general integers, so both methods run.
inline BlockModel doubtful_model(int items) {
  BlockModel made{dense_knapsacks(items), {{{0, 1}, {2, 3}}}};
  for (Variable& variable : made.model.variables) variable.upper = 2;
  return made;
}

}  // namespace cleave::testing
