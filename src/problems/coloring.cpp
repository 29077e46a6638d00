// Vertex colouring (A.3), from a DIMACS graph.
#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "model/sparse.h"
#include "problems/classes.h"
#include "problems/model_builder.h"

namespace cleave {
namespace {

struct DimacsGraph {
  int vertices = 0;
  std::vector<std::pair<int, int>> edges;  // each once, the smaller vertex first
};

int read_vertex(DataReader& data, int vertices) {
  const int vertex = data.whole("a vertex");
  if (vertex > vertices) data.fail(fmt::format("there is no vertex {}: the graph has {}", vertex, vertices));
  return vertex - 1;
}

DimacsGraph read_graph(DataReader& data) {
  DimacsGraph graph;
  int announced = 0;
  int listed = 0;
  bool has_loops = false;
  for (std::string_view kind = data.take(); !kind.empty(); kind = data.take()) {
    if (to_lower(kind[0]) == 'c' || is_keyword(kind, "n")) {  // a comment, or a vertex's weight
      data.take_rest_of_line();
    } else if (graph.vertices == 0) {
      if (!is_keyword(kind, "p")) data.fail("expected the line 'p edge VERTICES EDGES', but found " + quote(kind));
      data.take();
      graph.vertices = data.whole("the number of vertices");
      announced = data.whole("the number of edges", 0);
    } else {
      if (!is_keyword(kind, "e")) data.fail("expected a line 'e VERTEX VERTEX', but found " + quote(kind));
      const int u = read_vertex(data, graph.vertices);
      const int v = read_vertex(data, graph.vertices);
      ++listed;
      if (u != v) graph.edges.emplace_back(std::min(u, v), std::max(u, v));
      if (u == v && !std::exchange(has_loops, true)) data.warn("edges from a vertex to itself are ignored");
    }
  }
  if (graph.vertices == 0) data.fail("there is no line 'p edge VERTICES EDGES'");
  std::ranges::sort(graph.edges);
  graph.edges.erase(std::unique(graph.edges.begin(), graph.edges.end()), graph.edges.end());
  // Published files count an edge once or twice, whether or not they list both directions.
  if (announced != listed && announced != count(graph.edges) && announced != 2.0 * listed) {
    const std::string counts = fmt::format("the file announces {} edges, but lists {}", announced, listed);
    if (listed < announced) data.fail(counts + "; is it cut short?");
    data.warn(counts);
  }
  return graph;
}

// Welsh and Powell's greedy colouring, by falling degree. No optimum needs more colours.
int greedy_colors(const DimacsGraph& graph) {
  std::vector<std::vector<int>> neighbors(graph.vertices);
  for (const auto& [u, v] : graph.edges) {
    neighbors[u].push_back(v);
    neighbors[v].push_back(u);
  }
  std::vector<int> order(graph.vertices);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, [&](int a, int b) { return neighbors[a].size() > neighbors[b].size(); });
  std::vector<int> color(graph.vertices, 0);  // from 1
  std::vector<int> barred_for(graph.vertices + 1, -1);
  for (const int v : order) {
    for (const int neighbor : neighbors[v]) barred_for[color[neighbor]] = v;
    color[v] = 1;
    while (barred_for[color[v]] == v) ++color[v];
  }
  return std::ranges::max(color);
}

}  // namespace

ProblemModel read_coloring(DataReader& data) {
  const DimacsGraph graph = data.choose_instance(false, read_graph);
  const double nonzeros_per_color = 3.0 * graph.vertices + 2.0 * count(graph.edges);
  data.limit_nonzeros(nonzeros_per_color);
  const int colors = greedy_colors(graph);
  data.limit_nonzeros(colors * nonzeros_per_color);

  ModelBuilder builder(Sense::kMinimize);
  for (int c = 0; c < colors; ++c) builder.add_variable(indexed_name("use", {c}), 1);
  const AssignmentVariables paint(graph.vertices, colors, [&](int v, int c) {
    return builder.add_variable(indexed_name("paint", {v, c}), 0);
  });
  for (int v = 0; v < graph.vertices; ++v) builder.add_master_row(indexed_name("vertex", {v}), {paint.sum(v), 1, 1});
  for (int c = 0; c < colors; ++c) {
    builder.open_block();
    for (int v = 0; v < graph.vertices; ++v) {
      builder.add_block_row(indexed_name("used", {v, c}), {{{paint.at(v, c), 1}, {c, -1}}, -kInfinity, 0});
    }
    for (const auto& [u, v] : graph.edges) {
      builder.add_block_row(indexed_name("edge", {u, v, c}),
                            {{{paint.at(u, c), 1}, {paint.at(v, c), 1}}, -kInfinity, 1});
    }
  }
  return builder.finish();
}

// Each edge is there with probability one half. The header needs their number, so a copy draws them first.
void make_coloring(int vertices, DataMaker& data) {
  const auto add_edges = [vertices](DataMaker& maker) {
    int edges = 0;
    for (int u = 1; u < vertices; ++u) {
      for (int v = u; v < vertices; ++v) {
        if (maker.draw(0, 1) == 0) continue;
        maker.line({u, v + 1}, "e");
        ++edges;
      }
    }
    return edges;
  };
  DataMaker rehearsal = data;
  data.line({vertices, add_edges(rehearsal)}, "p edge");
  add_edges(data);
}

}  // namespace cleave
