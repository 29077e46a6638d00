// A pricing method of the caller's own, for a block that has a faster algorithm than Cleave can find in its rows.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "cleave/model.h"

namespace cleave {

// Minimise costs * x over the points x that satisfy the block's rows and the node's branching decisions. Each list has
// one entry for each of the block's variables.
struct PricingProblem {
  std::vector<int> variables;  // their indices in the model, rising
  std::vector<double> costs;   // to be minimised, whatever the model's sense
  // The branching decisions: bounds within the model's, and rows whose indices are positions in `variables`.
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<Row> rows;
  double cutoff = kInfinity;  // only points worth less than this are of use
};

struct PricingResult {
  // Points of the block, with one value for each of its variables. One that breaks a row or bound of the model is an
  // InputError; one that breaks just a branching decision is dropped.
  std::vector<std::vector<double>> columns;
  // Promises that no point that meets the decisions is worth less than both the cutoff and each of `columns`. Cleave's
  // proof then rests on this promise. Without it, Cleave's own pricer runs whenever the columns do not help.
  bool exact = false;
};

struct CustomPricer {
  // An index into `Decomposition::blocks`. Identical blocks are priced as one, so the pricer serves them all.
  int block = 0;
  // Returning nothing leaves the problem to Cleave's own pricer. It may run on any thread, but never twice at once.
  std::function<std::optional<PricingResult>(const PricingProblem&)> price;
};

}  // namespace cleave
