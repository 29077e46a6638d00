#include "solver/policy.h"

#include <cmath>
#include <memory>
#include <utility>

#include "cuts/compact_cuts.h"
#include "model/numerics.h"
#include "solver/plan.h"
#include "solver/primal_policy.h"

namespace cleave {
namespace {

// By more than the two methods' LPs can differ through their tolerances.
bool is_clearly_above(double bound, double other) { return !meets(other, bound, 100 * kFeasibilityTolerance); }

class Policy {
 public:
  Policy(Method planned, const SolveContext& context, SearchInput input, Incumbent& incumbent,
         const PolicyParameters& parameters);

  Outcome run();

 private:
  enum class Phase {
    kDecided,     // one method has all the work, and the other takes over if it gets stuck
    kSideBySide,  // each has its own threads
    kHeadStart,   // branch-and-price solves its root first
    kContest,     // the compact method leads, until branch-and-price shows a much stronger bound
  };

  static Phase first_phase(Method planned, const SearchInput& input);
  bool revise();
  void judge_head_start();
  void judge_contest();
  bool cuts_do_far_better() const;
  void add_compact(std::vector<Row> cuts);
  void set_shares(double price, double compact);
  void decide(Method method, const std::string& reason);

  const SolveContext& context_;
  SearchInput input_;
  Incumbent& incumbent_;
  PolicyParameters parameters_;
  Phase phase_;
  Method decided_;
  Portfolio portfolio_;
  BranchAndPrice* price_ = nullptr;  // null if there are no blocks
  BranchAndCut* compact_ = nullptr;
};

Policy::Phase Policy::first_phase(Method planned, const SearchInput& input) {
  if (planned != Method::kAuto) return Phase::kDecided;
  if (input.side_by_side) return Phase::kSideBySide;
  return input.blocks_given ? Phase::kHeadStart : Phase::kContest;
}

Policy::Policy(Method planned, const SolveContext& context, SearchInput input, Incumbent& incumbent,
               const PolicyParameters& parameters)
    : context_(context),
      input_(std::move(input)),
      incumbent_(incumbent),
      parameters_(parameters),
      phase_(first_phase(planned, input_)),
      decided_(planned),
      portfolio_(context, phase_ == Phase::kSideBySide ? 2 : 1, incumbent, parameters.turns) {
  if (input_.problem) {
    if (phase_ == Phase::kSideBySide) --input_.tree.threads;
    if (phase_ == Phase::kHeadStart || phase_ == Phase::kContest) {
      input_.problem->settings.master.least_round_budget = parameters.turns.longest_turn;
    }
    auto price =
        std::make_unique<BranchAndPrice>(context, std::move(*input_.problem), std::move(input_.tree), incumbent);
    price_ = price.get();
    portfolio_.add(std::move(price), 0);
  }
  add_compact({});
  add_primal_strategies(portfolio_, context, input_.mip, input_.problem ? &input_.problem->reformulation : nullptr,
                        input_.primal, incumbent);
  if (phase_ == Phase::kSideBySide) {
    set_shares(1, 1);
  } else if (phase_ == Phase::kContest) {
    set_shares(parameters.pricing_share, 1);
  } else {
    planned == Method::kCompact ? set_shares(0, 1) : set_shares(1, 0);
  }
}

Outcome Policy::run() {
  Outcome outcome = portfolio_.run([this] { return revise(); });
  if (phase_ == Phase::kSideBySide) {
    context_.reporter.message(method_message(outcome.method, "it got further in the same time"));
  } else if (phase_ == Phase::kContest && outcome.method == Method::kPrice) {
    context_.reporter.message(method_message(outcome.method, "it has the better bound"));
  }
  return outcome;
}

bool Policy::revise() {
  if (price_ == nullptr || phase_ == Phase::kSideBySide) return false;
  const bool price_stuck = price_->state() == StrategyState::kStuck;
  const bool compact_stuck = compact_->state() == StrategyState::kStuck;
  if (price_stuck && !compact_stuck && decided_ != Method::kCompact) {
    decide(Method::kCompact, "numerical trouble left nodes of branch-and-price unsettled");
  } else if (compact_stuck && !price_stuck && decided_ != Method::kPrice) {
    decide(Method::kPrice, "the compact method met numerical trouble");
  } else if (phase_ == Phase::kHeadStart) {
    judge_head_start();
  } else if (phase_ == Phase::kContest) {
    judge_contest();
  }
  return phase_ != Phase::kDecided;
}

void Policy::judge_head_start() {
  const bool converged = price_->outlook().converged;
  if (converged && is_clearly_above(price_->bound(), price_->root().lp) && !cuts_do_far_better()) {
    decide(Method::kPrice, "its root is quickly solved and lifts the bound");
  } else if (converged || price_->work() >= parameters_.head_start) {
    phase_ = Phase::kContest;
    set_shares(parameters_.pricing_share, 1);
  }
}

void Policy::judge_contest() {
  const PricingOutlook& outlook = price_->outlook();
  const bool slow = outlook.round_work > parameters_.slow_round;
  if (!compact_->has_left_root() || !(outlook.converged || slow)) return;
  const double theirs = compact_->bound();
  const double gap = incumbent_.exists() ? incumbent_.value() - theirs : parameters_.guessed_gap * std::abs(theirs);
  const auto much_stronger = [&](double bound) {
    return is_clearly_above(bound, theirs) && bound - theirs >= parameters_.winning_share_of_gap * gap;
  };
  if (!much_stronger(price_->bound())) return;
  // Cuts carry only the root's bound.
  BoundCuts cuts = slow ? price_->root_bound_cuts() : BoundCuts{};
  if (!much_stronger(cuts.bound)) {
    decide(Method::kPrice, "its bound is much stronger");
    return;
  }
  portfolio_.retire(*compact_);
  add_compact(std::move(cuts.rows));
  decide(Method::kCompact, "pricing is slow; cuts carry over its much stronger bound");
}

bool Policy::cuts_do_far_better() const {
  const CutSettings& settings = input_.compact.cuts;
  if (settings.mode == CutMode::kOff) return false;
  Mip mip = input_.mip;
  RootSummary cut;
  add_root_cuts(mip, settings.original, context_.stop.deadline(), cut, price_->outlook().work);
  const double lp = price_->root().lp;
  return cut.with_cuts - lp > parameters_.cut_margin * (price_->bound() - lp);
}

void Policy::add_compact(std::vector<Row> cuts) {
  auto compact = std::make_unique<BranchAndCut>(context_, input_.mip, std::move(cuts), input_.compact, incumbent_);
  compact_ = compact.get();
  portfolio_.add(std::move(compact), 0);
}

void Policy::set_shares(double price, double compact) {
  if (price_ != nullptr) portfolio_.set_share(*price_, price);
  portfolio_.set_share(*compact_, compact);
}

void Policy::decide(Method method, const std::string& reason) {
  phase_ = Phase::kDecided;
  decided_ = method;
  method == Method::kPrice ? set_shares(1, 0) : set_shares(0, 1);
  context_.reporter.message(method_message(method, reason));
}

}  // namespace

Outcome run_strategies(Method planned, const SolveContext& context, SearchInput input, Incumbent& incumbent,
                       const PolicyParameters& parameters) {
  return Policy(planned, context, std::move(input), incumbent, parameters).run();
}

}  // namespace cleave
