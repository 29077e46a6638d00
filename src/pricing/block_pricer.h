// The choice among the pricers: a block's request goes to the first one that takes it, the most special first.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "model/mip.h"
#include "pricing/pricer.h"

namespace cleave {

class BlockPricer {
 public:
  // `block` must outlive this. Without `specialised`, only the general MIP pricer is used.
  BlockPricer(const Mip& block, bool specialised);
  // With one pricer, which declines nothing and counts its own uses.
  explicit BlockPricer(std::unique_ptr<Pricer> only);

  // Cheap if the domain is the same as before.
  void set_domain(const BlockDomain& domain);

  PricingAnswer price(const PricingRequest& request);

  // These two ask the pricer that gave the last answer.
  bool welcomes(const ColumnFunction& function) const { return last_ == nullptr || last_->welcomes(function); }
  std::optional<Penalties> penalties(const PricingRequest& request);

  // Adds to `sums` what is new since the last call. The caller's pricer counts as "custom", and the pricers that take
  // over from it count under their own names.
  void take_uses(PricerUses& sums);

 private:
  using Factory = std::unique_ptr<Pricer> (*)(const Mip&);

  // A pricer is made, and told the domain, only when all those before it have declined.
  struct Candidate {
    const char* name = nullptr;
    Factory make = nullptr;  // null once it has been called
    std::unique_ptr<Pricer> pricer;
    std::optional<bool> takes_domain;
    PricerUse use;
  };

  bool ready(Candidate& candidate);

  const Mip* block_;
  std::unique_ptr<BlockDomain> domain_;  // the pricers refer to it, so it must not move
  std::vector<Candidate> candidates_;
  Pricer* last_ = nullptr;
};

}  // namespace cleave
