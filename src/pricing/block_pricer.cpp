#include "pricing/block_pricer.h"

#include <stdexcept>
#include <utility>

#include "base/stopwatch.h"

namespace cleave {

BlockPricer::BlockPricer(const Mip& block, bool specialised)
    : block_(&block), domain_(std::make_unique<BlockDomain>()) {
  for (const PricerType& type : specialised ? pricer_types() : pricer_types().last(1)) candidates_.push_back({&type});
}

BlockPricer::BlockPricer(std::unique_ptr<Pricer> only) : block_(nullptr), domain_(std::make_unique<BlockDomain>()) {
  candidates_.push_back({.made = true, .pricer = std::move(only)});
}

void BlockPricer::set_domain(const BlockDomain& domain) {
  if (domain.lower == domain_->lower && domain.upper == domain_->upper && domain.rows == domain_->rows) return;
  *domain_ = domain;
  for (Candidate& candidate : candidates_) candidate.takes_domain.reset();
  last_ = nullptr;
}

// Adds the candidate's work to `spent`, whether it answers or not.
std::optional<PricingAnswer> BlockPricer::ask(Candidate& candidate, const PricingRequest& request, Work& spent) {
  if (candidate.made && !candidate.pricer) return std::nullopt;
  const Stopwatch stopwatch(candidate.use.seconds);
  if (!std::exchange(candidate.made, true)) candidate.pricer = candidate.type->make(*block_);
  if (!candidate.pricer) return std::nullopt;
  if (!candidate.takes_domain) candidate.takes_domain = candidate.pricer->set_domain(*domain_);

  PricingRequest rest = request;
  rest.budget = request.budget_after(spent);
  std::optional<PricingAnswer> answer = *candidate.takes_domain ? candidate.pricer->price(rest) : std::nullopt;
  const Work work = answer ? answer->work : candidate.pricer->take_declined_work();
  candidate.use += {.calls = 1, .declines = answer ? 0 : 1, .work = work};
  spent += work;
  return answer;
}

PricingAnswer BlockPricer::price(const PricingRequest& request) {
  Work spent = 0;
  for (Candidate& candidate : candidates_) {
    if (std::optional<PricingAnswer> answer = ask(candidate, request, spent)) {
      last_ = &candidate;
      answer->work = spent;
      return std::move(*answer);
    }
  }
  throw std::logic_error("the general pricer declined a request");
}

std::optional<Penalties> BlockPricer::penalties(const PricingRequest& request) {
  if (last_ == nullptr) return std::nullopt;
  const Stopwatch stopwatch(last_->use.seconds);
  std::optional<Penalties> result = last_->pricer->penalties(request);
  if (result) last_->use.work += result->work;
  return result;
}

void BlockPricer::take_uses(PricerUses& sums) {
  for (Candidate& candidate : candidates_) {
    if (!candidate.pricer) continue;
    const PricerUse use = std::exchange(candidate.use, {});
    if (candidate.type != nullptr && (use.calls > 0 || use.work > 0)) sums[candidate.type->name] += use;
    candidate.pricer->take_uses(sums);
  }
}

}  // namespace cleave
