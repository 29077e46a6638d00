#include "cuts/master_variables/clique_separator.h"

#include <algorithm>
#include <functional>
#include <iterator>
#include <map>
#include <set>
#include <utility>

#include "cuts/master_variables/packing_rows.h"
#include "model/numerics.h"

namespace cleave {
namespace {

struct MasterCliqueParameters {
  // Each column starts a greedy clique with this many of its heaviest neighbours.
  int starts = 6;
  // A cut that is violated by less costs more in pricing than it gains.
  double least_violation = 0.05;
  // A round adds at most  base_cuts + cuts_per_resource * resources  cuts.
  int base_cuts = 5;
  double cuts_per_resource = 0.1;
  // A clique is skipped if most of its columns are in this many cuts of the round already: it would be much like those.
  int most_uses = 2;
};
constexpr MasterCliqueParameters kMasterClique;

using Graph = std::vector<std::vector<int>>;  // sorted neighbours

std::vector<int> common(const std::vector<int>& a, const std::vector<int>& b) {
  std::vector<int> both;
  std::ranges::set_intersection(a, b, std::back_inserter(both));
  return both;
}

// Adds the heaviest vertex that fits, until none does.
std::vector<int> grow_clique(const Graph& graph, const std::vector<double>& weights, int first, int second) {
  std::vector<int> clique{first, second};
  for (std::vector<int> open = common(graph[first], graph[second]); !open.empty();) {
    clique.push_back(std::ranges::max(open, {}, [&](int v) { return weights[v]; }));
    open = common(open, graph[clique.back()]);
  }
  std::ranges::sort(clique);
  return clique;
}

// Violated cliques with their weights, the heaviest first. Each vertex starts one with each of its heaviest neighbours.
std::vector<std::pair<double, std::vector<int>>> violated_cliques(const Graph& graph,
                                                                  const std::vector<double>& weights, Work& work) {
  std::set<std::pair<double, std::vector<int>>, std::greater<>> found;
  for (int v = 0; v < count(graph); ++v) {
    std::vector<int> neighbours = graph[v];
    std::ranges::stable_sort(neighbours, std::greater{}, [&](int u) { return weights[u]; });
    for (int n = 0; n < std::min(kMasterClique.starts, count(neighbours)); ++n) {
      std::vector<int> clique = grow_clique(graph, weights, v, neighbours[n]);
      work += 5 * count(clique) * (20 + count(neighbours));
      double weight = 0;
      for (const int u : clique) weight += weights[u];
      if (weight >= 1 + kMasterClique.least_violation) found.emplace(weight, std::move(clique));
    }
  }
  return {found.begin(), found.end()};
}

bool makes_equal(const Row& row, const Reformulation& reformulation) {
  const auto single_binary = [&](const Term& term) {
    return is_small_block_integer(reformulation, term.index) && reformulation.master.variables[term.index].upper <= 1 &&
           reformulation.multiplicity(term.index) == 1;
  };
  return count(row.terms) == 2 && row.terms[0].value == -row.terms[1].value &&
         std::ranges::all_of(row.terms, single_binary);
}

}  // namespace

CliqueSeparator::CliqueSeparator(const Reformulation& reformulation)
    : reformulation_(reformulation), by_class_(reformulation.class_count()) {
  for (const PackingRow& row : find_packing_rows(reformulation)) {
    if (row.side != 1) continue;
    std::vector<std::pair<int, bool>> literals;
    for (const Term& term : row.terms) literals.emplace_back(term.index, true);
    add_resource(literals);
  }
  for (const Row& row : reformulation.master.rows) {
    if (!makes_equal(row, reformulation)) continue;
    const int plus = row.terms[row.terms[0].value > 0 ? 0 : 1].index;
    const int minus = row.terms[row.terms[0].value > 0 ? 1 : 0].index;
    if (row.upper <= 0) add_resource({{plus, true}, {minus, false}});
    if (row.lower >= 0) add_resource({{plus, false}, {minus, true}});
  }
}

// A literal is a master variable and whether it is at least 1, or 0.
void CliqueSeparator::add_resource(const std::vector<std::pair<int, bool>>& literals) {
  std::map<int, Claim> claims;
  for (const auto& [j, positive] : literals) {
    const int k = reformulation_.class_of[j];
    claims.try_emplace(k, Claim{count(by_resource_), k, {j - reformulation_.classes[k].first, 1, positive}});
  }
  std::vector<Claim>& own = by_resource_.emplace_back();
  for (const auto& [k, claim] : claims) {
    own.push_back(claim);
    by_class_[k].push_back(claim);
  }
}

std::vector<CliqueSeparator::Vertex> CliqueSeparator::vertices_of(const MasterSolution& solution) const {
  std::vector<Vertex> vertices;
  for (const auto& [column, weight] : solution.columns) {
    if (column->is_ray || is_integral(weight)) continue;
    Vertex& vertex = vertices.emplace_back(Vertex{column->block_class, weight});
    for (const Claim& claim : by_class_[column->block_class]) {
      if (claim.bound.holds(value_at(column->values, claim.bound.variable))) vertex.resources.push_back(claim.resource);
    }
    if (vertex.resources.empty()) vertices.pop_back();
  }
  return vertices;
}

bool CliqueSeparator::same_block(const Vertex& a, const Vertex& b) const {
  return a.block_class == b.block_class && reformulation_.classes[a.block_class].multiplicity() == 1;
}

std::vector<std::vector<int>> CliqueSeparator::conflict_graph(const std::vector<Vertex>& vertices) const {
  std::vector<std::vector<int>> holders(by_resource_.size());
  std::vector<std::vector<int>> in_class(by_class_.size());
  for (int v = 0; v < count(vertices); ++v) {
    for (const int resource : vertices[v].resources) holders[resource].push_back(v);
    if (same_block(vertices[v], vertices[v])) in_class[vertices[v].block_class].push_back(v);
  }
  Graph graph(vertices.size());
  std::vector<int> seen_from(vertices.size(), -1);
  for (int v = 0; v < count(vertices); ++v) {
    const auto link = [&](const std::vector<int>& others) {
      for (const int u : others) {
        if (u != v && std::exchange(seen_from[u], v) != v) graph[v].push_back(u);
      }
    };
    link(in_class[vertices[v].block_class]);
    for (const int resource : vertices[v].resources) link(holders[resource]);
    std::ranges::sort(graph[v]);
  }
  return graph;
}

// Drops the claims that a vertex does not need to conflict with the rest of the clique. The fewer it keeps, the more
// columns enter the cut. The resources that the fewest vertices claim are tried first.
void CliqueSeparator::reduce(std::vector<Vertex>& clique) const {
  std::map<int, int> holders;
  for (const Vertex& vertex : clique) {
    for (const int resource : vertex.resources) ++holders[resource];
  }
  const auto share = [](const Vertex& a, const Vertex& b) { return !common(a.resources, b.resources).empty(); };
  for (Vertex& vertex : clique) {
    std::vector<int> order = vertex.resources;
    std::ranges::stable_sort(order, {}, [&](int resource) { return holders[resource]; });
    for (const int resource : order) {
      const auto place = vertex.resources.erase(std::ranges::find(vertex.resources, resource));
      if (std::ranges::all_of(clique,
                              [&](const Vertex& other) { return same_block(vertex, other) || share(vertex, other); })) {
        --holders[resource];
      } else {
        vertex.resources.insert(place, resource);
      }
    }
  }
  for (Vertex& vertex : clique) {
    vertex.needs_block = !std::ranges::all_of(clique, [&](const Vertex& other) { return share(vertex, other); });
  }
}

MasterRow CliqueSeparator::to_row(const std::vector<Vertex>& clique, const NodeDomain& domain) const {
  std::map<int, Indicator> indicators;
  const auto add_alternative = [&](const Vertex& vertex, int k) {
    std::vector<ComponentBound> bounds;
    for (const int resource : vertex.resources) {
      const auto claim = std::ranges::lower_bound(by_resource_[resource], k, {}, &Claim::block_class);
      if (claim == by_resource_[resource].end() || claim->block_class != k) return;
      if (claim->bound.at_least && domain.blocks[k].upper[claim->bound.variable] < 1) return;
      bounds.push_back(claim->bound);
    }
    auto& alternatives = indicators[k].alternatives;
    if (std::ranges::find(alternatives, bounds) == alternatives.end()) alternatives.push_back(std::move(bounds));
  };
  for (const Vertex& vertex : clique) {
    if (vertex.needs_block) {
      add_alternative(vertex, vertex.block_class);
      continue;
    }
    for (const Claim& claim : by_resource_[vertex.resources.front()]) add_alternative(vertex, claim.block_class);
  }
  MasterRow row{.row = {{}, -kInfinity, 1}, .is_cut = true};
  for (auto& [k, indicator] : indicators) row.functions.push_back({k, std::move(indicator)});
  return row;
}

std::vector<MasterCut> CliqueSeparator::separate(const SolvedNode& solved, Work /*budget*/) {
  const std::vector<Vertex> vertices = vertices_of(solved.solution);
  std::vector<double> weights;
  weights.reserve(vertices.size());
  for (const Vertex& vertex : vertices) weights.push_back(vertex.weight);

  const int most_cuts =
      kMasterClique.base_cuts + static_cast<int>(kMasterClique.cuts_per_resource * count(by_resource_));
  std::vector<int> uses(vertices.size());
  std::vector<MasterCut> cuts;
  for (const auto& [weight, members] : violated_cliques(conflict_graph(vertices), weights, work_)) {
    if (count(cuts) == most_cuts) break;
    if (2 * std::ranges::count_if(members, [&](int v) { return uses[v] >= kMasterClique.most_uses; }) > count(members))
      continue;
    std::vector<Vertex> clique;
    for (const int v : members) {
      ++uses[v];
      clique.push_back(vertices[v]);
    }
    reduce(clique);
    work_ += 1000 * count(clique) * count(clique);
    cuts.push_back({std::make_shared<const MasterRow>(to_row(clique, *solved.domain)), "master_clique"});
  }
  return cuts;
}

}  // namespace cleave
