// Adaptive large neighbourhood search (Ropke and Pisinger; for MIPs, Hendel). It fixes most integer variables at a
// solution, and searches the rest for a short while. A kind of neighbourhood grows when that search finishes and
// shrinks when it neither finishes nor gains, and the kinds that have lately gained most get most of the work.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/propagator.h"
#include "primal/neighbourhoods.h"

namespace cleave {

struct NeighbourhoodParameters {
  double first_size = 3;  // in free integer variables, times the square root of the number of all
  // A size changes by the factor  1 + step.  The step halves at each turn of direction, down to the least.
  double first_step = 1;
  double least_step = 0.15;
  // A sub-MIP gets this much work, or a multiple of the cheapest first LP so far, since large LPs need more.
  Work least_budget = 20'000'000;
  int budget_in_roots = 8;
  int failures_per_raise = 20;  // in a row; the budget grows by its first value each time
  double memory = 0.7;          // of a kind's gain, from one of its tries to the next
  double least_share = 0.15;    // of the best kind's work, for every other
};

class NeighbourhoodSearch {
 public:
  // Refers to `mip`, whose costs may change between calls. `block_of` is by variable.
  NeighbourhoodSearch(const Mip& mip, std::vector<int> block_of, std::uint64_t seed,
                      const NeighbourhoodParameters& parameters = {});

  // Searches one neighbourhood of the solution `x` for one below `cutoff`.
  std::optional<std::vector<double>> improve(std::span<const double> x, double cutoff, const Deadline& deadline);

  // Whether a neighbourhood has been the whole model and was finished, or there are none.
  bool exhausted() const { return exhausted_; }
  Work work() const { return work_ + neighbourhoods_.work() + bounds_.work(); }

 private:
  struct Record {
    NeighbourhoodKind kind = NeighbourhoodKind::kRows;
    double size = 0;
    double step = 0;
    bool grew = true;
    double gain = 0;    // in the objective, per unit of work
    double served = 0;  // work divided by share
  };

  void fix_down_to(int size, std::span<const int> order, std::span<const double> x);
  Work budget() const;
  void learn(Record& record, bool finished, double gain, Work spent);

  const Mip& mip_;
  NeighbourhoodParameters parameters_;
  Dice dice_;
  Propagator bounds_;
  Neighbourhoods neighbourhoods_;
  std::vector<Record> records_;
  Work cheapest_root_ = 0;
  int failures_ = 0;  // in a row
  bool exhausted_ = false;
  Work work_ = 0;
};

}  // namespace cleave
