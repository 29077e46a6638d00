// From names to indices. A large model looks up millions of names, so nothing here copies or allocates per name.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/words.h"
#include "cleave/model.h"

namespace cleave {

inline constexpr int kNoName = -1;

// Numbers names in the order of their arrival. It keeps views: the names must outlive it.
class NameTable {
 public:
  NameTable() : slots_(16) {}

  // The name's index, or kNoName.
  int find(std::string_view name) const;
  // The name's index, and whether it is new.
  std::pair<int, bool> insert(std::string_view name);
  // Much faster than one by one. Skips empty names, stops at a name that is not new, and returns that, or else nothing.
  std::string_view insert_all(std::span<const std::string_view> names);
  const std::vector<std::string_view>& names() const { return names_; }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    int index = kNoName;
  };

  // The slot that holds `name`, or the empty one where it belongs.
  std::size_t probe(std::string_view name, std::uint32_t hash) const;
  std::pair<int, bool> insert(std::string_view name, std::uint32_t hash);
  void resize(std::size_t slot_count);

  std::vector<Slot> slots_;  // open addressing; a power of two, and at most half full
  std::vector<std::string_view> names_;
};

// Looks up names in a model's list of unique names. Files mostly follow the list's order, so it searches onward from
// the last hit, and builds a table only once that has cost as much as the table would.
class NameFinder {
 public:
  explicit NameFinder(std::span<const std::string> names) : names_(names), steps_left_(4 * names.size()) {}

  // The name's index, or kNoName.
  int find(std::string_view name);
  std::string suggestion(std::string_view unknown) const { return nearest_name_hint(unknown, names_); }

 private:
  std::span<const std::string> names_;
  std::size_t next_ = 0;
  std::size_t steps_left_;
  NameTable table_;
};

// Throws InputError unless the model has as many names as variables and rows.
void require_names(const Model& model);

}  // namespace cleave
