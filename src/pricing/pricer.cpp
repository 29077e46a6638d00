#include "pricing/pricer.h"

#include "model/sparse.h"

namespace cleave {
namespace {

class DecliningPricer final : public Pricer {
 public:
  bool set_domain(const BlockDomain& /*domain*/) override { return false; }
  std::optional<PricingAnswer> price(const PricingRequest& /*request*/) override { return std::nullopt; }
};

}  // namespace

std::unique_ptr<Pricer> make_declining_pricer() { return std::make_unique<DecliningPricer>(); }

bool has_only_binaries(const Mip& block) {
  return std::ranges::all_of(block.variables,
                             [](const Variable& x) { return x.integer && x.lower >= 0 && x.upper <= 1; });
}

BlockDomain full_domain(const Mip& block) {
  BlockDomain domain;
  for (const Variable& variable : block.variables) {
    domain.lower.push_back(variable.lower);
    domain.upper.push_back(variable.upper);
  }
  return domain;
}

double value_of(const SparseVector& point, const PricingRequest& request) {
  double value = dot(point, request.objective);
  for (const PricedTerm& term : request.terms) value += term.price * evaluate(*term.function, point);
  return value;
}

}  // namespace cleave
