// Collects what a decomposition file says, whatever its format, and explains where that does not fit the model.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cleave/decomposition.h"
#include "io/name_table.h"
#include "io/text_file.h"

namespace cleave {

// A row's or variable's place is one of these, or the number that the file gives its block.
inline constexpr int kUnlisted = -1;
inline constexpr int kInMaster = -2;
inline constexpr int kLinking = -3;

// In all functions, `where` is the view into the file that a message should point to.
class BlockList {
 public:
  BlockList(const TextFile& file, const Model& model);

  NameFinder& rows() { return rows_; }
  NameFinder& variables() { return variables_; }
  int block_count() const { return static_cast<int>(lists_rows_.size()); }

  // Unlisted rows are then open, rather than in the master.
  void mark_incomplete() { incomplete_ = true; }
  void open_block(int block) { lists_rows_.try_emplace(block, false); }
  // Whether the row already has another place, which makes `place_row` fail.
  bool conflicts(int row, int place) const { return row_places_[row] != kUnlisted && row_places_[row] != place; }
  void place_row(int row, int place, std::string_view where);
  // A variable that is placed in two blocks links them.
  void place_variable(int variable, int place, std::string_view where);
  [[noreturn]] void fail_unknown_row(std::string_view name, std::string_view where);

  // A block that lists no rows gets the unlisted rows whose variables are all its own, or link it to other blocks.
  Decomposition finish();

 private:
  int place_by_variables(const Row& row) const;
  void check_variables() const;

  const TextFile& file_;
  const Model& model_;
  NameFinder rows_;
  NameFinder variables_;
  std::map<int, bool> lists_rows_;  // for each block
  int last_place_ = kUnlisted;      // spares a look-up for each row
  std::vector<int> row_places_;
  std::vector<int> variable_places_;
  std::set<std::pair<int, int>> links_;  // each linking variable with each place that lists it
  std::string_view first_variable_;      // empty if the file lists none
  bool incomplete_ = false;
};

}  // namespace cleave
