// Wagner and Whitin's dynamic program: some optimal plan produces only when the stock has run out, so it is a shortest
// path over the periods. That holds for costs of any sign, once a production that pays even if it stays in stock to
// the end is taken to its limit.
//
// Of the bounds on continuous variables, it heeds only those that forbid a production or limit such a surplus.
#pragma once

#include <span>
#include <vector>

#include "pricing/lot_sizing/plan.h"
#include "pricing/pricer.h"

namespace cleave::lot_sizing {

class ShortestPath {
 public:
  explicit ShortestPath(Plan plan);

  // Returns false if the cost may fall without end.
  bool set_costs(std::span<const double> objective, const BlockDomain& domain);

  // The least cost, which is infinite if there is no plan.
  double solve();
  // The same with one source's set-up held at `on`.
  double solve_with(int source, bool on);
  // Writes the plan of the last `solve`, which was finite, into `x`.
  void write_plan(std::span<double> x) const;

  const Plan& plan() const { return plan_; }
  // Of one solve.
  Work work() const;

 private:
  // A source's costs, with those of holding moved into production.
  struct SourceCosts {
    bool may_be_off = false;
    bool may_be_on = true;
    bool may_produce = true;
    double on_cost = 0;
    double unit_cost = 0;
    double surplus = 0;  // if positive, it produces this much whenever it is on, and `on_cost` includes that

    bool on_if_unused() const { return !may_be_off || (may_be_on && on_cost < 0); }
  };
  // The last step of the best path to a period.
  struct Arc {
    double cost = kInfinity;
    int source = kNone;  // none across a period without demand
  };

  void extend_paths(int source);

  Plan plan_;
  double constant_ = 0;
  std::vector<double> holding_to_end_;
  std::vector<SourceCosts> costs_;
  std::vector<Arc> arcs_;
};

}  // namespace cleave::lot_sizing
