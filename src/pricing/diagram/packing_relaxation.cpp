#include "pricing/diagram/packing_relaxation.h"

#include <algorithm>
#include <cmath>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave::diagram {
namespace {

Mip relaxation_of(const KnapsackRows& rows) {
  Mip mip{std::vector<Variable>(rows.columns.size(), {0, 1}), {}};
  for (const double capacity : rows.capacities) mip.rows.push_back({{}, -kInfinity, capacity});
  for (int j = 0; j < count(rows.columns); ++j) {
    for (const auto& [row, weight] : rows.columns[j]) mip.rows[row].terms.push_back({j, 1.0 * weight});
  }
  return mip;
}

bool is_overloaded(const std::vector<int>& room) {
  return std::ranges::any_of(room, [](int left) { return left < 0; });
}

}  // namespace

std::vector<double> PackingCore::layer_costs() const {
  std::vector<double> costs;
  costs.reserve(packing.profits.size());
  for (const double profit : packing.profits) costs.push_back(-profit);
  return costs;
}

SparseVector PackingCore::point(const Diagram::Path& path) const {
  SparseVector result;
  for (const int j : taken) result.push_back({j, 1});
  for (const int layer : path.taken) result.push_back({packing.items[layer], 1});
  std::ranges::sort(result, {}, &Term::index);
  return result;
}

PackingRelaxation::PackingRelaxation(const KnapsackRows& rows) : rows_(rows), lp_(relaxation_of(rows)) {}

void PackingRelaxation::set_domain(const BlockDomain& domain) {
  domain_ = &domain;
  std::vector<int> room = rows_.capacities;
  for (int j = 0; j < count(domain.lower); ++j) {
    lp_.set_bounds(j, domain.lower[j], domain.upper[j]);
    if (domain.lower[j] == 1) take(j, room);
  }
  empty_domain_ = is_overloaded(room);
}

void PackingRelaxation::take(int j, std::vector<int>& room) const {
  for (const auto& [row, weight] : rows_.columns[j]) room[row] -= weight;
}

bool PackingRelaxation::solve(const PricingRequest& request, Work& work) {
  if (empty_domain_) return false;
  costs_ = request.objective;
  reduced_costs_.resize(costs_.size());
  for (int j = 0; j < count(costs_); ++j) reduced_costs_[j] = domain_->upper[j] == 0 ? 0 : costs_[j];
  const Work before = lp_.work();
  lp_.set_deadline(request.deadline);
  lp_.set_costs(reduced_costs_);
  const bool solved = lp_.solve() == LpStatus::kOptimal;
  work += lp_.work() - before;

  multipliers_.assign(rows_.capacities.size(), 0);
  bound_ = 0;
  for (int i = 0; solved && i < count(multipliers_); ++i) {
    if (lp_.duals()[i] < -kLpNoise) multipliers_[i] = -lp_.duals()[i];
    bound_ -= multipliers_[i] * rows_.capacities[i];
  }
  for (int j = 0; j < count(costs_); ++j) {
    for (const auto& [row, weight] : rows_.columns[j]) reduced_costs_[j] += multipliers_[row] * weight;
    bound_ += reduced_costs_[j] * (reduced_costs_[j] < 0 ? domain_->upper[j] : domain_->lower[j]);
    work += 20 + 8 * count(rows_.columns[j]);
  }
  return true;
}

std::optional<PackingCore> PackingRelaxation::core_below(double cutoff, std::span<const int> order) const {
  const double gap = cutoff - bound_;
  if (gap <= 0) return std::nullopt;
  const auto is_free = [&](int j) { return domain_->lower[j] < domain_->upper[j]; };
  PackingCore core{.packing = {.capacities = rows_.capacities}};
  std::vector<int>& room = core.packing.capacities;
  for (const int j : order) {
    if (is_free(j) ? -reduced_costs_[j] <= gap : domain_->lower[j] == 0) continue;
    core.taken.push_back(j);
    core.taken_cost += costs_[j];
    take(j, room);
  }
  if (is_overloaded(room)) return std::nullopt;

  const auto fits = [&](const KnapsackRows::Entry& entry) { return entry.weight <= room[entry.row]; };
  for (const int j : order) {
    if (!is_free(j) || costs_[j] >= 0 || std::abs(reduced_costs_[j]) > gap) continue;
    if (!std::ranges::all_of(rows_.columns[j], fits)) continue;
    core.packing.items.push_back(j);
    core.packing.profits.push_back(-costs_[j]);
  }
  return core;
}

}  // namespace cleave::diagram
