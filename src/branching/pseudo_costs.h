// What each branching question has gained so far, per unit that it moved the master's solution.
#pragma once

#include <array>
#include <cstdint>
#include <unordered_map>

#include "branching/candidate.h"

namespace cleave {

struct Observation {
  std::uint64_t key = 0;
  int direction = kDown;
  double unit_gain = 0;
};

struct PseudoCosts {
  void record(const Observation& observation);

  // The expected rise of the bound. A question never asked gets the mean of all.
  double gain(const Candidate& candidate, int direction) const;
  // Of the direction with fewer.
  int observations(const Candidate& candidate) const;

  struct Mean {
    double sum = 0;
    int size = 0;
  };

  std::unordered_map<std::uint64_t, std::array<Mean, 2>> means;
  std::array<Mean, 2> overall;
};

}  // namespace cleave
