// The best solution so far. Nothing gets in without passing the check against the model as it was read.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "base/effort.h"
#include "cleave/model.h"
#include "master/master_solution.h"
#include "model/accuracy.h"
#include "model/objective_grid.h"
#include "presolve/presolved_model.h"

namespace cleave {

// Cheap to copy. Its values are those of the minimised objective.
class Incumbent {
 public:
  // With `postsolve`, solutions come and go in the presolved model's variables.
  Incumbent(const Model& model, const ObjectiveGrid& grid, const Accuracy& accuracy, const Deadline& deadline,
            const Postsolve* postsolve = nullptr);
  // Both models must outlive it.
  Incumbent(const Model& model, const PresolvedModel& presolved, const Accuracy& accuracy, const Deadline& deadline)
      : Incumbent(model, ObjectiveGrid(presolved.mip), accuracy, deadline,
                  presolved.postsolve ? &*presolved.postsolve : nullptr) {}

  // Rounds the integer variables of `x`, and solves for the others again if that broke a row. Returns the solution's
  // value, or nothing if it is infeasible. Keeps it if it is the best.
  std::optional<double> offer(std::vector<double> x);
  std::optional<double> offer(const MasterSolution& solution, const Reformulation& reformulation);
  void adopt_if_better(const Incumbent& other);

  // Called whenever this or a copy of it keeps an offer.
  void on_improvement(std::function<void(const Incumbent&)> listener) { listener_ = std::move(listener); }

  bool exists() const { return values_ != nullptr; }
  double value() const { return value_; }
  const std::vector<double>& values() const { return *values_; }
  const std::vector<double>& values_as_read() const { return *values_as_read_; }
  // A node whose bound exceeds this holds no better solution.
  double cutoff() const;
  const Accuracy& accuracy() const { return accuracy_; }

 private:
  bool repair(std::vector<double>& x) const;

  const Model* model_;
  const Postsolve* postsolve_;
  ObjectiveGrid grid_;
  Accuracy accuracy_;
  Deadline deadline_;
  std::function<void(const Incumbent&)> listener_;
  double value_ = kInfinity;
  std::shared_ptr<const std::vector<double>> values_;
  std::shared_ptr<const std::vector<double>> values_as_read_;
};

}  // namespace cleave
