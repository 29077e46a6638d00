#include "primal/primal_search.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "base/stopwatch.h"
#include "lp/completion.h"
#include "primal/trivial_points.h"

namespace cleave {
namespace {

constexpr Work kStepWork = 5'000'000;
constexpr Work kSetUpPerNonzero = 50;          // a shorter search is not worth starting
constexpr double kGainMemory = 0.7;            // from one step of a heuristic to its next
constexpr double kLeastHeuristicShare = 0.15;  // of the most successful one's work
constexpr int kMostConstructions = 10;

// A variable that several blocks share is in none.
std::vector<int> blocks_by_variable(const Mip& mip, const Reformulation* reformulation) {
  std::vector<int> block_of(mip.variable_count(), kNoBlock);
  if (reformulation == nullptr) return block_of;
  int block = 0;
  for (const BlockClass& block_class : reformulation->classes) {
    for (const std::vector<int>& member : block_class.members) {
      for (const int j : member) block_of[reformulation->original_of[j]] = block;
      ++block;
    }
  }
  for (int j = mip.variable_count(); j < count(reformulation->original_of); ++j) {
    block_of[reformulation->original_of[j]] = kNoBlock;
  }
  return block_of;
}

Work nonzeros_of(const Mip& mip) {
  Work nonzeros = 0;
  for (const Row& row : mip.rows) nonzeros += count(row.terms);
  return nonzeros;
}

// About a pivot a row, each with a unit of work for each non-zero. Identical blocks count once.
Work expected_lp_work(const Reformulation& reformulation) {
  Work rows = reformulation.master.row_count(), nonzeros = nonzeros_of(reformulation.master);
  for (const BlockClass& block_class : reformulation.classes) {
    rows += block_class.block.row_count();
    nonzeros += nonzeros_of(block_class.block);
  }
  return rows * nonzeros;
}

// As far as the largest block tells.
bool has_fast_pricer(const Reformulation& reformulation) {
  if (reformulation.classes.empty()) return false;
  const BlockClass& largest = *std::ranges::max_element(reformulation.classes, {}, &BlockClass::size);
  return largest.custom != nullptr || &expected_pricer_type(largest.block) != &general_pricer_type();
}

// Falls from 1 towards 0 as idle work mounts.
double hope(Work idle, Work patience) { return static_cast<double>(patience) / static_cast<double>(patience + idle); }

}  // namespace

PrimalSearch::PrimalSearch(const SolveContext& context, const Mip& mip, const Reformulation* reformulation,
                           const PrimalSettings& settings, const Incumbent& incumbent)
    : context_(context),
      mip_(mip),
      reformulation_(reformulation),
      settings_(settings),
      incumbent_(incumbent),
      deadline_(context.stop.deadline().or_when(cancelled_)),
      nonzeros_(nonzeros_of(mip)) {
  // With identical blocks, the construction works on a far smaller model than the jumps do, and goes first.
  if (reformulation != nullptr && reformulation->aggregated()) records_[kJump].served = records_[kSubMips].served = 1;
}

void PrimalSearch::observe(double bound, const Incumbent& incumbent, Work total_work) {
  bound_ = bound;
  incumbent_.adopt_if_better(incumbent);
  // A share earns work only from the turns that begin with it, and the first may be a long one.
  total_work_ = std::max(total_work, root_lp_work_);
}

double PrimalSearch::wanted_share() const {
  constexpr double kFirstInLine = 1e6;
  if (!opened_) return kFirstInLine;
  if (total_work_ < settings_.quiet_work || !next()) return 0;
  const auto total = static_cast<double>(total_work_);
  const double ramp = std::min(settings_.most_share, total / static_cast<double>(settings_.ramp_work));
  const double gap = relative_gap(incumbent_.value(), bound_).value_or(kInfinity);
  const double gap_factor = std::sqrt(std::min(1.0, gap / settings_.wide_gap));
  const Work patience = std::max(settings_.least_patience, static_cast<Work>(settings_.patience_share * total));
  const double success = hope(idle_, patience * (incumbent_.exists() ? 1 : settings_.patience_for_first_solution));
  return ramp * std::max(settings_.least_share, gap_factor * success * success);
}

void PrimalSearch::advance(Work work, Incumbent& incumbent) {
  incumbent_.adopt_if_better(incumbent);
  double seconds = 0;
  {
    const Stopwatch stopwatch(seconds);
    const Work end = std::exchange(opened_, true) ? work_ + work : 0;
    if (end == 0 && !deadline_.expired()) open();
    while (work_ < end && !deadline_.expired()) {
      if (!step(kUnlimitedWork) || context_.stop.ending(bound_, incumbent_)) break;
    }
  }
  context_.reporter.add_seconds("heuristics", seconds);
  incumbent.adopt_if_better(incumbent_);
  if (deadline_.expired()) state_ = StrategyState::kStopped;
  if (state_ == StrategyState::kRunning) return;
  context_.reporter.message(fmt::format("{} solutions from the heuristics beside the search, {:.3g} units of work",
                                        solutions_, static_cast<double>(work_)));
}

// The turn before the root, which can be interrupted only now and then. It ends with the first solution.
void PrimalSearch::open() {
  constexpr Work kLeastOpening = 100'000, kMostOpening = 500'000'000;
  const double before = incumbent_.value();
  if (settings_.trivial) work_ += try_trivial_points(mip_, incumbent_);
  solutions_ += incumbent_.value() < before ? 1 : 0;

  // With fast pricers, a root takes little more than its LP. Cuts or slow pricing take far more, even on few rows.
  constexpr Work kSlowRootInLps = 100, kSlowRootPerNonzero = 200'000, kOpeningsPerRoot = 20;
  const bool fast = reformulation_ != nullptr && settings_.specialised_pricers && has_fast_pricer(*reformulation_);
  root_lp_work_ = fast ? expected_lp_work(*reformulation_) : mip_.row_count() * nonzeros_;
  const Work root_work = fast ? root_lp_work_ : kSlowRootInLps * root_lp_work_ + kSlowRootPerNonzero * nonzeros_;
  const Work budget = std::clamp(root_work / kOpeningsPerRoot, kLeastOpening, kMostOpening);
  if (budget < kSetUpPerNonzero * nonzeros_) return;
  while (!incumbent_.exists() && work_ < budget && !deadline_.expired() && step(budget - work_)) continue;
}

// Empty if none can run now.
std::optional<PrimalSearch::Heuristic> PrimalSearch::next() const {
  std::optional<Heuristic> due;
  for (const Heuristic heuristic : {kJump, kConstruction, kSubMips}) {
    if (share_of(heuristic) > 0 && (!due || records_[heuristic].served < records_[*due].served)) due = heuristic;
  }
  return due;
}

// False if no heuristic can run now. Only the jumps can be held to `most`.
bool PrimalSearch::step(Work most) {
  const std::optional<Heuristic> due = next();
  if (!due) return false;
  // One that has had to wait gets no credit for it.
  for (Record& other : records_) other.served = std::max(other.served, records_[*due].served);

  const double before = incumbent_.value();
  const double share = share_of(*due);
  const Work spent = *due == kConstruction ? construct()
                     : *due == kJump       ? jump(std::min(most, step_work()))
                     : incumbent_.exists() ? improve()
                                           : repair();
  const bool success = incumbent_.value() < before;
  double closed = success ? 1 : 0;  // of the gap
  if (success && before < kInfinity) {
    const double gain = before - incumbent_.value();
    closed = gain / std::max(gain, std::min(before - bound_, std::abs(before)));
  }
  Record& record = records_[*due];
  record.served += static_cast<double>(spent) / share;
  record.idle = success ? 0 : record.idle + spent;
  record.closed = kGainMemory * record.closed + (before < kInfinity ? closed : 0);
  record.spent = kGainMemory * record.spent + static_cast<double>(spent);
  idle_ = static_cast<Work>(std::max(0.0, 1 - closed / settings_.telling_gain) * static_cast<double>(idle_ + spent));
  work_ += spent;
  solutions_ += success ? 1 : 0;
  return true;
}

// Among the heuristics; 0 if it cannot run now.
double PrimalSearch::share_of(Heuristic heuristic) const {
  if (!can_run(heuristic)) return 0;
  if (heuristic == kConstruction && (!construction_ || construction_->passes() == 0)) return 1;
  const Record& record = records_[heuristic];
  const double best_rate = std::ranges::max(records_, {}, &Record::rate).rate();
  const double by_rate = best_rate > 0 ? std::max(kLeastHeuristicShare, record.rate() / best_rate) : 1;
  // Sub-MIPs are slow to show their worth, while the other two show it soon or never.
  return heuristic == kSubMips ? by_rate : std::min(by_rate, hope(record.idle, 2 * step_work()));
}

bool PrimalSearch::can_run(Heuristic heuristic) const {
  if (heuristic == kJump) return settings_.jump;
  if (heuristic == kConstruction) {
    if (construction_) return construction_->passes() < kMostConstructions && !construction_->abandoned();
    return settings_.construction && reformulation_ != nullptr && !reformulation_->classes.empty();
  }
  if (!incumbent_.exists()) return settings_.repair;
  return settings_.large_neighbourhood && !(improvement_ && improvement_->exhausted());
}

Work PrimalSearch::step_work() const { return std::max(kStepWork, kSetUpPerNonzero * nonzeros_); }

Work PrimalSearch::construct() {
  const Work before = construction_ ? construction_->work() : 0;
  if (!construction_) construction_.emplace(*reformulation_, settings_.specialised_pricers, settings_.seed);
  // The first step also solves an LP, and with identical blocks it is the best hope of a good solution.
  constexpr int kLongFirstStep = 4;
  const int steps = before == 0 && reformulation_->aggregated() ? kLongFirstStep : 1;
  std::optional<std::vector<double>> x = construction_->run(steps * step_work(), deadline_);
  Work spent = construction_->work() - before;
  if (!x) return spent;
  const auto holds = [&](const Row& row) { return within(dot(row.terms, *x), row.lower, row.upper); };
  spent += 2 * nonzeros_;
  if (std::ranges::all_of(mip_.rows, holds)) return spent + offer_completed(std::move(*x));
  if (!incumbent_.exists()) constructed_ = std::move(*x);
  return spent;
}

Work PrimalSearch::jump(Work budget) {
  Work spent = 0;
  if (!jump_) {
    columns_ = transpose(mip_.rows, mip_.variable_count());
    spent = 20 * nonzeros_;
    jump_.emplace(mip_, columns_, settings_.seed);
  } else {
    spent = -jump_->work();
  }
  if (incumbent_.value() < jump_start_) jump_->move_to(incumbent_.values());
  if (auto x = jump_->run(budget, incumbent_.cutoff(), deadline_)) spent += offer_completed(std::move(*x));
  jump_start_ = incumbent_.value();
  return spent + jump_->work();
}

// It starts from a constructed point if there is a new one, since that meets the blocks' rows.
Work PrimalSearch::repair() {
  const bool restart = !repair_ || repair_->stalled() || (!constructed_.empty() && construction_->passes() == 1);
  const Work before = restart ? 0 : repair_->work();
  if (restart) {
    std::vector<double> start = std::exchange(constructed_, {});
    if (start.empty()) start = jump_ ? jump_->closest() : point_nearest(mip_, 0);
    repair_.emplace(mip_, blocks_by_variable(mip_, reformulation_), start, mix(settings_.seed, ++repairs_));
  }
  std::optional<std::vector<double>> x = repair_->step(deadline_);
  return repair_->work() - before + (x ? offer_completed(std::move(*x)) : 0);
}

Work PrimalSearch::improve() {
  const Work before = improvement_ ? improvement_->work() : 0;
  repair_.reset();
  if (!improvement_) improvement_.emplace(mip_, blocks_by_variable(mip_, reformulation_), settings_.seed);
  if (auto x = improvement_->improve(incumbent_.values(), incumbent_.cutoff(), deadline_))
    incumbent_.offer(std::move(*x));
  return improvement_->work() - before;
}

// With the best values of its continuous variables. Returns the work.
Work PrimalSearch::offer_completed(std::vector<double> x) {
  Work spent = 5 * nonzeros_;
  const bool costly = std::ranges::any_of(mip_.variables, [](const Variable& v) { return !v.integer && v.cost != 0; });
  if (mip_.objective(x) < incumbent_.value()) incumbent_.offer(x);
  if (!costly) return spent;
  if (auto best = complete_solution(mip_, x, spent, deadline_, incumbent_.accuracy().feasibility)) {
    incumbent_.offer(std::move(*best));
  }
  return spent;
}

}  // namespace cleave
