#include "pricing/diagram/non_robust_duals.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "model/sparse.h"

namespace cleave::diagram {
namespace {

constexpr int kMostLabels = 1'000'000;  // about 100 megabytes
constexpr int kBeamWidth = 4;           // of the first pass, whose path prunes the exact one
constexpr Work kWorkPerLabel = 60;

struct State {
  int node = 0;
  NonRobustDuals::Alternatives open;

  friend bool operator==(const State&, const State&) = default;
};

struct StateHash {
  std::size_t operator()(const State& state) const {
    return mix(std::hash<NonRobustDuals::Alternatives>()(state.open), state.node);
  }
};

struct Label {
  State state;
  double value = 0;
  int step = -1;  // the last variable that it took, in the trail
};

class Labelling {
 public:
  Labelling(const Diagram& diagram, std::span<const double> costs, const NonRobustDuals& duals)
      : diagram_(diagram), costs_(costs), duals_(duals), distances_(diagram.distances(costs)) {}

  // The best path below `limit` among those that a beam of this width keeps. It gives up once it has made `most_labels`
  // labels in all runs together.
  std::optional<Diagram::Path> run(double limit, int width, Work most_labels);
  // If the last run gave up, no path that it would have kept is shorter than this. Otherwise it is infinite.
  double open_bound() const { return open_bound_; }
  int labels_made() const { return labels_made_; }

 private:
  struct Step {
    int layer = 0;
    int before = -1;
  };

  double completion_bound(const Label& label) const { return label.value + distances_[label.state.node]; }
  void extend(Label label, int layer, bool taken, int node, double limit);

  const Diagram& diagram_;
  std::span<const double> costs_;
  const NonRobustDuals& duals_;
  std::vector<double> distances_;
  std::vector<Step> trail_;
  std::vector<Label> next_;
  std::unordered_map<State, int, StateHash> places_;  // in `next_`
  int labels_made_ = 0;
  double open_bound_ = kInfinity;
};

void Labelling::extend(Label label, int layer, bool taken, int node, double limit) {
  label.state.node = node;
  label.value += (taken ? costs_[layer] : 0) + duals_.decide(layer, taken, label.state.open);
  if (completion_bound(label) >= limit) return;
  ++labels_made_;
  const auto [place, is_new] = places_.try_emplace(label.state, count(next_));
  if (!is_new && next_[place->second].value <= label.value) return;
  if (taken) trail_.push_back({layer, std::exchange(label.step, count(trail_))});
  (is_new ? next_.emplace_back() : next_[place->second]) = label;
}

std::optional<Diagram::Path> Labelling::run(double limit, int width, Work most_labels) {
  open_bound_ = kInfinity;
  std::vector<Label> labels{{{diagram_.root(), duals_.all()}}};
  for (int layer = 0; layer < count(costs_) && !labels.empty(); ++layer) {
    if (labels_made_ >= most_labels) {
      for (const Label& label : labels) open_bound_ = std::min(open_bound_, completion_bound(label));
      return std::nullopt;
    }
    next_.clear();
    places_.clear();
    for (const Label& label : labels) {
      const int node = label.state.node;
      const bool decides = diagram_.is_in_layer(node, layer);
      extend(label, layer, false, decides ? diagram_.arcs(node).left : node, limit);
      if (decides) extend(label, layer, true, diagram_.arcs(node).taken, limit);
    }
    if (count(next_) > width) {
      std::ranges::stable_sort(next_, {}, [&](const Label& label) { return completion_bound(label); });
      next_.resize(width);
    }
    std::swap(labels, next_);
  }
  if (labels.empty()) return std::nullopt;
  const Label& best = *std::ranges::min_element(labels, {}, &Label::value);
  Diagram::Path path{best.value, {}};
  for (int step = best.step; step >= 0; step = trail_[step].before) path.taken.push_back(trail_[step].layer);
  return path;
}

}  // namespace

std::optional<NonRobustDuals> NonRobustDuals::from(std::span<const PricedTerm> terms, std::span<const int> order) {
  std::vector<int> layer_of(order.size());
  for (int layer = 0; layer < count(order); ++layer) layer_of[order[layer]] = layer;
  NonRobustDuals duals;
  duals.layers_.resize(order.size());
  int next = 0;
  for (const PricedTerm& term : terms) {
    const auto* indicator = std::get_if<Indicator>(term.function);
    if (indicator == nullptr || term.price < 0 || next + count(indicator->alternatives) > kMostAlternatives)
      return std::nullopt;
    Alternatives siblings;
    for (int a = 0; a < count(indicator->alternatives); ++a) siblings.set(next + a);
    duals.all_ |= siblings;
    for (const std::vector<ComponentBound>& bounds : indicator->alternatives) {
      int last = 0;
      for (const ComponentBound& bound : bounds) {
        Layer& layer = duals.layers_[layer_of[bound.variable]];
        layer.matters = true;
        if (!bound.holds(1)) layer.allow_taking.reset(next);
        if (!bound.holds(0)) layer.allow_leaving.reset(next);
        last = std::max(last, layer_of[bound.variable]);
      }
      duals.layers_[last].matters = true;
      duals.layers_[last].endings.push_back({next++, term.price, siblings});
    }
  }
  return duals;
}

double NonRobustDuals::decide(int layer, bool taken, Alternatives& open) const {
  const Layer& own = layers_[layer];
  if (!own.matters) return 0;
  open &= taken ? own.allow_taking : own.allow_leaving;
  double cost = 0;
  for (const Ending& ending : own.endings) {
    if (!open[ending.alternative]) continue;
    cost += ending.price;
    open &= ~ending.siblings;
  }
  return cost;
}

std::optional<BoundedPath> shortest_path_with_terms(const Diagram& diagram, std::span<const double> costs,
                                                    const NonRobustDuals& duals, Work budget, Work& work) {
  Labelling labelling(diagram, costs, duals);
  std::optional<Diagram::Path> best = labelling.run(kInfinity, kBeamWidth, kMostLabels);
  if (best) {
    const Work most_labels = std::min<Work>(kMostLabels, 1 + budget / kWorkPerLabel);
    if (auto better = labelling.run(best->value, kMostLabels, most_labels)) best = std::move(better);
  }
  work += diagram.size() + kWorkPerLabel * labelling.labels_made();
  if (!best || labelling.labels_made() >= kMostLabels) return std::nullopt;
  const double bound = std::min(best->value, labelling.open_bound());
  return BoundedPath{std::move(*best), bound};
}

}  // namespace cleave::diagram
