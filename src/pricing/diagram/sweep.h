// The dynamic program over KnapsackRows. Layer by layer one variable is decided; a state is the residual capacity of
// each open row. A residual beyond what the remaining variables can use is cut down to that, so that equivalent states
// look alike. Each open row has a 16-bit slot in the state, and hands it on when it closes.
#pragma once

#include <cstdint>
#include <cstring>
#include <memory>
#include <span>
#include <vector>

#include "pricing/diagram/knapsack_rows.h"

namespace cleave::diagram {

// Eight slots; every x86-64 and ARM64 processor handles them at once.
using Slots = std::int16_t __attribute__((vector_size(16)));
inline constexpr int kSlotsPerChunk = 8;

inline bool any(Slots mask) {
  using Halves = std::uint64_t __attribute__((vector_size(16)));
  const auto halves = reinterpret_cast<Halves>(mask);
  return (halves[0] | halves[1]) != 0;
}

inline int residual(const Slots* state, int slot) {
  std::int16_t value = 0;
  std::memcpy(&value, reinterpret_cast<const char*>(state) + slot * sizeof(value), sizeof(value));
  return value;
}

class Sweep {
 public:
  // Decides `variables`, in this order, under `capacities`. The first state is all zeros. Rows that hold none of the
  // variables are ignored.
  Sweep(const KnapsackRows& rows, std::span<const int> variables, std::span<const int> capacities);

  // What `chunks` would be, without the memory that a sweep takes: a transition for each variable and chunk.
  static int chunks_for(const KnapsackRows& rows, std::span<const int> variables) {
    Sweep sweep;
    sweep.assign_slots(rows, variables);
    return sweep.chunks();
  }

  // The length of a state.
  int chunks() const { return chunks_; }
  // Negative for a row that is ignored.
  int slot(int row) const { return slots_[row]; }

  // Only then are states likely to merge.
  bool closes_row(int layer) const { return closes_row_[layer] != 0; }

  // Writes the state after `layer`'s decision to `next`. False if some row can no longer be met.
  bool step(int layer, const Slots* state, bool take, Slots* next) const {
    const Transition* transition = &transitions_[static_cast<std::size_t>(layer) * chunks_];
    Slots violated{};
    for (int c = 0; c < chunks_; ++c) {
      const Slots left = state[c] + (take ? transition[c].if_taken : transition[c].if_left);
      violated |= left < transition[c].least;
      next[c] = left < transition[c].most ? left : transition[c].most;
    }
    return !any(violated);
  }

 private:
  struct Transition {
    Slots if_left;  // the capacities of the rows that open
    Slots if_taken;
    Slots least;  // that the later variables use
    Slots most;
  };

  Sweep() = default;
  void assign_slots(const KnapsackRows& rows, std::span<const int> variables);

  int chunks_ = 1;
  std::vector<int> slots_;
  std::vector<char> closes_row_;         // by layer
  std::vector<Transition> transitions_;  // by layer and chunk
};

// The different states of one layer, numbered as they come.
class StateSet {
 public:
  // Empties the set, and makes room for `most` states. Without `merging`, equal states stay apart, which is quicker.
  void reset(int chunks, int most, bool merging = true);

  int size() const { return size_; }
  const Slots* operator[](int index) const { return &states_[static_cast<std::size_t>(index) * chunks_]; }

  // Where to write a state before `insert`; all zeros after `reset`.
  Slots* draft() { return &states_[static_cast<std::size_t>(size_) * chunks_]; }

  // The draft's number, which is the former size if it is new.
  int insert() {
    if (table_.empty()) return size_++;
    const Slots* state = draft();
    const std::size_t bytes = chunks_ * sizeof(Slots);
    for (std::size_t place = hash(state) >> shift_;; place = (place + 1) & (table_.size() - 1)) {
      if (table_[place] < 0) return table_[place] = size_++;
      if (std::memcmp((*this)[table_[place]], state, bytes) == 0) return table_[place];
    }
  }

 private:
  std::uint64_t hash(const Slots* state) const {
    using Halves = std::uint64_t __attribute__((vector_size(16)));
    std::uint64_t hash = 0;
    for (int c = 0; c < chunks_; ++c) {
      const auto halves = reinterpret_cast<Halves>(state[c]);
      hash = ((hash ^ (hash >> 32U)) + halves[0]) * 0x9e3779b97f4a7c15ULL + halves[1] * 0xbf58476d1ce4e5b9ULL;
    }
    return (hash ^ (hash >> 32U)) * 0x9e3779b97f4a7c15ULL;
  }

  int chunks_ = 1;
  int size_ = 0;
  unsigned shift_ = 0;
  std::unique_ptr<Slots[]> states_;
  std::size_t room_ = 0;    // in chunks
  std::vector<int> table_;  // open addressing; -1 is a free place
};

}  // namespace cleave::diagram
