#include "pricing/diagram/packing_pricer.h"

#include <algorithm>
#include <array>
#include <utility>

#include "model/numerics.h"
#include "model/sparse.h"
#include "pricing/diagram/beam_search.h"
#include "pricing/diagram/packing_relaxation.h"
#include "pricing/general/point_memory.h"

namespace cleave {
namespace {

// A search that fails is repeated in every domain, and its cost grows with the block, so larger ones are declined.
constexpr int kMostPackingRows = 1000;
constexpr int kMostPackingVariables = 2000;
constexpr int kNarrowBeam = 24;
constexpr int kMediumBeam = 200;
// Penalties look this far above the best point, as a share of its distance from the LP's bound.
constexpr double kPenaltyReach = 0.2;

// A core, and the search that refers to it.
struct Attempt {
  Attempt(PackingCore problem, const KnapsackRows& rows, std::span<const double> multipliers)
      : core(std::move(problem)), beam(rows, core.packing, multipliers) {}
  Attempt(const Attempt&) = delete;
  Attempt& operator=(const Attempt&) = delete;

  PackingCore core;
  BeamSearch beam;
  double missed = -kInfinity;  // no point that the last run missed is worth less
};

class PackingPricer final : public Pricer {
 public:
  explicit PackingPricer(KnapsackRows rows) : rows_(std::move(rows)), relaxation_(rows_) {}

  bool set_domain(const BlockDomain& domain) override {
    if (!domain.rows.empty()) return false;
    memory_.keep_within(domain);
    relaxation_.set_domain(domain);
    outgrown_ = false;
    return true;
  }

  std::optional<PricingAnswer> price(const PricingRequest& request) override {
    if (!request.terms.empty() || (outgrown_ && request.exact())) return std::nullopt;
    PricingAnswer answer{.bound = kInfinity};
    if (relaxation_.solve(request, work_)) {
      ceiling_ = std::min(request.cutoff, memory_.best_value(request));
      const double missed = request.exact() ? search_exactly(request) : search_quickly(request);
      answer.bound = std::min(ceiling_, missed);
    }
    if (outgrown_ && request.exact()) return std::nullopt;
    answer.points = memory_.best_points(request, request.cutoff);
    answer.work = std::exchange(work_, 0) + memory_.scan_work();
    return answer;
  }

  Work take_declined_work() override { return std::exchange(work_, 0); }

  bool welcomes(const ColumnFunction& /*function*/) const override { return false; }

  // They are exact up to the request's cutoff, or up to a little above the best point known if that is less.
  std::optional<Penalties> penalties(const PricingRequest& request) override {
    if (!request.terms.empty() || outgrown_ || memory_.empty() || !relaxation_.solve(request, work_)) {
      return std::nullopt;
    }
    const double known = memory_.best_value(request);
    ceiling_ = std::min(request.cutoff, known + kPenaltyReach * (known - relaxation_.bound()) + kZeroTolerance);
    Penalties result{std::vector(rows_.columns.size(), ceiling_), std::vector(rows_.columns.size(), ceiling_)};
    if (const std::unique_ptr<Attempt> attempt = next_attempt()) {
      attempt->beam.strengthen();
      const Diagram packings = explore(*attempt, attempt->beam.widest() / 4, request);
      result = core_penalties(attempt->core, packings, std::min(ceiling_, attempt->missed), request.objective);
    }
    result.work = std::exchange(work_, 0);
    return result;
  }

 private:
  // Null if no point lies below the ceiling. A sweep is blind at first to what comes later, so its two directions find
  // different points, and one may take many times longer. They take turns.
  std::unique_ptr<Attempt> next_attempt() {
    reversed_ = !reversed_;
    std::optional<PackingCore> core = relaxation_.core_below(ceiling_, reversed_ ? rows_.reverse_order : rows_.order);
    return core ? std::make_unique<Attempt>(std::move(*core), rows_, relaxation_.multipliers()) : nullptr;
  }

