#include "primal/neighbourhood_search.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <utility>

#include "primal/restriction.h"

namespace cleave {

NeighbourhoodSearch::NeighbourhoodSearch(const Mip& mip, std::vector<int> block_of, std::uint64_t seed,
                                         const NeighbourhoodParameters& parameters)
    : mip_(mip),
      parameters_(parameters),
      dice_(seed),
      bounds_(mip),
      neighbourhoods_(mip, bounds_.columns(), std::move(block_of)) {
  for (const Row& row : mip.rows) work_ += Work{30} * count(row.terms);
  const auto integers = static_cast<double>(std::ranges::count_if(mip.variables, &Variable::integer));
  for (const NeighbourhoodKind kind : neighbourhoods_.kinds()) {
    records_.push_back({kind, parameters.first_size * std::sqrt(integers), parameters.first_step});
  }
  exhausted_ = records_.empty() || !bounds_.propagate();
}

std::optional<std::vector<double>> NeighbourhoodSearch::improve(std::span<const double> x, double cutoff,
                                                                const Deadline& deadline) {
  if (exhausted_) return std::nullopt;
  const Work before = work();
  Record& record = *std::ranges::min_element(records_, {}, &Record::served);
  const int mark = bounds_.mark();
  const std::vector<int> order = neighbourhoods_.fixing_order(record.kind, x, dice_);
  fix_down_to(static_cast<int>(record.size), order, x);
  const bool whole = bounds_.mark() == mark;
  // Depth-first does better where the LP is weak, and worse elsewhere.
  RestrictedOutcome outcome = search_restriction(mip_, bounds_, {cutoff, budget(), dice_.below(2) == 0, deadline});
  bounds_.undo(mark);

  work_ += outcome.work;
  if (outcome.root_work > 0 && (cheapest_root_ == 0 || outcome.root_work < cheapest_root_)) {
    cheapest_root_ = outcome.root_work;
  }
  exhausted_ = whole && outcome.finished;
  const double gain = outcome.solution ? mip_.objective(x) - mip_.objective(*outcome.solution) : 0;
  learn(record, outcome.finished, gain, work() - before);
  record.size = std::clamp<double>(record.size, 1, count(order));
  return std::move(outcome.solution);
}

// Fixes variables in the given order until about `size` are free. Propagation fixes more, so each batch that goes too
// far is taken back and halved.
void NeighbourhoodSearch::fix_down_to(int size, std::span<const int> order, std::span<const double> x) {
  const auto is_free = [&](int j) { return bounds_.lower(j) < bounds_.upper(j); };
  std::vector<int> open;
  std::ranges::copy_if(order, std::back_inserter(open), is_free);
  const int leeway = size / 10;
  for (int batch = count(open); count(open) > size + leeway;) {
    batch = std::min(batch, (count(open) - size + 1) / 2);
    const int mark = bounds_.mark();
    for (const int j : std::span(open).first(batch)) {
      const double value = std::clamp(x[j], bounds_.lower(j), bounds_.upper(j));
      bounds_.tighten(j, value, value);
    }
    const bool feasible = bounds_.propagate();
    work_ += Work{6} * count(open);
    if (feasible && (batch == 1 || std::ranges::count_if(open, is_free) >= size - leeway)) {
      std::erase_if(open, std::not_fn(is_free));
      continue;
    }
    bounds_.undo(mark);
    if (batch == 1) break;  // `x` meets some row only within a tolerance that propagation does not allow
    batch /= 2;
  }
}

Work NeighbourhoodSearch::budget() const {
  const Work usual = std::max(parameters_.least_budget, parameters_.budget_in_roots * cheapest_root_);
  return usual * (1 + failures_ / parameters_.failures_per_raise);
}

void NeighbourhoodSearch::learn(Record& record, bool finished, double gain, Work spent) {
  failures_ = gain > 0 ? 0 : failures_ + 1;
  if (std::exchange(record.grew, finished) != finished) record.step = std::max(parameters_.least_step, record.step / 2);
  if (finished) record.size *= 1 + record.step;
  if (!finished && gain == 0) record.size /= 1 + record.step;
  record.gain = parameters_.memory * record.gain + gain / static_cast<double>(spent);
  const double best = std::ranges::max(records_, {}, &Record::gain).gain;
  const double share = best > 0 ? std::max(parameters_.least_share, record.gain / best) : 1;
  record.served += static_cast<double>(spent) / share;
}

}  // namespace cleave
