// Cutting planes on the original variables, and the families that they come from.
#pragma once

#include <array>
#include <span>
#include <string_view>

#include "cleave/model.h"
#include "model/sparse.h"

namespace cleave {

enum class CutFamily {
  kClique,
  kCmir,
  kFlowCover,
  kGomory,
  kImpliedBounds,
  kMcf,
  kOddCycle,
  kStrongCg,
  kZeroHalf,
  kKnapsackCover,
  kCgMip,
};

// As the log, the result and the settings spell them.
inline constexpr std::array<std::string_view, 11> kCutFamilyNames = {
    "clique",    "cmir",      "flow_cover", "gomory",         "implied_bounds", "mcf",
    "odd_cycle", "strong_cg", "zero_half",  "knapsack_cover", "cgmip"};

inline std::string_view name_of(CutFamily family) { return kCutFamilyNames[static_cast<std::size_t>(family)]; }

// Which families are on.
class CutFamilies {
 public:
  explicit CutFamilies(bool on = true) { on_.fill(on); }

  bool has(CutFamily family) const { return on_[static_cast<std::size_t>(family)]; }
  bool& operator[](CutFamily family) { return on_[static_cast<std::size_t>(family)]; }

 private:
  std::array<bool, kCutFamilyNames.size()> on_{};
};

// row.terms * x <= row.upper holds for every feasible point of the whole model; row.lower is infinite.
struct Cut {
  Row row;
  CutFamily family = CutFamily::kGomory;
};

// Positive if `x` violates the upper side.
inline double violation(const Row& cut, std::span<const double> x) { return dot(cut.terms, x) - cut.upper; }

}  // namespace cleave
