#include "detect/partition.h"

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdint>
#include <mutex>
#include <optional>

#include <fmt/core.h>
#include <metis.h>

#include "model/sparse.h"

namespace cleave::detection {
namespace {

constexpr std::int64_t kNonzeroBudget = 400'000;  // summed over the calls of METIS

// The rows' vertices come first.
struct Graph {
  std::vector<idx_t> starts{0};
  std::vector<idx_t> neighbours;
  std::vector<idx_t> weights;
};

// Moving one row or variable to the border covers all its cut edges. So an edge weighs about kBorderCost divided by the
// length of its longer end, and the cut's weight estimates the border's size.
Graph graph_of(const Mip& mip) {
  constexpr int kBorderCost = 256;
  const std::vector<SparseVector> columns = transpose(mip.rows, mip.variable_count());
  Graph graph;
  const auto add_edge = [&](int to, int row, int variable) {
    graph.neighbours.push_back(to);
    graph.weights.push_back(1 + kBorderCost / std::max(count(mip.rows[row].terms), count(columns[variable])));
  };
  for (int i = 0; i < mip.row_count(); ++i) {
    for (const Term& term : mip.rows[i].terms) add_edge(mip.row_count() + term.index, i, term.index);
    graph.starts.push_back(count(graph.neighbours));
  }
  for (int j = 0; j < mip.variable_count(); ++j) {
    for (const Term& entry : columns[j]) add_edge(entry.index, entry.index, j);
    graph.starts.push_back(count(graph.neighbours));
  }
  return graph;
}

// While it runs, METIS draws from the C library's one random generator and takes SIGTERM for its own errors. So calls
// take turns, and the signal waits until the program's handler is back.
class MetisGuard {
 public:
  MetisGuard() : lock_(turn()) {
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &blocked, &mask_);
    sigaction(SIGTERM, nullptr, &action_);
  }
  MetisGuard(const MetisGuard&) = delete;
  MetisGuard& operator=(const MetisGuard&) = delete;
  ~MetisGuard() {
    sigaction(SIGTERM, &action_, nullptr);
    pthread_sigmask(SIG_SETMASK, &mask_, nullptr);
  }

 private:
  static std::mutex& turn() {
    static std::mutex mutex;
    return mutex;
  }

  std::scoped_lock<std::mutex> lock_;
  sigset_t mask_{};
  struct sigaction action_ {};
};

// Each vertex's part.
std::optional<std::vector<idx_t>> partition(Graph& graph, idx_t parts) {
  std::array<idx_t, METIS_NOPTIONS> options{};
  METIS_SetDefaultOptions(options.data());
  options[METIS_OPTION_SEED] = 1;
  options[METIS_OPTION_UFACTOR] = 200;  // a part may be a fifth larger than the mean
  idx_t vertices = count(graph.starts) - 1;
  idx_t balances = 1;
  idx_t cut = 0;
  std::vector<idx_t> part_of(vertices);
  const MetisGuard guard;
  const int status =
      METIS_PartGraphRecursive(&vertices, &balances, graph.starts.data(), graph.neighbours.data(), nullptr, nullptr,
                               graph.weights.data(), &parts, nullptr, nullptr, options.data(), &cut, part_of.data());
  return status == METIS_OK ? std::optional(std::move(part_of)) : std::nullopt;
}

// The border that covers each cut edge: by its row, or with `linking` by the end that has more cut edges.
Border cover_cut(const Mip& mip, const Graph& graph, const std::vector<idx_t>& part_of, bool linking) {
  std::vector<int> cut_edges(part_of.size());
  for (int v = 0; v < count(part_of); ++v) {
    for (idx_t e = graph.starts[v]; e < graph.starts[v + 1]; ++e) {
      cut_edges[v] += part_of[graph.neighbours[e]] != part_of[v] ? 1 : 0;
    }
  }
  Border border(mip);
  for (int i = 0; i < mip.row_count(); ++i) {
    const auto is_cut = [&](const Term& term) { return part_of[mip.row_count() + term.index] != part_of[i]; };
    const auto needs_row = [&](const Term& term) {
      return is_cut(term) && (!linking || cut_edges[mip.row_count() + term.index] <= cut_edges[i]);
    };
    if (std::ranges::any_of(mip.rows[i].terms, needs_row)) {
      border.rows[i] = 1;
      continue;
    }
    for (const Term& term : mip.rows[i].terms) {
      if (is_cut(term)) border.variables[term.index] = 1;
    }
  }
  return border;
}

}  // namespace

void propose_partitions(const Mip& mip, const ProposalSink& sink) {
  constexpr int kLeastRowsInPart = 4;
  const std::int64_t nonzeros = count_nonzeros(mip);
  if (nonzeros == 0 || nonzeros > kNonzeroBudget) return;
  Graph graph = graph_of(mip);
  std::int64_t spent = 0;
  // The most useful numbers first, since a large model gets only the first few.
  for (const int parts : {8, 4, 16, 2}) {
    if (parts * kLeastRowsInPart > mip.row_count()) continue;
    if ((spent += nonzeros) > kNonzeroBudget) return;
    const std::optional<std::vector<idx_t>> part_of = partition(graph, parts);
    if (!part_of) return;
    for (const bool linking : {false, true}) {
      if (!sink({blocks_within(mip, cover_cut(mip, graph, *part_of, linking)), DetectionMethod::kPartition,
                 fmt::format("The matrix's graph is cut into {} parts with few ties between them.", parts)})) {
        return;
      }
    }
  }
}

}  // namespace cleave::detection
