#include "pricing/diagram/packing_pricer.h"

#include <algorithm>
#include <array>
#include <utility>

#include "model/numerics.h"
#include "model/sparse.h"
#include "pricing/diagram/beam_search.h"
#include "pricing/diagram/packing_relaxation.h"
#include "pricing/general/point_memory.h"

namespace cleave::diagram {
namespace {

// A search that fails is repeated in every domain, and its cost grows with the block, so larger ones are declined.
constexpr int kMostPackingRows = 1000;
constexpr int kMostPackingVariables = 2000;

struct BeamParameters {
  // States in a layer. A heuristic request starts narrow; an exact one starts medium and ends as wide as memory allows.
  int narrow = 24;
  int medium = 200;
  // Penalties are exact up to this far above the best point, as a share of its distance from the LP's bound. Their beam
  // is narrower than the widest by this factor, since they only serve fixing.
  double penalty_reach = 0.2;
  int penalty_narrowing = 4;
};
constexpr BeamParameters kBeam;

// A core, and the search that refers to it.
struct CoreSearch {
  CoreSearch(PackingCore problem, const KnapsackRows& rows, std::span<const double> multipliers)
      : core(std::move(problem)), beam(rows, core.packing, multipliers) {}
  CoreSearch(const CoreSearch&) = delete;
  CoreSearch& operator=(const CoreSearch&) = delete;

  PackingCore core;
  BeamSearch beam;
  double dropped_bound = -kInfinity;  // no point that the last run dropped is worth less
};

class PackingPricer final : public Pricer {
 public:
  explicit PackingPricer(KnapsackRows rows) : rows_(std::move(rows)), relaxation_(rows_) {}

  bool set_domain(const BlockDomain& domain) override {
    if (!domain.rows.empty()) return false;
    memory_.keep_within(domain);
    relaxation_.set_domain(domain);
    out_of_memory_ = false;
    return true;
  }

  std::optional<PricingAnswer> price(const PricingRequest& request) override {
    if (!request.terms.empty() || (out_of_memory_ && request.exact())) return std::nullopt;
    PricingAnswer answer{.bound = kInfinity};
    if (relaxation_.solve(request, work_)) {
      cutoff_ = std::min(request.cutoff, memory_.best_value(request));
      const double dropped_bound = request.exact() ? search_exactly(request) : search_quickly(request);
      answer.bound = std::min(cutoff_, dropped_bound);
    }
    if (out_of_memory_ && request.exact()) return std::nullopt;
    answer.points = memory_.best_points(request, request.cutoff);
    answer.work = std::exchange(work_, 0) + memory_.scan_work();
    return answer;
  }

  Work take_declined_work() override { return std::exchange(work_, 0); }

  bool handles(const ColumnFunction& /*function*/) const override { return false; }

  // They are exact up to the request's cutoff, or up to a little above the best point known if that is less.
  std::optional<Penalties> penalties(const PricingRequest& request) override {
    if (!request.terms.empty() || out_of_memory_ || memory_.empty() || !relaxation_.solve(request, work_)) {
      return std::nullopt;
    }
    const double known = memory_.best_value(request);
    cutoff_ = std::min(request.cutoff, known + kBeam.penalty_reach * (known - relaxation_.bound()) + kZeroTolerance);
    Penalties result{std::vector(rows_.columns.size(), cutoff_), std::vector(rows_.columns.size(), cutoff_)};
    if (const std::unique_ptr<CoreSearch> search = next_search()) {
      search->beam.strengthen();
      const Diagram packings = explore(*search, search->beam.widest() / kBeam.penalty_narrowing, request);
      result = core_penalties(search->core, packings, std::min(cutoff_, search->dropped_bound), request.objective);
    }
    result.work = std::exchange(work_, 0);
    return result;
  }

 private:
  // Null if no point lies below the cutoff. Sweeping the rows from one end or from the other finds different points,
  // and one direction may take many times longer, so they take turns.
  std::unique_ptr<CoreSearch> next_search() {
    reversed_ = !reversed_;
    std::optional<PackingCore> core = relaxation_.core_below(cutoff_, reversed_ ? rows_.reverse_order : rows_.order);
    return core ? std::make_unique<CoreSearch>(std::move(*core), rows_, relaxation_.multipliers()) : nullptr;
  }

