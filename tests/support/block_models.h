// Seeded generators of small models with blocks.
#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "cleave/decomposition.h"
#include "cleave/model.h"
#include "model/sparse.h"
#include "support/random.h"

namespace cleave::testing {

struct BlockModel {
  Model model;
  Decomposition decomposition;

  int add_variable(const Variable& variable) {
    model.variables.push_back(variable);
    return count(model.variables) - 1;
  }
  void add_master_row(Row row) { model.rows.push_back(std::move(row)); }
  void start_block() { decomposition.blocks.emplace_back(); }
  void add_block_row(Row row) {
    decomposition.blocks.back().push_back(count(model.rows));
    model.rows.push_back(std::move(row));
  }
};

// The same model with its variables and each block's rows in another order.
inline BlockModel shuffled(BlockModel given, Random& random) {
  std::vector<int> place(given.model.variables.size());
  std::iota(place.begin(), place.end(), 0);
  random.shuffle(place);
  const std::vector<Variable> variables = given.model.variables;
  for (int j = 0; j < count(place); ++j) given.model.variables[place[j]] = variables[j];
  for (Row& row : given.model.rows) {
    for (Term& term : row.terms) term.index = place[term.index];
  }
  for (std::vector<int>& rows : given.decomposition.blocks) random.shuffle(rows);
  return given;
}

// What a general model may contain.
struct Features {
  double continuous = 0;  // the chance of each variable
  double unbounded = 0;   // the chance of each bound
  int most_copies = 1;    // of each block
  int most_linking = 0;
  int most_static = 0;
};

class GeneralModelMaker {
 public:
  GeneralModelMaker(Random& random, const Features& features) : random_(random), features_(features) {}

  BlockModel make() {
    made_.model.sense = random_.chance(0.5) ? Sense::kMinimize : Sense::kMaximize;
    made_.model.objective_constant = random_.chance(0.3) ? random_.between(-40, 40) / 4.0 : 0;
    master_.resize(random_.between(0, 3));
    for (int n = random_.between(0, features_.most_linking); n > 0; --n) linking_.push_back(add_in_master());
    for (int n = random_.between(0, features_.most_static); n > 0; --n) add_in_master();
    for (int n = random_.between(1, features_.most_copies > 1 ? 2 : 3); n > 0; --n) add_class();
    for (SparseVector& terms : master_) made_.add_master_row(around_planted(std::move(terms)));
    return shuffled(std::move(made_), random_);
  }

 private:
  double coefficient() {
    return random_.between(1, 6) * (random_.chance(0.3) ? -1 : 1) * (random_.chance(0.1) ? 0.5 : 1);
  }

  Variable variable() {
    const bool integer = !random_.chance(features_.continuous);
    Variable made{0, 1, random_.chance(0.15) ? 0.0 : coefficient(), integer};
    if (!integer || random_.chance(0.4)) {
      made.lower = random_.between(-2, 1);
      made.upper = made.lower + random_.between(0, 3);
    }
    if (random_.chance(features_.unbounded)) made.upper = kInfinity;
    if (random_.chance(features_.unbounded / 2)) made.lower = -kInfinity;
    return made;
  }

  int add(const Variable& variable, const std::vector<double>& master_coefficients) {
    const int j = made_.add_variable(variable);
    planted_.push_back(std::clamp<double>(random_.between(-1, 2), variable.lower, variable.upper));
    for (int i = 0; i < count(master_); ++i) {
      if (master_coefficients[i] != 0) master_[i].push_back({j, master_coefficients[i]});
    }
    return j;
  }

  std::vector<double> master_coefficients() {
    std::vector<double> values(master_.size());
    for (double& value : values) value = random_.chance(0.6) ? coefficient() : 0;
    return values;
  }

  int add_in_master() { return add(variable(), master_coefficients()); }

  // Most rows allow the planted point, so that most models are feasible.
  Row around_planted(SparseVector terms) {
    const double middle = dot(terms, planted_) + (random_.chance(0.05) ? random_.between(-3, 3) : 0);
    const int kind = random_.between(0, 9);
    if (kind == 0) return {std::move(terms), middle, middle};
    return {std::move(terms), kind <= 5 ? middle - random_.between(0, 8) / 2.0 : -kInfinity,
            kind <= 2 || kind > 5 ? middle + random_.between(0, 8) / 2.0 : kInfinity};
  }

