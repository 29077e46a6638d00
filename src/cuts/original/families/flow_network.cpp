#include "cuts/original/families/flow_network.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace cleave {
namespace {

using Balance = FlowNetwork::Balance;

bool looks_like_flow_row(const Row& row) {
  return !row.terms.empty() && (std::isfinite(row.lower) || std::isfinite(row.upper)) &&
         std::ranges::all_of(
             row.terms, [&](const Term& term) { return std::abs(term.value) == std::abs(row.terms.front().value); });
}

// Equations are trusted first. Of inequalities, only those on continuous variables are taken.
std::vector<int> choose_flow_rows(std::span<const Variable> variables, std::span<const Row> rows,
                                  std::vector<SparseVector>& flow_rows_of) {
  std::vector<int> chosen;
  for (const bool equations : {true, false}) {
    for (int i = 0; i < count(rows); ++i) {
      if ((rows[i].lower == rows[i].upper) != equations || !looks_like_flow_row(rows[i])) continue;
      const bool fits = std::ranges::all_of(rows[i].terms, [&](const Term& term) {
        const Variable& variable = variables[term.index];
        return flow_rows_of[term.index].size() < 2 && variable.lower >= 0 && (equations || !variable.integer);
      });
      if (!fits) continue;
      chosen.push_back(i);
      for (const auto& [j, value] : rows[i].terms) flow_rows_of[j].push_back({i, value});
    }
  }
  return chosen;
}

// Walks through each commodity and turns its rows so that a variable leaves one and enters the other.
std::vector<Balance> orient(std::span<const Row> rows, std::span<const int> flow_rows,
                            const std::vector<SparseVector>& flow_rows_of) {
  std::vector<Balance> balances;
  std::vector<bool> seen(rows.size());
  int commodity = 0;
  for (const int start : flow_rows) {
    if (seen[start]) continue;
    seen[start] = true;
    balances.push_back({start, 1 / std::abs(rows[start].terms.front().value), commodity});
    for (std::size_t next = balances.size() - 1; next < balances.size(); ++next) {
      const Balance current = balances[next];
      for (const auto& [j, value] : rows[current.row].terms) {
        for (const auto& [other, other_value] : flow_rows_of[j]) {
          if (!seen[other]) balances.push_back({other, -current.scale * value / other_value, commodity});
          seen[other] = true;
        }
      }
    }
    ++commodity;
  }
  return balances;
}

// Whether sign * row bounds flow variables from above by integer variables that are not flows.
bool is_arc(const Row& row, double sign, std::span<const Variable> variables,
            const std::vector<SparseVector>& flow_rows_of) {
  if (std::isinf(sign > 0 ? row.upper : row.lower)) return false;
  bool has_flow = false, has_capacity = false;
  for (const auto& [j, value] : row.terms) {
    const bool flow = !flow_rows_of[j].empty();
    if (flow && sign * value < 0) return false;
    has_flow = has_flow || flow;
    has_capacity = has_capacity || (variables[j].integer && sign * value < 0);
  }
  return has_flow && has_capacity;
}

// A flow variable with several capacity rows belongs to the longest, which is the one that commodities share.
void find_arcs(std::span<const Variable> variables, std::span<const Row> rows,
               const std::vector<SparseVector>& flow_rows_of, FlowNetwork& network) {
  std::vector<FlowNetwork::Arc> candidates;
  for (int i = 0; i < count(rows); ++i) {
    for (const double sign : {1.0, -1.0}) {
      if (is_arc(rows[i], sign, variables, flow_rows_of)) candidates.push_back({i, sign});
    }
  }
  std::ranges::stable_sort(candidates, std::greater{}, [&](const auto& arc) { return rows[arc.row].terms.size(); });
  network.arc_of.assign(variables.size(), {-1, 0});
  for (const FlowNetwork::Arc& arc : candidates) {
    bool used = false;
    for (const auto& [j, value] : rows[arc.row].terms) {
      if (flow_rows_of[j].empty() || network.arc_of[j].index >= 0) continue;
      network.arc_of[j] = {count(network.arcs), arc.sign * value};
      used = true;
    }
    if (used) network.arcs.push_back(arc);
  }
}

// The balance joins the node that shares more than half of its arcs and does not have its commodity yet.
void place(const Balance& balance, const Row& row, FlowNetwork& network) {
  std::vector<int> arcs;
  for (const Term& term : row.terms) {
    if (network.arc_of[term.index].index >= 0) arcs.push_back(network.arc_of[term.index].index);
  }
  std::ranges::sort(arcs);
  arcs.erase(std::unique(arcs.begin(), arcs.end()), arcs.end());
  std::map<int, int> shared;
  for (const int arc : arcs) {
    for (const int node : network.arcs[arc].nodes) ++shared[node];
  }
  int home = count(network.nodes), most = count(arcs) / 2;
  for (const auto& [node, arc_count] : shared) {
    // Balances come commodity by commodity, so a node's last one tells.
    if (arc_count > most && network.nodes[node].back().commodity != balance.commodity) {
      home = node;
      most = arc_count;
    }
  }
  if (home == count(network.nodes)) network.nodes.emplace_back();
  network.nodes[home].push_back(balance);
  for (const int arc : arcs) {
    std::vector<int>& ends = network.arcs[arc].nodes;
    if (ends.size() < 2 && std::ranges::find(ends, home) == ends.end()) ends.push_back(home);
  }
}

}  // namespace

FlowNetwork detect_network(std::span<const Variable> variables, std::span<const Row> rows) {
  std::vector<SparseVector> flow_rows_of(variables.size());
  const std::vector<int> flow_rows = choose_flow_rows(variables, rows, flow_rows_of);
  FlowNetwork network;
  find_arcs(variables, rows, flow_rows_of, network);
  if (network.arcs.empty()) return network;
  for (const Balance& balance : orient(rows, flow_rows, flow_rows_of)) place(balance, rows[balance.row], network);
  return network;
}

}  // namespace cleave
