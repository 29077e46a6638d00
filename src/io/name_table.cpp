#include "io/name_table.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "cleave/error.h"
#include "io/text.h"
#include "model/sparse.h"

namespace cleave {
namespace {

template <typename Integer>
std::uint64_t load(const char* bytes) {
  Integer value = 0;
  std::memcpy(&value, bytes, sizeof value);
  return value;
}

// Reads whole words, of which the last may overlap the one before.
std::uint32_t hash_name(std::string_view name) {
  const char* bytes = name.data();
  const std::size_t size = name.size();
  std::uint64_t hash = size;
  std::uint64_t tail = 0;
  if (size >= 8) {
    for (std::size_t at = 0; at + 8 < size; at += 8) hash = mix(hash, load<std::uint64_t>(bytes + at));
    tail = load<std::uint64_t>(bytes + size - 8);
  } else if (size >= 4) {
    tail = load<std::uint32_t>(bytes) | (load<std::uint32_t>(bytes + size - 4) << 32U);
  } else {
    for (const char c : name) tail = (tail << 8U) | static_cast<unsigned char>(c);
  }
  return static_cast<std::uint32_t>((mix(hash, tail) * 0x9e3779b97f4a7c15ULL) >> 32U);
}

}  // namespace

std::size_t NameTable::probe(std::string_view name, std::uint32_t hash) const {
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = hash & mask;
  while (slots_[at].index != kNoName && (slots_[at].hash != hash || names_[slots_[at].index] != name)) {
    at = (at + 1) & mask;
  }
  return at;
}

int NameTable::find(std::string_view name) const { return slots_[probe(name, hash_name(name))].index; }

std::pair<int, bool> NameTable::insert(std::string_view name) { return insert(name, hash_name(name)); }

std::pair<int, bool> NameTable::insert(std::string_view name, std::uint32_t hash) {
  Slot& slot = slots_[probe(name, hash)];
  if (slot.index != kNoName) return {slot.index, false};
  slot = {hash, count(names_)};
  names_.push_back(name);
  if (2 * names_.size() > slots_.size()) resize(2 * slots_.size());
  return {count(names_) - 1, true};
}

// A large table misses the cache at every probe, so the slots of a batch are fetched together.
std::string_view NameTable::insert_all(std::span<const std::string_view> names) {
  if (names.size() > names_.size()) names_.reserve(names_.size() + names.size());
  if (2 * names_.capacity() > slots_.size()) resize(std::bit_ceil(2 * names_.capacity()));
  std::array<std::uint32_t, 32> hashes{};
  while (!names.empty()) {
    const std::size_t batch = std::min(names.size(), hashes.size());
    for (std::size_t k = 0; k < batch; ++k) {
      hashes[k] = hash_name(names[k]);
      __builtin_prefetch(&slots_[hashes[k] & (slots_.size() - 1)]);
    }
    for (std::size_t k = 0; k < batch; ++k) {
      if (!names[k].empty() && !insert(names[k], hashes[k]).second) return names[k];
    }
    names = names.subspan(batch);
  }
  return {};
}

void NameTable::resize(std::size_t slot_count) {
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(slot_count));
  for (const Slot& slot : old) {
    if (slot.index != kNoName) slots_[probe(names_[slot.index], slot.hash)] = slot;
  }
}

int NameFinder::find(std::string_view name) {
  for (std::size_t tried = 0; tried < names_.size() && (tried == 0 || steps_left_ > 0); ++tried) {
    if (next_ == names_.size()) next_ = 0;
    if (names_[next_++] == name) return static_cast<int>(next_ - 1);
    if (steps_left_ > 0) --steps_left_;
  }
  if (steps_left_ > 0) return kNoName;
  if (table_.names().empty()) {
    table_.insert_all(std::vector<std::string_view>(names_.begin(), names_.end()));
    if (table_.names().size() < names_.size()) throw InputError("the model's names must be unique and not empty");
  }
  const int index = table_.find(name);
  next_ = index + 1;
  return index;
}

void require_names(const Model& model) {
  if (model.row_names.size() != model.rows.size() || model.variable_names.size() != model.variables.size()) {
    throw InputError("the model needs a name for each variable and each row");
  }
}

}  // namespace cleave
