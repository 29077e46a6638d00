// Runs a Sweep over a Packing, and keeps only the states that may still beat a given profit, and of those only the
// most promising ones in each layer. If it never has to drop such a state, it has found every better packing.
#pragma once

#include <utility>

#include "base/effort.h"
#include "pricing/diagram/diagram.h"
#include "pricing/diagram/row_tables.h"

namespace cleave::diagram {

class BeamSearch {
 public:
  struct Outcome {
    Diagram packings;                   // by the layers of the Packing; some may be worse than asked for
    double dropped_bound = -kInfinity;  // bounds the profit of the packings whose states the beam dropped
  };

  // Refers to `packing`. The rows' `multipliers` are not negative, and should be the LP's duals.
  BeamSearch(const KnapsackRows& rows, const Packing& packing, std::span<const double> multipliers);

  // Spends some time on a better bound, before a long search.
  void strengthen();
  // No packing has more profit.
  double bound() const;
  // The most states in a layer that fit in memory.
  int widest() const;

  // Looks for the packings whose profit exceeds `threshold`. Once the work that has not been taken reaches `budget`, or
  // at the deadline, it keeps only one state a layer.
  Outcome run(double threshold, int width, Work budget, const Deadline& deadline);

  // The work since this was last called.
  Work take_work() { return std::exchange(work_, 0); }

 private:
  struct Label {
    double profit = 0;  // of the best way to the state
    double bound = 0;
    int state = 0;
  };

  std::vector<Diagram::Node> expand(int layer, double threshold);

  const Packing& packing_;
  Sweep sweep_;
  RowTables tables_;
  LayerBound layer_bound_;
  StateSet states_, next_states_;
  std::vector<Label> labels_, next_labels_;
  Work work_ = 0;
};

}  // namespace cleave::diagram
