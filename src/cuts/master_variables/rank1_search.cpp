#include "cuts/master_variables/rank1_search.h"

#include <algorithm>
#include <array>
#include <functional>
#include <random>
#include <unordered_set>
#include <utility>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr double kLeastViolation = 0.02;  // a cut that is violated by less costs more in pricing than it gains
constexpr int kTriesForNewRow = 5;        // random steps to a row that the cut does not have yet

struct MultiplierPattern {
  std::array<int, 5> multipliers;  // 0 for no row
  int denominator;
};

constexpr std::array<MultiplierPattern, 8> kPatterns{{{{2, 1, 1, 1, 0}, 3},
                                                      {{1, 1, 1, 1, 1}, 2},
                                                      {{1, 1, 1, 1, 1}, 3},
                                                      {{2, 2, 1, 1, 1}, 4},
                                                      {{3, 1, 1, 1, 1}, 4},
                                                      {{2, 2, 2, 1, 1}, 3},
                                                      {{3, 2, 2, 1, 1}, 5},
                                                      {{3, 3, 2, 2, 1}, 4}}};

// A row that could join the cut, with the violation that the cut would then have.
struct Addition {
  int row = -1;
  double violation = -kInfinity;
};

// Builds cuts row by row, and keeps each column's sum up to date.
class Rank1Search {
 public:
  Rank1Search(const PackingSystem& system, Work& work);

  void enumerate_halves();
  void search_locally(const MultiplierPattern& pattern, std::mt19937_64& random);
  std::vector<Rank1Multipliers> take_cuts();

 private:
  void change(int row, int multiplier);
  void add(int row, int multiplier);
  void remove(int position);
  double violation() const;
  double own_gain(int row, int multiplier) const;
  std::vector<Addition> additions(int multiplier);
  Addition best_addition(int multiplier);
  void keep();

  const PackingSystem& system_;
  Work& work_;
  std::vector<int> candidates_;        // the rows with a fractional column
  std::vector<SparseVector> columns_;  // over the candidates
  std::vector<char> has_multiples_;    // by row: some entry is above 1
  std::vector<Rank1Multipliers> cuts_;
  std::unordered_set<std::uint64_t> seen_;

  SparseVector chosen_;
  int denominator_ = 2;
  std::vector<int> sums_;  // by column
  int side_ = 0;
  double activity_ = 0;
  std::vector<double> gains_;  // scratch space by row, all zeros between calls
};

Rank1Search::Rank1Search(const PackingSystem& system, Work& work)
    : system_(system),
      work_(work),
      columns_(system.weights.size()),
      sums_(columns_.size()),
      gains_(system.rows.size()) {
  for (int i = 0; i < count(system.rows); ++i) {
    has_multiples_.push_back(std::ranges::any_of(system.rows[i], [](const Term& e) { return e.value > 1; }) ? 1 : 0);
    if (std::ranges::all_of(system.rows[i], [&](const Term& e) { return is_integral(system.weights[e.index]); }))
      continue;
    candidates_.push_back(i);
    for (const auto& [p, value] : system.rows[i]) columns_[p].push_back({i, value});
  }
}

void Rank1Search::change(int row, int multiplier) {
  side_ += multiplier * system_.sides[row];
  for (const auto& [p, value] : system_.rows[row]) {
    const int before = sums_[p] / denominator_;
    sums_[p] += multiplier * static_cast<int>(value);
    const int rise = sums_[p] / denominator_ - before;
    activity_ += system_.weights[p] * rise;
  }
  work_ += 5 * count(system_.rows[row]);
}

void Rank1Search::add(int row, int multiplier) {
  chosen_.push_back({row, static_cast<double>(multiplier)});
  change(row, multiplier);
}

void Rank1Search::remove(int position) {
  change(chosen_[position].index, -static_cast<int>(chosen_[position].value));
  chosen_.erase(chosen_.begin() + position);
  if (chosen_.empty()) activity_ = 0;
}

double Rank1Search::violation() const {
  const int rounded_side = side_ / denominator_;
  return activity_ - rounded_side;
}

// The activity of the cut that has only this row.
double Rank1Search::own_gain(int row, int multiplier) const {
  double gain = 0;
  if (has_multiples_[row] == 0) return gain;
  for (const auto& [p, value] : system_.rows[row]) {
    const int whole = multiplier * static_cast<int>(value) / denominator_;
    gain += system_.weights[p] * whole;
  }
  return gain;
}

