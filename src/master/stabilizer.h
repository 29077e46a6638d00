// Keeps the duals of column generation near the best ones known, the centre, in two ways (Pessoa, Sadykov, Uchoa and
// Vanderbeck, "Automation and combination of linear-programming based stabilization techniques in column generation"):
//
//   smoothing  prices at a point between the centre and the LP's duals, whose place follows the subgradient;
//   a box      around the centre confines the LP's duals. It grows while it holds back good steps.
#pragma once

#include <span>
#include <vector>

#include "master/lagrangian.h"

namespace cleave {

class Stabilizer {
 public:
  Stabilizer(std::vector<double> center, double radius, bool smoothing);

  const std::vector<double>& center() const { return center_; }
  double center_value() const { return center_value_; }
  double radius() const { return radius_; }

  // The centre's weight after `misses` rounds that found no column for the same LP duals. It falls to 0.
  double weight(int misses) const;
  std::vector<double> blend(std::span<const double> lp_duals, double weight) const;

  // Learns from the first round after an LP solve.
  void adapt_weight(std::span<const double> lp_duals, const PricingRound& round);
  // Makes `duals` the centre if they are better. True if they are.
  bool offer(std::span<const double> duals, double value);
  void set_center_value(double value) { center_value_ = value; }
  void scale_radius(double factor) { radius_ *= factor; }

 private:
  std::vector<double> center_;
  double center_value_ = -kInfinity;
  double radius_;
  bool smoothing_;
  double weight_ = 0.5;
};

}  // namespace cleave
