#include <algorithm>
#include <map>
#include <numeric>

#include "cuts/original/families/flow_network.h"
#include "model/numerics.h"

namespace cleave {
namespace {

constexpr int kMaxSets = 400;  // beside the single nodes; each is a sum of rows to round

// Rows whose sum says that some commodities' demand crosses some arcs.
struct CutSet {
  SparseVector multipliers;
  std::map<int, double> arcs;  // each with its multiplier
};

// What one commodity's balances add up to within a set of nodes, turned so that  outflow - inflow = -demand < 0.
struct Demand {
  SparseVector multipliers;
  std::vector<Term> inflow;  // the arc and the coefficient there of each variable that enters
};

Demand demand_of(std::span<const FlowNetwork::Balance> balances, const FlowNetwork& network, const Mip& mip,
                 std::span<const double> x) {
  Demand demand;
  SparseVector border;
  double side = 0;
  for (const auto& [i, scale, commodity] : balances) {
    const Row& row = mip.rows[i];
    side += scale * NearestSide(row, dot(row.terms, x)).value;
    for (const auto& [j, value] : row.terms) border.push_back({j, std::rint(scale * value)});
  }
  if (std::abs(side) <= kFeasibilityTolerance) return demand;
  const double turn = side < 0 ? 1 : -1;
  normalize(border);
  for (const auto& [j, value] : border) {
    if (turn * value < 0 && network.arc_of[j].index >= 0) demand.inflow.push_back(network.arc_of[j]);
  }
  for (const auto& [i, scale, commodity] : balances) demand.multipliers.push_back({i, turn * scale});
  return demand;
}

// Commodities that enter over the same arcs share a cut set, each weighted so that its inflow cancels there.
void join(const Demand& demand, std::vector<CutSet>& cut_sets) {
  CutSet* home = nullptr;
  double weight = demand.inflow.front().value;
  for (CutSet& cut_set : cut_sets) {
    const auto shared =
        std::ranges::find_if(demand.inflow, [&](const Term& term) { return cut_set.arcs.contains(term.index); });
    if (shared == demand.inflow.end()) continue;
    home = &cut_set;
    weight = cut_set.arcs[shared->index] * shared->value;
    break;
  }
  if (home == nullptr) home = &cut_sets.emplace_back();
  for (const auto& [i, value] : demand.multipliers) home->multipliers.push_back({i, weight * value});
  for (const auto& [arc, value] : demand.inflow) home->arcs[arc] = std::max(home->arcs[arc], weight / value);
}

std::vector<CutSet> cut_sets_around(std::span<const int> nodes, const FlowNetwork& network, const Mip& mip,
                                    std::span<const double> x, Budget& budget) {
  std::map<int, std::vector<FlowNetwork::Balance>> by_commodity;
  for (const int node : nodes) {
    for (const FlowNetwork::Balance& balance : network.nodes[node]) {
      by_commodity[balance.commodity].push_back(balance);
      budget.charge(200 + 30 * count(mip.rows[balance.row].terms));
    }
  }
  std::vector<CutSet> cut_sets;
  for (const auto& [commodity, balances] : by_commodity) {
    const Demand demand = demand_of(balances, network, mip, x);
    if (!demand.inflow.empty()) join(demand, cut_sets);
  }
  return cut_sets;
}

// Single nodes, and every set that arises when arcs are contracted, the one with the most slack first.
std::vector<std::vector<int>> node_sets(const FlowNetwork& network, const Mip& mip, std::span<const double> x) {
  std::vector<std::pair<double, int>> order;
  for (int a = 0; a < count(network.arcs); ++a) {
    const Row& row = mip.rows[network.arcs[a].row];
    double tightness = -NearestSide(row, dot(row.terms, x)).slack;
    for (const auto& [j, value] : row.terms) {
      if (mip.variables[j].integer) tightness += std::abs(value) * fractionality(x[j]);
    }
    if (network.arcs[a].nodes.size() == 2) order.emplace_back(tightness, a);
  }
  std::ranges::sort(order);
  std::vector<std::vector<int>> sets;
  std::vector<int> set_of(network.nodes.size());
  std::iota(set_of.begin(), set_of.end(), 0);
  sets.reserve(set_of.size());
  for (const int node : set_of) sets.push_back({node});
  for (const auto& [tightness, a] : order) {
    const int first = set_of[network.arcs[a].nodes[0]], second = set_of[network.arcs[a].nodes[1]];
    if (first == second || count(sets) >= count(network.nodes) + kMaxSets) continue;
    std::vector<int> merged = sets[first];
    merged.insert(merged.end(), sets[second].begin(), sets[second].end());
    for (const int node : merged) set_of[node] = count(sets);
    sets.push_back(std::move(merged));
  }
  return sets;
}

}  // namespace

std::vector<Recipe> cut_set_recipes(const FlowNetwork& network, const LinearRelaxation& relaxation,
                                    std::span<const double> x, Budget& budget) {
  if (network.arcs.empty()) return {};
  std::vector<Recipe> recipes;
  Rounder rounder(relaxation, x, budget);
  for (const std::vector<int>& nodes : node_sets(network, relaxation.mip, x)) {
    if (budget.spent()) break;
    for (auto& [multipliers, arcs] : cut_sets_around(nodes, network, relaxation.mip, x, budget)) {
      for (const auto& [a, value] : arcs) multipliers.push_back({network.arcs[a].row, network.arcs[a].sign * value});
      rounder.combine(multipliers);
      if (const double scale = rounder.best_cmir_scale(); scale != 0) {
        recipes.push_back({scaled_multipliers(relaxation, multipliers, scale), CutFamily::kMcf});
      }
    }
  }
  return recipes;
}

}  // namespace cleave
