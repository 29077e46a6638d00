#include "pricing/diagram/diagram_pricer.h"

#include <algorithm>
#include <utility>

#include "model/sparse.h"
#include "pricing/diagram/diagram.h"
#include "pricing/diagram/non_robust_duals.h"

namespace cleave::diagram {
namespace {

class DiagramPricer final : public Pricer {
 public:
  explicit DiagramPricer(const Mip& block) : block_(block) {}

  bool set_domain(const BlockDomain& domain) override {
    domain_ = &domain;
    current_ = nullptr;
    return domain.rows.empty() && (!compiled_ || whole_);
  }

  std::optional<PricingAnswer> price(const PricingRequest& request) override {
    if (!prepare(request.deadline)) return std::nullopt;
    const std::vector<double> costs = layer_costs(request);
    std::vector<Diagram::Path> paths = current_->short_paths(costs, request.terms.empty() ? request.max_points : 1);
    PricingAnswer answer{.bound = paths.empty() ? kInfinity : paths.front().value};
    if (!request.terms.empty() && !paths.empty()) {
      const std::optional<NonRobustDuals> duals = NonRobustDuals::from(request.terms, order_);
      std::optional<BoundedPath> best =
          duals ? shortest_path_with_terms(*current_, costs, *duals, request.budget_after(work_), work_) : std::nullopt;
      if (!best) return std::nullopt;
      paths.front() = std::move(best->path);
      answer.bound = best->bound;
    }
    for (const Diagram::Path& path : paths) {
      if (path.value >= request.cutoff && !answer.points.empty()) break;
      SparseVector& point = answer.points.emplace_back();
      for (const int layer : path.taken) point.push_back({order_[layer], 1});
      std::ranges::sort(point, {}, &Term::index);
    }
    answer.work = std::exchange(work_, 0) + current_->size() + 10 * count(order_) * count(paths);
    return answer;
  }

  Work take_declined_work() override { return std::exchange(work_, 0); }

  bool handles(const ColumnFunction& function) const override { return std::holds_alternative<Indicator>(function); }

  std::optional<Penalties> penalties(const PricingRequest& request) override {
    if (request.has_negative_price() || !prepare(request.deadline)) return std::nullopt;
    const Diagram::Marginals marginals = current_->marginals(layer_costs(request));
    Penalties result{std::vector(order_.size(), kInfinity), std::vector(order_.size(), kInfinity)};
    for (int layer = 0; layer < count(order_); ++layer) {
      if (fixings_[layer] != Diagram::Fixing::kFree) continue;
      result.above_lower[order_[layer]] = marginals.taken[layer];
      result.below_upper[order_[layer]] = marginals.left[layer];
    }
    result.work = std::exchange(work_, 0) + 8 * current_->size() + 50 * count(order_);
    return result;
  }

 private:
  // Makes `current_` the diagram of the domain, if the block has one.
  bool prepare(const Deadline& deadline) {
    if (current_ != nullptr) return true;
    if (!std::exchange(compiled_, true)) compile(deadline);
    if (!whole_) return false;
    std::vector<Diagram::Fixing> fixings(order_.size(), Diagram::Fixing::kFree);
    bool any_fixed = false;
    for (int layer = 0; layer < count(order_); ++layer) {
      const int j = order_[layer];
      if (domain_->lower[j] < domain_->upper[j]) continue;
      fixings[layer] = domain_->lower[j] == 0 ? Diagram::Fixing::kZero : Diagram::Fixing::kOne;
      any_fixed = true;
    }
    if (any_fixed && fixings != fixings_) {
      restricted_ = whole_->restricted(fixings);
      work_ += 2 * whole_->size() + 8 * restricted_->size();
    }
    fixings_ = std::move(fixings);
    current_ = any_fixed ? &*restricted_ : &*whole_;
    return true;
  }

  void compile(const Deadline& deadline) {
    std::optional<KnapsackRows> rows = to_knapsack_rows(block_);
    if (!rows) return;
    whole_ = Diagram::compile(*rows, deadline, work_);
    order_ = std::move(rows->order);
  }

  std::vector<double> layer_costs(const PricingRequest& request) const {
    std::vector<double> costs(order_.size());
    for (int layer = 0; layer < count(order_); ++layer) costs[layer] = request.objective[order_[layer]];
    return costs;
  }

  const Mip& block_;
  const BlockDomain* domain_ = nullptr;
  bool compiled_ = false;
  std::vector<int> order_;  // each layer's variable
  std::optional<Diagram> whole_;
  std::vector<Diagram::Fixing> fixings_;
  std::optional<Diagram> restricted_;  // to `fixings_`
  const Diagram* current_ = nullptr;
  Work work_ = 0;  // not yet reported
};

}  // namespace
}  // namespace cleave::diagram

std::unique_ptr<cleave::Pricer> cleave::make_diagram_pricer(const Mip& block) {
  return diagram::has_knapsack_rows(block) ? std::make_unique<diagram::DiagramPricer>(block) : nullptr;
}
