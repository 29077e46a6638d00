// Solves a node's master LP by column generation (Witt, section 2.1). One thread uses an object at a time.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <vector>

#include "master/column_pool.h"
#include "master/lagrangian.h"
#include "master/restricted_master.h"
#include "master/stabilizer.h"
#include "model/objective_grid.h"

namespace cleave {

struct MasterSettings {
  bool propagate = true;
  bool smoothing = true;
  bool volume = true;
  bool specialised_pricers = true;
  int cut_age_limit = 2;  // a cut leaves the master after more solves than this in which it is slack
};

// When column generation may stop.
struct Goal {
  double cutoff = kInfinity;  // once the bound exceeds this
  // Without this, also once the LP is feasible and more columns could move its value only by a little.
  bool converge = false;
  int iterations = std::numeric_limits<int>::max();
  Work work = kUnlimitedWork;
};

enum class RelaxationStatus {
  kSolved,      // as far as the goal asks
  kCutOff,      // the bound exceeds the cutoff; it is infinite if the node is infeasible
  kUnbounded,   // the master LP is feasible and unbounded
  kUnfinished,  // the deadline or a limit of the goal came first
  kFailed,      // numerical trouble
};

struct Relaxation {
  RelaxationStatus status = RelaxationStatus::kFailed;
  double value = kInfinity;  // the last LP's, which is no bound
  MasterSolution solution;   // if solved
  Work iteration_work = 0;   // of a typical LP solve and round of pricing at this node

  // The best Lagrangian bound of this solve, with its duals and each class's pricing bound under them.
  double bound = -kInfinity;
  std::vector<double> duals;
  std::vector<double> class_bounds;

  bool solved() const { return status == RelaxationStatus::kSolved; }
};

class ColumnGeneration {
 public:
  ColumnGeneration(const Reformulation& reformulation, const MasterSettings& settings, const Deadline& deadline);

  // The root, with a warm start that improves on `duals` where pricing is cheap.
  Node make_root(std::vector<double> duals);

  // Raises the node's bound, and leaves the final LP as its warm start.
  Relaxation solve(Node& node, const Goal& goal);

  // Called with the node's bound after each round of pricing.
  void on_bound(std::function<void(double)> listener) { listener_ = std::move(listener); }

  // These two describe the node that was last solved.
  const Subproblem& subproblem() const { return subproblem_; }
  Lagrangian& lagrangian() { return lagrangian_; }

  const Reformulation& reformulation() const { return subproblem_.reformulation(); }
  const ObjectiveGrid& grid() const { return grid_; }
  const Deadline& deadline() const { return deadline_; }
  Work work() const { return subproblem_.work() + lagrangian_.work() + master_.work() + pool_work_; }
  double seconds() const { return seconds_; }
  std::int64_t columns_generated() const { return columns_generated_; }
  std::int64_t iterations() const { return iterations_; }

 private:
  struct Run;  // the state of one solve

  RelaxationStatus generate_columns(Run& run);
  RelaxationStatus phase_one(Run& run);
  bool seed_classes(Run& run);
  int find_columns(Run& run, bool feasible);
  void adjust_master(Run& run, int added, bool feasible, double old_center_value);
  bool good_enough(const Run& run, double bound) const;
  int price_smoothed(Run& run, bool exact);
  double estimate_with_master(const PricingRound& round) const;
  PricingRound price(Run& run, const std::vector<double>& duals, bool exact);
  int add_improving(PricingRound& round);
  int add_from_pool();
  void add(PricedColumn priced);
  bool out_of_effort(const Run& run) const;
  int spare_columns() const;

  MasterSettings settings_;
  Deadline deadline_;
  ObjectiveGrid grid_;
  double cost_scale_;
  Subproblem subproblem_;
  Lagrangian lagrangian_;
  RestrictedMaster master_;
  ColumnPool pool_;
  std::function<void(double)> listener_;
  Work pool_work_ = 0;
  Work last_lp_work_ = 0;
  Work exact_round_work_ = kUnlimitedWork;  // of the last such round
  Work heuristic_round_work_ = 0;
  std::int64_t columns_generated_ = 0;
  std::int64_t iterations_ = 0;
  double seconds_ = 0;  // pricing included
};

}  // namespace cleave
