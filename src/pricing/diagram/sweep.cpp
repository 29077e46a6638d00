#include "pricing/diagram/sweep.h"

#include <algorithm>
#include <bit>
#include <limits>

#include "model/sparse.h"

namespace cleave::diagram {

Sweep::Sweep(const KnapsackRows& rows, std::span<const int> variables, std::span<const int> capacities) {
  assign_slots(rows, variables);
  std::vector<int> least(capacities.size());
  std::vector<int> most(capacities.size());
  for (const int j : variables) {
    for (const auto& [row, weight] : rows.columns[j]) (weight > 0 ? most : least)[row] += weight;
  }
  std::vector<char> opened(capacities.size());
  std::vector<Transition> current(chunks_);
  transitions_.reserve(variables.size() * chunks_);
  for (const int j : variables) {
    for (Transition& transition : current) transition.if_left = transition.if_taken = Slots{};
    for (const auto& [row, weight] : rows.columns[j]) {
      (weight > 0 ? most : least)[row] -= weight;
      Transition& transition = current[slots_[row] / kSlotsPerChunk];
      const int lane = slots_[row] % kSlotsPerChunk;
      const int gained = opened[row] != 0 ? 0 : capacities[row];
      opened[row] = 1;
      transition.if_left[lane] = static_cast<std::int16_t>(gained);
      transition.if_taken[lane] = static_cast<std::int16_t>(gained - weight);
      transition.least[lane] = static_cast<std::int16_t>(least[row]);
      transition.most[lane] =
          static_cast<std::int16_t>(std::min<int>(most[row], std::numeric_limits<std::int16_t>::max()));
    }
    transitions_.insert(transitions_.end(), current.begin(), current.end());
  }
}

void Sweep::assign_slots(const KnapsackRows& rows, std::span<const int> variables) {
  std::vector<int> undecided(rows.capacities.size());
  for (const int j : variables) {
    for (const auto& entry : rows.columns[j]) ++undecided[entry.row];
  }
  slots_.assign(undecided.size(), -1);
  std::vector<int> vacant;
  int used = 0;
  for (const int j : variables) {
    for (const auto& entry : rows.columns[j]) {
      if (slots_[entry.row] >= 0) continue;
      if (vacant.empty()) vacant.push_back(used++);
      slots_[entry.row] = vacant.back();
      vacant.pop_back();
    }
    const int before = count(vacant);
    for (const auto& entry : rows.columns[j]) {
      if (--undecided[entry.row] == 0) vacant.push_back(slots_[entry.row]);
    }
    closes_row_.push_back(count(vacant) > before ? 1 : 0);
  }
  chunks_ = std::max(1, (used + kSlotsPerChunk - 1) / kSlotsPerChunk);
}

void StateSet::reset(int chunks, int most, bool merging) {
  chunks_ = chunks;
  size_ = 0;
  const std::size_t needed = static_cast<std::size_t>(most + 1) * chunks;
  if (needed > room_) {
    room_ = 2 * needed;
    states_ = std::make_unique_for_overwrite<Slots[]>(room_);
  }
  std::fill_n(draft(), chunks, Slots{});
  table_.clear();
  if (!merging) return;
  table_.assign(std::bit_ceil(2 * static_cast<std::size_t>(most) + 2), -1);
  shift_ = std::countl_zero(std::uint64_t{table_.size()}) + 1;
}

}  // namespace cleave::diagram
