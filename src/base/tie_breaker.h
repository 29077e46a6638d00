// Where the seed enters a search. Seed 0 leaves every tie to the model's own order, and any other breaks ties at
// random.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace cleave {

class TieBreaker {
 public:
  explicit TieBreaker(std::uint64_t seed) : seed_(seed) {}

  // `score`, moved by so little that only its order among nearly equal ones changes. `key` names what was scored.
  double perturb(double score, std::uint64_t key) const {
    constexpr double kMostChange = 1e-6;
    return seed_ == 0 ? score : score * (1 + kMostChange * 0x1p-64 * static_cast<double>(draw(key)));
  }

  // Reorders items whose order is arbitrary. `key_of` names an item.
  template <typename Item, typename KeyOf>
  void shuffle(std::vector<Item>& items, const KeyOf& key_of) const {
    if (seed_ != 0) std::ranges::stable_sort(items, {}, [&](const Item& item) { return draw(key_of(item)); });
  }

 private:
  // Multiplications by odd constants, with the high bits folded down in between.
  std::uint64_t draw(std::uint64_t key) const {
    std::uint64_t bits = (key + 1) * 0x9e3779b97f4a7c15U + seed_ * 0xd1342543de82ef95U;
    bits = (bits ^ (bits >> 32U)) * 0xd6e8feb86659fd93U;
    return bits ^ (bits >> 32U);
  }

  std::uint64_t seed_;
};

}  // namespace cleave
