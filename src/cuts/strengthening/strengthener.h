// The basis separator finds better cuts when the original LP relaxation is close to the master's. This class tightens
// it with inequalities from the blocks (section 4.3 of Witt's thesis).
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "cuts/cut_settings.h"
#include "cuts/original/budget.h"
#include "lp/lp.h"
#include "master/master_solution.h"
#include "pricing/block_pricer.h"

namespace cleave {

class Strengthener {
 public:
  Strengthener(const Reformulation& reformulation, const Strengthenings& chosen, const Deadline& deadline);

  // Safe rows on the split variables. They hold in the whole tree, since the blocks are priced here without a node's
  // decisions. `reduced_costs` is by master variable.
  std::vector<Row> rows(const MasterSolution& solution, std::span<const double> reduced_costs, Work limit);

  Work work() const { return work_; }

 private:
  BlockPricer& pricer(int block_class);
  void keep(int block_class, Row row, std::vector<Row>& rows) const;
  void add_reduced_cost_cut(int block_class, std::span<const double> objective, std::vector<Row>& rows, Budget& budget);
  void add_chief_and_slave_cuts(const MasterSolution& solution, std::vector<Row>& rows, Budget& budget);

  const Reformulation& reformulation_;
  Strengthenings chosen_;
  Deadline deadline_;
  std::vector<std::optional<BlockPricer>> pricers_;  // made when first needed, as is the LP
  std::unique_ptr<Lp> lp_;                           // the LP relaxation with the chief-and-slave cuts so far
  Work work_ = 0;
};

}  // namespace cleave
