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

// The number n of bounds that vary, or -1 if a bound never holds. For an Indicator of negative price with these bounds,
//
//   price * indicator  >=  price / n * (sum of the n estimates),
//
// and the right side is linear in the copies, so the plain knapsack can take it into its profits.
inline int count_varying(std::span<const ComponentBound> bounds, const ItemMap& map) {
  int varying = 0;
  for (const ComponentBound& component : bounds) {
    const ItemBound bound(component, map);
    if (bound.never({0, bound.count})) return -1;
    if (bound.varies()) ++varying;
  }
  return varying;
}

}  // namespace cleave::knapsack
