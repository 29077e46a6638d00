// Builds a point block by block with the pricers. Each block takes its best point under prices on the master rows,
// within the room that the earlier blocks have left. The first prices are the duals of the compact LP. A row that a
// pass leaves violated has a higher price in the next (Joslin and Clements, "Squeaky wheel optimization").
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "pricing/block_pricer.h"
#include "primal/dice.h"
#include "reformulation/reformulation.h"

namespace cleave {

class Construction {
 public:
  // Refers to `reformulation`.
  Construction(const Reformulation& reformulation, bool specialised_pricers, std::uint64_t seed);

  // Goes on for about `budget`. When that ends a pass, it returns the pass's point in the original variables, which
  // meets the bounds and integrality but may violate rows.
  std::optional<std::vector<double>> run(Work budget, const Deadline& deadline);

  // Whether the blocks have turned out too hard for their pricers, after which `run` does nothing.
  bool abandoned() const { return abandoned_; }
  int passes() const { return passes_; }
  Work work() const { return work_; }

 private:
  struct Member {
    int block_class = 0;
    int index = 0;
  };
  // A master row's terms on one class, in the block's own variables.
  struct RowPart {
    int row = 0;
    SparseVector terms;
  };

  void set_first_prices(Work budget, const Deadline& deadline);
  void begin_pass();
  bool place(const Member& member, const Deadline& deadline);
  std::optional<SparseVector> best_point(int block_class, const BlockDomain& domain, const Deadline& deadline);
  BlockDomain room_left(int block_class);
  bool serves_a_need(int block_class, const SparseVector& point) const;
  void place_statics();
  void raise_prices();
  // +1 if the row's activity is still too low, -1 if it is too high, else 0.
  double need(int row) const;

  const Reformulation& reformulation_;
  Dice dice_;
  std::vector<BlockPricer> pricers_;         // by class
  std::vector<std::vector<RowPart>> parts_;  // by class
  std::vector<SparseVector> columns_;        // of the master rows, by master variable
  std::vector<Member> order_;
  // By master row.
  std::vector<double> prices_;
  std::vector<double> price_steps_;
  std::vector<char> one_way_;  // the blocks only add to it, or only take from it, and nothing else is in it
  std::vector<double> activity_;

  std::vector<double> urge_;  // by class: the factor on the prices of rows in need
  std::vector<double> split_;
  int placed_ = 0;
  int passes_ = 0;
  bool unpriced_ = false;  // the blocks have only their own costs, and this pass is the last
  bool abandoned_ = false;
  Work work_ = 0;
};

}  // namespace cleave
