#include "differential/judge.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <ctime>
#include <exception>

#include "cleave/solve.h"
#include "differential/child.h"
#include "differential/evidence.h"
#include "model/mip.h"

namespace cleave::testing {
namespace {

using Verdict = Finding::Verdict;

// Compares in the original's terms, as if it were minimised.
class Comparison {
 public:
  Comparison(const Case& drawn, const Copy& copy, const Result& result)
      : original_(drawn.sample.made.model), options_(drawn.options), copy_(copy), result_(result) {
    for (const Variable& variable : original_.variables) rounding_ += 1e-14 * std::abs(variable.cost);
    rounding_ += 1e-15 * std::abs(copy.original_value(copy.model().objective_constant));
  }

  Verdict verdict(const std::optional<RefereeAnswer>& reference) const {
    if (!solution_holds()) return Verdict::kWrongSolution;
    if (!status_holds()) return Verdict::kWrongStatus;
    const bool gave_up = result_.status == Status::kNumericalTrouble;
    if (!reference) return gave_up ? Verdict::kGaveUp : Verdict::kNoReference;
    const double optimum = optimum_of(*reference);
    if (result_.status == Status::kUnbounded) {
      if (reference->status == Status::kNodeLimit) return Verdict::kNoReference;
      if (!reference->has_ray) return Verdict::kWrongStatus;
      return reference->status == Status::kUnbounded ? Verdict::kAgreed : ask_for_any_solution();
    }
    if (result_.status == Status::kInfeasible && optimum < kInfinity) return Verdict::kWrongStatus;
    for (const auto& bound : {result_.bound, result_.root.lp_bound, result_.root.dw_bound, result_.root.cut_bound}) {
      if (bound && exceeds(minimised(*bound), optimum)) return Verdict::kWrongBound;
    }
    if (gave_up) return Verdict::kGaveUp;
    if (result_.objective && exceeds(optimum, minimised(*result_.objective))) {
      return reference->status == Status::kNodeLimit ? Verdict::kNoReference : why_better(result_.values);
    }
    const bool ran_long = result_.status == Status::kNodeLimit && result_.nodes >= kGenerousNodeLimit;
    return ran_long || result_.status == Status::kInterrupted ? Verdict::kUnfinished : Verdict::kAgreed;
  }

  double optimum_of(const RefereeAnswer& reference) const {
    if (reference.status == Status::kInfeasible) return kInfinity;
    if (reference.status == Status::kUnbounded) return -kInfinity;
    return objective_sign(original_) * objective_at(original_, reference.point).sum;
  }

  double minimised(double value) const { return objective_sign(original_) * copy_.original_value(value); }

 private:
  bool exceeds(double a, double b) const {
    if (std::isinf(a) || std::isinf(b)) return a > b;
    return a > b + 1e-6 * std::max(1.0, std::abs(b)) + rounding_;
  }

  Verdict why_better(std::span<const double> x) const {
    return is_exact(original_, copy_.original_point(x)) ? Verdict::kRefereeWrong : Verdict::kByTolerance;
  }

  // The status "unbounded" comes without a solution, and the referee denies that there is one.
  Verdict ask_for_any_solution() const {
    Model costless = copy_.model();
    for (Variable& variable : costless.variables) variable.cost = 0;
    const Result any = solve(costless, copy_.decomposition(), options_);
    return any.objective && is_tolerable(costless, any.values) ? why_better(any.values) : Verdict::kWrongStatus;
  }

  bool solution_holds() const {
    if (!result_.objective) return true;
    if (!is_tolerable(copy_.model(), result_.values)) return false;
    const Value value = objective_at(copy_.model(), result_.values);
    return std::abs(value.sum - *result_.objective) <= 1e-12 * value.magnitude;
  }

  // Whether the result bears out its own status.
  bool status_holds() const {
    switch (result_.status) {
      case Status::kOptimal:
        return result_.objective && result_.bound && !exceeds(minimised(*result_.objective), minimised(*result_.bound));
      case Status::kInfeasible:
        return !result_.objective;
      case Status::kGapLimit:
        return result_.gap && *result_.gap <= options_.gap;
      case Status::kNodeLimit:
        return options_.root_only || result_.nodes >= options_.node_limit || !result_.bound;
      default:
        return result_.status != Status::kTimeLimit && result_.status != Status::kMemoryLimit;  // it sets neither
    }
  }

  const Model& original_;
  const Options& options_;
  const Copy& copy_;
  const Result& result_;
  double rounding_ = 0;  // what adding up the costs may lose
};

}  // namespace

const char* name_of(Verdict verdict) {
  constexpr std::array kNames{
      "agreed",         "referee wrong", "better by tolerance", "no reference", "unfinished", "gave up",
      "WRONG SOLUTION", "WRONG BOUND",   "WRONG STATUS",        "EXCEPTION",    "CRASH",      "HANG"};
  return kNames.at(static_cast<int>(verdict));
}

Finding judge(const Case& drawn, const std::optional<RefereeAnswer>& reference) {
  const Copy copy(drawn.sample.made, drawn.disguise);
  Options options = drawn.options;
  constexpr int kMillisecondsToStop = 2000;
  options.interrupt = start_watchdog(milliseconds_for(copy.model()), kMillisecondsToStop);
  const std::clock_t start = std::clock();
  Result result;
  try {
    result = drawn.blocks_given ? solve(copy.model(), copy.decomposition(), options) : solve(copy.model(), options);
  } catch (const std::exception&) {
    return {Verdict::kException};
  }
  const Comparison comparison(drawn, copy, result);
  Finding finding{comparison.verdict(reference), result.status};
  finding.branched = result.nodes > 1;
  finding.cut = !result.root.cuts.empty();
  finding.aggregated = result.decomposition && result.decomposition->distinct_blocks < result.decomposition->blocks;
  finding.seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  if (result.objective) finding.objective = comparison.minimised(*result.objective);
  if (result.bound) finding.bound = comparison.minimised(*result.bound);
  if (reference) finding.reference = comparison.optimum_of(*reference);
  return finding;
}

}  // namespace cleave::testing
