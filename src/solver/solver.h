// One solve, from the model as read to the result.
#pragma once

#include <optional>
#include <vector>

#include "checkpoint/checkpointer.h"
#include "cleave/result.h"
#include "solver/custom_pricers.h"
#include "solver/portfolio.h"
#include "solver/preparation.h"

namespace cleave {

// As the public `solve`, with a cluster or a listener from `services`.
Result solve_with(TreeServices services, const Model& model, const Decomposition& decomposition,
                  const Options& options);

// Of a run whose deadline has passed.
Status stopped_status(const Deadline& deadline);

struct SolverInput {
  const Model& model;  // with its costs scaled by `findings.cost_factor`
  const Options& options;
  Deadline deadline;
  TreeServices services;
  Findings findings;  // with a solution and a bound if the search is resumed
};

class Solver {
 public:
  explicit Solver(SolverInput input);

  Result run();

 private:
  MethodOutcome search(Incumbent& incumbent);
  void take_findings(Incumbent& incumbent);
  std::vector<double> take_start(Incumbent& incumbent);
  std::optional<std::vector<double>> presolved(const std::vector<double>& solution) const;
  Result result_of(const MethodOutcome& done);
  Status status_of(const MethodOutcome& done, bool solved);
  Status unbounded_or_infeasible(Method method);

  SolverInput input_;
  const Model& model_;
  const Options& options_;
  Settings settings_;
  double sign_;  // from the minimised objective to the user's
  Monitor monitor_;
  Preparation prepared_;
  std::optional<CustomPricers> custom_pricers_;
  std::optional<Checkpointer> checkpointer_;
};

}  // namespace cleave
