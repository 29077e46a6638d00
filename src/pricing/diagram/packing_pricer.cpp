#include "pricing/diagram/packing_pricer.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "engine/hot_lp.h"
#include "model/knob.h"
#include "model/sparse.h"
#include "model/tolerances.h"
#include "pricing/diagram/beam_search.h"
#include "pricing/general/point_memory.h"

namespace cleave {
namespace {

Mip relaxation_of(const KnapsackRows& rows) {
  Mip mip{std::vector<Variable>(rows.columns.size(), {0, 1}), {}};
  for (const double capacity : rows.capacities) mip.rows.push_back({{}, -kInfinity, capacity});
  for (int j = 0; j < count(rows.columns); ++j) {
    for (const auto& [row, weight] : rows.columns[j]) mip.rows[row].terms.push_back({j, 1.0 * weight});
  }
  return mip;
}

// What is left of a request once the items are fixed that all points below some value agree on.
struct Core {
  Packing packing;
  std::vector<int> taken;
  double taken_cost = 0;
  bool feasible = true;

  std::vector<double> layer_costs() const {
    std::vector<double> costs;
    for (const double profit : packing.profits) costs.push_back(-profit);
    return costs;
  }

  SparseVector point(const Diagram::Path& path) const {
    SparseVector result;
    for (const int j : taken) result.push_back({j, 1});
    for (const int layer : path.taken) result.push_back({packing.items[layer], 1});
    std::ranges::sort(result, {}, &Term::index);
    return result;
  }
};

class PackingPricer final : public Pricer {
 public:
  explicit PackingPricer(KnapsackRows rows) : rows_(std::move(rows)), lp_(relaxation_of(rows_)) {}

  bool set_domain(const BlockDomain& domain) override {
    domain_ = &domain;
    memory_.keep_within(domain);
    for (int j = 0; j < count(domain.lower); ++j) lp_.set_bounds(j, domain.lower[j], domain.upper[j]);
    outgrown_ = false;
    return domain.rows.empty();
  }

  std::optional<PricingAnswer> price(const PricingRequest& request) override {
    if (!request.terms.empty() || (outgrown_ && request.exact)) return std::nullopt;
    PricingAnswer answer;
    answer.bound = relax(request) ? search(request) : kInfinity;
    if (outgrown_ && request.exact) return std::nullopt;
    answer.points = memory_.best_points(request, request.cutoff);
    answer.work = std::exchange(work_, 0) + memory_.scan_work();
    return answer;
  }

  // They are exact up to the request's cutoff, or up to a little above the best point known if that is less.
  std::optional<Penalties> penalties(const PricingRequest& request) override {
    if (!request.terms.empty() || outgrown_ || memory_.empty() || !relax(request)) return std::nullopt;
    const double known = memory_.best_value(request);
    double ceiling = std::min(request.cutoff, known + KNOB(margin, 0.2) * (known - relaxed_bound_) + kZeroTolerance);
    const Core core = core_below(ceiling, request);
    const int size = count(rows_.columns);
    Penalties result{std::vector(size, ceiling), std::vector(size, ceiling)};
    if (core.feasible) {
      BeamSearch beam(rows_, core.packing, multipliers_);
      beam.strengthen();
      const auto [packings, missed] = beam.run(core.taken_cost - ceiling, beam.widest() / 4, request.deadline);
      work_ += beam.work();
      ceiling = std::min(ceiling, core.taken_cost - missed);
      result = core_penalties(core, packings, ceiling, request);
    }
    result.work = std::exchange(work_, 0);
    return result;
  }

 private:
  bool is_free(int j) const { return domain_->lower[j] < domain_->upper[j]; }

  // Finds the multipliers, their reduced costs and their bound. False if the domain is empty.
  bool relax(const PricingRequest& request) {
    reduced_costs_.assign(request.objective.begin(), request.objective.end());
    std::vector<int> room = rows_.capacities;
    for (int j = 0; j < count(reduced_costs_); ++j) {
      if (domain_->upper[j] == 0) reduced_costs_[j] = 0;
      if (domain_->lower[j] == 1) take_out(j, room);
    }
    if (std::ranges::any_of(room, [](int left) { return left < 0; })) return false;

    const Work before = lp_.work();
    lp_.set_deadline(request.deadline);
    lp_.set_costs(reduced_costs_);
    const bool solved = lp_.solve() == LpStatus::kOptimal;
    work_ += lp_.work() - before;
    multipliers_.assign(room.size(), 0);
    relaxed_bound_ = 0;
    for (int i = 0; solved && i < count(room); ++i) {
      if (lp_.duals()[i] < -1e-12) multipliers_[i] = -lp_.duals()[i];
      relaxed_bound_ -= multipliers_[i] * rows_.capacities[i];
    }
    for (int j = 0; j < count(reduced_costs_); ++j) {
      for (const auto& [row, weight] : rows_.columns[j]) reduced_costs_[j] += multipliers_[row] * weight;
      relaxed_bound_ += reduced_costs_[j] * (reduced_costs_[j] < 0 ? domain_->upper[j] : domain_->lower[j]);
      work_ += 20 + 8 * count(rows_.columns[j]);
    }
    return true;
  }

