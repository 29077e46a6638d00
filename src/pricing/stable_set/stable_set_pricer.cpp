#include "pricing/stable_set/stable_set_pricer.h"

#include <algorithm>
#include <functional>

#include "model/sparse.h"
#include "pricing/stable_set/conflict_graph.h"
#include "pricing/stable_set/exact_search.h"
#include "pricing/stable_set/local_search.h"
#include "pricing/stable_set/non_robust_duals.h"

namespace cleave::stable_set {
namespace {

// The local search starts this often, and twice more for each point that is asked for, since many starts end alike.
constexpr int kLeastStarts = 4;
constexpr int kStartsPerPoint = 2;
// What a heuristic request may spend on the exact search, once it has a point below the cutoff.
constexpr Work kHeuristicWork = 200'000;

// Answers one request, by maximising profit, the negated objective. The searches for stable sets ignore implications.
// Where their best set breaks one, this branches on the implied vertex.
class RequestSearch {
 public:
  RequestSearch(const ConflictGraph& graph, const BlockDomain& domain, const PricingRequest& request,
                NonRobustDuals duals)
      : graph_(graph),
        request_(request),
        duals_(std::move(duals)),
        profits_(graph.size()),
        threshold_(-request.cutoff) {
    Branch whole{VertexSet(graph.size()), graph.vertices()};
    for (int j = 0; j < graph.size(); ++j) {
      if (domain.upper[j] == 0) whole.free.erase(graph.vertex_of(j));
      if (domain.lower[j] == 1) whole.taken.insert(graph.vertex_of(j));
      if (domain.upper[j] == 1) profits_[graph.vertex_of(j)] -= request.objective[j];
    }
    solve(whole);
  }

  PricingAnswer answer() {
    std::ranges::stable_sort(found_, std::greater{}, &StableSet::weight);
    PricingAnswer answer{.bound = -std::max(threshold_, open_bound_), .work = work_};
    for (const StableSet& set : found_) {
      if (count(answer.points) == request_.max_points || -set.weight >= request_.cutoff) break;
      SparseVector& point = answer.points.emplace_back();
      for (int j = 0; j < graph_.size(); ++j) {
        if (set.vertices.contains(graph_.vertex_of(j))) point.push_back({j, 1});
      }
    }
    return answer;
  }

 private:
  // The sets that have all of `taken`, and else only `free` vertices.
  struct Branch {
    VertexSet taken;
    VertexSet free;
  };

  // Propagates the conflicts and the implications. False if no set is left.
  bool propagate(Branch& branch) const {
    VertexSet allowed = branch.free;
    for (bool changed = true; changed;) {
      branch.taken.for_each([&](int v) { allowed -= graph_.neighbours(v); });
      changed = false;
      for (const auto& [head, tails] : graph_.implications()) {
        if (!allowed.contains(head) && allowed.intersects(tails)) {
          allowed -= tails;
          changed = true;
        } else if (!branch.taken.contains(head) && branch.taken.intersects(tails)) {
          branch.taken.insert(head);
          changed = true;
        }
      }
    }
    branch.free = allowed;
    return (branch.taken - allowed).empty();
  }

  void solve(Branch branch) {
    if (!propagate(branch)) return;
    const VertexSet undecided = branch.free - branch.taken;
    // A vertex that most others imply, such as the on/off variable, is branched on before any search.
    const auto is_implied_by_most = [&](const auto& rule) {
      return undecided.contains(rule.head) && 2 * (rule.tails & undecided).size() > undecided.size();
    };
    const auto found = std::ranges::find_if(graph_.implications(), is_implied_by_most);
    const int head = found != graph_.implications().end() ? found->head : search(branch.taken, undecided);
    if (head < 0) return;
    Branch with = branch;
    with.taken.insert(head);
    solve(with);
    branch.free.erase(head);
    solve(branch);
  }

