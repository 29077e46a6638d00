#include "pricing/custom/custom_pricer.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

#include "base/stopwatch.h"
#include "model/checker.h"
#include "model/numerics.h"
#include "model/sparse.h"
#include "pricing/custom/custom_block.h"
#include "pricing/general/point_memory.h"

namespace cleave {
namespace {

struct CustomPricerParameters {
  // Relative to `cost_size`: a known point must beat a claimed optimum by this much to refute it, which allows for the
  // tolerances of a MIP solver inside the caller's pricer. The cutoff lies ten times as far above that point.
  double claim_tolerance = 1e-5;
  double cutoff_margin = 1e-4;
  // Values this close, relative to their size, count as equal: the same sum in another order.
  double tie = 1e-11;
  // The caller's time cannot be counted, and the clock must not steer the search. A call is taken to cost as much as
  // checking this many columns.
  int checks_per_call = 50;
  // The most heuristic calls in a row that may find nothing new before Cleave's own pricer is asked.
  int most_patience = 63;
};
constexpr CustomPricerParameters kCustom;

// No point gets less than this from the request's terms.
double least_of_terms(const PricingRequest& request) {
  double least = 0;
  for (const auto& [function, price] : request.terms) {
    if (price < 0) least += std::holds_alternative<Indicator>(*function) ? price : -kInfinity;
  }
  return least;
}

double cost_size(const SparseVector& point, std::span<const double> objective) {
  double size = 1;
  for (const double cost : objective) size = std::max(size, std::abs(cost));
  for (const auto& [j, value] : point) size += std::abs(objective[j] * value);
  return size;
}

// Whether `value` is less than `other` by more than rounding.
bool beats(double value, double other) { return !meets(value, other, kCustom.tie); }

class CustomFirst final : public Pricer {
 public:
  CustomFirst(const Mip& block, const CustomPricing& custom, BlockPricer own)
      : block_(block), custom_(custom), own_(std::move(own)) {}

  bool set_domain(const BlockDomain& domain) override {
    domain_ = &domain;
    problem_ = custom_.block.problem_in(domain);
    own_.set_domain(domain);
    known_.keep_within(domain);
    known_ray_.reset();
    // The point nearest to 0, such as an idle vehicle, is the one that pricers most often forget.
    std::vector<double> idle(domain.lower.size());
    for (int j = 0; j < count(idle); ++j) idle[j] = std::clamp(0.0, domain.lower[j], domain.upper[j]);
    if (holds(block_.rows, idle) && holds(domain.rows, idle)) known_.add(to_sparse(idle));
    return true;
  }

  std::optional<PricingAnswer> price(const PricingRequest& request) override {
    PricingAnswer answer;
    if (!request.deadline.expired()) {
      const double before = known_.best_value(request);
      const bool answered = ask_caller(request, answer);
      const double best = known_.best_value(request);
      if (beats(best, before)) fruitless_calls_ = 0;
      const bool proven = !beats(answer.bound, std::min(best, request.cutoff));
      const bool good_enough = answered && !request.exact() && best < request.cutoff;
      if (!proven && !(good_enough && (beats(best, before) || fruitless_calls_++ < patience_)))
        ask_own(request, answer);
    }
    answer.bound = std::min(answer.bound, known_.best_value(request));
    answer.work += known_.scan_work();
    answer.points = known_.best_points(request, request.cutoff);
    return answer;
  }

  // The caller's pricer does not see terms, so a cut that brings one would leave the proofs to Cleave's own.
  bool handles(const ColumnFunction& function) const override { return !has_answered_ && own_.handles(function); }

  std::optional<Penalties> penalties(const PricingRequest& request) override { return own_.penalties(request); }

  void take_uses(PricerUses& sums) override {
    if (use_.calls > 0) sums["custom"] += std::exchange(use_, {});
    own_.take_uses(sums);
  }

 private:
  static bool holds(const std::vector<Row>& rows, std::span<const double> x) {
    return std::ranges::all_of(rows, [&](const Row& row) {
      return relative_violation(dot(row.terms, x), row.lower, row.upper) <= kZeroTolerance;
    });
  }

