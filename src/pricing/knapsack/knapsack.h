// The plain bounded knapsack problem that every pricing call is brought to:
//
//   max  sum of profit * copies   with 0 <= copies <= count, leaving between 0 and `max_room` of the capacity unused.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace cleave::knapsack {

using Weight = std::int64_t;

struct Item {
  Weight weight = 0;  // not negative
  double profit = 0;
  int count = 1;
  int id = 0;  // the variable that stands for it
  // If set, for each number of copies, the cost that the terms have whatever else is packed. Bounds may deduct it.
  const double* least_term_costs = nullptr;

  double least_term_cost(int copies) const { return least_term_costs == nullptr ? 0 : least_term_costs[copies]; }
  int copies_within(Weight room) const {
    if (weight * count <= room) return count;
    return weight > room ? 0 : static_cast<int>(room / weight);
  }
};

// "Room" is the capacity that is still unused.
struct Knapsack {
  std::vector<Item> items;
  Weight capacity = 0;
  Weight max_room = 0;

  // Whether the row's second side matters, as in an equality.
  bool must_fill() const { return max_room < capacity; }
};

// Calls `use(copies)` for 1, 2, 4, ... and a rest, so that every number up to `count` is a sum of some of them.
template <typename Use>
void for_each_bundle(int count, Use use) {
  for (std::int64_t size = 1; count > 0; size *= 2) {
    const int copies = static_cast<int>(std::min<std::int64_t>(size, count));
    use(copies);
    count -= copies;
  }
}

}  // namespace cleave::knapsack