  void take_out(int j, std::vector<int>& room) const {
    for (const auto& [row, weight] : rows_.columns[j]) room[row] -= weight;
  }

  // Items without profit are left out, since a point is no worse without them.
  Core core_below(double ceiling, const PricingRequest& request) const {
    const double gap = ceiling - relaxed_bound_;
    Core core{.packing = {.capacities = rows_.capacities}};
    std::vector<int>& room = core.packing.capacities;
    for (int j = 0; j < count(reduced_costs_); ++j) {
      if (domain_->lower[j] == 0 && !(is_free(j) && -reduced_costs_[j] > gap)) continue;
      core.taken.push_back(j);
      core.taken_cost += request.objective[j];
      take_out(j, room);
    }
    core.feasible = gap > 0 && std::ranges::all_of(room, [](int left) { return left >= 0; });
    const auto fits = [&](const KnapsackRows::Entry& entry) { return entry.weight <= room[entry.row]; };
    for (const int j : rows_.order) {
      if (!is_free(j) || request.objective[j] >= 0 || std::abs(reduced_costs_[j]) > gap) continue;
      if (!std::ranges::all_of(rows_.columns[j], fits)) continue;
      core.packing.items.push_back(j);
      core.packing.profits.push_back(-request.objective[j]);
    }
    return core;
  }

  // Leaves the points that it finds in the memory, and returns a bound.
  double search(const PricingRequest& request) {
    double ceiling = std::min(request.cutoff, memory_.best_value(request));
    const Core core = core_below(ceiling, request);
    if (!core.feasible) return ceiling;
    BeamSearch beam(rows_, core.packing, multipliers_);
    double bound = -kInfinity;
    for (const int width : {int(KNOB(w0, 24)), int(KNOB(w1, 300)), beam.widest()}) {
      for (int pass = 0; width == beam.widest() && pass < KNOB(mma, 2); ++pass) beam.strengthen();
      const double need = core.taken_cost - ceiling;
      const auto [packings, missed] = beam.run(need, width, request.deadline);
      for (const Diagram::Path& path : packings.short_paths(core.layer_costs(), request.max_points)) {
        memory_.add(core.point(path));
        ceiling = std::min(ceiling, core.taken_cost + path.value);
      }
      bound = std::min(ceiling, core.taken_cost - missed);
      if (bound == ceiling || request.deadline.expired() || (!request.exact && ceiling < request.cutoff)) break;
      outgrown_ = width == beam.widest();
    }
    work_ += beam.work();
    return bound;
  }

  // `packings` has all points below `ceiling` that take no item without profit.
  Penalties core_penalties(const Core& core, const Diagram& packings, double ceiling, const PricingRequest& request) {
    const std::vector<double> costs = core.layer_costs();
    const std::vector<Diagram::Path> best = packings.short_paths(costs, 1);
    const double optimum = best.empty() ? ceiling : std::min(ceiling, core.taken_cost + best.front().value);
    Penalties result{std::vector(rows_.columns.size(), ceiling), std::vector(rows_.columns.size(), optimum)};
    for (int j = 0; j < count(rows_.columns); ++j) {
      if (is_free(j) && request.objective[j] >= 0) result.above_lower[j] = optimum + request.objective[j];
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
  HotLp lp_;
  const BlockDomain* domain_ = nullptr;
  PointMemory memory_;
  bool outgrown_ = false;  // an exact search in this domain ran out of memory
  Work work_ = 0;          // not yet reported

  // Of the current request.
  std::vector<double> multipliers_;
  std::vector<double> reduced_costs_;
  double relaxed_bound_ = 0;
};

}  // namespace

std::unique_ptr<Pricer> make_packing_pricer(const Mip& block) {
  if (!may_be_knapsack_rows(block)) return nullptr;
  std::optional<KnapsackRows> rows = to_knapsack_rows(block);
  const auto frees_room = [](const auto& column) {
    return std::ranges::any_of(column, [](const KnapsackRows::Entry& entry) { return entry.weight < 0; });
  };
  if (!rows || std::ranges::any_of(rows->columns, frees_room)) return nullptr;
  return std::make_unique<PackingPricer>(std::move(*rows));
}

}  // namespace cleave