  Diagram explore(Attempt& attempt, int width, const PricingRequest& request) {
    BeamSearch::Outcome outcome =
        attempt.beam.run(attempt.core.taken_cost - ceiling_, width, request.budget_after(work_), request.deadline);
    attempt.missed = attempt.core.taken_cost - outcome.missed;
    work_ += attempt.beam.take_work();
    return std::move(outcome.packings);
  }

  // Remembers the best points that a beam finds. True if the search is over.
  bool improve(Attempt& attempt, int width, const PricingRequest& request) {
    const Diagram packings = explore(attempt, width, request);
    for (const Diagram::Path& path : packings.short_paths(attempt.core.layer_costs(), request.max_points)) {
      memory_.add(attempt.core.point(path));
      ceiling_ = std::min(ceiling_, attempt.core.taken_cost + path.value);
    }
    return attempt.missed >= ceiling_ || work_ >= request.budget || request.deadline.expired();
  }

  // Both searches return the least that a point they missed can be worth.
  double search_quickly(const PricingRequest& request) {
    const std::unique_ptr<Attempt> attempt = next_attempt();
    if (!attempt) return kInfinity;
    const double before = ceiling_;
    // Column generation drifts to the duals at which the narrow beam errs, so its failure calls for a wider one.
    if (!improve(*attempt, kNarrowBeam, request) && ceiling_ > before - kZeroTolerance) {
      attempt->beam.strengthen();
      improve(*attempt, kMediumBeam, request);
    }
    return attempt->missed;
  }

  double search_exactly(const PricingRequest& request) {
    std::array<std::unique_ptr<Attempt>, 2> attempts;
    for (std::unique_ptr<Attempt>& attempt : attempts) {
      attempt = next_attempt();
      if (!attempt) return kInfinity;
      attempt->beam.strengthen();
      if (improve(*attempt, kMediumBeam, request)) return attempt->missed;
    }
    Attempt& closer = attempts[0]->missed > attempts[1]->missed ? *attempts[0] : *attempts[1];
    closer.beam.strengthen();
    outgrown_ = !improve(closer, closer.beam.widest(), request);
    return closer.missed;
  }

  // `packings` has all points below `ceiling` that take no item without profit.
  static Penalties core_penalties(const PackingCore& core, const Diagram& packings, double ceiling,
                                  std::span<const double> objective) {
    const std::vector<double> costs = core.layer_costs();
    const std::vector<Diagram::Path> best = packings.short_paths(costs, 1);
    const double optimum = best.empty() ? ceiling : std::min(ceiling, core.taken_cost + best.front().value);
    Penalties result{std::vector(objective.size(), ceiling), std::vector(objective.size(), optimum)};
    for (int j = 0; j < count(objective); ++j) {
      if (objective[j] >= 0) result.above_lower[j] = optimum + objective[j];
    }
    for (const int j : core.taken) {
      result.above_lower[j] = optimum;
      result.below_upper[j] = ceiling;
    }
    const Diagram::Marginals marginals = packings.marginals(costs);
    for (int layer = 0; layer < count(costs); ++layer) {
      result.above_lower[core.packing.items[layer]] = std::min(ceiling, core.taken_cost + marginals.taken[layer]);
      result.below_upper[core.packing.items[layer]] = std::min(ceiling, core.taken_cost + marginals.left[layer]);
    }
    return result;
  }

  KnapsackRows rows_;
  PackingRelaxation relaxation_;
  PointMemory memory_;
  double ceiling_ = kInfinity;  // the current request seeks only points below it
  bool reversed_ = false;
  bool outgrown_ = false;  // an exact search in this domain ran out of memory
  Work work_ = 0;          // not yet reported
};

}  // namespace

std::unique_ptr<Pricer> make_packing_pricer(const Mip& block) {
  if (!has_knapsack_rows(block) || !has_only_packing_rows(block)) return nullptr;
  const bool too_large = block.row_count() > kMostPackingRows || block.variable_count() > kMostPackingVariables;
  std::optional<KnapsackRows> rows = too_large ? std::nullopt : to_knapsack_rows(block);
  if (!rows) return make_declining_pricer();
  return std::make_unique<PackingPricer>(std::move(*rows));
}

}  // namespace cleave
