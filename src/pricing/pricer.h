// The pricing problem of one block, and the interface of the methods that solve it:
//
//   min  objective * x + sum of price * function(x)   over the block's points x within the node's domain.
//
// A pricer is made for one block and keeps its memory from call to call. One thread uses it at a time.
#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "base/effort.h"
#include "cleave/model.h"
#include "model/mip.h"
#include "pricing/column_function.h"
#include "pricing/pricer_use.h"

namespace cleave {

// What a node imposes on a block.
struct BlockDomain {
  // Within the block's own bounds, not crossed, and integral on integer variables.
  std::vector<double> lower;
  std::vector<double> upper;
  // Beside the block's own rows. Branching adds rows of two integer variables; cuts may be any row.
  std::vector<Row> rows;
};

// The block's own bounds, and no further rows.
BlockDomain full_domain(const Mip& block);

bool has_only_binaries(const Mip& block);

// The pricing problem's share of a non-robust master row, that is, one which is not linear in the original variables.
struct PricedTerm {
  const ColumnFunction* function = nullptr;
  double price = 0;  // the row's negated dual: positive for every cut, and of either sign for a branching row
};

enum class PricingEffort {
  kHeuristic,  // a pricer whose search is long may stop early, with good points and a weaker bound
  kExact,
};

struct PricingRequest {
  std::span<const double> objective;  // finite, and arbitrary on variables that are fixed at 0
  std::span<const PricedTerm> terms;
  // Points worth this much or more are of no interest, so a search may prune there.
  double cutoff = kInfinity;
  // Beyond the best point, return up to this many in all where they come cheaply. Varied ones serve best.
  int max_points = 1;
  PricingEffort effort = PricingEffort::kExact;
  // A pricer that has spent this much stops with the points and the proven, weaker bound that it has. It may overrun
  // by a step that cannot be divided, such as one LP or one pass of a dynamic program.
  Work budget = kUnlimitedWork;
  Deadline deadline;

  bool exact() const { return effort == PricingEffort::kExact; }
  Work budget_after(Work spent) const { return budget == kUnlimitedWork ? budget : std::max<Work>(0, budget - spent); }
  // Whether some term can lower a point's value. If none can, dropping the terms is a relaxation.
  bool has_negative_price() const {
    return std::ranges::any_of(terms, [](const PricedTerm& term) { return term.price < 0; });
  }
};

struct PricingAnswer {
  // Feasible points, the best first: sorted by index, without zeros, exactly integral on integer variables.
  std::vector<SparseVector> points;
  // A direction of the domain along which the objective falls without end; its largest magnitude is 1.
  std::optional<SparseVector> ray;
  // Proven: no point is worth less. It is +infinity if the domain is empty. An exact request that meets its budget and
  // its deadline gets a ray, or a bound that equals the first point's value, or a bound of at least the cutoff. Only
  // where unbounded integers or numerical trouble keep a search from ending may it get less, even no point at all.
  double bound = -kInfinity;
  Work work = 0;
};

// Proven lower bounds on the pricing problem when one integer variable is kept off one of its bounds.
struct Penalties {
  std::vector<double> above_lower;  // with x[j] >= lower[j] + 1; +infinity if impossible, -infinity if unknown
  std::vector<double> below_upper;  // with x[j] <= upper[j] - 1
  Work work = 0;
};

class Pricer {
 public:
  virtual ~Pricer() = default;

  // Sets the domain of the calls that follow, which may refer to it until the next `set_domain`. Returns false if this
  // pricer cannot work in it.
  virtual bool set_domain(const BlockDomain& domain) = 0;

  // Empty if this pricer declines the request.
  virtual std::optional<PricingAnswer> price(const PricingRequest& request) = 0;

  // The work of the request that it has just declined.
  virtual Work take_declined_work() { return 0; }

  // Whether it expects to take requests in which `function` has a positive price.
  virtual bool handles(const ColumnFunction& /*function*/) const { return true; }

  // Whether a request for several points should have the value of a known point as its cutoff. That pays if each
  // further point costs a search of its own. It does harm if a heuristic search goes on until it beats the cutoff.
  virtual bool gains_from_cutoff() const { return false; }

  // Empty if this pricer has no way to get them at about the cost of a few `price` calls. They may come from a
  // relaxation, such as one without the terms of positive price.
  virtual std::optional<Penalties> penalties(const PricingRequest& /*request*/) { return std::nullopt; }

  // For a pricer that passes requests on to others, and so has to keep the counts itself. See `BlockPricer::take_uses`.
  virtual void take_uses(PricerUses& /*sums*/) {}
};

// Stands in for a pricer whose size limit a block exceeds. It declines every domain, so the loss shows in the result.
std::unique_ptr<Pricer> make_declining_pricer();

// The value of `point` under `request`.
double value_of(const SparseVector& point, const PricingRequest& request);

}  // namespace cleave
