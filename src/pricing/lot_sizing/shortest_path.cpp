#include "pricing/lot_sizing/shortest_path.h"

#include <algorithm>
#include <utility>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave::lot_sizing {

ShortestPath::ShortestPath(Plan plan)
    : plan_(std::move(plan)), holding_to_end_(plan_.stocks.size() + 1), costs_(plan_.sources.size()) {}

// A stock is the production so far less the demand so far, which turns its cost into one on production and a constant.
bool ShortestPath::set_costs(std::span<const double> objective, const BlockDomain& domain) {
  const auto possible = [&](int j) { return j != kNone && domain.upper[j] > 0; };
  const auto cost = [&](int j) { return possible(j) ? objective[j] : 0; };
  constant_ = 0;
  for (int t = count(plan_.stocks) - 1; t >= 0; --t) {
    holding_to_end_[t] = holding_to_end_[t + 1] + cost(plan_.stocks[t]);
    constant_ -= cost(plan_.stocks[t]) * plan_.demand_before[t + 1];
  }
  for (int s = 0; s < count(costs_); ++s) {
    const auto& [period, production, set_up, limit] = plan_.sources[s];
    SourceCosts& costs = costs_[s];
    costs = {.may_be_off = set_up != kNone && domain.lower[set_up] == 0,
             .may_be_on = set_up == kNone || possible(set_up),
             .on_cost = cost(set_up),
             .unit_cost = cost(production) + holding_to_end_[period]};
    costs.may_produce = costs.may_be_on && possible(production);
    if (!costs.may_produce || costs.unit_cost >= 0 || !possible(plan_.stocks.back())) continue;
    costs.surplus = std::max(std::min(limit, domain.upper[production]), plan_.demand_from(period));
    if (costs.surplus == kInfinity) return false;
    costs.on_cost += std::exchange(costs.unit_cost, 0) * costs.surplus;
  }
  return true;
}

double ShortestPath::solve() {
  arcs_.assign(plan_.demand_before.size(), Arc{});
  arcs_[0].cost = constant_;
  for (const SourceCosts& costs : costs_) arcs_[0].cost += costs.on_if_unused() ? costs.on_cost : 0;
  int source = 0;
  for (int t = 0; t < count(plan_.stocks); ++t) {
    for (; source < count(costs_) && plan_.sources[source].period == t; ++source) extend_paths(source);
    const bool no_demand = plan_.demand_before[t + 1] == plan_.demand_before[t];
    if (no_demand && arcs_[t].cost <= arcs_[t + 1].cost) arcs_[t + 1] = {arcs_[t].cost, kNone};
  }
  return arcs_.back().cost;
}

void ShortestPath::extend_paths(int source) {
  const SourceCosts& costs = costs_[source];
  if (!costs.may_produce) return;
  const int start = plan_.sources[source].period;
  const double fixed_cost = arcs_[start].cost + (costs.on_if_unused() ? 0 : costs.on_cost);
  for (int end = start + 1; end < count(arcs_); ++end) {
    const double cost = fixed_cost + costs.unit_cost * (plan_.demand_before[end] - plan_.demand_before[start]);
    if (cost < arcs_[end].cost) arcs_[end] = {cost, source};
  }
}

double ShortestPath::solve_with(int source, bool on) {
  SourceCosts& costs = costs_[source];
  if (!(on ? costs.may_be_on : costs.may_be_off)) return kInfinity;
  const SourceCosts original = costs;
  costs.may_be_on = on;
  costs.may_be_off = !on;
  costs.may_produce = on && costs.may_produce;
  const double cost = solve();
  costs = original;
  return cost;
}

void ShortestPath::write_plan(std::span<double> x) const {
  const auto turn_on = [&](int s, double amount) {
    x[plan_.sources[s].production] = std::max(amount, costs_[s].surplus);
    if (plan_.sources[s].set_up != kNone) x[plan_.sources[s].set_up] = 1;
  };
  for (int s = 0; s < count(costs_); ++s) {
    if (costs_[s].on_if_unused()) turn_on(s, 0);
  }
  for (int end = count(plan_.stocks); end > 0;) {
    const int source = arcs_[end].source;
    const int start = source == kNone ? end - 1 : plan_.sources[source].period;
    if (source != kNone) turn_on(source, plan_.demand_before[end] - plan_.demand_before[start]);
    end = start;
  }
  double produced = 0;
  auto source = plan_.sources.begin();
  for (int t = 0; t < count(plan_.stocks); ++t) {
    for (; source != plan_.sources.end() && source->period == t; ++source) produced += x[source->production];
    const double stock = produced - plan_.demand_before[t + 1];
    if (plan_.stocks[t] != kNone && stock > kZeroTolerance) x[plan_.stocks[t]] = stock;
  }
}

Work ShortestPath::work() const { return 100 + Work{count(costs_)} * (count(plan_.stocks) + 20); }

}  // namespace cleave::lot_sizing
