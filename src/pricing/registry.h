// The list of Cleave's own pricers. `BlockPricer` asks them in this order, and detection rates a block by the first
// one that takes it. A new pricer is one entry in registry.cpp.
#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "model/mip.h"
#include "pricing/pricer.h"

namespace cleave {

// A rough rating for detection, from 0 to 1:  top / (1 + non-zeros / halving_size).
struct PricerSpeed {
  double top = 1;
  double halving_size = kInfinity;  // infinite if the time hardly depends on the block's size
  // False if the pricer learns only by trying whether it suits a block. Detection then does not count on it.
  bool predictable = true;

  double at(std::int64_t nonzeros) const { return top / (1 + static_cast<double>(nonzeros) / halving_size); }
};

struct PricerType {
  const char* name = nullptr;         // in the result's `pricers`
  const char* description = nullptr;  // completes the sentence "The blocks ..."
  // Null if the block is of another kind, and `make_declining_pricer()` if it is of this kind but beyond a size limit.
  // The block must outlive the pricer.
  std::unique_ptr<Pricer> (*make)(const Mip& block) = nullptr;
  PricerSpeed speed;
};

// The fastest first. The last is the general pricer, which takes every block and declines nothing.
std::span<const PricerType> pricer_types();

inline const PricerType& general_pricer_type() { return pricer_types().back(); }

// The first predictable pricer that takes the block with its own bounds, which are integral on integer variables.
const PricerType& expected_pricer_type(const Mip& block);

}  // namespace cleave