  // Returns the head of an implication that the best set breaks, or -1 if the branch is done.
  int search(const VertexSet& taken, const VertexSet& undecided) {
    double base = 0;
    taken.for_each([&](int v) { base += profits_[v] - duals_.add(v); });
    const WeightedGraph weighted(graph_, undecided, profits_);
    work_ += 1000 + 200 * weighted.size();
    const auto whole_set = [&](const StableSet& chosen) {
      StableSet set{taken, base + chosen.weight};
      chosen.vertices.for_each([&](int v) { set.vertices.insert(weighted.vertex_ids[v]); });
      return set;
    };
    for (const VertexSet& chosen :
         locally_best_sets(weighted, kLeastStarts + kStartsPerPoint * request_.max_points, work_)) {
      record(whole_set(profitable_subset(weighted, chosen)), undecided);
    }
    const bool may_stop = !request_.exact() && threshold_ > -request_.cutoff;
    const Work limit = std::min(request_.budget_after(work_), may_stop ? kHeuristicWork : kUnlimitedWork);
    ExactSearch exact(weighted, duals_, limit, request_.deadline);
    const std::optional<StableSet> best = exact.run(threshold_ - base);
    if (exact.stopped()) open_bound_ = std::max(open_bound_, base + exact.upper_bound());
    work_ += exact.work();
    const int head = best ? record(whole_set(*best), undecided) : -1;
    taken.for_each([&](int v) { duals_.remove(v); });
    return exact.stopped() ? -1 : head;
  }

  // Leaves out the vertices that add more to the terms' cost than they weigh.
  StableSet profitable_subset(const WeightedGraph& weighted, VertexSet chosen) {
    StableSet set{VertexSet(weighted.size()), 0};
    for (int v = chosen.last(); v >= 0; v = chosen.last()) {
      chosen.erase(v);
      const double gain = weighted.weights[v] - duals_.add(weighted.vertex_ids[v]);
      if (gain > 0) {
        set.vertices.insert(v);
        set.weight += gain;
      } else {
        duals_.remove(weighted.vertex_ids[v]);
      }
    }
    set.vertices.for_each([&](int v) { duals_.remove(weighted.vertex_ids[v]); });
    return set;
  }

  int missing_head(const VertexSet& set) const {
    for (const auto& [head, tails] : graph_.implications()) {
      if (!set.contains(head) && set.intersects(tails)) return head;
    }
    return -1;
  }

  // Keeps `set`, unless it breaks an implication: then it returns that one's head, and else -1.
  int record(StableSet set, const VertexSet& undecided) {
    if (const int head = missing_head(set.vertices); head >= 0) return head;
    // Vertices that cost nothing make a better column for a covering master.
    undecided.for_each([&](int v) {
      if (profits_[v] != 0 || duals_.reads(v) || set.vertices.intersects(graph_.neighbours(v))) return;
      set.vertices.insert(v);
      if (missing_head(set.vertices) >= 0) set.vertices.erase(v);
    });
    work_ += 200 + 5 * graph_.size();
    threshold_ = std::max(threshold_, set.weight);
    if (std::ranges::find(found_, set.vertices, &StableSet::vertices) == found_.end()) found_.push_back(set);
    return -1;
  }

  const ConflictGraph& graph_;
  const PricingRequest& request_;
  NonRobustDuals duals_;
  std::vector<double> profits_;     // by vertex
  double threshold_;                // only a set of more profit is of interest
  double open_bound_ = -kInfinity;  // the most that the branches whose search stopped early can give
  std::vector<StableSet> found_;
  Work work_ = 0;
};

class StableSetPricer final : public Pricer {
 public:
  explicit StableSetPricer(ConflictGraph graph) : block_graph_(std::move(graph)) {}

  bool set_domain(const BlockDomain& domain) override {
    domain_ = &domain;
    graph_ = block_graph_.within(domain);
    return graph_.has_value();
  }

  std::optional<PricingAnswer> price(const PricingRequest& request) override {
    std::optional<NonRobustDuals> duals = NonRobustDuals::of(request.terms, *graph_);
    if (!duals) return std::nullopt;
    return RequestSearch(*graph_, *domain_, request, std::move(*duals)).answer();
  }

 private:
  ConflictGraph block_graph_;
  const BlockDomain* domain_ = nullptr;
  std::optional<ConflictGraph> graph_;  // of the domain
};

}  // namespace
}  // namespace cleave::stable_set

std::unique_ptr<cleave::Pricer> cleave::make_stable_set_pricer(const Mip& block) {
  if (!stable_set::is_stable_set_block(block)) return nullptr;
  if (block.variable_count() > stable_set::VertexSet::kMostVertices) return make_declining_pricer();
  return std::make_unique<stable_set::StableSetPricer>(stable_set::ConflictGraph(block));
}
