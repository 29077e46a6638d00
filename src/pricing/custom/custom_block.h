// A block as the caller of a custom pricer knows it: the model's own rows and bounds, over its variables in rising
// order. The solver's version of the block has the same points, but orders the variables otherwise and tightens bounds.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "cleave/pricer.h"
#include "model/mip.h"
#include "pricing/pricer.h"

namespace cleave {

class CustomBlock {
 public:
  using Callback = std::function<std::optional<PricingResult>(const PricingProblem&)>;

  // `model` gives the names and must outlive this. `mip` is its minimised form, with costs that are `cost_factor` times
  // the caller's. Throws InputError if the rows have no variable.
  CustomBlock(const Model& model, const Mip& mip, int index, std::vector<int> rows, double cost_factor);

  const std::vector<int>& rows() const { return rows_; }

  // Takes the model's variable for each of the solver's. Throws InputError unless they are this block's.
  void match(std::span<const int> solver_variables);

  // These translate from the solver's order and scale to the caller's.
  PricingProblem problem_in(const BlockDomain& domain) const;
  void set_objective(PricingProblem& problem, std::span<const double> objective, double cutoff) const;

  // The column in the solver's order, with exact integers. Throws InputError if it is no point of the block.
  std::vector<double> read_column(std::vector<double> column) const;

  // Throws the InputError for a claim of exactness that `better`, a point or a ray in the solver's order, refutes.
  [[noreturn]] void refute(const SparseVector& better, bool is_ray, double value, double claimed) const;

  // Of checking one column.
  Work check_work() const { return check_work_; }

 private:
  [[noreturn]] void fail(const std::string& cause) const;
  std::string variable_name(int position) const;

  const Model* model_;
  int index_;
  std::vector<int> rows_;         // in the model
  std::vector<int> variables_;    // in the model
  Mip block_;                     // by position in those two
  std::vector<int> position_of_;  // for each of the solver's variables
  double cost_factor_;
  Work check_work_ = 0;
};

// What the solver's classes of blocks hold of a custom pricer. All threads share it.
struct CustomPricing {
  CustomBlock block;
  CustomBlock::Callback price;
  std::function<void()> on_takeover;  // called when Cleave's own pricer has to run as well
};

}  // namespace cleave
