#include "pricing/registry.h"

#include <array>

#include "pricing/diagram/diagram_pricer.h"
#include "pricing/diagram/packing_pricer.h"
#include "pricing/general/mip_pricer.h"
#include "pricing/knapsack/knapsack_pricer.h"
#include "pricing/lot_sizing/lot_sizing_pricer.h"
#include "pricing/stable_set/stable_set_pricer.h"

namespace cleave {
namespace {

constexpr std::array kPricerTypes{
    PricerType{"knapsack", "are knapsack problems", make_knapsack_pricer},
    PricerType{"lot_sizing", "are lot-sizing problems", make_lot_sizing_pricer},
    PricerType{"stable_set", "are stable set problems", make_stable_set_pricer},
    PricerType{"diagram", "have small decision diagrams", make_diagram_pricer, {.predictable = false}},
    PricerType{"packing", "are overlapping knapsack rows", make_packing_pricer, {.top = 0.9, .halving_size = 10'000}},
    PricerType{"general", "need the general pricer", make_mip_pricer, {.top = 0.5, .halving_size = 1000}},
};

}  // namespace

std::span<const PricerType> pricer_types() { return kPricerTypes; }

const PricerType& expected_pricer_type(const Mip& block) {
  const BlockDomain domain = full_domain(block);
  for (const PricerType& type : pricer_types()) {
    if (!type.speed.predictable) continue;
    const std::unique_ptr<Pricer> pricer = type.make(block);
    if (pricer && pricer->set_domain(domain)) return type;
  }
  return general_pricer_type();
}

}  // namespace cleave
