// The dual prices of non-robust cuts and branching rows reach a pricer as terms  price * function(x).  A search that
// decides one variable at a time keeps each term's cost up to date, and adds each increase to its path's value as soon
// as it is certain. With a positive price the cost never falls, so a bound may ignore the increases yet to come.
//
// Each pricer that takes terms has a class `NonRobustDuals`, which ties them to its own search. These are the parts
// that the depth-first searches share.
#pragma once

#include <cstdint>

namespace cleave {

// price * floor(sum / denominator), for a RoundedSum. Only the sum's remainder is kept.
struct RoundedSumCost {
  double price = 0;
  int denominator = 2;
  int remainder = 0;

  // Returns the increase in cost. This is a search's inner loop, so the usual case has no division and no branch.
  double add(std::int64_t amount) {
    const std::int64_t total = remainder + amount;
    const std::int64_t steps = amount <= denominator ? std::int64_t{total >= denominator} : total / denominator;
    remainder = static_cast<int>(total - steps * denominator);
    return price * static_cast<double>(steps);
  }
  void remove(std::int64_t amount) {
    remainder -= static_cast<int>(amount <= denominator ? amount : amount % denominator);
    remainder += denominator * int{remainder < 0};
  }
};

// The price of an Indicator, which is paid once, however many of its alternatives are met.
struct IndicatorCost {
  double price = 0;
  int met_alternatives = 0;

  // Returns the increase in cost.
  double add_alternative() { return ++met_alternatives == 1 ? price : 0; }
  void remove_alternative() { --met_alternatives; }
};

}  // namespace cleave
