// A copy of a model that looks different and has the same optimum. The reference solves the original, so a badly
// scaled copy cannot mislead it.
#pragma once

#include <cstdint>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "support/block_models.h"

namespace cleave::testing {

struct Disguise {
  std::uint64_t seed = 0;
  std::set<std::string> steps;  // none leaves the model as it is
};

Disguise draw_disguise(Random& random);

// Shrinking blanks rows and variables rather than deleting them, so that the others keep their disguise. A copy leaves
// out the blank ones.
inline constexpr Variable kBlankVariable{0, 0, 0, false};

class Copy {
 public:
  Copy(const BlockModel& original, const Disguise& disguise);

  const Model& model() const { return copy_.model; }
  const Decomposition& decomposition() const { return copy_.decomposition; }

  // From the copy's terms to the original's.
  double original_value(double value) const { return value / objective_factor_; }
  std::vector<double> original_point(std::span<const double> x) const;

 private:
  // The original variable is  factor * x[index] + shift.
  struct Substitution {
    int index = -1;
    double factor = 1;
    double shift = 0;
  };

  void copy_variables(const Model& original, const Disguise& disguise, Random& random);
  void copy_rows(const BlockModel& original, const Disguise& disguise, Random& random);
  Row substituted(const Row& row, double factor) const;

  BlockModel copy_;
  std::vector<Substitution> substitutions_;
  double objective_factor_ = 1;
};

}  // namespace cleave::testing
