#include "solver/portfolio.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>
#include <utility>

#include <fmt/core.h>
#include <tbb/task_arena.h>

#include "checkpoint/checkpoint.h"
#include "compact/branch_and_cut.h"
#include "cuts/compact_cuts.h"
#include "model/numerics.h"
#include "solver/custom_pricers.h"
#include "solver/race.h"
#include "tree/branch_and_price.h"
#include "tree/root_probe.h"

namespace cleave {
namespace {

bool exceeds(double bound, double other) {
  return bound > other + 100 * kFeasibilityTolerance * std::max(1.0, std::abs(other));
}

// Whether `bound` closes half the gap that the compact method has left. Without a solution, the gap is a guess.
bool is_much_stronger(double bound, double compact_bound, const Incumbent& incumbent) {
  const double gap = incumbent.exists() ? incumbent.value() - compact_bound : 0.02 * std::abs(compact_bound);
  return exceeds(bound, compact_bound) && bound - compact_bound >= gap / 2;
}

class Methods {
 public:
  Methods(const MethodContext& context, Incumbent& incumbent, const TrialPace& pace)
      : context_(context), options_(context.options), monitor_(context.monitor), incumbent_(incumbent), pace_(pace) {}

  MethodOutcome run(const Choice& choice);

 private:
  void decide_by_race(int threads);
  void decide_by_trial(bool given);
  bool cuts_do_far_better(const RootTrial& trial) const;
  void continue_by_price();
  void continue_by_compact(Mip mip, std::function<bool(Work, double)> give_way = {});
  Outcome price(const Options& options, const Deadline& deadline, Exchange* exchange, Incumbent& incumbent) const;
  Options options_left() const;
  void record(Method method, Outcome outcome);

