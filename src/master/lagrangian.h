// The Lagrangian relaxation of a node's master rows. For any duals of the right signs,
//
//   duals * sides + the best that the variables in no block can do + sum over classes of copies * pricing bound
//
// is a proven bound. It needs no optimal LP, so it holds under stabilisation and at a time limit alike.
#pragma once

#include <atomic>
#include <optional>
#include <span>
#include <vector>

#include "master/node_master.h"
#include "model/numerics.h"
#include "pricing/block_pricer.h"

namespace cleave {

struct PricedColumn {
  Column column;
  SparseVector entries;  // in the master's rows
};

// One call of every class's pricer.
struct PricingRound {
  double bound = -kInfinity;
  // What the bound would be if the best points found were optimal.
  double estimate = -kInfinity;
  std::vector<double> class_bounds;
  std::vector<double> class_estimates;
  std::vector<double> subgradient;  // at the best points found
  std::vector<PricedColumn> columns;
  bool complete = true;  // no pricer has stopped short of a proof
  bool starved = false;  // one has done so because its budget was spent
};

struct RoundOptions {
  bool with_costs = true;  // false in phase one
  PricingEffort effort = PricingEffort::kExact;
  int points_per_class = 1;
  Work budget = kUnlimitedWork;  // for each class's pricer
  // Points of the node's domain. The best of a class may become its pricer's cutoff. That cannot weaken the bound or
  // the subgradient: if the pricer finds nothing below it, that point is the optimum.
  std::span<const Column* const> known_points;
};

class Lagrangian {
 public:
  Lagrangian(const NodeMaster& node_master, bool specialised_pricers, const Deadline& deadline,
             const std::atomic<int>* usable_threads = nullptr);

  // To be called whenever the node master has changed.
  void refresh_domains();

  // Zeroes the duals whose sign points at an infinite side.
  void project(std::span<double> duals) const;

  // `duals` are projected. The classes are priced side by side where that pays.
  PricingRound evaluate(std::span<const double> duals, const RoundOptions& options);

  // Sets the pricing objectives, as `evaluate` does, without pricing.
  void set_duals(std::span<const double> duals, bool with_costs = true);
  // The following three use the duals last set.
  std::span<const double> reduced_costs() const { return objective_; }  // of the master variables, without functions
  PricingRequest request(int block_class) const;
  double value(const Column& column) const;  // in its pricing problem

  // By class, in the node's own domain and under the duals that prove its bound.
  std::vector<std::optional<Penalties>> penalties(const SolvedNode& solved);

  // Whether each class could keep its pricer under this row.
  bool handles(const MasterRow& row) const;

  // Prices the class with no objective, which cannot be unbounded.
  PricingAnswer any_point(int block_class);

  // Adds what the pricers have done since the last call.
  void take_uses(PricerUses& sums);

  Work work() const { return work_; }
  double seconds() const { return seconds_; }
  Work last_round_work() const { return last_round_work_; }

 private:
  std::vector<const Column*> cutoff_points(const RoundOptions& options);
  std::vector<PricingAnswer> price_classes(const RoundOptions& options);
  double pricing_error(const Column& best) const;
  SafeSum rows_and_statics(bool with_costs, std::vector<double>& activities) const;

  const NodeMaster& node_master_;
  Deadline deadline_;
  const std::atomic<int>* usable_threads_;
  std::vector<BlockPricer> pricers_;
  std::vector<double> duals_;
  std::vector<double> objective_;
  // For each of those, the magnitudes of its terms and partial sums, which bound its rounding error.
  std::vector<double> magnitudes_;
  std::vector<std::vector<PricedTerm>> terms_;
  Work work_ = 0;
  Work last_round_work_ = 0;
  double seconds_ = 0;  // in `evaluate`
};

}  // namespace cleave