  void add_class() {
    const int size = random_.between(1, 3);
    const int first = count(planted_);
    std::vector<std::vector<double>> in_master;
    for (int j = 0; j < size; ++j) add(variable(), in_master.emplace_back(master_coefficients()));
    std::vector<Row> rows;
    for (int n = random_.between(1, 2); n > 0; --n) {
      SparseVector terms;
      for (int j = 0; j < size; ++j) {
        if (rows.empty() || random_.chance(0.7)) terms.push_back({first + j, coefficient()});
      }
      for (const int j : linking_) {
        if (random_.chance(0.5)) terms.push_back({j, coefficient()});
      }
      rows.push_back(around_planted(std::move(terms)));
    }
    for (int copies = random_.between(1, features_.most_copies), copy = 0; copy < copies; ++copy) {
      for (int j = 0; j < size && copy > 0; ++j) {
        add(Variable(made_.model.variables[first + j]), in_master[j]);
        planted_.back() = planted_[first + j];
      }
      made_.start_block();
      for (Row row : rows) {
        for (Term& term : row.terms) term.index += term.index >= first ? copy * size : 0;
        made_.add_block_row(std::move(row));
      }
    }
  }

  Random& random_;
  Features features_;
  BlockModel made_;
  std::vector<double> planted_;
  std::vector<SparseVector> master_;
  std::vector<int> linking_;
};

inline BlockModel general_model(Random& random, const Features& features) {
  return GeneralModelMaker(random, features).make();
}

// Items go into identical bins. `most_demand` 1 is bin packing, more is cutting stock. With `covering`, an item may be
// packed too often. Conflicts between items make it a colouring problem as well.
inline BlockModel packing_model(Random& random, int items, int bins, int most_demand, bool covering,
                                double conflict_chance = 0) {
  BlockModel made;
  std::vector<Row> demands;
  std::vector<int> weights;
  std::vector<std::pair<int, int>> conflicts;
  int total = 0;
  for (int i = 0; i < items; ++i) {
    const double demand = random.between(1, most_demand);
    demands.push_back({{}, demand, covering ? kInfinity : demand});
    total += static_cast<int>(demand) * weights.emplace_back(random.between(4, 12));
    for (int other = 0; other < i; ++other) {
      if (random.chance(conflict_chance)) conflicts.emplace_back(other, i);
    }
  }
  const double capacity = std::max(12, total / bins + random.between(1, 8));
  for (int bin = 0; bin < bins; ++bin) {
    const int used = made.add_variable({0, 1, 1, true});
    Row room{{{used, -capacity}}, -kInfinity, 0};
    for (int i = 0; i < items; ++i) {
      const int j = made.add_variable({0, demands[i].lower, 0, true});
      room.terms.push_back({j, static_cast<double>(weights[i])});
      demands[i].terms.push_back({j, 1});
    }
    made.start_block();
    made.add_block_row(std::move(room));
    for (const auto& [a, b] : conflicts) made.add_block_row({{{used + 1 + a, 1}, {used + 1 + b, 1}}, -kInfinity, 1});
  }
  for (Row& row : demands) made.add_master_row(std::move(row));
  return shuffled(std::move(made), random);
}

// Jobs go to agents of limited capacity. With `open` above 0, only that many agents may work, as in p-median.
inline BlockModel assignment_model(Random& random, int jobs, int agents, int open = 0) {
  BlockModel made;
  std::vector<Row> once(jobs, {{}, 1, 1});
  Row opened{{}, -kInfinity, static_cast<double>(open)};
  for (int agent = 0; agent < agents; ++agent) {
    const double capacity = std::floor(6.0 * jobs / (open > 0 ? open : agents)) + random.between(0, 3);
    Row room{{}, -kInfinity, open > 0 ? 0 : capacity};
    if (open > 0) {
      room.terms.push_back({made.add_variable({0, 1, 0, true}), -capacity});
      opened.terms.push_back({room.terms.back().index, 1});
    }
    for (Row& job : once) {
      const int weight = random.between(3, 10);
      const int j = made.add_variable({0, 1, 30.0 - 2 * weight + random.between(0, 6), true});
      room.terms.push_back({j, static_cast<double>(weight)});
      job.terms.push_back({j, 1});
    }
    made.start_block();
    made.add_block_row(std::move(room));
  }
  for (Row& row : once) made.add_master_row(std::move(row));
  if (open > 0) made.add_master_row(std::move(opened));
  return shuffled(std::move(made), random);
}

// Items use a resource over an interval of time. The blocks are runs of time steps, which share their items.
inline BlockModel allocation_model(Random& random, int items, int steps, int steps_per_block) {
  BlockModel made;
  made.model.sense = Sense::kMaximize;
  std::vector<Row> rows(steps, {{}, -kInfinity, 15});
  for (int i = 0; i < items; ++i) {
    const double weight = random.between(3, 9);
    const int j = made.add_variable({0, 1, weight + random.between(0, 4), true});
    const int start = random.between(-2, steps - 1);
    const int end = std::min(steps, start + random.between(3, 5));
    for (int t = std::max(0, start); t < end; ++t) rows[t].terms.push_back({j, weight});
  }
  for (int t = 0; t < steps; ++t) {
    if (t % steps_per_block == 0) made.start_block();
    made.add_block_row(std::move(rows[t]));
  }
  return shuffled(std::move(made), random);
}

}  // namespace cleave::testing
