// What branching on each variable has gained in the past, per unit of change (Bénichou et al., "Experiments in
// mixed-integer linear programming").
#pragma once

#include <algorithm>
#include <array>
#include <vector>

namespace cleave {

class VariablePseudoCosts {
 public:
  // Keeps what is known about the first `kept` variables.
  void resize(int kept, int size) {
    averages_.resize(kept);
    averages_.resize(size);
  }

  void record(int j, bool up, double gain_per_unit) {
    averages_[j][up ? 1 : 0].add(gain_per_unit);
    overall_.add(gain_per_unit);
  }

  // How good it is to branch on a variable whose value has this fractional part.
  double score(int j, double fraction) const {
    const double floor = 1e-3 * overall_.value + 1e-9;
    return std::max(estimate(averages_[j][0]) * fraction, floor) *
           std::max(estimate(averages_[j][1]) * (1 - fraction), floor);
  }

 private:
  // Old observations fade, since the objective drifts.
  struct Average {
    double value = 0;
    int weight = 0;

    void add(double observation) {
      weight = std::min(weight + 1, 32);
      value += (observation - value) / weight;
    }
  };

  double estimate(const Average& average) const { return average.weight > 0 ? average.value : overall_.value + 1e-6; }

  std::vector<std::array<Average, 2>> averages_;
  Average overall_;
};

}  // namespace cleave
