#include "pricing/lot_sizing/plan.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/sparse.h"

namespace cleave::lot_sizing {
namespace {

// A row that was scaled and written to a file with 12 or more digits is exact up to this relative error.
constexpr double kScalingError = 1e-12;

// The block's rows, sorted by kind.
struct Network {
  std::vector<Row> balances;
  std::vector<SparseVector> columns;  // of the balances
  std::vector<Source> sources;        // by variable: its set-up and limit
};

// Reads production <= limit * set_up.
std::optional<Source> read_set_up(const Mip& block, const Row& row) {
  if (row.terms.size() != 2) return std::nullopt;
  Term production = row.terms[0];
  Term set_up = row.terms[1];
  if (block.variables[production.index].integer) std::swap(production, set_up);
  const bool sides_fit =
      production.value > 0 ? row.upper == 0 && row.lower == -kInfinity : row.lower == 0 && row.upper == kInfinity;
  const double limit = -set_up.value / production.value;
  if (!sides_fit || limit <= 0 || block.variables[production.index].integer || !block.variables[set_up.index].integer) {
    return std::nullopt;
  }
  return Source{.production = production.index, .set_up = set_up.index, .limit = limit};
}

std::optional<Network> read_network(const Mip& block) {
  Network network{.sources = std::vector<Source>(block.variables.size())};
  std::vector<int> set_up_rows(block.variables.size());
  for (const Row& row : block.rows) {
    if (row.lower == row.upper) {
      network.balances.push_back(row);
    } else if (const std::optional<Source> source = read_set_up(block, row)) {
      network.sources[source->production] = *source;
      ++set_up_rows[source->production];
      ++set_up_rows[source->set_up];
    } else if (row.terms.size() != 1) {  // a row of one variable is checked on each answer, like a bound
      return std::nullopt;
    }
  }
  network.columns = transpose(network.balances, block.variable_count());
  for (int j = 0; j < block.variable_count(); ++j) {
    const Variable& variable = block.variables[j];
    const int balances = count(network.columns[j]);
    const bool fits = variable.integer ? balances == 0 && set_up_rows[j] == 1 && variable.upper <= 1
                                       : balances == 1 || (balances == 2 && set_up_rows[j] == 0);
    if (!fits || variable.lower < 0 || set_up_rows[j] > 1) return std::nullopt;
  }
  return network;
}

// Appends the period of a balance row, in which inflows have the coefficient `unit`.
bool add_period(const Network& network, const Row& balance, double unit, Plan& plan) {
  const int incoming = plan.stocks.empty() ? kNone : plan.stocks.back();
  int outgoing = kNone;
  for (const auto& [j, value] : balance.terms) {
    if (j == incoming) continue;
    if (std::abs(std::abs(value / unit) - 1) > kScalingError) return false;
    const Source& source = network.sources[j];
    if (value / unit > 0) {
      if (network.columns[j].size() != 1) return false;
      plan.sources.push_back({count(plan.stocks), j, source.set_up, source.limit});
    } else {
      if (outgoing != kNone || source.set_up != kNone) return false;
      outgoing = j;
    }
  }
  plan.stocks.push_back(outgoing);
  plan.demand_before.push_back(plan.demand_before.back() + balance.upper / unit);
  return balance.upper / unit >= 0;
}

// Follows the stocks from the first period's row through all balances.
std::optional<Plan> follow_stocks(const Network& network, Term first_stock) {
  Plan plan;
  Term inflow{first_stock.index, -first_stock.value};
  while (add_period(network, network.balances[inflow.index], inflow.value, plan)) {
    if (plan.stocks.size() == network.balances.size()) return plan;
    if (plan.stocks.back() == kNone || network.columns[plan.stocks.back()].size() != 2) break;
    const SparseVector& column = network.columns[plan.stocks.back()];
    inflow = column[column[0].index == inflow.index ? 1 : 0];
  }
  return std::nullopt;
}

}  // namespace

std::optional<Plan> recognise_plan(const Mip& block) {
  const std::optional<Network> network = read_network(block);
  if (!network) return std::nullopt;
  // The first and the last period have one stock each. Starting from the last fails, since the signs are then wrong.
  int ends = 0;
  for (int i = 0; i < count(network->balances) && ends < 2; ++i) {
    const SparseVector& terms = network->balances[i].terms;
    const auto is_stock = [&](const Term& term) { return network->columns[term.index].size() == 2; };
    if (std::ranges::count_if(terms, is_stock) != 1) continue;
    ++ends;
    std::optional<Plan> plan = follow_stocks(*network, {i, std::ranges::find_if(terms, is_stock)->value});
    const auto uncapacitated = [&](const Source& source) {
      const double limit = std::min(source.limit, block.variables[source.production].upper);
      return limit == 0 || limit + kScalingError * plan->demand_before.back() >= plan->demand_from(source.period);
    };
    if (plan && std::ranges::all_of(plan->sources, uncapacitated)) return plan;
  }
  return std::nullopt;
}

}  // namespace cleave::lot_sizing