  const MethodContext& context_;
  const Options& options_;
  Monitor& monitor_;
  Incumbent& incumbent_;
  TrialPace pace_;
  std::optional<Reformulation> reformulation_;
  MethodOutcome result_{{.bound = -kInfinity}};
};

MethodOutcome Methods::run(const Choice& choice) {
  if (choice.decomposition.blocks.empty()) {
    if (choice.method != Method::kCompact) announce(Method::kCompact, "presolve has left no blocks", monitor_);
    continue_by_compact(context_.mip);
    return result_;
  }
  if (context_.deadline.expired()) return {{Ending::kDeadline, -kInfinity}, Method::kPrice};
  SavedTree* resumed = context_.services.resumed;
  reformulation_ = resumed != nullptr ? std::move(resumed->reformulation)
                                      : reformulate(context_.mip, choice.decomposition, context_.settings.aggregate,
                                                    context_.deadline);
  if (!reformulation_) return {.method = Method::kPrice};
  // It may have left identical blocks apart, which no checkpoint should keep.
  if (context_.deadline.expired()) return {{Ending::kDeadline, -kInfinity}, Method::kPrice};
  if (context_.custom_pricers != nullptr) context_.custom_pricers->attach(*reformulation_);
  const DecompositionSize& size = result_.decomposition.emplace(reformulation_->size);
  monitor_.message(fmt::format("{} blocks ({} distinct), {} master rows, {} linking variables", size.blocks,
                               size.distinct_blocks, size.master_rows, size.linking_variables));
  Method method = choice.method;
  if (method == Method::kAuto && choice.given) {
    const std::string reason = reason_to_price(*reformulation_, context_.deadline);
    if (!reason.empty()) method = Method::kPrice;
    announce(method, reason.empty() ? "the blocks are not known to be both quick to price and worth it" : reason,
             monitor_);
  }
  const int threads = options_.threads > 0 ? options_.threads : tbb::this_task_arena::max_concurrency();
  // Two searches at once could not keep to a joint limit on nodes.
  const bool counts_nodes = options_.node_limit < std::numeric_limits<std::int64_t>::max();
  if (method == Method::kPrice) {
    continue_by_price();
  } else if (threads > 1 && !counts_nodes) {
    decide_by_race(threads);
  } else {
    decide_by_trial(choice.given);
  }
  return result_;
}

void Methods::decide_by_race(int threads) {
  Options pricing_options = options_;
  pricing_options.threads = threads - 1;
  const Racer by_price = [&](const Deadline& deadline, Exchange* exchange, Incumbent& own) {
    return price(pricing_options, deadline, exchange, own);
  };
  const Racer by_compact = [&](const Deadline& deadline, Exchange* exchange, Incumbent& own) {
    return branch_and_cut(context_.mip,
                          {options_, context_.settings, deadline, monitor_, context_.services.memory, exchange}, own);
  };
  std::tie(result_.outcome, result_.method) =
      race(by_price, by_compact, options_, context_.deadline, monitor_, incumbent_);
  announce(result_.method, "it got further in the same time", monitor_);
}

void Methods::decide_by_trial(bool given) {
  RootTrial trial(*reformulation_, context_.settings.master, context_.deadline);
  const Work head_start = given ? pace_.head_start : 0;
  const auto pricing_is_slow = [&] { return trial.round_work() > pace_.slow_round; };
  trial.advance(head_start);
  if (trial.converged() && exceeds(trial.bound(), trial.lp_bound()) && !cuts_do_far_better(trial)) {
    announce(Method::kPrice, "its root is quickly solved and lifts the bound", monitor_);
    continue_by_price();
    return;
  }

  bool overtaken = false;
  continue_by_compact(context_.mip, [&](Work work, double bound) {
    trial.advance(head_start + static_cast<Work>(pace_.share * static_cast<double>(work)));
    monitor_.raise_bound(trial.bound());
    overtaken = (trial.converged() || pricing_is_slow()) && is_much_stronger(trial.bound(), bound, incumbent_);
    return overtaken;
  });
  Outcome& outcome = result_.outcome;
  if (outcome.ending == Ending::kComplete || outcome.ending == Ending::kUnboundedRelaxation) return;
  outcome.bound = std::max(outcome.bound, trial.bound());
  outcome.ending =
      ending_at(outcome.bound, incumbent_, options_, context_.deadline, outcome.nodes >= options_.node_limit);
  if (outcome.ending == Ending::kComplete) {
    result_.method = Method::kPrice;
    announce(Method::kPrice, "the Dantzig-Wolfe bound settles the model", monitor_);
  } else if (outcome.ending == Ending::kDoubtful && overtaken && pricing_is_slow()) {
    announce(Method::kCompact, "pricing is slow; cuts carry over its much stronger bound", monitor_);
    Mip tightened = context_.mip;
    tightened.rows.insert(tightened.rows.end(), trial.certificate().rows.begin(), trial.certificate().rows.end());
    continue_by_compact(std::move(tightened));
  } else if (outcome.ending == Ending::kDoubtful) {
    announce(Method::kPrice, overtaken ? "its bound is much stronger" : "the compact method met numerical trouble",
             monitor_);
    continue_by_price();
  }
}

// Whether cuts on the model as given lift the LP bound far more than the trial did, with no more work than it took.
bool Methods::cuts_do_far_better(const RootTrial& trial) const {
  constexpr double kMargin = 1.5;  // branch-and-price has cuts of its own to come
  if (context_.settings.cuts.mode == CutMode::kOff) return false;
  Mip mip = context_.mip;
  Outcome cut;
  add_root_cuts(mip, context_.settings.cuts.original, context_.deadline, cut, trial.work());
  return cut.root.with_cuts - trial.lp_bound() > kMargin * (trial.bound() - trial.lp_bound());
}

void Methods::continue_by_price() {
  record(Method::kPrice, price(options_left(), context_.deadline, nullptr, incumbent_));
  if (result_.outcome.ending != Ending::kDoubtful) return;
  monitor_.message("Numerical trouble left nodes unsettled: finishing on the model as given");
  const Outcome priced = result_.outcome;
  continue_by_compact(context_.mip);
  result_.outcome.root = priced.root;
  result_.outcome.root_seconds = priced.root_seconds;
  result_.outcome.root_cuts = priced.root_cuts;
}

void Methods::continue_by_compact(Mip mip, std::function<bool(Work, double)> give_way) {
  const Options options = options_left();
  const CompactContext context{options, context_.settings,  context_.deadline, monitor_, context_.services.memory,
                               nullptr, std::move(give_way)};
  record(Method::kCompact, branch_and_cut(std::move(mip), context, incumbent_));
}

Outcome Methods::price(const Options& options, const Deadline& deadline, Exchange* exchange,
                       Incumbent& incumbent) const {
  std::optional<KnownOptimum> known;
  if (context_.known_optimum != nullptr) known.emplace(*reformulation_, *context_.known_optimum);
  return branch_price_and_cut(
      {*reformulation_, context_.settings, deadline, monitor_, known ? &*known : nullptr, exchange, context_.services},
      options, incumbent);
}

Options Methods::options_left() const {
  Options options = options_;
  options.node_limit -= std::min(options.node_limit, result_.outcome.nodes);
  return options;
}

// The outcome of a search that took over from the earlier ones.
void Methods::record(Method method, Outcome outcome) {
  outcome.bound = std::max(outcome.bound, result_.outcome.bound);
  outcome.nodes += result_.outcome.nodes;
  result_.outcome = std::move(outcome);
  result_.method = method;
}

}  // namespace

MethodOutcome run_methods(const MethodContext& context, const Choice& choice, Incumbent& incumbent,
                          const TrialPace& pace) {
  return Methods(context, incumbent, pace).run(choice);
}

}  // namespace cleave
