#include "pricing/knapsack/table.h"

#include "model/sparse.h"

namespace cleave::knapsack {
namespace {

constexpr Work kWorkPerSweep = 15;
constexpr Weight kCellsPerWork = 3;

Work sweep_work(Weight cells) { return kWorkPerSweep + cells / kCellsPerWork; }

}  // namespace

int shift_for(const Knapsack& knapsack, Weight cells) {
  const Weight width = cells / (count(knapsack.items) + 1);
  int shift = 0;
  while ((knapsack.capacity >> shift) > width) ++shift;
  return shift;
}

Work Table::build(const Knapsack& knapsack, Resolution resolution, Weight least_room) {
  resolution_ = resolution;
  const Weight hidden_weight = most_hidden_weight(knapsack);
  const Weight last_top =
      exact() ? (knapsack.must_fill() ? knapsack.max_room + 1 : 0) : (hidden_weight >> resolution.shift) + 1;
  lay_out(knapsack, least_room, last_top);
  fill_last_stage(knapsack, hidden_weight);
  Work work = 0;
  for (int k = count(knapsack.items) - 1; k >= 0; --k) work += fill_stage(k, knapsack.items[k]);
  return work;
}

Work Table::add_copies(double* row, Weight size, Weight weight, double profit, int copies) const {
  Work work = 0;
  for_each_bundle(copies, [&](int bundle) {
    const Weight step = bundle * weight;
    if (step >= size) return;
    kernel_.run(row + step, row + step, row, bundle * profit, size - step);
    work += sweep_work(size - step);
  });
  return work;
}

// A bound on the sum of  weight mod 2^shift,  the weight that rounding hides, in any one solution.
Weight Table::most_hidden_weight(const Knapsack& knapsack) const {
  if (exact()) return 0;
  Weight total = 0;
  double largest_share = 0;
  for (const Item& item : knapsack.items) {
    const Weight hidden = item.weight % (Weight{1} << resolution_.shift);
    if (hidden == 0) continue;
    total += hidden * item.count;
    largest_share = std::max(largest_share, static_cast<double>(hidden) / static_cast<double>(item.weight));
  }
  return std::min(total, static_cast<Weight>(largest_share * static_cast<double>(knapsack.capacity)) + 1);
}

void Table::lay_out(const Knapsack& knapsack, Weight least_room, Weight last_top) {
  const int size = count(knapsack.items);
  const int shift = resolution_.shift;
  stages_.resize(size + 1);
  Weight useful = last_top;
  for (int k = size; k >= 0; --k) {
    if (k < size) useful += (knapsack.items[k].weight >> shift) * knapsack.items[k].count;
    stages_[k].top = std::min(useful, knapsack.capacity >> shift);
  }
  for (int k = 0; k <= size; ++k) {
    stages_[k].bottom = std::min(least_room >> shift, stages_[k].top);
    if (k < size) least_room = std::max<Weight>(0, least_room - knapsack.items[k].weight * knapsack.items[k].count);
  }
  // A stage is read up to the top of the one before it. Several copies are added in place, from the next one's bottom.
  // The stage of an item without copies shares the next one's cells.
  std::ptrdiff_t used = 0;
  for (int k = size; k >= 0; --k) {
    Stage& stage = stages_[k];
    const Weight first = k < size && knapsack.items[k].count > 1 ? stages_[k + 1].bottom : stage.bottom;
    stage.origin = k < size && knapsack.items[k].count == 0 ? stages_[k + 1].origin : used - first;
    used = stage.origin + stages_[std::max(k - 1, 0)].top + 1;
  }
  if (used > cell_count_) {
    cell_count_ = 2 * used;
    cells_ = std::make_unique_for_overwrite<double[]>(cell_count_);
  }
}

void Table::fill_last_stage(const Knapsack& knapsack, Weight hidden_weight) {
  const Stage& last = stages_.back();
  for (Weight room = last.bottom; room <= last.top; ++room) {
    const auto unused = static_cast<double>(std::min(room << resolution_.shift, hidden_weight));
    *cell(last, room) = exact() && room > knapsack.max_room ? -kInfinity : resolution_.room_price * unused;
  }
}

Work Table::fill_stage(int stage, const Item& item) {
  if (item.count == 0) return 1;
  const Stage& row = stages_[stage];
  const Stage& next = stages_[stage + 1];
  const Weight weight = item.weight >> resolution_.shift;
  const double profit = item.profit - hidden_price(item.weight);
  std::fill(cell(next, next.top + 1), cell(next, row.top + 1), *cell(next, next.top));
  if (item.least_term_costs != nullptr) return fill_stage_copy_by_copy(stage, item);

  const Weight bottom = item.count > 1 ? next.bottom : row.bottom;
  const Weight first_fit = std::min(std::max(bottom, next.bottom + weight), row.top + 1);
  std::copy(cell(next, bottom), cell(next, first_fit), cell(row, bottom));
  if (first_fit <= row.top) {
    kernel_.run(cell(row, first_fit), cell(next, first_fit), cell(next, first_fit - weight), profit,
                row.top + 1 - first_fit);
  }
  const Weight size = row.top + 1 - bottom;
  return sweep_work(size) + add_copies(cell(row, bottom), size, weight, profit, item.count - 1);
}

// The profit is not linear in the copies, so they cannot be bundled.
Work Table::fill_stage_copy_by_copy(int stage, const Item& item) {
  const Stage& row = stages_[stage];
  const Stage& next = stages_[stage + 1];
  std::transform(cell(next, row.bottom), cell(next, row.top + 1), cell(row, row.bottom),
                 [cost = item.least_term_cost(0)](double profit) { return profit - cost; });
  for (int copies = 1; copies <= item.count; ++copies) {
    const Weight weight = copies * (item.weight >> resolution_.shift);
    const Weight first_fit = std::max(row.bottom, weight);
    if (first_fit > row.top) break;
    const double profit = copies * (item.profit - hidden_price(item.weight)) - item.least_term_cost(copies);
    kernel_.run(cell(row, first_fit), cell(row, first_fit), cell(next, first_fit - weight), profit,
                row.top + 1 - first_fit);
  }
  return (item.count + 1) * sweep_work(row.top + 1 - row.bottom);
}

}  // namespace cleave::knapsack
