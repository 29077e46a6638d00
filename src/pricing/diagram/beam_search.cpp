#include "pricing/diagram/beam_search.h"

#include <algorithm>
#include <utility>

#include "model/sparse.h"

namespace cleave::diagram {
namespace {

// These keep a search below about 150 megabytes.
constexpr int kMostChunksInLayer = 1 << 20;
constexpr Work kMostStates = 8'000'000;
constexpr int kLabelsWorthReadingTheClock = 1000;

}  // namespace

BeamSearch::BeamSearch(const KnapsackRows& rows, const Packing& packing, std::span<const double> multipliers)
    : packing_(packing),
      sweep_(rows, packing.items, packing.capacities),
      tables_(rows, packing, multipliers),
      work_(tables_.work() + Work{60} * sweep_.chunks() * count(packing.items)) {}

void BeamSearch::strengthen() {
  tables_.balance();
  work_ += 5 * tables_.work();
}

double BeamSearch::bound() const {
  LayerBound first;
  tables_.bound_after(0, sweep_, first);
  return first.constant;
}

int BeamSearch::widest() const { return kMostChunksInLayer / std::max(4, sweep_.chunks()); }

BeamSearch::Outcome BeamSearch::run(double threshold, int width, Work budget, const Deadline& deadline) {
  states_.reset(sweep_.chunks(), 1);
  labels_.assign(1, {0, bound(), states_.insert()});
  std::vector<std::vector<Diagram::Node>> arcs;
  double dropped_bound = -kInfinity;
  Work states = 0;
  for (int layer = 0; layer < count(packing_.items); ++layer) {
    states += states_.size();
    const bool late = count(labels_) > kLabelsWorthReadingTheClock && deadline.expired();
    if (states > kMostStates || work_ >= budget || late) width = 1;
    if (count(labels_) > width) {
      // The state's number breaks ties, so that the choice does not depend on the standard library.
      std::ranges::nth_element(labels_, labels_.begin() + width, {},
                               [](const Label& label) { return std::pair(-label.bound, label.state); });
      dropped_bound = std::max(dropped_bound, labels_[width].bound);
      work_ += 20 * count(labels_);
      labels_.resize(width);
    }
    arcs.push_back(expand(layer, threshold));
  }
  return {Diagram::reduce(arcs), dropped_bound};
}

// Moves on to the next layer, and returns the arcs of this one.
std::vector<Diagram::Node> BeamSearch::expand(int layer, double threshold) {
  tables_.bound_after(layer + 1, sweep_, layer_bound_);
  const bool merging = sweep_.closes_row(layer) || layer + 1 == count(packing_.items);
  next_states_.reset(sweep_.chunks(), 2 * count(labels_), merging);
  next_labels_.clear();
  next_labels_.reserve(2 * labels_.size());
  const auto follow = [&](const Label& label, bool take) {
    if (!sweep_.step(layer, states_[label.state], take, next_states_.draft())) return 0;
    const double profit = label.profit + (take ? packing_.profits[layer] : 0);
    const double bound = profit + layer_bound_.of(next_states_.draft());
    if (bound <= threshold) return 0;
    const int state = next_states_.insert();
    if (state == count(next_labels_)) {
      next_labels_.push_back({profit, bound, state});
    } else if (profit > next_labels_[state].profit) {
      next_labels_[state] = {profit, bound, state};
    }
    return 1 + state;
  };
  std::vector<Diagram::Node> arcs(states_.size());
  for (const Label& label : labels_) arcs[label.state] = {follow(label, false), follow(label, true)};
  work_ += 400 + count(labels_) * Work{40 + 6 * sweep_.chunks() + 2 * count(layer_bound_.lookups)};
  std::swap(states_, next_states_);
  std::swap(labels_, next_labels_);
  return arcs;
}

}  // namespace cleave::diagram