// The rows that would raise some column's rounded coefficient, because its remainder and theirs reach the denominator.
std::vector<Addition> Rank1Search::additions(int multiplier) {
  std::vector<Addition> found;
  for (int p = 0; p < count(sums_); ++p) {
    if (sums_[p] == 0 || sums_[p] % denominator_ == 0) continue;
    const int missing = denominator_ - sums_[p] % denominator_;
    for (const auto& [i, value] : columns_[p]) {
      if ((value == 1 ? multiplier : multiplier * static_cast<int>(value) % denominator_) < missing) continue;
      if (gains_[i] == 0) found.push_back({i});
      gains_[i] += system_.weights[p];
    }
    work_ += 3 * count(columns_[p]);
  }
  for (auto& [i, violation] : found) {
    const int rounded_side = (side_ + multiplier * system_.sides[i]) / denominator_;
    violation = activity_ + std::exchange(gains_[i], 0) + own_gain(i, multiplier) - rounded_side;
  }
  std::erase_if(found,
                [&](const Addition& a) { return std::ranges::find(chosen_, a.row, &Term::index) != chosen_.end(); });
  work_ += 100 + count(sums_) + 15 * count(found);
  return found;
}

Addition Rank1Search::best_addition(int multiplier) {
  const std::vector<Addition> found = additions(multiplier);
  return found.empty() ? Addition{} : std::ranges::max(found, {}, &Addition::violation);
}

void Rank1Search::keep() {
  if (violation() < kLeastViolation) return;
  SparseVector rows = chosen_;
  normalize(rows);
  if (seen_.insert(mix(hash_of(rows), denominator_)).second)
    cuts_.push_back({std::move(rows), denominator_, violation()});
}

void Rank1Search::enumerate_halves() {
  denominator_ = 2;
  for (const int first : candidates_) {
    add(first, 1);
    keep();
    for (const Addition& second : additions(1)) {
      // In a violated triple of rows with side 1, the columns in two or more rows weigh over 1. So those in some pair
      // weigh over 1/3, and that pair's own violation is above -2/3.
      if (second.row < first || second.violation < -2.0 / 3) continue;
      add(second.row, 1);
      keep();
      if (const Addition third = best_addition(1); third.violation >= kLeastViolation) {
        add(third.row, 1);
        keep();
        remove(2);
      }
      remove(1);
    }
    remove(0);
  }
}

// Starts from rows that share columns, and exchanges one at a time while that helps.
void Rank1Search::search_locally(const MultiplierPattern& pattern, std::mt19937_64& random) {
  if (candidates_.empty()) return;
  denominator_ = pattern.denominator;
  int row = candidates_[random() % candidates_.size()];
  for (const int multiplier : pattern.multipliers) {
    if (multiplier == 0) break;
    for (int attempt = 0; attempt < kTriesForNewRow && std::ranges::find(chosen_, row, &Term::index) != chosen_.end();
         ++attempt) {
      const SparseVector& neighbours = columns_[system_.rows[row][random() % system_.rows[row].size()].index];
      row = neighbours[random() % neighbours.size()].index;
    }
    add(row, multiplier);
  }
  for (int unchanged = 0; unchanged < count(chosen_); ++unchanged) {
    const double before = violation();
    const Term oldest = chosen_.front();
    remove(0);
    const Addition best = best_addition(static_cast<int>(oldest.value));
    const bool better = best.violation > before + kIntegralityTolerance;
    add(better ? best.row : oldest.index, static_cast<int>(oldest.value));
    if (better) unchanged = 0;
  }
  keep();
  while (!chosen_.empty()) remove(0);
}

std::vector<Rank1Multipliers> Rank1Search::take_cuts() {
  std::ranges::stable_sort(cuts_, std::greater{}, &Rank1Multipliers::violation);
  return std::move(cuts_);
}

}  // namespace

std::vector<Rank1Multipliers> find_rank1_cuts(const PackingSystem& system, int restarts, std::uint64_t seed,
                                              Work& work) {
  Rank1Search search(system, work);
  search.enumerate_halves();
  std::mt19937_64 random(seed);
  for (int restart = 0; restart < restarts; ++restart)
    search.search_locally(kPatterns[restart % kPatterns.size()], random);
  return search.take_cuts();
}

}  // namespace cleave
