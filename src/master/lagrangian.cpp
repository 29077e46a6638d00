#include "master/lagrangian.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include "base/check.h"
#include "base/stopwatch.h"
#include "pricing/custom/custom_pricer.h"

namespace cleave {
namespace {

// Below this, waking other threads costs more than a round does.
constexpr Work kParallelRoundWork = 500'000;

}  // namespace

Lagrangian::Lagrangian(const NodeMaster& node_master, bool specialised_pricers, const Deadline& deadline,
                       const std::atomic<int>* usable_threads)
    : node_master_(node_master),
      deadline_(deadline),
      usable_threads_(usable_threads),
      objective_(node_master.reformulation().master.variable_count()),
      magnitudes_(objective_.size()),
      terms_(node_master.reformulation().class_count()) {
  for (const BlockClass& block_class : node_master.reformulation().classes) {
    BlockPricer& pricer = pricers_.emplace_back(block_class.block, specialised_pricers);
    if (block_class.custom == nullptr) continue;
    pricer = BlockPricer(make_custom_pricer(block_class.block, *block_class.custom, std::move(pricer)));
  }
}

void Lagrangian::refresh_domains() {
  for (int k = 0; k < count(pricers_); ++k) {
    if (node_master_.copies(k) > 0) pricers_[k].set_domain(node_master_.domain().blocks[k]);
  }
}

void Lagrangian::project(std::span<double> duals) const {
  for (int i = 0; i < count(duals); ++i) {
    if (std::isinf(duals[i] > 0 ? node_master_.row_lower()[i] : node_master_.row_upper()[i])) duals[i] = 0;
  }
}

void Lagrangian::set_duals(std::span<const double> duals, bool with_costs) {
  const std::vector<Variable>& variables = node_master_.reformulation().master.variables;
  for (int j = 0; j < count(objective_); ++j) objective_[j] = with_costs ? variables[j].cost : 0;
  std::ranges::fill(magnitudes_, 0);
  duals_.assign(duals.begin(), duals.end());
  work_ += count(objective_);
  for (int i = 0; i < count(duals); ++i) {
    if (duals[i] == 0) continue;
    const SparseVector& terms = node_master_.rows().row(i).terms;
    for (const auto& [j, value] : terms) {
      objective_[j] -= duals[i] * value;
      magnitudes_[j] += std::abs(duals[i] * value) + std::abs(objective_[j]);
    }
    work_ += count(terms);
  }
  for (int k = 0; k < count(terms_); ++k) {
    terms_[k].clear();
    for (const auto& [i, function] : node_master_.rows().functions(k)) {
      if (duals[i] != 0) terms_[k].push_back({function, -duals[i]});
    }
  }
}

PricingRequest Lagrangian::request(int block_class) const {
  const BlockClass& owner = node_master_.reformulation().classes[block_class];
  return {.objective = reduced_costs().subspan(owner.first, owner.size()),
          .terms = terms_[block_class],
          .deadline = deadline_};
}

std::vector<std::optional<Penalties>> Lagrangian::penalties(const SolvedNode& solved) {
  CLEAVE_CHECK(solved.domain != nullptr);
  const Reformulation& reformulation = node_master_.reformulation();
  const NodeDomain& domain = *solved.domain;
  std::vector<std::vector<PricedTerm>> terms(pricers_.size());
  for (int a = 0; a < count(domain.added_rows); ++a) {
    const double dual = solved.proof.duals[reformulation.master.row_count() + a];
    if (dual == 0) continue;
    for (const auto& [k, function] : domain.added_rows[a].row->functions) terms[k].push_back({&function, -dual});
  }
  std::vector<std::optional<Penalties>> by_class(pricers_.size());
  for (int k = 0; k < count(pricers_) && !deadline_.expired(); ++k) {
    if (domain.copies[k] == 0) continue;
    const BlockClass& owner = reformulation.classes[k];
    pricers_[k].set_domain(domain.blocks[k]);
    by_class[k] =
        pricers_[k].penalties({.objective = std::span(solved.proof.reduced_costs).subspan(owner.first, owner.size()),
                               .terms = terms[k],
                               .deadline = deadline_});
    if (by_class[k]) work_ += by_class[k]->work;
  }
  return by_class;
}

void Lagrangian::take_uses(PricerUses& sums) {
  for (BlockPricer& pricer : pricers_) pricer.take_uses(sums);
}

double Lagrangian::value(const Column& column) const {
  double sum = dot(column.values, request(column.block_class).objective);
  if (terms_[column.block_class].empty()) return sum;
  for (const auto& [i, coefficient] : node_master_.rows().entries(column)) {
    if (node_master_.rows().row(i).terms.empty()) sum -= duals_[i] * coefficient;
  }
  return sum;
}

// The pricer has seen a rounded objective, and has summed it with rounding. Both matter where its best point is large.
double Lagrangian::pricing_error(const Column& best) const {
  const int first = node_master_.reformulation().classes[best.block_class].first;
  double magnitude = 0;
  for (const auto& [j, value] : best.values)
    magnitude += (magnitudes_[first + j] + std::abs(objective_[first + j])) * std::abs(value);
  return rounding_error(magnitude);
}

bool Lagrangian::handles(const MasterRow& row) const {
  return std::ranges::all_of(
      row.functions, [&](const ClassFunction& part) { return pricers_[part.block_class].handles(part.function); });
}

PricingAnswer Lagrangian::any_point(int block_class) {
  const std::vector<double> zeros(node_master_.reformulation().classes[block_class].size());
  PricingAnswer answer = pricers_[block_class].price({.objective = zeros, .deadline = deadline_});
  work_ += answer.work;
  return answer;
}

// By class, the best known point if it is to be the cutoff. Under terms, finding it would cost more than it saves.
std::vector<const Column*> Lagrangian::cutoff_points(const RoundOptions& options) {
  std::vector<const Column*> best(pricers_.size());
  std::vector<double> least(pricers_.size(), kInfinity);
  for (const Column* point : options.known_points) {
    const int k = point->block_class;
    if (!terms_[k].empty() || !pricers_[k].gains_from_cutoff()) continue;
    work_ += 10 + count(point->values);
    if (const double worth = value(*point); worth < least[k]) {
      least[k] = worth;
      best[k] = point;
    }
  }
  return best;
}

std::vector<PricingAnswer> Lagrangian::price_classes(const RoundOptions& options) {
  std::vector<PricingAnswer> answers(pricers_.size());
  const std::vector<const Column*> known = cutoff_points(options);
  const auto price = [&](int k) {
    if (node_master_.copies(k) == 0 || deadline_.expired()) return;
    PricingRequest asked = request(k);
    asked.effort = options.effort;
    asked.budget = options.budget;
    asked.max_points = options.points_per_class;
    if (known[k] != nullptr) asked.cutoff = value(*known[k]);
    answers[k] = pricers_[k].price(asked);
    if (known[k] != nullptr && answers[k].points.empty()) answers[k].points.push_back(known[k]->values);
  };
  const int threads = usable_threads_ != nullptr ? usable_threads_->load() : tbb::this_task_arena::max_concurrency();
  if (last_round_work_ >= kParallelRoundWork && threads > 1) {
    tbb::this_task_arena::isolate([&] { tbb::parallel_for(0, count(pricers_), price); });
  } else {
    for (int k = 0; k < count(pricers_); ++k) price(k);
  }
  last_round_work_ = 0;
  for (const PricingAnswer& answer : answers) last_round_work_ += answer.work + 100;
  work_ += last_round_work_;
  return answers;
}

// The part of the bound that needs no pricer.
SafeSum Lagrangian::rows_and_statics(bool with_costs, std::vector<double>& activities) const {
  SafeSum value;
  double sides = 0;
  if (with_costs) value.add(node_master_.constant());
  for (int i = 0; i < count(duals_); ++i) {
    if (duals_[i] == 0) continue;
    const double term = duals_[i] * (duals_[i] > 0 ? node_master_.row_lower()[i] : node_master_.row_upper()[i]);
    value.add(term);
    sides += std::abs(term);
  }
  for (int j = node_master_.reformulation().first_static; j < count(objective_); ++j) {
    const SparseVector& entries = node_master_.rows().entries(j);
    const double lower = node_master_.lower()[j];
    const double upper = node_master_.upper()[j];
    double best = objective_[j] > 0 ? lower : upper;
    if (std::isinf(best)) {
      // Stricter than `is_flat`, since the search for the best duals would make use of any slack here.
      if (std::abs(objective_[j]) <= kLpNoise * magnitudes_[j]) {
        // The variable may be as large as the sides that it balances.
        if (objective_[j] != 0) value.add_error(sides * std::abs(objective_[j]) / magnitudes_[j]);
      } else if (std::abs(objective_[j]) > 10 * kLpNoise) {
        value.add(-kInfinity);
      }
      best = std::clamp(0.0, lower, upper);
    }
    value.add(objective_[j] * best);
    value.add_error(rounding_error(magnitudes_[j] * std::abs(best)));
    for (const auto& [i, coefficient] : entries) activities[i] += coefficient * best;
  }
  return value;
}

PricingRound Lagrangian::evaluate(std::span<const double> duals, const RoundOptions& options) {
  const Stopwatch stopwatch(seconds_);
  set_duals(duals, options.with_costs);
  std::vector<PricingAnswer> answers = price_classes(options);

  PricingRound round;
  round.class_bounds.resize(answers.size());
  round.class_estimates.resize(answers.size());
  std::vector<double> activities(duals.size());
  SafeSum bound = rows_and_statics(options.with_costs, activities);
  round.estimate = bound.value();
  const auto keep = [&](Column column) {
    SparseVector entries = node_master_.rows().entries(column);
    work_ += 100 + 10 * count(entries);
    round.columns.push_back({std::move(column), std::move(entries)});
  };
  for (int k = 0; k < count(answers); ++k) {
    const int copies = node_master_.copies(k);
    if (copies == 0) continue;
    PricingAnswer& answer = answers[k];
    if (answer.bound == kInfinity) return {.bound = kInfinity, .estimate = kInfinity};
    const bool has_best = !answer.points.empty() && !answer.ray;
    const int best = count(round.columns);
    for (SparseVector& point : answer.points) keep({k, false, std::move(point)});
    if (answer.ray) keep({k, true, std::move(*answer.ray)});

    round.class_bounds[k] = answer.bound;
    round.class_estimates[k] = has_best ? value(round.columns[best].column) : answer.bound;
    bound.add(copies * answer.bound);
    round.estimate += copies * round.class_estimates[k];
    const bool proven = has_best && meets(answer.bound, round.class_estimates[k], 2 * kZeroTolerance);
    round.complete = round.complete && (proven || answer.ray);
    round.starved = round.starved || (!proven && !answer.ray && answer.work >= options.budget);
    if (!has_best) continue;
    bound.add_error(copies * pricing_error(round.columns[best].column));
    for (const auto& [i, coefficient] : round.columns[best].entries) activities[i] += copies * coefficient;
  }
  round.bound = bound.at_least();

  for (int i = 0; i < count(duals); ++i) {
    const double lower = node_master_.row_lower()[i];
    const double upper = node_master_.row_upper()[i];
    const double side = duals[i] == 0 ? std::clamp(activities[i], lower, upper) : duals[i] > 0 ? lower : upper;
    round.subgradient.push_back(side - activities[i]);
  }
  return round;
}

}  // namespace cleave
