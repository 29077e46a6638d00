#include "cuts/compact_cuts.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "cuts/original/auxiliary_lp.h"
#include "cuts/original/cut_finder.h"
#include "cuts/original/cut_gate.h"
#include "model/numerics.h"

namespace cleave {
namespace {

constexpr int kMaxRounds = 100;
constexpr int kAgeLimit = 3;
constexpr int kTableauRows = 50;
constexpr Work kLeastBudget = 500'000'000;
constexpr int kBudgetInLps = 10;

// Whether the last round added nothing to what the others gained, or the last few next to nothing.
bool stalled(const std::vector<double>& bounds) {
  constexpr int kWindow = 5;
  constexpr double kLeastShare = 0.005;
  const double gained = bounds.back() - bounds.front();
  const double noise = kZeroTolerance * std::max(1.0, std::abs(bounds.back()));
  if (gained > noise && bounds.back() - bounds[bounds.size() - 2] <= noise) return true;
  if (count(bounds) <= kWindow) return false;
  const double recent = bounds.back() - bounds[bounds.size() - 1 - kWindow];
  return recent <= kLeastShare * gained + noise;
}

std::vector<Cut> separate(const AuxiliaryLp& lp, CutFinder& finder, CutGauge& gauge, Budget& budget) {
  const SelectionRule rule{.max_cuts = 100, .max_parallelism = 0.8};
  const std::vector<double> vertex = lp.vertex();
  std::vector<Cut> cuts;
  finder.structural_cuts(vertex, cuts, budget);
  cuts = gauge.best(std::move(cuts), vertex, rule);
  finder.combined_cuts(lp.face(), lp.fractional_tableau_rows(kTableauRows, budget), vertex, rule, cuts, budget);
  const int longest = 50 + count(vertex) / 10;  // denser cuts slow every node
  std::erase_if(cuts, [&](const Cut& cut) { return count(cut.row.terms) > longest; });
  return cuts;
}

}  // namespace

Work add_root_cuts(Mip& mip, const OriginalCutSettings& settings, const Deadline& deadline, RootSummary& root,
                   Work most_work) {
  LinearRelaxation relaxation(mip);
  if (has_crossed_sides(relaxation.mip)) return 0;
  std::vector<double> costs;
  costs.reserve(mip.variables.size());
  for (const Variable& variable : mip.variables) costs.push_back(variable.cost);
  const std::vector<bool> all(costs.size(), true);
  AuxiliaryMemory memory{mip.row_count()};
  AuxiliaryLp lp(relaxation, memory, Face(relaxation, std::vector<double>(costs.size()), all), costs, deadline);
  Budget first(kUnlimitedWork, deadline);
  if (!lp.solve(first) || deadline.expired()) return first.used();

  CutFinder finder(relaxation, settings);
  CutGauge gauge(relaxation.mip, all);
  Budget budget(std::min(most_work, kLeastBudget + kBudgetInLps * first.used()), deadline);
  std::vector<double> bounds{lp.lp().bound(mip.offset)};
  while (count(bounds) <= kMaxRounds && !stalled(bounds) && !budget.spent()) {
    std::vector<Cut> cuts = separate(lp, finder, gauge, budget);
    if (cuts.empty()) break;
    lp.age_cuts(kAgeLimit);
    for (Cut& cut : cuts) {
      ++root.cuts[std::string(name_of(cut.family))];
      lp.add(std::move(cut.row));
    }
    Budget unlimited(kUnlimitedWork, deadline);
    const bool solved = lp.solve(unlimited);
    budget.charge(unlimited.used());
    if (!solved) break;
    bounds.push_back(lp.lp().bound(mip.offset));
  }
  root.lp = bounds.front();
  root.with_cuts = bounds.back();
  // Cuts that gained nothing would only slow the tree.
  if (!meets(bounds.front(), bounds.back(), kOptimalityTolerance)) {
    lp.age_cuts(1);
    lp.retire();
    mip.rows = std::move(relaxation.mip.rows);
  }
  return first.used() + budget.used();
}

}  // namespace cleave
