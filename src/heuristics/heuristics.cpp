#include "heuristics/heuristics.h"

#include <algorithm>
#include <utility>

#include "heuristics/master_mip.h"
#include "heuristics/sub_mip.h"

namespace cleave {

Heuristics::Heuristics(const Reformulation& reformulation, const HeuristicSettings& settings) : settings_(settings) {
  const bool aggregated = reformulation.aggregated();
  if (settings.diving)
    records_.push_back({Kind::kDiving, aggregated ? settings.diving_share_if_aggregated : settings.diving_share});
  if (settings.master_mip) records_.push_back({Kind::kMasterMip, settings.master_mip_share});
  if (settings.neighbourhood && !aggregated) records_.push_back({Kind::kNeighbourhood, settings.neighbourhood_share});
}

// How far a heuristic's spending lags behind its share.
double Heuristics::credit(const Record& record, Work search_work) const {
  const double share = record.share * std::min(1 + record.successes, settings_.most_reward) /
                       (1 + settings_.failure_penalty * record.failures);
  const Work set_up = record.kind == Kind::kDiving ? 0 : settings_.least_engine_work / 2;
  return share * static_cast<double>(search_work) - static_cast<double>(record.spent + set_up);
}

bool Heuristics::run(NodeSolver& solver, const SolvedNode& solved, Work search_work, Incumbent& incumbent) {
  const auto due =
      std::ranges::max_element(records_, {}, [&](const Record& record) { return credit(record, search_work); });
  if (due == records_.end() || credit(*due, search_work) < 0) return false;
  const double value_before = incumbent.value();
  const Work work_before = solver.work() + engine_work_;
  const auto allowance = static_cast<Work>(due->share * static_cast<double>(search_work));
  const Work engine_budget = std::max(settings_.least_engine_work, allowance / 2);
  switch (due->kind) {
    case Kind::kDiving: {
      const bool first = solved.node.depth == 0 && due->spent == 0;
      DiveLimits limits = first ? settings_.first_dive : settings_.later_dives;
      limits.work = first ? limits.work + settings_.first_dive_roots * search_work : 2 * allowance;
      dive(solver, solved, limits, TieBreaker(settings_.seed), incumbent);
      break;
    }
    case Kind::kMasterMip:
      engine_work_ += solve_master_as_mip(solver.reformulation(), solved.node.start->columns, engine_budget,
                                          solver.deadline(), incumbent);
      break;
    case Kind::kNeighbourhood:
      engine_work_ +=
          search_neighbourhood(solver.reformulation(), solved.solution, engine_budget, solver.deadline(), incumbent)
              .work;
      break;
  }
  due->spent += solver.work() + engine_work_ - work_before + 1;
  const bool success = incumbent.value() < value_before;
  // To beat what there was before any of them succeeded is no feat.
  due->successes += success && std::exchange(found_any_, true) ? 1 : 0;
  due->failures = success ? 0 : due->failures + 1;
  return true;
}

void Heuristics::run_unconverged(NodeSolver& solver, const SolvedNode& root, Work search_work, Incumbent& incumbent) {
  const auto share = [&](double of_work) { return static_cast<Work>(of_work * static_cast<double>(search_work)); };
  if (settings_.master_mip) {
    engine_work_ += solve_master_as_mip(solver.reformulation(), root.node.start->columns,
                                        share(settings_.unconverged_master_mip_share), solver.deadline(), incumbent);
  }
  if (settings_.diving) {
    dive_in_haste(solver, root, share(settings_.unconverged_diving_share), TieBreaker(settings_.seed), incumbent);
  }
}

}  // namespace cleave
