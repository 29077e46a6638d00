// The LP relaxation of KnapsackRows with positive weights, and the items that its reduced costs leave open.
#pragma once

#include <span>
#include <vector>

#include "lp/hot_lp.h"
#include "pricing/diagram/diagram.h"
#include "pricing/diagram/row_tables.h"
#include "pricing/pricer.h"

namespace cleave::diagram {

// What is left of a request once the items are fixed on which all points below some value agree.
struct PackingCore {
  Packing packing;
  std::vector<int> taken;
  double taken_cost = 0;

  std::vector<double> layer_costs() const;
  SparseVector point(const Diagram::Path& path) const;
};

class PackingRelaxation {
 public:
  // Refers to `rows`, and later to the domain.
  explicit PackingRelaxation(const KnapsackRows& rows);

  void set_domain(const BlockDomain& domain);

  // False if the domain is empty. The rest describes the last solve, whose objective must still exist.
  bool solve(const PricingRequest& request, Work& work);

  // Proven, however accurate the LP is.
  double bound() const { return bound_; }
  std::span<const double> multipliers() const { return multipliers_; }

  // With its items in `order`; empty if no point lies below `cutoff`. Items without profit are left out, since a point
  // is no worse without them.
  std::optional<PackingCore> core_below(double cutoff, std::span<const int> order) const;

 private:
  void take(int j, std::vector<int>& room) const;

  const KnapsackRows& rows_;
  HotLp lp_;
  const BlockDomain* domain_ = nullptr;
  bool empty_domain_ = false;
  std::span<const double> costs_;
  std::vector<double> multipliers_;
  std::vector<double> reduced_costs_;
  double bound_ = 0;
};

}  // namespace cleave::diagram
