#include "io/block_list.h"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "io/text.h"
#include "model/sparse.h"

namespace cleave {
namespace {

std::string describe_place(int place) { return place == kInMaster ? "the master" : fmt::format("block {}", place); }

}  // namespace

BlockList::BlockList(const TextFile& file, const Model& model)
    : file_(file),
      model_(model),
      rows_(model.row_names),
      variables_(model.variable_names),
      row_places_(model.rows.size(), kUnlisted),
      variable_places_(model.variables.size(), kUnlisted) {}

void BlockList::place_row(int row, int place, std::string_view where) {
  if (conflicts(row, place)) {
    file_.fail(where, fmt::format("row {} is in both {} and {}; a row can be in only one", quote(model_.row_names[row]),
                                  describe_place(row_places_[row]), describe_place(place)));
  }
  row_places_[row] = place;
  if (place >= 0 && place != std::exchange(last_place_, place)) lists_rows_[place] = true;
}

void BlockList::place_variable(int variable, int place, std::string_view where) {
  if (first_variable_.empty()) first_variable_ = where;
  int& stored = variable_places_[variable];
  if (place != kLinking && (stored == kUnlisted || stored == place)) {
    stored = place;
    return;
  }
  if (stored != kLinking) links_.emplace(variable, std::exchange(stored, kLinking));
  links_.emplace(variable, place);
}

void BlockList::fail_unknown_row(std::string_view name, std::string_view where) {
  const std::string hint = variables_.find(name) != kNoName ? "; that is a variable" : rows_.suggestion(name);
  file_.fail(where, fmt::format("unknown row {}{}", quote(name), hint));
}

int BlockList::place_by_variables(const Row& row) const {
  int place = kUnlisted;
  for (const Term& term : row.terms) {
    const int own = variable_places_[term.index];
    if (own == kLinking) continue;
    if (own < 0 || (place != kUnlisted && place != own)) return kUnlisted;
    place = own;
  }
  if (place < 0 || lists_rows_.at(place)) return kUnlisted;
  const auto reaches_block = [&](const Term& term) {
    return variable_places_[term.index] == place || links_.contains({term.index, place}) ||
           links_.contains({term.index, kLinking});
  };
  return std::ranges::all_of(row.terms, reaches_block) ? place : kUnlisted;
}

void BlockList::check_variables() const {
  for (int i = 0; i < count(model_.rows); ++i) {
    if (row_places_[i] < 0) continue;
    for (const Term& term : model_.rows[i].terms) {
      const int place = variable_places_[term.index];
      if (place == kUnlisted || place == kLinking || place == row_places_[i]) continue;
      return file_.warn(first_variable_,
                        fmt::format("variable {} is listed in {}, but is in row {} of block {}; the rows decide",
                                    quote(model_.variable_names[term.index]), describe_place(place),
                                    quote(model_.row_names[i]), row_places_[i]));
    }
  }
}

Decomposition BlockList::finish() {
  if (!first_variable_.empty()) check_variables();
  Decomposition decomposition;
  std::map<int, std::vector<int>> blocks;
  for (int i = 0; i < count(model_.rows); ++i) {
    file_.step();
    const bool derived = row_places_[i] == kUnlisted && !first_variable_.empty();
    const int place = derived ? place_by_variables(model_.rows[i]) : row_places_[i];
    if (place >= 0) blocks[place].push_back(i);
    if (place == kUnlisted && incomplete_) decomposition.open_rows.push_back(i);
  }
  if (blocks.empty() && decomposition.open_rows.empty()) {
    file_.warn(file_.text(), "no block has a row, so the whole model is in the master");
  }
  for (auto& [number, rows] : blocks) decomposition.blocks.push_back(std::move(rows));
  return decomposition;
}

}  // namespace cleave
