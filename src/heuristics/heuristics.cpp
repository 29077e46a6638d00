#include "heuristics/heuristics.h"

#include <algorithm>

#include "heuristics/diving.h"
#include "heuristics/master_mip.h"
#include "heuristics/sub_mip.h"

namespace cleave {
namespace {

// Less than this is used up by setting up the MIP engine.
constexpr Work kLeastEngineWork = 20'000'000;

// It must get to the bottom, since the user has no solution before.
DiveLimits first_dive(Work root_work) { return {.discrepancies = 3, .depth = 0, .work = 100'000'000 + 20 * root_work}; }

DiveLimits later_dive(Work allowance) { return {.discrepancies = 1, .depth = 3, .work = 2 * allowance}; }

}  // namespace

Heuristics::Heuristics(const Reformulation& reformulation, const HeuristicSettings& settings) {
  // With identical blocks the bound is mostly tight, and a good dive is all that is missing.
  const bool aggregated = reformulation.aggregated();
  if (settings.diving) records_.push_back({Kind::kDiving, aggregated ? 0.4 : 0.08});
  if (settings.master_mip) records_.push_back({Kind::kMasterMip, 0.01});
  if (settings.neighbourhood && !aggregated) records_.push_back({Kind::kNeighbourhood, 0.03});
}

double Heuristics::Record::credit(Work search_work) const {
  const double due = share * std::min(1 + successes, 3) / (1 + 0.2 * failures) * static_cast<double>(search_work);
  return due - static_cast<double>(spent + (kind == Kind::kDiving ? 0 : kLeastEngineWork / 2));
}

bool Heuristics::run(ColumnGeneration& generation, const Node& node, const Relaxation& relaxation, Work search_work,
                     Incumbent& incumbent) {
  const auto due =
      std::ranges::max_element(records_, {}, [&](const Record& record) { return record.credit(search_work); });
  if (due == records_.end() || due->credit(search_work) < 0) return false;
  const double value_before = incumbent.value();
  const Work work_before = generation.work() + engine_work_;
  const auto allowance = static_cast<Work>(due->share * static_cast<double>(search_work));
  const Work engine_budget = std::max(kLeastEngineWork, allowance / 2);
  switch (due->kind) {
    case Kind::kDiving:
      dive(generation, node, relaxation,
           node.depth == 0 && due->spent == 0 ? first_dive(search_work) : later_dive(allowance), incumbent);
      break;
    case Kind::kMasterMip:
      engine_work_ += solve_master_as_mip(generation.subproblem(), node.start->columns, engine_budget,
                                          generation.deadline(), incumbent);
      break;
    case Kind::kNeighbourhood:
      engine_work_ += search_neighbourhood(generation.reformulation(), relaxation.solution, engine_budget,
                                           generation.deadline(), incumbent)
                          .work;
      break;
  }
  due->spent += generation.work() + engine_work_ - work_before + 1;
  const bool success = incumbent.value() < value_before;
  due->successes += success && value_before < kInfinity ? 1 : 0;
  due->failures = success ? 0 : due->failures + 1;
  return true;
}

}  // namespace cleave
