// The only file that differs between the builds with and without HiGHS.
#include "mip/mip_search.h"

#ifdef CLEAVE_HIGHS

#include <algorithm>
#include <limits>
#include <memory>

#include <interfaces/highs_c_api.h>

namespace cleave {
namespace mip_search {
namespace {

constexpr std::int64_t kLargestOption = std::numeric_limits<int>::max();

struct Session {
  const Mip& mip;
  Search& search;
  double best = kInfinity;  // of the solutions that HiGHS has found or been given
};

bool load(void* highs, const Mip& mip) {
  std::vector<double> cost, lower, upper, row_lower, row_upper, values;
  std::vector<HighsInt> types, starts, indices;
  for (const Variable& variable : mip.variables) {
    cost.push_back(variable.cost);
    lower.push_back(variable.lower);
    upper.push_back(variable.upper);
    types.push_back(variable.integer ? kHighsVarTypeInteger : kHighsVarTypeContinuous);
  }
  for (const Row& row : mip.rows) {
    row_lower.push_back(row.lower);
    row_upper.push_back(row.upper);
    starts.push_back(static_cast<HighsInt>(indices.size()));
    for (const auto& [j, value] : row.terms) {
      indices.push_back(j);
      values.push_back(value);
    }
  }
  // A warning means that HiGHS changed the model, as by dropping tiny coefficients.
  return Highs_passMip(highs, mip.variable_count(), mip.row_count(), static_cast<HighsInt>(indices.size()),
                       kHighsMatrixFormatRowwise, kHighsObjSenseMinimize, mip.offset, cost.data(), lower.data(),
                       upper.data(), row_lower.data(), row_upper.data(), starts.data(), indices.data(), values.data(),
                       types.data()) == kHighsStatusOk;
}

void configure(void* highs, const Mip& mip, const Search& search) {
  const MipLimits& limits = search.limits;
  Highs_setBoolOptionValue(highs, "output_flag", 0);
  Highs_setIntOptionValue(highs, "threads", 1);
  Highs_setIntOptionValue(highs, "random_seed", static_cast<HighsInt>(limits.seed % kLargestOption));
  Highs_setIntOptionValue(highs, "mip_max_nodes", static_cast<HighsInt>(std::min(search.nodes_left(), kLargestOption)));
  Highs_setDoubleOptionValue(highs, "mip_rel_gap", 0);
  Highs_setDoubleOptionValue(highs, "mip_abs_gap", 0);
  // With continuous variables its presolve can lose the optimum, by a rule that has no switch.
  if (!std::ranges::all_of(mip.variables, &Variable::integer)) Highs_setStringOptionValue(highs, "presolve", "off");
  if (limits.accuracy.is_tight()) {
    // The first of these is also how much better a new solution must be.
    const double tolerance = std::min(limits.accuracy.feasibility, limits.accuracy.optimality);
    Highs_setDoubleOptionValue(highs, "mip_feasibility_tolerance", tolerance);
    Highs_setDoubleOptionValue(highs, "dual_feasibility_tolerance", tolerance / 10);
  }
  Highs_setDoubleOptionValue(highs, "time_limit", std::max(0.0, limits.deadline.remaining()));
}

void on_event(int event, const char* /*message*/, const HighsCallbackDataOut* out, HighsCallbackDataIn* in,
              void* data) {
  auto& [mip, search, best] = *static_cast<Session*>(data);
  if (event == kHighsCallbackMipImprovingSolution) {
    best = std::min(best, out->objective_function_value);
    search.consult({out->mip_solution, mip.variables.size()});
  } else if (event == kHighsCallbackMipInterrupt) {
    search.count_effort(out->mip_node_count, out->mip_total_lp_iterations);
    search.raise_bound(out->mip_dual_bound);
    search.consult({});
    in->user_interrupt = search.told_to_stop || search.limits.deadline.expired() ? 1 : 0;
  } else if (const std::span<const double> known = search.consult({}); !known.empty()) {
    const double value = mip.objective(known);
    if (value >= best) return;
    best = value;
    Highs_setCallbackSolution(in, mip.variable_count(), known.data());
    in->user_has_solution = 1;  // HiGHS overwrites its own flag with this one
  }
}

}  // namespace

Claim search_by_highs(const Mip& mip, Search& search) {
  const std::unique_ptr<void, void (*)(void*)> owner(Highs_create(), Highs_destroy);
  void* highs = owner.get();
  configure(highs, mip, search);
  if (!load(highs, mip)) return {};
  Session session{mip, search};
  Highs_setCallback(highs, on_event, &session);
  for (const HighsInt event :
       {kHighsCallbackMipImprovingSolution, kHighsCallbackMipInterrupt, kHighsCallbackCallbackMipUserSolution}) {
    Highs_startCallback(highs, event);
  }
  if (Highs_run(highs) == kHighsStatusError) return {};

  Claim claim;
  HighsInt solution_status = kHighsSolutionStatusNone;
  Highs_getIntInfoValue(highs, "primal_solution_status", &solution_status);
  if (solution_status != kHighsSolutionStatusNone) {
    Highs_getSolution(highs, claim.solutions.emplace_back(mip.variables.size()).data(), nullptr, nullptr, nullptr);
  }
  std::int64_t nodes = 0;
  Highs_getInt64InfoValue(highs, "mip_node_count", &nodes);
  search.outcome.nodes = search.earlier_nodes + nodes;
  double bound = -kInfinity;
  Highs_getDoubleInfoValue(highs, "mip_dual_bound", &bound);
  const HighsInt status = Highs_getModelStatus(highs);
  if (status == kHighsModelStatusOptimal) claim.optimum = Highs_getObjectiveValue(highs);
  // It also says so when its only solution just misses the tolerances.
  if (status == kHighsModelStatusInfeasible && session.best == kInfinity && claim.solutions.empty()) {
    claim.optimum = kInfinity;
  }
  if (status == kHighsModelStatusSolutionLimit && nodes > 0) search.raise_bound(bound);
  return claim;
}

}  // namespace mip_search

bool has_highs() { return true; }

}  // namespace cleave

#else

namespace cleave {

mip_search::Claim mip_search::search_by_highs(const Mip& /*mip*/, Search& /*search*/) { return {}; }

bool has_highs() { return false; }

}  // namespace cleave

#endif
