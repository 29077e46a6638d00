// What each way of branching has raised the bound by so far, per unit that it moved the LP's solution (Bénichou et al.,
// "Experiments in mixed-integer linear programming").
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <unordered_map>

namespace cleave {

enum Direction { kDown, kUp };

struct Observation {
  std::uint64_t key = 0;  // stands for what was branched on, such as a variable
  int direction = kDown;
  double unit_gain = 0;
};

struct PseudoCosts {
  void record(const Observation& observation);

  // The expected rise of the bound when the solution must move by `distance`. A key never seen gets the mean of all.
  double gain(std::uint64_t key, int direction, double distance) const;
  // The `product_score` of branching where the solution lies at `fraction` of the way from the down child to the up
  // one.
  double score(std::uint64_t key, double fraction) const;
  // Of the direction with fewer.
  int observations(std::uint64_t key) const;

  struct Mean {
    double sum = 0;
    int size = 0;
  };

  std::unordered_map<std::uint64_t, std::array<Mean, 2>> means;
  std::array<Mean, 2> overall;
  // A mean counts at most this many observations, so that the old ones fade where the objective drifts.
  int memory = std::numeric_limits<int>::max();
  // In `score`, a gain counts as at least this share of the mean one, so that a gain of 0 does not hide the other.
  double least_share = 0;
};

// Favours a gain in both children over a large one in a single child (Achterberg, "Constraint Integer Programming").
double product_score(double down_gain, double up_gain);

}  // namespace cleave
