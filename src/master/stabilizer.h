// Keeps the duals of column generation near the best ones known, the centre, in two ways (Pessoa, Sadykov, Uchoa and
// Vanderbeck, "Automation and combination of linear-programming based stabilization techniques in column generation"):
//
//   smoothing  prices at  weight * centre + (1 - weight) * the LP's duals,  and adapts the weight to the subgradient;
//   a box      confines the LP's duals to  centre +- radius,  and grows while it holds back good steps.
//
// Column generation reports what happens; the weight and the radius are this class's own.
#pragma once

#include <span>
#include <vector>

#include "cleave/model.h"

namespace cleave {

struct StabilizerParameters {
  bool smoothing = true;
  double first_weight = 0.5;
  double weight_step = 0.1;
  double most_weight = 0.95;
  double least_weight = 0.05;  // a smaller one is not worth a round of pricing

  // The radii are multiples of the model's mean cost.
  double first_radius = 0.002;
  double widest_inherited_radius = 0.05;  // a child's duals lie near its parent's
  double widest_radius = 1e4;             // beyond it, a node is more likely infeasible than its duals that far away
  double good_step = 0.3;                 // a step is good if the bound gains this share of what the LP promised
  double growth_after_good_step = 1.5;
  double growth_without_column = 4;
};

class Stabilizer {
 public:
  // `cost_scale` is the model's mean cost.
  Stabilizer(const StabilizerParameters& parameters, double cost_scale, std::vector<double> center, double radius);

  const std::vector<double>& center() const { return center_; }
  double center_value() const { return center_value_; }
  double radius() const { return radius_; }
  bool box_is_too_wide() const { return radius_ > parameters_.widest_radius * cost_scale_; }
  double radius_for_children() const;

  // The centre's weight after `mispricings` rounds that found no column for the same LP duals. It falls to 0.
  double weight(int mispricings) const;
  std::vector<double> blend(std::span<const double> lp_duals, double weight) const;

  // The centre itself has been priced.
  void center_priced(double value) { center_value_ = value; }
  // `duals` have been priced, and become the centre if their value is better.
  void point_priced(std::span<const double> duals, double value);
  // The first round of pricing after an LP solve has given this subgradient.
  void subgradient_found(std::span<const double> lp_duals, std::span<const double> subgradient);
  // No column improves the LP, and yet the box binds.
  void no_column_found() { radius_ *= parameters_.growth_without_column; }
  // With the box binding, an LP of value `lp_value` has moved the centre's value from `value_before`.
  void step_taken(double value_before, double lp_value);

 private:
  StabilizerParameters parameters_;
  double cost_scale_;
  std::vector<double> center_;
  double center_value_ = -kInfinity;
  double radius_;
  double weight_;
};

}  // namespace cleave