  // False if it declines.
  bool ask_caller(const PricingRequest& request, PricingAnswer& answer) {
    const Stopwatch stopwatch(use_.seconds);
    ++use_.calls;
    const double least = least_of_terms(request);
    const double cutoff = std::min(request.cutoff, just_above_known(request)) - least;
    custom_.block.set_objective(problem_, request.objective, cutoff);
    std::optional<PricingResult> result = custom_.price(problem_);
    if (!result) {
      ++use_.declines;
      return false;
    }
    has_answered_ = true;
    const Work work = (kCustom.checks_per_call + count(result->columns)) * custom_.block.check_work();
    answer.work += work;
    use_.work += work;

    double claimed = cutoff;
    for (std::vector<double>& column : result->columns) {
      std::vector<double> x = custom_.block.read_column(std::move(column));
      const bool allowed = move_into_domain(x);
      SparseVector point = to_sparse(x);
      claimed = std::min(claimed, dot(point, request.objective));
      if (allowed) known_.add(std::move(point));
    }
    if (!result->exact) return true;
    check_claim(request.objective, claimed);
    if (least > -kInfinity) answer.bound = claimed + least;
    return true;
  }

  void ask_own(const PricingRequest& request, PricingAnswer& answer) {
    custom_.on_takeover();
    const double before = known_.best_value(request);
    PricingRequest rest = request;
    rest.budget = request.budget_after(answer.work);
    PricingAnswer own = own_.price(rest);
    for (SparseVector& point : own.points) known_.add(std::move(point));
    answer.bound = own.ray ? -kInfinity : std::max(answer.bound, own.bound);
    answer.work += own.work;
    if (own.ray) known_ray_ = answer.ray = std::move(own.ray);
    const bool caller_missed = answer.ray || beats(known_.best_value(request), before);
    patience_ = caller_missed ? patience_ / 2 : std::min(2 * patience_ + 1, kCustom.most_patience);
    fruitless_calls_ = 0;
  }

  double just_above_known(const PricingRequest& request) {
    const std::vector<SparseVector> best =
        known_.best_points({.objective = request.objective, .terms = request.terms}, kInfinity);
    if (best.empty()) return kInfinity;
    return value_of(best.front(), request) + kCustom.cutoff_margin * cost_size(best.front(), request.objective);
  }

  // False if `x` breaks a decision. Otherwise it ends up exactly within the bounds.
  bool move_into_domain(std::vector<double>& x) const {
    for (int j = 0; j < count(x); ++j) {
      const double nearest = std::clamp(x[j], domain_->lower[j], domain_->upper[j]);
      if (nearest != x[j] && (block_.variables[j].integer || !within(x[j], nearest, nearest))) return false;
    }
    for (int j = 0; j < count(x); ++j) x[j] = std::clamp(x[j], domain_->lower[j], domain_->upper[j]);
    return is_feasible({}, domain_->rows, x);
  }

  void check_claim(std::span<const double> objective, double claimed) {
    const auto check = [&](const SparseVector& known, bool is_ray) {
      const double value = dot(known, objective);
      if (value + kCustom.claim_tolerance * cost_size(known, objective) < (is_ray ? 0 : claimed)) {
        custom_.block.refute(known, is_ray, value, claimed);
      }
    };
    if (known_ray_) check(*known_ray_, true);
    for (const SparseVector& best : known_.best_points({.objective = objective}, kInfinity)) check(best, false);
  }

  const Mip& block_;
  const CustomPricing& custom_;
  BlockPricer own_;
  const BlockDomain* domain_ = nullptr;
  PricingProblem problem_;
  PointMemory known_;
  std::optional<SparseVector> known_ray_;
  PricerUse use_;  // of the caller's pricer
  bool has_answered_ = false;
  // A heuristic request goes to Cleave's own pricer after `patience_` calls in a row that found nothing
  // new. Patience grows while that finds nothing either, so a good heuristic is left alone and a poor one does no harm.
  int fruitless_calls_ = 0;
  int patience_ = 1;
};

}  // namespace

std::unique_ptr<Pricer> make_custom_pricer(const Mip& block, const CustomPricing& custom, BlockPricer own) {
  return std::make_unique<CustomFirst>(block, custom, std::move(own));
}

}  // namespace cleave
