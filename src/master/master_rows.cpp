#include "master/master_rows.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/numerics.h"

namespace cleave {

MasterRows::MasterRows(const Reformulation& reformulation)
    : reformulation_(reformulation),
      linear_(transpose(reformulation.master.rows, reformulation.master.variable_count())),
      rounded_(linear_.size()),
      denominators_(model_row_count()),
      functions_(reformulation.class_count()),
      indicators_(reformulation.class_count()),
      sums_(model_row_count()) {}

const Row& MasterRows::row(int i) const {
  return i < model_row_count() ? reformulation_.master.rows[i] : added_[i - model_row_count()].row->row;
}

bool MasterRows::is_plain(int i) const {
  return i < model_row_count() || added_[i - model_row_count()].row->is_plain();
}

void MasterRows::set_added(std::vector<WarmStart::AddedRow> added) {
  const bool same = std::ranges::equal(added, added_, {}, &WarmStart::AddedRow::row, &WarmStart::AddedRow::row);
  if (!same) forget_added_rows();
  added_ = std::move(added);
  if (!same) index_added_rows();
}

void MasterRows::forget_added_rows() {
  for (const WarmStart::AddedRow& added : added_) {
    for (const Term& term : added.row->row.terms) linear_[term.index].pop_back();
  }
  for (SparseVector& weights : rounded_) weights.clear();
  for (std::vector<RowFunction>& functions : functions_) functions.clear();
  for (std::vector<RowFunction>& functions : indicators_) functions.clear();
}

void MasterRows::index_added_rows() {
  sums_.resize(size());
  denominators_.assign(size(), 0);
  for (int i = model_row_count(); i < size(); ++i) {
    const MasterRow& added = *added_[i - model_row_count()].row;
    for (const auto& [j, value] : added.row.terms) linear_[j].push_back({i, value});
    for (const auto& [k, function] : added.functions) {
      functions_[k].push_back({i, &function});
      if (const auto* sum = std::get_if<RoundedSum>(&function)) {
        denominators_[i] = sum->denominator;
        const int first = reformulation_.classes[k].first;
        for (const auto& [j, weight] : sum->weights) rounded_[first + j].push_back({i, weight});
      } else {
        indicators_[k].push_back({i, &function});
      }
    }
  }
}

SparseVector MasterRows::entries(const Column& column) const {
  touched_.clear();
  const auto add = [&](const SparseVector& terms, double factor) {
    for (const auto& [i, value] : terms) {
      if (sums_[i] == 0) touched_.push_back(i);
      sums_[i] += factor * value;
    }
  };
  const int first = reformulation_.classes[column.block_class].first;
  for (const auto& [j, value] : column.values) {
    add(linear_[first + j], value);
    if (!column.is_ray) add(rounded_[first + j], value);
  }

  SparseVector entries;
  entries.reserve(touched_.size() + 1);  // the master appends the convexity row's
  for (const int i : touched_) {
    double value = std::exchange(sums_[i], 0);
    if (denominators_[i] > 0) value = std::floor((value + 0.5) / denominators_[i]);
    if (std::abs(value) > kLpNoise) entries.push_back({i, value});  // terms that cancel leave such traces
  }
  for (const auto& [i, function] : indicators_[column.block_class]) {
    if (!column.is_ray && evaluate(*function, column.values) != 0) entries.push_back({i, 1});
  }
  return entries;
}

}  // namespace cleave
