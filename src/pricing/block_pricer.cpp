#include "pricing/block_pricer.h"

#include <stdexcept>
#include <utility>

#include "base/stopwatch.h"
#include "pricing/diagram/diagram_pricer.h"
#include "pricing/diagram/packing_pricer.h"
#include "pricing/general/mip_pricer.h"
#include "pricing/knapsack/knapsack_pricer.h"
#include "pricing/lot_sizing/lot_sizing_pricer.h"
#include "pricing/stable_set/stable_set_pricer.h"

namespace cleave {

BlockPricer::BlockPricer(const Mip& block, bool specialised)
    : block_(&block), domain_(std::make_unique<BlockDomain>()) {
  if (specialised) {
    candidates_.push_back({"knapsack", make_knapsack_pricer});
    candidates_.push_back({"lot_sizing", make_lot_sizing_pricer});
    candidates_.push_back({"stable_set", make_stable_set_pricer});
    candidates_.push_back({"diagram", make_diagram_pricer});
    candidates_.push_back({"packing", make_packing_pricer});
  }
  candidates_.push_back({"general", make_mip_pricer});
}

BlockPricer::BlockPricer(std::unique_ptr<Pricer> only) : block_(nullptr), domain_(std::make_unique<BlockDomain>()) {
  candidates_.push_back({.pricer = std::move(only)});
}

void BlockPricer::set_domain(const BlockDomain& domain) {
  if (domain.lower == domain_->lower && domain.upper == domain_->upper && domain.rows == domain_->rows) return;
  *domain_ = domain;
  for (Candidate& candidate : candidates_) candidate.takes_domain.reset();
  last_ = nullptr;
}

bool BlockPricer::ready(Candidate& candidate) {
  if (candidate.make != nullptr) candidate.pricer = std::exchange(candidate.make, nullptr)(*block_);
  if (!candidate.pricer) return false;
  if (!candidate.takes_domain) candidate.takes_domain = candidate.pricer->set_domain(*domain_);
  return *candidate.takes_domain;
}

PricingAnswer BlockPricer::price(const PricingRequest& request) {
  for (Candidate& candidate : candidates_) {
    if (candidate.make == nullptr && !candidate.pricer) continue;
    const Stopwatch stopwatch(candidate.use.seconds);
    std::optional<PricingAnswer> answer = ready(candidate) ? candidate.pricer->price(request) : std::nullopt;
    if (!candidate.pricer) continue;
    ++candidate.use.calls;
    if (answer) {
      candidate.use.work += answer->work;
      last_ = candidate.pricer.get();
      return std::move(*answer);
    }
    ++candidate.use.declines;
  }
  throw std::logic_error("the general pricer declined a request");
}

std::optional<Penalties> BlockPricer::penalties(const PricingRequest& request) {
  return last_ == nullptr ? std::nullopt : last_->penalties(request);
}

void BlockPricer::take_uses(PricerUses& sums) {
  for (Candidate& candidate : candidates_) {
    const PricerUse use = std::exchange(candidate.use, {});
    if (candidate.name != nullptr && use.calls > 0) sums[candidate.name] += use;
    if (candidate.pricer) candidate.pricer->take_uses(sums);
  }
}

}  // namespace cleave
