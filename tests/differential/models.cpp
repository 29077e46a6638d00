#include "differential/models.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>
#include <vector>

#include "support/everyday_models.h"

namespace cleave::testing {
namespace {

// Products share a capacity in each period. A block is one product's plan.
BlockModel lot_sizing_model(Random& random, int products, int periods) {
  BlockModel made;
  std::vector<Row> capacities(periods, {{}, -kInfinity, static_cast<double>(products * random.between(6, 10))});
  for (int product = 0; product < products; ++product) {
    made.start_block();
    std::vector<double> demands(periods);
    double left = 0;
    for (double& demand : demands) left += demand = random.between(0, 7);
    const double set_up_cost = random.between(5, 30);
    for (int t = 0, stock = -1; t < periods; left -= demands[t++]) {
      const int production = made.add_variable({0, kInfinity, random.between(0, 2) / 2.0, false});
      const int set_up = made.add_variable({0, 1, set_up_cost, true});
      Row balance{{{production, 1}}, demands[t], demands[t]};
      if (stock >= 0) balance.terms.push_back({stock, 1});
      stock = made.add_variable({0, kInfinity, random.between(1, 6) / 2.0, false});
      balance.terms.push_back({stock, -1});
      made.add_block_row(std::move(balance));
      made.add_block_row({{{production, 1}, {set_up, -left - 1}}, -kInfinity, 0});
      capacities[t].terms.push_back({production, 1});
      capacities[t].terms.push_back({set_up, static_cast<double>(random.between(1, 3))});
    }
  }
  for (Row& row : capacities) made.add_master_row(std::move(row));
  return made;
}

// A block is a colour. With `priced`, the colours differ in what each vertex costs.
BlockModel colouring_model(Random& random, int vertices, int colours, bool priced) {
  BlockModel made;
  std::vector<std::pair<int, int>> edges;
  for (int u = 0; u < vertices; ++u) {
    for (int v = 0; v < u; ++v) {
      if (u == v + 1 || random.chance(0.35)) edges.emplace_back(u, v);
    }
  }
  std::vector<Row> coloured(vertices, {{}, 1, random.chance(0.5) ? 1 : kInfinity});
  for (int colour = 0; colour < colours; ++colour) {
    made.start_block();
    const int used = made.add_variable({0, 1, 1, true});
    for (Row& row : coloured) {
      row.terms.push_back({made.add_variable({0, 1, priced ? random.between(0, 9) : 0.0, true}), 1});
    }
    for (const auto& [u, v] : edges) {
      made.add_block_row({{{used + 1 + u, 1}, {used + 1 + v, 1}, {used, -1}}, -kInfinity, 0});
    }
  }
  for (Row& row : coloured) made.add_master_row(std::move(row));
  return made;
}

// A block is a facility that serves shares of the customers' demands once it is open.
BlockModel location_model(Random& random, int facilities, int customers) {
  BlockModel made;
  std::vector<Row> served(customers, {{}, 1, 1});
  std::vector<double> demands(customers);
  for (double& demand : demands) demand = random.between(2, 9);
  for (int facility = 0; facility < facilities; ++facility) {
    const int open = made.add_variable({0, 1, static_cast<double>(random.between(10, 30)), true});
    Row room{{{open, -std::floor(random.real(7, 14) * customers / facilities)}}, -kInfinity, 0};
    for (int c = 0; c < customers; ++c) {
      const int share = made.add_variable({0, 1, random.real(1, 12), c % 3 == 0});
      room.terms.push_back({share, demands[c]});
      served[c].terms.push_back({share, 1});
    }
    made.start_block();
    made.add_block_row(std::move(room));
  }
  for (Row& row : served) made.add_master_row(std::move(row));
  return made;
}

struct KnapsackShape {
  int blocks = 1;
  int items = 1;  // in each block
  int rows = 1;   // in each block
  int heaviest = 1;
  int most_copies = 1;  // of an item
};

// Blocks of dense knapsack rows, and two more such rows over all blocks.
BlockModel knapsacks_model(Random& random, const KnapsackShape& shape) {
  BlockModel made;
  made.model.sense = Sense::kMaximize;
  const auto knapsack = [&](int first, int heaviest, double share) {
    Row row{{}, -kInfinity, 0};
    for (int j = first; j < count(made.model.variables); ++j) {
      row.terms.push_back({j, static_cast<double>(random.between(1, heaviest))});
      row.upper += std::ceil(share * row.terms.back().value);
    }
    return row;
  };
  for (int block = 0; block < shape.blocks; ++block) {
    for (int item = 0; item < shape.items; ++item) {
      made.add_variable(
          {0, static_cast<double>(random.between(1, shape.most_copies)), random.between(2, 80) / 2.0, true});
    }
    made.start_block();
    for (int n = 0; n < shape.rows; ++n) made.add_block_row(knapsack(block * shape.items, shape.heaviest, 0.5));
  }
  for (int n = 0; n < 2; ++n) made.add_master_row(knapsack(0, 20, 0.4));
  return made;
}

struct Family {
  std::string name;
  int weight = 0;  // the slow ones are rare
  std::function<BlockModel(Random&)> make;
  std::function<Sample(Random&)> plant;  // in place of `make`
};

Family general(const std::string& name, int weight, const Features& features) {
  return {name, weight, [features](Random& random) { return general_model(random, features); }};
}

std::vector<Family> families() {
  return {
      general("integers", 80, {.most_static = 1}),
      general("linking and master variables", 120, {.continuous = 0.4, .most_linking = 3, .most_static = 3}),
      general("pure LP", 40, {.continuous = 1, .unbounded = 0.2, .most_linking = 1, .most_static = 1}),
      general("unbounded variables", 120, {.continuous = 0.5, .unbounded = 0.35, .most_linking = 1, .most_static = 1}),
      general("identical integer blocks", 90, {.most_copies = 4, .most_static = 1}),
      general("identical mixed blocks", 90,
              {.continuous = 0.4, .unbounded = 0.15, .most_copies = 3, .most_linking = 1, .most_static = 1}),
      {"bin packing", 25, [](Random& r) { return packing_model(r, r.between(6, 8), 3, 1, r.chance(0.3), 0.1); }},
      {"cutting stock", 25, [](Random& r) { return packing_model(r, 4, 3, 3, r.chance(0.3)); }},
      {"assignment", 20, [](Random& r) { return assignment_model(r, r.between(6, 9), 3); }},
      {"p-median", 15, [](Random& r) { return assignment_model(r, r.between(5, 7), 4, 3); }},
      {"resource allocation", 35, [](Random& r) { return allocation_model(r, r.between(10, 18), 8, r.between(2, 4)); }},
      {"lot sizing", 50, [](Random& r) { return lot_sizing_model(r, r.between(2, 3), r.between(3, 4)); }},
      {"colouring", 25, [](Random& r) { return colouring_model(r, r.between(5, 7), r.between(3, 4), r.chance(0.6)); }},
      {"facility location", 20, [](Random& r) { return location_model(r, 3, r.between(3, 5)); }},
      {"integer knapsacks", 40,
       [](Random& r) {
         return knapsacks_model(r, {2, 4, 1, r.chance(0.5) ? 20 : 1'000'000, 3});
       }},
      {"overlapping knapsacks", 40,
       [](Random& r) {
         return knapsacks_model(r, {2, 5, 2, 30, r.between(1, 2)});
       }},
      {"soft targets", 40, soft_target_model},
      {"decimal knapsacks", 30, decimal_knapsack_model},
      {"decimal flows", 30, decimal_flow_model},
      {"narrow rows", 40, narrow_rows_model},
      {"fixed sides", 20, fixed_side_model},
      {"planted integers up to 1e11", 30, {}, planted_integers},
      {"50 to 400 variables: sparse", 6, {}, [](Random& r) { return sparse_blocks(r, r.between(50, 392)); }},
      {"50 to 400 variables: lot sizing", 3, [](Random& r) { return lot_sizing_model(r, r.between(3, 4), 6); }},
      {"50 to 400 variables: location", 1, [](Random& r) { return location_model(r, 5, r.between(9, 20)); }},
      // Too many states for a whole decision diagram.
      {"wide knapsacks", 1,
       [](Random& r) {
         return knapsacks_model(r, {1, 24, 5, 900, 1});
       }},
  };
}

}  // namespace

Sample draw_model(Random& random) {
  const std::vector<Family> all = families();
  int total = 0;
  for (const Family& family : all) total += family.weight;
  auto family = all.begin();
  for (int ticket = random.between(0, total - 1); ticket >= family->weight; ++family) ticket -= family->weight;
  Sample sample = family->plant ? family->plant(random) : Sample{family->make(random)};
  sample.family = family->name;
  sample.hazard = add_hazard(sample.made, random);
  return sample;
}

}  // namespace cleave::testing
