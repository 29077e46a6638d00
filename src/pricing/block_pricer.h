// The choice among the pricers: a block's request goes to the first one in the registry that takes it.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "model/mip.h"
#include "pricing/pricer.h"
#include "pricing/registry.h"

namespace cleave {

class BlockPricer {
 public:
  // `block` must outlive this. Without `specialised`, only the general MIP pricer is used.
  BlockPricer(const Mip& block, bool specialised);
  // With one pricer, which declines nothing and counts its own uses.
  explicit BlockPricer(std::unique_ptr<Pricer> only);

  // Cheap if the domain is the same as before.
  void set_domain(const BlockDomain& domain);

  // The answer's work includes that of the pricers which declined, and all of them share the request's budget.
  PricingAnswer price(const PricingRequest& request);

  // These three ask the pricer that gave the last answer.
  bool handles(const ColumnFunction& function) const { return last_ == nullptr || last_->pricer->handles(function); }
  bool gains_from_cutoff() const { return last_ != nullptr && last_->pricer->gains_from_cutoff(); }
  std::optional<Penalties> penalties(const PricingRequest& request);

  // Adds to `sums` what is new since the last call. The caller's pricer counts as "custom", and the pricers that take
  // over from it count under their own names.
  void take_uses(PricerUses& sums);

 private:
  // A pricer is made, and told the domain, only when all those before it have declined.
  struct Candidate {
    const PricerType* type = nullptr;  // null for a pricer that was handed in
    bool made = false;
    std::unique_ptr<Pricer> pricer;  // null if the block is of another kind
    std::optional<bool> takes_domain;
    PricerUse use;
  };

  std::optional<PricingAnswer> ask(Candidate& candidate, const PricingRequest& request, Work& spent);

  const Mip* block_;
  std::unique_ptr<BlockDomain> domain_;  // the pricers refer to it, so it must not move
  std::vector<Candidate> candidates_;
  Candidate* last_ = nullptr;  // the one that gave the last answer in this domain
};

}  // namespace cleave
