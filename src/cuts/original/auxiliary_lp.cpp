#include "cuts/original/auxiliary_lp.h"

#include <algorithm>

#include "lp/tableau.h"
#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr double kMinFractionality = 0.01;  // nearer to an integer, a tableau row gives a weak and inexact cut
constexpr int kPivotsBetweenChecks = 1000;  // of the budget

Work nonzeros(const Mip& mip) {
  Work total = 0;
  for (const Row& row : mip.rows) total += count(row.terms);
  return total;
}

}  // namespace

AuxiliaryLp::AuxiliaryLp(LinearRelaxation& whole, AuxiliaryMemory& memory, Face face, std::span<const double> objective,
                         const Deadline& deadline)
    : whole_(whole), memory_(memory), face_(std::move(face)), lp_(face_.relaxation().mip, deadline) {
  fit_memory();
  for (int j = 0; j < lp_.column_count(); ++j) {
    lp_.set_cost(j, objective[j]);
    lp_.set_column_status(j, memory_.column_status[face_.whole_column(j)]);
  }
  for (int i = 0; i < lp_.row_count(); ++i) lp_.set_row_status(i, memory_.row_status[face_.whole_row(i)]);
}

void AuxiliaryLp::fit_memory() {
  memory_.ages.resize(whole_.mip.rows.size());
  memory_.row_status.resize(whole_.mip.rows.size(), BasisStatus::kBasic);
  memory_.column_status.resize(whole_.mip.variables.size(), BasisStatus::kAtLower);
}

bool AuxiliaryLp::solve(Budget& budget) {
  lp_.add_rows(std::span(face_.relaxation().mip.rows).subspan(lp_.row_count()));
  LpStatus status = LpStatus::kStopped;
  while (status == LpStatus::kStopped && lp_.row_count() > 0 && !budget.spent()) {
    const Work before = lp_.work();
    status = lp_.solve(Simplex::kDual, kPivotsBetweenChecks);
    budget.charge(lp_.work() - before);
  }
  return status == LpStatus::kOptimal;
}

std::vector<SparseVector> AuxiliaryLp::fractional_tableau_rows(int limit, Budget& budget) const {
  const LinearRelaxation& small = face_.relaxation();
  std::vector<std::pair<double, int>> ranked;
  const auto consider = [&](int variable, double value) {
    if (fractionality(value) >= kMinFractionality) ranked.emplace_back(-fractionality(value), variable);
  };
  for (int j = 0; j < lp_.column_count(); ++j) {
    if (small.mip.variables[j].integer && lp_.column_status(j) == BasisStatus::kBasic) consider(j, lp_.values()[j]);
  }
  for (int i = 0; i < lp_.row_count(); ++i) {
    if (small.integral[i] && lp_.row_status(i) == BasisStatus::kBasic) {
      consider(lp_.column_count() + i, lp_.activities()[i]);
    }
  }
  std::ranges::sort(ranked);
  std::vector<int> basic;
  for (int k = 0; k < std::min(limit, count(ranked)); ++k) basic.push_back(ranked[k].second);
  budget.charge((40 + count(basic)) * nonzeros(small.mip));
  return tableau_multipliers(lp_, small.mip.rows, basic);
}

void AuxiliaryLp::add(Row cut) {
  whole_.add(std::move(cut));
  face_.add_row(whole_, whole_.mip.row_count() - 1);
  fit_memory();
}

void AuxiliaryLp::age_cuts(int max_age) {
  std::vector<int> old;
  for (int i = 0; i < lp_.row_count(); ++i) {
    if (face_.whole_row(i) < memory_.first_cut) continue;
    int& age = memory_.ages[face_.whole_row(i)];
    age = lp_.row_status(i) == BasisStatus::kBasic ? age + 1 : 0;
    if (age >= max_age) old.push_back(i);
  }
  lp_.remove_rows(old);
  face_.remove_rows(old);
}

void AuxiliaryLp::retire() {
  for (int j = 0; j < lp_.column_count(); ++j) memory_.column_status[face_.whole_column(j)] = lp_.column_status(j);
  for (int i = 0; i < lp_.row_count(); ++i) memory_.row_status[face_.whole_row(i)] = lp_.row_status(i);
  std::vector<bool> held(whole_.mip.rows.size());
  for (int i = 0; i < face_.relaxation().mip.row_count(); ++i) held[face_.whole_row(i)] = true;
  std::vector<int> dropped;
  for (int i = memory_.first_cut; i < count(held); ++i) {
    if (!held[i]) dropped.push_back(i);
  }
  whole_.remove(dropped);
  erase_positions(memory_.ages, dropped);
  erase_positions(memory_.row_status, dropped);
}

}  // namespace cleave
