// Generalised assignment (A.5) and the multiple knapsack problem (A.7): items go to knapsacks that are always open.
#include <algorithm>
#include <vector>

#include "model/sparse.h"
#include "problems/classes.h"
#include "problems/model_builder.h"

namespace cleave {
namespace {

// By knapsack, then by item. A single line holds for all knapsacks.
using ItemTable = std::vector<std::vector<double>>;

struct Knapsacks {
  ItemTable values;
  ItemTable weights;
  std::vector<double> capacities;
};

const std::vector<double>& line_for(const ItemTable& table, int knapsack) {
  return table[table.size() == 1 ? 0 : knapsack];
}

std::vector<double> read_capacities(DataReader& data, int knapsacks) {
  std::vector<double> capacities;
  while (count(capacities) < knapsacks) capacities.push_back(data.amount("a capacity"));
  return capacities;
}

Knapsacks read_agents(DataReader& data) {
  const int agents = data.whole("the number of agents");
  const int jobs = data.whole("the number of jobs");
  const auto read_table = [&](double (DataReader::*read)(std::string_view), std::string_view what) {
    ItemTable table;
    while (count(table) < agents) {
      std::vector<double>& line = table.emplace_back();
      while (count(line) < jobs) line.push_back((data.*read)(what));
    }
    return table;
  };
  return {read_table(&DataReader::number, "a cost"), read_table(&DataReader::amount, "a weight"),
          read_capacities(data, agents)};
}

Knapsacks read_knapsacks(DataReader& data) {
  const int number = data.whole("the number of knapsacks");
  const int items = data.whole("the number of items");
  Knapsacks knapsacks{ItemTable(1), ItemTable(1), read_capacities(data, number)};
  for (int i = 0; i < items; ++i) {
    data.expect_line_of(2, "a weight and a profit");
    knapsacks.weights[0].push_back(data.amount("a weight"));
    knapsacks.values[0].push_back(data.number("a profit"));
  }
  return knapsacks;
}

// Each item is placed at most once, and at least `least` times.
ProblemModel knapsacks_model(const Knapsacks& knapsacks, Sense sense, double least, const DataReader& data) {
  const int items = count(knapsacks.values[0]);
  const int number = count(knapsacks.capacities);
  data.limit_nonzeros(2.0 * items * number);
  ModelBuilder builder(sense);
  const AssignmentVariables put(items, number, [&](int i, int j) {
    return builder.add_variable(indexed_name("put", {i, j}), line_for(knapsacks.values, j)[i]);
  });
  for (int i = 0; i < items; ++i) builder.add_master_row(indexed_name("item", {i}), {put.sum(i), least, 1});
  for (int j = 0; j < number; ++j) {
    builder.open_block();
    builder.add_block_row(indexed_name("capacity", {j}),
                          {put.load(j, line_for(knapsacks.weights, j)), -kInfinity, knapsacks.capacities[j]});
  }
  return builder.finish();
}

}  // namespace

ProblemModel read_assignment(DataReader& data) {
  const Sense sense = data.options().maximize ? Sense::kMaximize : Sense::kMinimize;
  return knapsacks_model(data.choose_instance(data.words_on_line() == 1, read_agents), sense, 1, data);
}

ProblemModel read_multiple_knapsack(DataReader& data) {
  return knapsacks_model(data.choose_instance(false, read_knapsacks), Sense::kMaximize, -kInfinity, data);
}

// Chu and Beasley's type C, with an agent for six jobs. A capacity is raised where a greedy assignment needs more.
void make_assignment(int jobs, DataMaker& data) {
  const int agents = std::max(2, jobs / 6);
  data.line({agents, jobs});
  for (std::int64_t k = 0; k < std::int64_t{agents} * jobs; ++k) data.line({data.draw(10, 50)});
  std::vector<std::vector<std::int64_t>> weights(agents, std::vector<std::int64_t>(jobs));
  std::vector<std::int64_t> totals(agents);
  for (int j = 0; j < agents; ++j) {
    for (std::int64_t& weight : weights[j]) {
      weight = data.draw(5, 25);
      totals[j] += weight;
      data.line({weight});
    }
  }
  std::vector<std::int64_t> loads(agents);
  for (int i = 0; i < jobs; ++i) {
    int best = 0;
    for (int j = 1; j < agents; ++j) {
      if (loads[j] + 3 * weights[j][i] < loads[best] + 3 * weights[best][i]) best = j;
    }
    loads[best] += weights[best][i];
  }
  for (int j = 0; j < agents; ++j) data.line({std::max(loads[j], totals[j] * 4 / 5 / agents)});
}

// Like Pisinger's weakly correlated instances, with a knapsack for three items and room for about half of them.
void make_multiple_knapsack(int items, DataMaker& data) {
  const int knapsacks = std::max(2, items / 3);
  data.line({knapsacks, items});
  for (int j = 0; j < knapsacks; ++j) data.line({data.draw(600, 900)});
  for (int i = 0; i < items; ++i) {
    const std::int64_t weight = data.draw(10, 1000);
    data.line({weight, std::max<std::int64_t>(1, weight + data.draw(-100, 100))});
  }
}

}  // namespace cleave
