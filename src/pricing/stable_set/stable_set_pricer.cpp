#include "pricing/stable_set/stable_set_pricer.h"

#include <algorithm>
#include <functional>

#include "model/sparse.h"
#include "pricing/stable_set/charges.h"
#include "pricing/stable_set/conflict_graph.h"
#include "pricing/stable_set/exact_search.h"
#include "pricing/stable_set/local_search.h"

namespace cleave {
namespace {

constexpr int kLeastStarts = 4;
// What a request that need not be exact may spend on the exact search.
constexpr Work kHeuristicWork = 200'000;

// One request. It maximises profit, the negated objective. The searches for stable sets know no implications, so this
// decides an implied vertex whenever their best set breaks one.
class Call {
 public:
  Call(const ConflictGraph& graph, const BlockDomain& domain, const PricingRequest& request, Charges charges)
      : graph_(graph), request_(request), charges_(std::move(charges)), profits_(graph.size()), need_(-request.cutoff) {
    Part whole{VertexSet(graph.size()), graph.vertices()};
    for (int j = 0; j < graph.size(); ++j) {
      if (domain.upper[j] == 0) whole.free.erase(graph.vertex_of(j));
      if (domain.lower[j] == 1) whole.taken.insert(graph.vertex_of(j));
      if (domain.upper[j] == 1) profits_[graph.vertex_of(j)] -= request.objective[j];
    }
    solve(whole);
  }

  PricingAnswer answer() {
    std::ranges::stable_sort(found_, std::greater{}, &StableSet::weight);
    PricingAnswer answer{.bound = -std::max(need_, unexplored_), .work = work_};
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
  struct Part {
    VertexSet taken;
    VertexSet free;
  };

  // Draws the consequences of what is taken and what is not allowed. False if no set is left.
  bool settle(Part& part) const {
    VertexSet allowed = part.free;
    for (bool changed = true; changed;) {
      part.taken.for_each([&](int v) { allowed -= graph_.neighbours(v); });
      changed = false;
      for (const auto& [head, tails] : graph_.implications()) {
        if (!allowed.contains(head) && allowed.intersects(tails)) {
          allowed -= tails;
          changed = true;
        } else if (!part.taken.contains(head) && part.taken.intersects(tails)) {
          part.taken.insert(head);
          changed = true;
        }
      }
    }
    part.free = allowed;
    return (part.taken - allowed).empty();
  }

  void solve(Part part) {
    if (!settle(part)) return;
    const VertexSet undecided = part.free - part.taken;
    // A switch is sure to matter, so it is decided before any search.
    const auto is_switch = [&](const auto& rule) {
      return undecided.contains(rule.head) && 2 * (rule.tails & undecided).size() > undecided.size();
    };
    const auto found = std::ranges::find_if(graph_.implications(), is_switch);
    const int head = found != graph_.implications().end() ? found->head : search(part.taken, undecided);
    if (head < 0) return;
    Part with = part;
    with.taken.insert(head);
    solve(with);
    part.free.erase(head);
    solve(part);
  }

  // Returns the head of an implication that the best set breaks, or -1 if the part is done.
  int search(const VertexSet& taken, const VertexSet& undecided) {
    double base = 0;
    taken.for_each([&](int v) { base += profits_[v] - charges_.add(v); });
    const WeightedGraph weighted(graph_, undecided, profits_);
    work_ += 1000 + 200 * weighted.size();
    const auto whole_set = [&](const StableSet& chosen) {
      StableSet set{taken, base + chosen.weight};
      chosen.vertices.for_each([&](int v) { set.vertices.insert(weighted.names[v]); });
      return set;
    };
    for (const VertexSet& chosen : locally_best_sets(weighted, kLeastStarts + 2 * request_.max_points, work_)) {
      offer(whole_set(worthwhile_part(weighted, chosen)), undecided);
    }
    const bool may_stop = !request_.exact() && need_ > -request_.cutoff;
    const Work limit = std::min(request_.budget_after(work_), may_stop ? kHeuristicWork : kUnlimitedWork);
    ExactSearch exact(weighted, charges_, limit, request_.deadline);
    const std::optional<StableSet> best = exact.run(need_ - base);
    if (exact.stopped()) unexplored_ = std::max(unexplored_, base + exact.upper_bound());
    work_ += exact.work();
    const int head = best ? offer(whole_set(*best), undecided) : -1;
    taken.for_each([&](int v) { charges_.remove(v); });
    return exact.stopped() ? -1 : head;
  }

  // Leaves out the vertices that are charged more than they weigh.
  StableSet worthwhile_part(const WeightedGraph& weighted, VertexSet chosen) {
    StableSet set{VertexSet(weighted.size()), 0};
    for (int v = chosen.last(); v >= 0; v = chosen.last()) {
      chosen.erase(v);
      const double gain = weighted.weights[v] - charges_.add(weighted.names[v]);
      if (gain > 0) {
        set.vertices.insert(v);
        set.weight += gain;
      } else {
        charges_.remove(weighted.names[v]);
      }
    }
    set.vertices.for_each([&](int v) { charges_.remove(weighted.names[v]); });
    return set;
  }

  int missing_head(const VertexSet& set) const {
    for (const auto& [head, tails] : graph_.implications()) {
      if (!set.contains(head) && set.intersects(tails)) return head;
    }
    return -1;
  }

  // Keeps `set`, unless it breaks an implication: then it returns that one's head, and else -1.
  int offer(StableSet set, const VertexSet& undecided) {
    if (const int head = missing_head(set.vertices); head >= 0) return head;
    // Vertices that cost nothing make a better column for a covering master.
    undecided.for_each([&](int v) {
      if (profits_[v] != 0 || charges_.concerns(v) || set.vertices.intersects(graph_.neighbours(v))) return;
      set.vertices.insert(v);
      if (missing_head(set.vertices) >= 0) set.vertices.erase(v);
    });
    work_ += 200 + 5 * graph_.size();
    need_ = std::max(need_, set.weight);
    if (std::ranges::find(found_, set.vertices, &StableSet::vertices) == found_.end()) found_.push_back(set);
    return -1;
  }

  const ConflictGraph& graph_;
  const PricingRequest& request_;
  Charges charges_;
  std::vector<double> profits_;     // by vertex
  double need_;                     // only more profit is of interest
  double unexplored_ = -kInfinity;  // the most that the parts whose search stopped early can give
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
    std::optional<Charges> charges = Charges::of(request.terms, *graph_);
    if (!charges) return std::nullopt;
    return Call(*graph_, *domain_, request, std::move(*charges)).answer();
  }

 private:
  ConflictGraph block_graph_;
  const BlockDomain* domain_ = nullptr;
  std::optional<ConflictGraph> graph_;  // of the domain
};

}  // namespace

std::unique_ptr<Pricer> make_stable_set_pricer(const Mip& block) {
  if (!is_stable_set_block(block)) return nullptr;
  if (block.variable_count() > VertexSet::kMostVertices) return make_declining_pricer();
  return std::make_unique<StableSetPricer>(ConflictGraph(block));
}

}  // namespace cleave
