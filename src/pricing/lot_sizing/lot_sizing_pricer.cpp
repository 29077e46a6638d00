#include "pricing/lot_sizing/lot_sizing_pricer.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "model/numerics.h"
#include "model/sparse.h"
#include "pricing/lot_sizing/shortest_path.h"

namespace cleave::lot_sizing {
namespace {

// Penalties cost two shortest paths for each set-up.
constexpr int kMostSourcesForPenalties = 100;

class LotSizingPricer final : public Pricer {
 public:
  LotSizingPricer(const Mip& block, Plan plan) : block_(block), path_(std::move(plan)) {}

  bool set_domain(const BlockDomain& domain) override {
    domain_ = &domain;
    return true;
  }

  std::optional<PricingAnswer> price(const PricingRequest& request) override {
    if (!request.terms.empty() || !path_.set_costs(request.objective, *domain_)) return std::nullopt;
    PricingAnswer answer{.bound = path_.solve(), .work = path_.work() + Work{10} * block_.variable_count()};
    if (answer.bound >= request.cutoff) return answer;
    x_.assign(block_.variables.size(), 0);
    path_.write_plan(x_);
    if (!is_feasible()) {
      declined_work_ = answer.work;
      return std::nullopt;
    }
    answer.points.push_back(to_sparse(x_));
    return answer;
  }

  Work take_declined_work() override { return std::exchange(declined_work_, 0); }

  bool handles(const ColumnFunction& /*function*/) const override { return false; }

  std::optional<Penalties> penalties(const PricingRequest& request) override {
    const std::vector<Source>& sources = path_.plan().sources;
    if (request.has_negative_price() || count(sources) > kMostSourcesForPenalties ||
        !path_.set_costs(request.objective, *domain_)) {
      return std::nullopt;
    }
    const std::vector<double> optimum(block_.variables.size(), path_.solve());
    Penalties penalties{optimum, optimum, 2 * count(sources) * path_.work()};
    for (int s = 0; s < count(sources); ++s) {
      const int j = sources[s].set_up;
      if (j == kNone) continue;
      const bool fixed = domain_->lower[j] == domain_->upper[j];
      penalties.above_lower[j] = fixed ? kInfinity : path_.solve_with(s, true);
      penalties.below_upper[j] = fixed ? kInfinity : path_.solve_with(s, false);
    }
    return penalties;
  }

 private:
  bool is_feasible() const {
    for (int j = 0; j < count(x_); ++j) {
      if (!within(x_[j], domain_->lower[j], domain_->upper[j])) return false;
    }
    const auto holds = [&](const Row& row) { return within(dot(row.terms, x_), row.lower, row.upper); };
    return std::ranges::all_of(block_.rows, holds) && std::ranges::all_of(domain_->rows, holds);
  }

  const Mip& block_;
  const BlockDomain* domain_ = nullptr;
  ShortestPath path_;
  std::vector<double> x_;
  Work declined_work_ = 0;
};

}  // namespace
}  // namespace cleave::lot_sizing

std::unique_ptr<cleave::Pricer> cleave::make_lot_sizing_pricer(const Mip& block) {
  std::optional<lot_sizing::Plan> plan = lot_sizing::recognise_plan(block);
  if (!plan) return nullptr;
  return std::make_unique<lot_sizing::LotSizingPricer>(block, std::move(*plan));
}
