#include "master/lagrangian.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

namespace cleave {
namespace {

// Below this, waking other threads costs more than a round does.
constexpr Work kParallelRoundWork = 100'000;
// An LP's reduced costs are only this accurate. Against an infinite bound a smaller one counts as 0.
constexpr double kFlatReducedCost = 1e-7;

}  // namespace

Lagrangian::Lagrangian(const Subproblem& subproblem, bool specialised_pricers, const Deadline& deadline)
    : subproblem_(subproblem),
      deadline_(deadline),
      objective_(subproblem.reformulation().master.variable_count()),
      terms_(subproblem.reformulation().class_count()) {
  for (const BlockClass& block_class : subproblem.reformulation().classes) {
    pricers_.emplace_back(block_class.block, specialised_pricers);
  }
}

void Lagrangian::refresh_domains() {
  for (int k = 0; k < count(pricers_); ++k) {
    if (subproblem_.copies(k) > 0) pricers_[k].set_domain(subproblem_.domain(k));
  }
}

void Lagrangian::project(std::span<double> duals) const {
  for (int i = 0; i < count(duals); ++i) {
    if (std::isinf(duals[i] > 0 ? subproblem_.row_lower()[i] : subproblem_.row_upper()[i])) duals[i] = 0;
  }
}

void Lagrangian::set_duals(std::span<const double> duals, bool with_costs) {
  const std::vector<Variable>& variables = subproblem_.reformulation().master.variables;
  for (int j = 0; j < count(objective_); ++j) objective_[j] = with_costs ? variables[j].cost : 0;
  work_ += count(objective_);
  for (int i = 0; i < count(duals); ++i) {
    if (duals[i] == 0) continue;
    const SparseVector& terms = subproblem_.rows().row(i).terms;
    for (const auto& [j, value] : terms) objective_[j] -= duals[i] * value;
    work_ += count(terms);
  }
  for (int k = 0; k < count(terms_); ++k) {
    terms_[k].clear();
    for (const auto& [i, function] : subproblem_.rows().functions(k)) {
      if (duals[i] != 0) terms_[k].push_back({function, -duals[i]});
    }
  }
}

PricingRequest Lagrangian::request(int block_class) const {
  const BlockClass& owner = subproblem_.reformulation().classes[block_class];
  return {.objective = reduced_costs().subspan(owner.first, owner.size()),
          .terms = terms_[block_class],
          .deadline = deadline_};
}

std::optional<Penalties> Lagrangian::penalties(int block_class) {
  std::optional<Penalties> result = pricers_[block_class].penalties(request(block_class));
  if (result) work_ += result->work;
  return result;
}

std::optional<Column> Lagrangian::any_point(int block_class) {
  const std::vector<double> zeros(subproblem_.reformulation().classes[block_class].size());
  PricingAnswer answer = pricers_[block_class].price({.objective = zeros, .deadline = deadline_});
  work_ += answer.work;
  if (answer.points.empty()) return std::nullopt;
  return Column{block_class, false, std::move(answer.points.front())};
}

std::vector<PricingAnswer> Lagrangian::price_classes(const RoundOptions& options) {
  std::vector<PricingAnswer> answers(pricers_.size());
  const auto price = [&](int k) {
    if (subproblem_.copies(k) == 0) return;
    PricingRequest asked = request(k);
    asked.exact = options.exact;
    asked.max_points = options.points_per_class;
    if (!options.cutoffs.empty()) asked.cutoff = options.cutoffs[k];
    answers[k] = pricers_[k].price(asked);
  };
  if (last_round_work_ >= kParallelRoundWork && tbb::this_task_arena::max_concurrency() > 1) {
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
double Lagrangian::rows_and_statics(std::span<const double> duals, std::vector<double>& activities) const {
  double value = 0;
  for (int i = 0; i < count(duals); ++i) {
    if (duals[i] != 0) value += duals[i] * (duals[i] > 0 ? subproblem_.row_lower()[i] : subproblem_.row_upper()[i]);
  }
  for (int j = subproblem_.reformulation().first_static; j < count(objective_); ++j) {
    const double lower = subproblem_.lower()[j];
    const double upper = subproblem_.upper()[j];
    double best = objective_[j] > 0 ? lower : upper;
    if (std::isinf(best)) {
      if (std::abs(objective_[j]) > kFlatReducedCost) value = -kInfinity;
      best = std::clamp(0.0, lower, upper);
    }
    value += objective_[j] * best;
    for (const auto& [i, coefficient] : subproblem_.rows().entries(j)) activities[i] += coefficient * best;
  }
  return value;
}

PricingRound Lagrangian::evaluate(std::span<const double> duals, const RoundOptions& options) {
  set_duals(duals, options.with_costs);
  std::vector<PricingAnswer> answers = price_classes(options);

  PricingRound round{.class_bounds = std::vector<double>(answers.size())};
  std::vector<double> activities(duals.size());
  round.bound = round.estimate =
      rows_and_statics(duals, activities) + (options.with_costs ? subproblem_.constant() : 0);
  const auto keep = [&](Column column) {
    SparseVector entries = subproblem_.rows().entries(column);
    work_ += 100 + 10 * count(entries);
    round.columns.push_back({std::move(column), std::move(entries)});
  };
  for (int k = 0; k < count(answers); ++k) {
    const int copies = subproblem_.copies(k);
    if (copies == 0) continue;
    PricingAnswer& answer = answers[k];
    if (answer.bound == kInfinity) return {.bound = kInfinity, .estimate = kInfinity};
    round.class_bounds[k] = answer.bound;
    round.bound += copies * answer.bound;
    const bool has_best = !answer.points.empty() && !answer.ray;
    round.estimate += copies * (has_best ? value_of(answer.points.front(), request(k)) : answer.bound);

    const int best = count(round.columns);
    for (SparseVector& point : answer.points) keep({k, false, std::move(point)});
    if (answer.ray) keep({k, true, std::move(*answer.ray)});
    if (!has_best) continue;
    for (const auto& [i, value] : round.columns[best].entries) activities[i] += copies * value;
  }

  for (int i = 0; i < count(duals); ++i) {
    const double lower = subproblem_.row_lower()[i];
    const double upper = subproblem_.row_upper()[i];
    const double side = duals[i] == 0 ? std::clamp(activities[i], lower, upper) : duals[i] > 0 ? lower : upper;
    round.subgradient.push_back(side - activities[i]);
  }
  return round;
}

}  // namespace cleave
