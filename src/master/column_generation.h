// Solves a node's master LP by column generation (Witt, section 2.1). One thread uses an object at a time. Columns and
// pricers carry over from one solve to the next, but no result depends on which node came last.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "base/tie_breaker.h"
#include "master/column_pool.h"
#include "master/lagrangian.h"
#include "master/node_solver.h"
#include "master/restricted_master.h"
#include "master/stabilizer.h"
#include "model/objective_grid.h"

namespace cleave {

struct MasterSettings {
  bool propagate = true;
  bool volume = true;
  bool specialised_pricers = true;
  int cut_age_limit = 2;   // a cut leaves the master after more solves than this in which it is slack
  std::uint64_t seed = 0;  // for the order in which columns enter
  StabilizerParameters stabilizer;
  // For a search that shares its thread, and can pause only between rounds of pricing: a round may take about half of
  // the work so far, or this if it is more. A round that this cuts short is repeated. The compact model's LP, which
  // only gives the first duals, gets as much.
  Work least_round_budget = kUnlimitedWork;
  const std::atomic<int>* usable_threads = nullptr;  // if set, classes are priced side by side only while it is above 1

  // Tailing off: the last columns are skipped once  LP value - bound <= this * (cutoff - LP value).
  double tailing_off = 0.01;
  // A round of pricing asks for about one column for this many rows, and for at most so many of a class.
  int rows_per_column = 5;
  int most_columns_per_class = 20;
  int most_pool_columns_per_class = 5;
  // Beside the basis, the LP keeps  least_spare_columns + spare_columns_per_row * rows  columns.
  int least_spare_columns = 50;
  int spare_columns_per_row = 2;
  // Heuristic answers mislead the stabilisation, so they are used only if they make an iteration this much cheaper.
  int least_heuristic_saving = 3;
};

struct RootStart {
  Node node;
  double lp_bound = -kInfinity;  // of the compact model's LP relaxation, if that was solved
  Work lp_work = 0;              // which column generation does not count as its own
};

class ColumnGeneration final : public NodeSolver {
 public:
  ColumnGeneration(const Reformulation& reformulation, const MasterSettings& settings, const Deadline& deadline);

  // The root, warm-started from the duals of the compact model's LP relaxation.
  RootStart start_root(Work lp_budget = kUnlimitedWork);
  // The root, with a warm start that improves on `duals` where pricing is cheap. `on_bound` hears the bounds meanwhile.
  Node make_root(std::vector<double> duals, const std::function<void(double)>& on_bound = {});

  SolvedNode solve(Node node, const Goal& goal) override;

  // By class, under the duals that prove the node's bound. Empty where the pricer has none to give.
  std::vector<std::optional<Penalties>> penalties(const SolvedNode& solved) { return lagrangian_.penalties(solved); }
  // Whether each class could keep its pricer under this row.
  bool handles(const MasterRow& row) const { return lagrangian_.handles(row); }

  // They enter the master at its next iteration, if that node's domain admits them.
  void suggest(std::vector<Column> columns) { suggested_ = std::move(columns); }

  // `listener` is called after each round of pricing, whatever the node.
  void on_round(std::function<void()> listener) { on_round_ = std::move(listener); }

  const Reformulation& reformulation() const override { return node_master_.reformulation(); }
  const Deadline& deadline() const override { return deadline_; }
  const ObjectiveGrid& grid() const { return grid_; }
  Work work() const override { return node_master_.work() + lagrangian_.work() + master_.work() + pool_work_; }
  Work pricing_work() const { return lagrangian_.work(); }
  Work lp_work() const { return master_.work(); }
  double seconds() const { return seconds_; }
  double pricing_seconds() const { return lagrangian_.seconds(); }
  std::int64_t columns_generated() const { return columns_generated_; }
  std::int64_t iterations() const { return iterations_; }
  // Adds what the pricers have done since the last call.
  void take_pricer_uses(PricerUses& sums) { lagrangian_.take_uses(sums); }

 private:
  struct Run;  // the state of one solve

  NodeStatus generate_columns(Run& run);
  NodeStatus phase_one(Run& run);
  bool seed_classes(Run& run);
  int find_columns(Run& run, bool feasible);
  void limit_columns(bool bound_rose);
  bool good_enough(const Run& run, double bound) const;
  int price_smoothed(Run& run, PricingEffort effort);
  double estimate_with_master(const PricingRound& round) const;
  PricingRound price(Run& run, const std::vector<double>& duals, PricingEffort effort);
  int add_improving(PricingRound& round);
  int add_from_pool();
  void add(PricedColumn priced);
  Work pricing_budget(const Run& run) const;
  bool out_of_effort(const Run& run) const;
  int spare_columns() const;

  MasterSettings settings_;
  TieBreaker ties_;
  Deadline deadline_;
  ObjectiveGrid grid_;
  double cost_scale_;
  NodeMaster node_master_;
  Lagrangian lagrangian_;
  RestrictedMaster master_;
  ColumnPool pool_;
  std::vector<Column> suggested_;
  std::function<void()> on_round_;
  Work pool_work_ = 0;
  Work last_lp_work_ = 0;
  Work exact_round_work_ = kUnlimitedWork;  // of the last such round
  Work heuristic_round_work_ = 0;
  std::int64_t columns_generated_ = 0;
  std::int64_t iterations_ = 0;
  double seconds_ = 0;  // pricing included
};

}  // namespace cleave
