// Brute force for the master: a small model's root, and all its solutions as the master sees them.
#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "master/column_generation.h"
#include "model/numerics.h"
#include "support/block_models.h"
#include "support/enumeration.h"

namespace cleave::testing {

// A model's reformulation, with column generation run to its end at the root.
struct SolvedRoot {
  SolvedRoot(Reformulation given, const MasterSettings& settings)
      : reformulation(std::move(given)),
        generation(reformulation, settings, {}),
        solved(generation.solve(generation.make_root(std::vector<double>(reformulation.master.row_count())),
                                {.converge = true})) {}

  Reformulation reformulation;
  ColumnGeneration generation;
  SolvedNode solved;
};

// Null if the reformulation already shows the model to be infeasible.
inline std::unique_ptr<SolvedRoot> solve_root(const BlockModel& made, const MasterSettings& settings = {}) {
  std::optional<Reformulation> reformulation = reformulate(to_mip(made.model), made.decomposition, true);
  return reformulation ? std::make_unique<SolvedRoot>(std::move(*reformulation), settings) : nullptr;
}

// A solution in the original variables, with one column for each block.
inline MasterSolution as_master_solution(const std::vector<double>& x, const Reformulation& reformulation) {
  std::vector<WeightedColumn> columns;
  for (const Column& column : columns_of(x, reformulation))
    columns.push_back({std::make_shared<const Column>(column), 1});
  std::vector<double> statics(reformulation.static_split.size());
  for (int j = 0; j < count(statics); ++j) statics[j] = x[reformulation.static_split[j]];
  return combine(std::move(columns), {}, statics, reformulation);
}

inline std::vector<MasterSolution> all_solutions(const BlockModel& made, const Reformulation& reformulation) {
  std::vector<MasterSolution> solutions;
  for (const std::vector<double>& x : enumerate_solutions(to_mip(made.model))) {
    solutions.push_back(as_master_solution(x, reformulation));
  }
  return solutions;
}

inline bool satisfies(const MasterSolution& solution, const MasterRow& row) {
  double activity = dot(row.row.terms, solution.values);
  for (const auto& [k, function] : row.functions) {
    for (const auto& [column, weight] : solution.columns) {
      if (column->block_class == k) activity += weight * evaluate(function, column->values);
    }
  }
  return within(activity, row.row.lower, row.row.upper);
}

// What a decision imposes on a class must hold for each of its columns.
inline bool satisfies(const MasterSolution& solution, const Decision& decision, const Reformulation& reformulation) {
  const auto holds_in_block = [&](const BlockRow& imposed) {
    const int size = reformulation.classes[imposed.block_class].size();
    return std::ranges::all_of(solution.columns, [&](const WeightedColumn& used) {
      return used.column->block_class != imposed.block_class ||
             within(dot(imposed.row.terms, to_dense(used.column->values, size)), imposed.row.lower, imposed.row.upper);
    });
  };
  const auto within_bounds = [&](const BoundChange& bound) {
    const int k = reformulation.class_of[bound.variable];
    if (k == kNoClass) return within(solution.values[bound.variable], bound.lower, bound.upper);
    return holds_in_block({k, {{{bound.variable - reformulation.classes[k].first, 1}}, bound.lower, bound.upper}});
  };
  return std::ranges::all_of(decision.bounds, within_bounds) &&
         std::ranges::all_of(decision.block_rows, holds_in_block) &&
         std::ranges::all_of(decision.master_rows, [&](const MasterRowPtr& row) { return satisfies(solution, *row); });
}

// Identical bins take as much profit as they can from `items` kinds, of which there are up to `most_supply` each.
// Unlike in bin packing, the master's optimum is mostly fractional even where the model is tiny.
inline BlockModel selection_model(Random& random, int items, int bins, int most_supply) {
  BlockModel made;
  made.model.sense = Sense::kMaximize;
  std::vector<Row> supplies;
  std::vector<double> weights, profits;
  for (int i = 0; i < items; ++i) {
    supplies.push_back({{}, -kInfinity, static_cast<double>(random.between(1, most_supply))});
    profits.push_back(weights.emplace_back(random.between(3, 9)) + random.between(0, 3));
  }
  const double capacity = random.between(12, 16);
  for (int bin = 0; bin < bins; ++bin) {
    Row room{{}, -kInfinity, capacity};
    for (int i = 0; i < items; ++i) {
      const int j = made.add_variable({0, supplies[i].upper, profits[i], true});
      room.terms.push_back({j, weights[i]});
      supplies[i].terms.push_back({j, 1});
    }
    made.start_block();
    made.add_block_row(std::move(room));
  }
  for (Row& row : supplies) made.add_master_row(std::move(row));
  return shuffled(std::move(made), random);
}

}  // namespace cleave::testing
