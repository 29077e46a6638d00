// record_tree MODEL DEC: solves on one thread, and prints the tree for simulate_cluster.py. The first line has the
// root's seconds, and each further one a node: its parent's line number (0 starts a pass) and its seconds.
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "cleave/io.h"
#include "solver/solver.h"
#include "tree/open_tree.h"

namespace cleave {
namespace {

struct Recorder final : TreeObserver {
  // On threads, each batch is one node.
  void nodes_solved(std::span<const OpenNode> solved, std::span<const OpenNode> children) override {
    const Node& node = solved.front().node;
    nodes.emplace_back(node.depth == 0 ? 0 : parents.at(node.path.get()), clock.elapsed());
    for (const OpenNode& child : children) parents[child.node.path.get()] = count(nodes);
  }

  std::unordered_map<const DecisionPath*, int> parents;  // each child has a path of its own
  std::vector<std::pair<int, double>> nodes;             // with the time at which each was done
  Deadline clock;
};

}  // namespace
}  // namespace cleave

int main(int argc, char** argv) {
  using namespace cleave;
  if (argc != 3) {
    fmt::print(stderr, "usage: record_tree MODEL DEC\n");
    return 2;
  }
  const Model model = read_model(argv[1]);
  const Decomposition blocks = read_decomposition(argv[2], model);

  Recorder recorder;
  const Result result = solve_with({.observer = &recorder}, model, blocks, {.threads = 1, .method = Method::kPrice});

  double before = result.root.seconds;
  fmt::print("{:.6f}\n", before);
  for (const auto& [parent, done] : recorder.nodes)
    fmt::print("{} {:.6f}\n", parent, done - std::exchange(before, done));
}
