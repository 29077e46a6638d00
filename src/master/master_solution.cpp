#include "master/master_solution.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <utility>

#include "model/numerics.h"

namespace cleave {
namespace {

// Gives each member of the class one pattern. False if a pattern's weight is fractional.
bool distribute(const BlockClass& block_class, const std::vector<Pattern>& patterns, std::vector<double>& split) {
  int next = 0;
  for (const Pattern& pattern : patterns) {
    if (!is_integral(pattern.weight)) return false;
    for (int copy = 0; copy < std::lround(pattern.weight); ++copy) {
      if (next == block_class.multiplicity()) return false;
      const std::vector<int>& member = block_class.members[next++];
      for (const auto& [j, value] : pattern.integers) split[member[j]] = value;
      for (const auto& [j, value] : pattern.continuous) split[member[j]] = value / pattern.weight;
    }
  }
  return next == block_class.multiplicity();
}

}  // namespace

double cost_of(const Column& column, const Reformulation& reformulation) {
  const std::vector<Variable>& variables = reformulation.classes[column.block_class].block.variables;
  double sum = 0;
  for (const auto& [j, value] : column.values) sum += variables[j].cost * value;
  return sum;
}

std::vector<Column> columns_of(std::span<const double> x, const Reformulation& reformulation) {
  std::vector<Column> columns;
  for (int k = 0; k < reformulation.class_count(); ++k) {
    for (const std::vector<int>& member : reformulation.classes[k].members) {
      Column& column = columns.emplace_back(Column{k});
      for (int j = 0; j < count(member); ++j) {
        if (const double value = x[reformulation.original_of[member[j]]]; value != 0)
          column.values.push_back({j, value});
      }
    }
  }
  return columns;
}

MasterSolution combine(std::vector<WeightedColumn> columns, std::vector<ColumnPtr> fixed_columns,
                       std::span<const double> statics, const Reformulation& reformulation) {
  std::vector<double> values(reformulation.first_static);
  values.insert(values.end(), statics.begin(), statics.end());
  const auto count_in = [&](const Column& column, double weight) {
    const int first = reformulation.classes[column.block_class].first;
    for (const auto& [j, value] : column.values) values[first + j] += weight * value;
  };
  for (const auto& [column, weight] : columns) count_in(*column, weight);
  for (const ColumnPtr& column : fixed_columns) count_in(*column, 1);
  return {std::move(columns), std::move(fixed_columns), std::move(values)};
}

std::vector<std::vector<Pattern>> patterns_by_class(const std::vector<WeightedColumn>& columns,
                                                    const Reformulation& reformulation) {
  std::vector<std::vector<Pattern>> patterns(reformulation.class_count());
  std::unordered_multimap<std::uint64_t, int> positions;
  for (const auto& [column, weight] : columns) {
    const BlockClass& block_class = reformulation.classes[column->block_class];
    if (block_class.multiplicity() == 1 || column->is_ray) continue;
    Pattern part{.weight = weight};
    for (const auto& [j, value] : column->values) {
      if (block_class.block.variables[j].integer) {
        part.integers.push_back({j, value});
      } else {
        part.continuous.push_back({j, weight * value});
      }
    }
    std::vector<Pattern>& known = patterns[column->block_class];
    const std::uint64_t key = mix(hash_of(part.integers), column->block_class);
    const auto [begin, end] = positions.equal_range(key);
    const auto same = std::find_if(begin, end, [&](const auto& entry) {
      return entry.second < count(known) && known[entry.second].integers == part.integers;
    });
    if (same == end) {
      positions.emplace(key, count(known));
      known.push_back(std::move(part));
      continue;
    }
    Pattern& pattern = known[same->second];
    pattern.weight += weight;
    pattern.continuous.insert(pattern.continuous.end(), part.continuous.begin(), part.continuous.end());
    normalize(pattern.continuous);
  }
  return patterns;
}

std::optional<std::vector<double>> to_original(const MasterSolution& solution, const Reformulation& reformulation) {
  for (int j = 0; j < count(solution.values); ++j) {
    if (reformulation.master.variables[j].integer && !is_integral(solution.values[j])) return std::nullopt;
  }
  std::vector<double> split(reformulation.split.variable_count());
  for (int j = 0; j < count(split); ++j) {
    const int variable = reformulation.master_of[j];
    if (reformulation.multiplicity(variable) == 1) split[j] = solution.values[variable];
  }

  std::vector<WeightedColumn> columns = solution.columns;
  for (const ColumnPtr& column : solution.fixed_columns) columns.push_back({column, 1});
  const auto patterns = patterns_by_class(columns, reformulation);
  for (int k = 0; k < reformulation.class_count(); ++k) {
    const BlockClass& block_class = reformulation.classes[k];
    if (block_class.multiplicity() > 1 && !distribute(block_class, patterns[k], split)) return std::nullopt;
  }
  // The rays of identical blocks are continuous, so any member can take them.
  for (const auto& [column, weight] : columns) {
    const BlockClass& block_class = reformulation.classes[column->block_class];
    if (!column->is_ray || block_class.multiplicity() == 1) continue;
    for (const auto& [j, value] : column->values) split[block_class.members.front()[j]] += weight * value;
  }
  split.resize(reformulation.original_variable_count);
  return split;
}

}  // namespace cleave
