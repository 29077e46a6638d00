#include "master/fixing.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/conditioning.h"
#include "model/numerics.h"

namespace cleave {
namespace {

// By master variable: how much the bound rises at least if it leaves its lower bound, or its upper bound.
struct Rises {
  std::vector<double> off_lower;
  std::vector<double> off_upper;
};

Rises block_rises(ColumnGeneration& generation, const SolvedNode& solved) {
  const Reformulation& reformulation = generation.reformulation();
  Rises rises{std::vector<double>(reformulation.first_static), std::vector<double>(reformulation.first_static)};
  const std::vector<std::optional<Penalties>> by_class = generation.penalties(solved);
  for (int k = 0; k < reformulation.class_count(); ++k) {
    const std::optional<Penalties>& penalties = by_class[k];
    if (!penalties) continue;
    const BlockClass& block_class = reformulation.classes[k];
    for (int j = 0; j < block_class.size(); ++j) {
      rises.off_lower[block_class.first + j] = std::max(0.0, penalties->above_lower[j] - solved.proof.class_bounds[k]);
      rises.off_upper[block_class.first + j] = std::max(0.0, penalties->below_upper[j] - solved.proof.class_bounds[k]);
    }
  }
  return rises;
}

// Whether at most one of the row's binary variables can be 1, and each belongs to another single block.
bool is_choice(const Row& row, double upper, const Reformulation& reformulation, const NodeDomain& domain) {
  int previous = kNoClass;
  return upper == 1 && std::ranges::all_of(row.terms, [&](const Term& term) {
           const int k = reformulation.class_of[term.index];
           return term.value == 1 && k != kNoClass && std::exchange(previous, k) != k && domain.copies[k] <= 1 &&
                  reformulation.master.variables[term.index].integer && domain.lower[term.index] == 0 &&
                  domain.upper[term.index] <= 1;
         });
}

// Choosing one variable of such a row also forbids the others, and the rises of different blocks add up.
void add_choice_rises(const Reformulation& reformulation, const NodeDomain& domain, Rises& rises) {
  const std::vector<double> own = rises.off_lower;
  const std::vector<Row>& rows = reformulation.master.rows;
  for (int i = 0; i < count(rows); ++i) {
    if (!is_choice(rows[i], domain.row_upper[i], reformulation, domain)) continue;
    const auto forbidding = [&](int j) {
      return domain.upper[j] == 1 && std::isfinite(rises.off_upper[j]) ? rises.off_upper[j] : 0.0;
    };
    double all = 0;
    for (const Term& term : rows[i].terms) all += forbidding(term.index);
    for (const auto& [j, value] : rows[i].terms) {
      rises.off_lower[j] = std::max(rises.off_lower[j], own[j] + (all - forbidding(j)));
    }
  }
}

}  // namespace

std::vector<BoundChange> fix_by_penalties(ColumnGeneration& generation, const SolvedNode& solved, double cutoff) {
  const double room = cutoff - solved.proof.value;
  if (!std::isfinite(room) || room < 0) return {};
  const NodeDomain& domain = *solved.domain;
  const Reformulation& reformulation = generation.reformulation();
  Rises rises = block_rises(generation, solved);
  add_choice_rises(reformulation, domain, rises);

  std::vector<BoundChange> changes;
  for (int j = 0; j < reformulation.master.variable_count(); ++j) {
    const double lower = domain.lower[j];
    const double upper = domain.upper[j];
    if (lower >= upper || !reformulation.master.variables[j].integer) continue;
    if (j >= reformulation.first_static) {
      const double slope = solved.proof.reduced_costs[j];
      const double steps = floor_tolerant(room / std::abs(slope));
      if (!(steps < std::min(upper - lower, kLargeValue))) continue;
      if (slope > 0 && lower > -kInfinity) changes.push_back({j, lower, lower + steps});
      if (slope < 0 && upper < kInfinity) changes.push_back({j, upper - steps, upper});
    } else if (rises.off_lower[j] > room && lower > -kInfinity) {
      changes.push_back({j, lower, lower});
    } else if (rises.off_upper[j] > room && upper < kInfinity) {
      changes.push_back({j, upper, upper});
    }
  }
  return changes;
}

}  // namespace cleave
