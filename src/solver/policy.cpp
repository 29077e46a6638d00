#include "solver/policy.h"

#include <algorithm>
#include <memory>
#include <utility>

#include <fmt/core.h>

#include "solver/primal_policy.h"

namespace cleave {
namespace {

class Policy {
 public:
  Policy(const Plan& plan, const SolveContext& context, SearchInput input, Incumbent& incumbent,
         const PolicyParameters& parameters);

  Outcome run() {
    return portfolio_.run([this] { return revise(); });
  }

 private:
  Work head_start(const Plan& plan) const;
  bool revise();
  void review();
  void name_bottleneck();
  void carry_bound_over();
  void add_compact(std::vector<Row> cuts);
  void set_pricing_share(double share);
  void hand_over(Method method, const char* reason);

  const SolveContext& context_;
  SearchInput input_;
  Incumbent& incumbent_;
  PolicyParameters parameters_;
  bool contested_;  // if not, one method has all the work, and the other takes over only if it gets stuck
  Work next_review_;
  Portfolio portfolio_;
  BranchAndPrice* price_ = nullptr;  // null if there are no blocks
  BranchAndCut* compact_ = nullptr;
  double pricing_share_ = 0;
  ContestState contest_;
  bool bottleneck_named_ = false;
  bool bound_carried_over_ = false;
};

Policy::Policy(const Plan& plan, const SolveContext& context, SearchInput input, Incumbent& incumbent,
               const PolicyParameters& parameters)
    : context_(context),
      input_(std::move(input)),
      incumbent_(incumbent),
      parameters_(parameters),
      contested_(plan.is_contested() && context.stop.nodes_left() > 0),
      next_review_(head_start(plan)),
      portfolio_(context, input_.threads_side_by_side, incumbent, parameters.turns) {
  if (input_.problem) {
    const DecompositionSize& size = input_.problem->reformulation.size;
    contest_.symmetric = 2 * size.distinct_blocks < size.blocks;
    // It must pause when the head start is over, and from then on in good time.
    if (contested_)
      input_.problem->settings.master.least_round_budget = std::max(next_review_, parameters.turns.longest_turn);
    auto price =
        std::make_unique<BranchAndPrice>(context, std::move(*input_.problem), std::move(input_.tree), incumbent);
    price_ = price.get();
    portfolio_.add(std::move(price), 0);
  }
  add_compact({});
  add_primal_strategies(portfolio_, context, input_.mip, input_.problem ? &input_.problem->reformulation : nullptr,
                        input_.primal, incumbent);
  set_pricing_share(plan.uses_blocks() ? 1 : 0);
}

Work Policy::head_start(const Plan& plan) const {
  if (plan.method != Method::kPrice) return input_.threads_side_by_side > 1 ? 0 : parameters_.open_head_start;
  Work for_size = 0;
  for (const Row& row : input_.mip.rows) for_size += parameters_.clear_head_start_per_nonzero * count(row.terms);
  return input_.threads_side_by_side * std::max(parameters_.clear_head_start, for_size);
}

bool Policy::revise() {
  if (price_ == nullptr) return false;
  const bool price_stuck = price_->state() == StrategyState::kStuck;
  const bool compact_stuck = compact_->state() == StrategyState::kStuck;
  if (price_stuck && !compact_stuck && pricing_share_ > 0) {
    hand_over(Method::kCompact, "numerical trouble left nodes of branch-and-price unsettled");
  } else if (compact_stuck && !price_stuck && pricing_share_ < 1) {
    hand_over(Method::kPrice, "the compact method met numerical trouble");
  }
  if (!contested_) return false;

  contest_.price.record(price_->work(), price_->bound());
  contest_.compact.record(compact_->work(), compact_->bound());
  const Work work = price_->work() + compact_->work();
  if (work >= next_review_) {
    review();
    next_review_ =
        static_cast<Work>(parameters_.review_growth * static_cast<double>(price_->work() + compact_->work()));
  }
  return true;
}

void Policy::review() {
  const PricingOutlook& outlook = price_->outlook();
  contest_.incumbent = incumbent_.value();
  contest_.root_converged = outlook.converged;
  contest_.slow_pricing = outlook.round_work > parameters_.slow_round;
  const Standing standing = judge_contest(contest_, parameters_.contest);
  if (standing.pricing_share != pricing_share_) {
    set_pricing_share(standing.pricing_share);
    const char* leader = pricing_share_ > 1 - pricing_share_ ? "Branch-and-price leads" : "The compact method leads";
    context_.reporter.message(fmt::format("{}, because {}",
                                          pricing_share_ == 1 - pricing_share_ ? "Both methods share the work" : leader,
                                          standing.reason));
  }
  if (price_->work() >= parameters_.clear_head_start && !std::exchange(bottleneck_named_, true)) name_bottleneck();
  if (standing.bound_is_much_stronger && contest_.slow_pricing && !bound_carried_over_) carry_bound_over();
}

void Policy::name_bottleneck() {
  constexpr double kMost = 2.0 / 3;
  const PricingOutlook& outlook = price_->outlook();
  for (const auto& [name, share] :
       {std::pair("Pricing", outlook.pricing_share), std::pair("The master LP", outlook.lp_share)}) {
    if (share < kMost) continue;
    context_.reporter.message(
        fmt::format("{} is the bottleneck of branch-and-price, with {:.0f} % of its work", name, 100 * share));
  }
}

// An engine takes no rows once it has begun. So it starts again, which is worth it only for a bound as strong as this.
void Policy::carry_bound_over() {
  BoundCuts cuts = price_->root_bound_cuts();
  if (cuts.bound - compact_->bound() < (price_->bound() - compact_->bound()) / 2) return;
  bound_carried_over_ = true;
  context_.reporter.message("Pricing is slow, so the compact method starts again with cuts that carry its bound");
  portfolio_.retire(*compact_);
  add_compact(std::move(cuts.rows));
  contest_.compact = {};
  set_pricing_share(pricing_share_);
}

void Policy::add_compact(std::vector<Row> cuts) {
  auto compact = std::make_unique<BranchAndCut>(context_, input_.mip, std::move(cuts), input_.compact, incumbent_);
  compact_ = compact.get();
  portfolio_.add(std::move(compact), 0);
}

void Policy::set_pricing_share(double share) {
  pricing_share_ = share;
  if (price_ != nullptr) portfolio_.set_share(*price_, share);
  portfolio_.set_share(*compact_, 1 - share);
}

void Policy::hand_over(Method method, const char* reason) {
  contested_ = false;
  set_pricing_share(method == Method::kPrice ? 1 : 0);
  context_.reporter.message(method_message(method, reason));
}

}  // namespace

Outcome run_strategies(const Plan& plan, const SolveContext& context, SearchInput input, Incumbent& incumbent,
                       const PolicyParameters& parameters) {
  return Policy(plan, context, std::move(input), incumbent, parameters).run();
}

}  // namespace cleave