  Diagram explore(CoreSearch& search, int width, const PricingRequest& request) {
    BeamSearch::Outcome outcome =
        search.beam.run(search.core.taken_cost - cutoff_, width, request.budget_after(work_), request.deadline);
    search.dropped_bound = search.core.taken_cost - outcome.dropped_bound;
    work_ += search.beam.take_work();
    return std::move(outcome.packings);
  }

  // Remembers the best points that a beam finds. True if the search is over.
  bool improve(CoreSearch& search, int width, const PricingRequest& request) {
    const Diagram packings = explore(search, width, request);
    for (const Diagram::Path& path : packings.short_paths(search.core.layer_costs(), request.max_points)) {
      memory_.add(search.core.point(path));
      cutoff_ = std::min(cutoff_, search.core.taken_cost + path.value);
    }
    return search.dropped_bound >= cutoff_ || work_ >= request.budget || request.deadline.expired();
  }

  // Both searches return the least that a point they dropped can be worth.
  double search_quickly(const PricingRequest& request) {
    const std::unique_ptr<CoreSearch> search = next_search();
    if (!search) return kInfinity;
    const double before = cutoff_;
    // The duals tend to settle where the narrow beam misses the best point, so a wider one checks its failure.
    if (!improve(*search, kBeam.narrow, request) && cutoff_ > before - kZeroTolerance) {
      search->beam.strengthen();
      improve(*search, kBeam.medium, request);
    }
    return search->dropped_bound;
  }

  double search_exactly(const PricingRequest& request) {
    std::array<std::unique_ptr<CoreSearch>, 2> searches;
    for (std::unique_ptr<CoreSearch>& search : searches) {
      search = next_search();
      if (!search) return kInfinity;
      search->beam.strengthen();
      if (improve(*search, kBeam.medium, request)) return search->dropped_bound;
    }
    CoreSearch& closer = searches[0]->dropped_bound > searches[1]->dropped_bound ? *searches[0] : *searches[1];
    closer.beam.strengthen();
    out_of_memory_ = !improve(closer, closer.beam.widest(), request);
    return closer.dropped_bound;
  }

  // `packings` has all points below `cutoff` that take no item without profit.
  static Penalties core_penalties(const PackingCore& core, const Diagram& packings, double cutoff,
                                  std::span<const double> objective) {
    const std::vector<double> costs = core.layer_costs();
    const std::vector<Diagram::Path> best = packings.short_paths(costs, 1);
    const double optimum = best.empty() ? cutoff : std::min(cutoff, core.taken_cost + best.front().value);
    Penalties result{std::vector(objective.size(), cutoff), std::vector(objective.size(), optimum)};
    for (int j = 0; j < count(objective); ++j) {
      if (objective[j] >= 0) result.above_lower[j] = optimum + objective[j];
    }
    for (const int j : core.taken) {
      result.above_lower[j] = optimum;
      result.below_upper[j] = cutoff;
    }
    const Diagram::Marginals marginals = packings.marginals(costs);
    for (int layer = 0; layer < count(costs); ++layer) {
      result.above_lower[core.packing.items[layer]] = std::min(cutoff, core.taken_cost + marginals.taken[layer]);
      result.below_upper[core.packing.items[layer]] = std::min(cutoff, core.taken_cost + marginals.left[layer]);
    }
    return result;
  }

  KnapsackRows rows_;
  PackingRelaxation relaxation_;
  PointMemory memory_;
  double cutoff_ = kInfinity;  // the request's, or the value of the best point known
  bool reversed_ = false;
  bool out_of_memory_ = false;  // an exact search in this domain ran out of memory
  Work work_ = 0;               // not yet reported
};

}  // namespace
}  // namespace cleave::diagram

std::unique_ptr<cleave::Pricer> cleave::make_packing_pricer(const Mip& block) {
  if (!diagram::has_knapsack_rows(block) || !diagram::has_only_packing_rows(block)) return nullptr;
  const bool too_large =
      block.row_count() > diagram::kMostPackingRows || block.variable_count() > diagram::kMostPackingVariables;
  std::optional<diagram::KnapsackRows> rows = too_large ? std::nullopt : diagram::to_knapsack_rows(block);
  if (!rows) return make_declining_pricer();
  return std::make_unique<diagram::PackingPricer>(std::move(*rows));
}
