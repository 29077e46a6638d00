// An Indicator's bounds, restated on the copies of items.
#pragma once

#include <algorithm>
#include <span>

#include "pricing/column_function.h"
#include "pricing/knapsack/item_map.h"

namespace cleave::knapsack {

// copies >= threshold, or its negation, for an item that has `count` copies.
struct ItemBound {
  ItemBound(const ComponentBound& bound, const ItemMap& map) {
    const Placement& place = map.placement(bound.variable);
    item = place.item;
    count = place.count;
    threshold = place.step > 0 ? bound.threshold - place.base : place.base - bound.threshold + 1;
    at_least = bound.at_least == (place.step > 0);
  }

  bool holds(int copies) const { return (copies >= threshold) == at_least; }
  bool always(Range copies) const { return holds(copies.low) && holds(copies.high); }
  bool never(Range copies) const { return !holds(copies.low) && !holds(copies.high); }
  bool varies() const { return holds(0) != holds(count); }

  // For a bound that varies: a linear function that is at least 1 where it holds, and at least 0 elsewhere.
  double estimate(int copies) const {
    return at_least ? copies / threshold : (count - copies) / (count - threshold + 1);
  }

  int item;
  int count;
  double threshold;
  bool at_least;
};

// An Indicator of negative price rewards the points that meet all its bounds. The plain knapsack pays that reward in
// advance, in equal shares on the estimates of the bounds that vary. This is their number, or -1 if a bound never
// holds.
inline int reward_shares(std::span<const ComponentBound> bounds, const ItemMap& map) {
  int shares = 0;
  for (const ComponentBound& component : bounds) {
    const ItemBound bound(component, map);
    if (bound.never({0, bound.count})) return -1;
    if (bound.varies()) ++shares;
  }
  return shares;
}

}  // namespace cleave::knapsack
