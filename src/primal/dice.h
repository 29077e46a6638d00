// Seeded random numbers that are the same with every standard library.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "model/sparse.h"

namespace cleave {

class Dice {
 public:
  explicit Dice(std::uint64_t seed) : seed_(mix(0, seed)) {}

  // From 0 to `size` - 1.
  int below(int size) { return static_cast<int>(((next() >> 32U) * size) >> 32U); }
  // In [0, 1).
  double fraction() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

  // Moves `size` random items to the front, in random order.
  template <typename Item>
  void draw(std::vector<Item>& items, int size) {
    for (int k = 0; k < size; ++k) std::swap(items[k], items[k + below(count(items) - k)]);
  }

 private:
  std::uint64_t next() { return mix(mix(seed_, ++draws_), seed_); }

  std::uint64_t seed_;
  std::uint64_t draws_ = 0;
};

}  // namespace cleave
