#include <algorithm>

#include "cuts/original/families/row_combinations.h"
#include "model/numerics.h"

namespace cleave {
namespace {

constexpr int kMaxFlowDivisors = 10;  // each is tried on the whole row

// Row `row` says that a continuous variable, with coefficient `value` there, is at most capacity * `binary`.
struct Switch {
  int row = -1;
  double value = 0;
  int binary = -1;
  double capacity = 0;
};

// One term of a row, as a flow into or out of a node: amount <= capacity * open.
struct Flow {
  bool inflow = true;
  double amount = 0;
  double capacity = 0;
  double open = 1;
  int binary = -1;
  Term substitution{-1, 0};  // the multiple of the switch's row that replaces the variable by its capacity
  bool in_cover = false;

  // What it costs in violation, per unit of capacity, to put an inflow into the cover or take an outflow out of it.
  double price() const { return (inflow ? 1 - open : open) / capacity; }
};

bool is_binary(const Variable& variable) { return variable.integer && variable.lower == 0 && variable.upper == 1; }

// By variable, the switch that is tightest at `x`; empty if there is none.
std::vector<Switch> find_switches(const Mip& mip, int row_count, std::span<const double> x) {
  std::vector<Switch> switches;
  for (int i = 0; i < row_count; ++i) {
    const Row& row = mip.rows[i];
    if (row.terms.size() != 2) continue;
    const int first = mip.variables[row.terms[0].index].integer ? 1 : 0;
    const Term flow = row.terms[first], binary = row.terms[1 - first];
    if (mip.variables[flow.index].integer || !is_binary(mip.variables[binary.index])) continue;
    if ((flow.value > 0 ? row.upper : row.lower) != 0 || flow.value * binary.value >= 0) continue;
    switches.resize(x.size());
    const Switch found{i, flow.value, binary.index, -binary.value / flow.value};
    Switch& best = switches[flow.index];
    if (best.row < 0 || found.capacity * x[found.binary] < best.capacity * x[best.binary]) best = found;
  }
  return switches;
}

// Reads sign * terms. Variables that are no bounded flows are left to the rounding.
std::vector<Flow> read_flows(const Mip& mip, int i, double sign, std::span<const Switch> switches,
                             std::span<const double> x) {
  std::vector<Flow> flows;
  for (const auto& [j, value] : mip.rows[i].terms) {
    Flow flow{sign * value > 0, std::abs(value) * x[j], std::abs(value) * mip.variables[j].upper};
    if (const Switch& found = switches[j]; found.row >= 0 && found.row != i) {
      flow.capacity = std::abs(value) * found.capacity;
      flow.binary = found.binary;
      flow.substitution = {found.row, -sign * value / found.value};
    } else if (is_binary(mip.variables[j])) {
      flow.binary = j;
    }
    if (flow.binary >= 0) flow.open = x[flow.binary];
    if (flow.capacity > 0 && flow.capacity < kInfinity) flows.push_back(flow);
  }
  return flows;
}

// Chooses inflows and outflows whose capacities differ by more than `side`. Returns the excess, or 0 for no cover.
double choose_cover(std::vector<Flow>& flows, double side) {
  double excess = -side;
  for (Flow& flow : flows) {
    flow.in_cover = !flow.inflow;
    if (flow.in_cover) excess -= flow.capacity;
  }
  std::ranges::stable_sort(flows, {}, &Flow::price);
  for (Flow& flow : flows) {
    if (excess > kFeasibilityTolerance && flow.price() > kZeroTolerance) break;
    flow.in_cover = flow.inflow;
    excess += flow.capacity;
  }
  return excess > kFeasibilityTolerance ? excess : 0;
}

std::optional<Recipe> round_cover(Term row, std::span<const Flow> flows, double excess, Rounder& rounder) {
  Recipe recipe{{row}, CutFamily::kFlowCover};
  std::vector<double> scales;
  for (const Flow& flow : flows) {
    const bool substitute = flow.in_cover || flow.amount > (flow.inflow ? flow.capacity - excess : excess) * flow.open;
    if (substitute && flow.substitution.index >= 0) recipe.multipliers.push_back(flow.substitution);
    if (flow.in_cover && flow.binary >= 0) recipe.complemented.push_back(flow.binary);
    if (substitute && flow.capacity > excess) scales.push_back(1 / flow.capacity);
  }
  std::ranges::sort(recipe.complemented);
  std::ranges::sort(scales);
  scales.erase(std::unique(scales.begin(), scales.end()), scales.end());
  scales.resize(std::min(count(scales), kMaxFlowDivisors));
  rounder.combine(recipe.multipliers, recipe.complemented);
  const double scale = rounder.best_scale(scales, CutFamily::kFlowCover);
  if (scale == 0) return std::nullopt;
  for (Term& multiplier : recipe.multipliers) multiplier.value *= scale;
  return recipe;
}

}  // namespace

std::vector<Recipe> flow_cover_recipes(const LinearRelaxation& relaxation, int row_count, std::span<const double> x,
                                       Budget& budget) {
  const Mip& mip = relaxation.mip;
  const std::vector<Switch> switches = find_switches(mip, row_count, x);
  if (switches.empty()) return {};
  std::vector<Recipe> recipes;
  Rounder rounder(relaxation, x, budget);
  for (int i = 0; i < row_count && !budget.spent(); ++i) {
    for (const double sign : {1.0, -1.0}) {
      const double side = sign > 0 ? mip.rows[i].upper : -mip.rows[i].lower;
      if (side == kInfinity) continue;
      std::vector<Flow> flows = read_flows(mip, i, sign, switches, x);
      budget.charge(50 + 20 * count(flows));
      if (std::ranges::none_of(flows,
                               [](const Flow& f) { return f.substitution.index >= 0 && !is_integral(f.open); })) {
        continue;
      }
      const double excess = choose_cover(flows, side);
      if (excess == 0) continue;
      if (auto recipe = round_cover({i, sign}, flows, excess, rounder)) recipes.push_back(std::move(*recipe));
    }
  }
  return recipes;
}

}  // namespace cleave
