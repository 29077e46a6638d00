#include "lp/cgl_cuts.h"

#include <algorithm>
#include <cmath>

#include <CglClique.hpp>
#include <CglGomory.hpp>
#include <CoinError.hpp>
#include <OsiClpSolverInterface.hpp>
#include <OsiCuts.hpp>

#include "lp/clp/clp_support.h"
#include "model/conditioning.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr int kLongestGomoryCut = 1000;  // in terms; the default drops nearly all cuts of a large model
constexpr int kRestoringPivots = 100;    // the basis is given, so more would mean another vertex
constexpr int kPivotsPerGenerator = 30;  // what one call costs, roughly

// Cgl's tolerances are absolute, and it asserts on what they let through.
bool is_well_scaled(const Mip& mip) {
  constexpr double kLargest = 1e7;
  const Conditioning numbers = conditioning_of(mip);
  return numbers.has_coefficients_within(kLargest) && std::max(numbers.largest_side, numbers.largest_bound) <= kLargest;
}

ClpSimplex::Status to_clp(BasisStatus status) {
  if (status == BasisStatus::kBasic) return ClpSimplex::basic;
  if (status == BasisStatus::kFree) return ClpSimplex::superBasic;
  return status == BasisStatus::kAtUpper ? ClpSimplex::atUpperBound : ClpSimplex::atLowerBound;
}

// Without costs every feasible basis is optimal, so Clp stays at the vertex.
bool restore_vertex(std::unique_ptr<ClpSimplex>& simplex, const Mip& mip, const Lp& lp) {
  for (int j = 0; j < mip.variable_count(); ++j) {
    simplex->setObjectiveCoefficient(j, 0);
    simplex->setColumnStatus(j, to_clp(lp.column_status(j)));
  }
  for (int i = 0; i < mip.row_count(); ++i) simplex->setRowStatus(i, to_clp(lp.row_status(i)));
  simplex->setColSolution(lp.values().data());
  simplex->scaling(0);
  simplex->setMaximumIterations(kRestoringPivots);
  return run_simplex(simplex, Simplex::kPrimal) == LpStatus::kOptimal;
}

void run(CglGenerator generator, const OsiSolverInterface& solver, OsiCuts& cuts) {
  switch (generator) {
    case CglGenerator::kGomory: {
      CglGomory gomory;
      gomory.setLimit(kLongestGomoryCut);
      gomory.setLimitAtRoot(kLongestGomoryCut);
      return gomory.generateCuts(solver, cuts);
    }
    case CglGenerator::kClique: {
      CglClique cliques;
      cliques.setStarCliqueReport(false);
      cliques.setRowCliqueReport(false);
      return cliques.generateCuts(solver, cuts);
    }
  }
}

// Adds sign * terms <= sign * side, if the side is finite.
void add_side(const CoinPackedVector& terms, double sign, double side, std::vector<Row>& rows) {
  if (!(std::abs(side) < 1e20)) return;
  Row& row = rows.emplace_back(Row{{}, -kInfinity, sign * side});
  for (int k = 0; k < terms.getNumElements(); ++k) {
    row.terms.push_back({terms.getIndices()[k], sign * terms.getElements()[k]});
  }
  normalize(row.terms);
}

}  // namespace

bool suits_cgl_clique(const Mip& mip) {
  return std::ranges::all_of(mip.variables, [](const Variable& variable) { return variable.lower >= 0; });
}

bool suits_cgl_gomory(const Mip& mip) {
  constexpr double kWidestRange = 1e4;
  return std::ranges::none_of(mip.variables, [](const Variable& variable) {
    return variable.integer && variable.upper - variable.lower > kWidestRange;
  });
}

CglCuts::CglCuts(const Mip& mip, const Lp& lp)
    : suits_gomory_(suits_cgl_gomory(mip)), suits_clique_(suits_cgl_clique(mip)) {
  if (mip.rows.empty() || !is_well_scaled(mip)) return;
  try {
    std::unique_ptr<ClpSimplex> simplex = make_simplex(mip);
    const bool restored = restore_vertex(simplex, mip, lp);
    work_ += 2 * simplex_work(*simplex, simplex->numberIterations());
    if (!restored) return;
    solver_ = std::make_unique<OsiClpSolverInterface>(simplex.release(), true);
    solver_->messageHandler()->setLogLevel(0);
    solver_->setWarmStart(nullptr);  // makes it read the basis
    for (int j = 0; j < mip.variable_count(); ++j) {
      if (mip.variables[j].integer) solver_->setInteger(j);
    }
  } catch (const CoinError&) {
    solver_.reset();
  }
}

CglCuts::~CglCuts() = default;

std::vector<Row> CglCuts::generate(CglGenerator generator) try {
  if (!solver_ || !(generator == CglGenerator::kClique ? suits_clique_ : suits_gomory_)) return {};
  OsiCuts cuts;
  guarded(solver_, [&] { run(generator, *solver_, cuts); });
  work_ += simplex_work(*solver_->getModelPtr(), kPivotsPerGenerator + 3 * cuts.sizeRowCuts());
  std::vector<Row> rows;
  for (int k = 0; k < cuts.sizeRowCuts(); ++k) {
    const OsiRowCut& cut = cuts.rowCut(k);
    add_side(cut.row(), 1, cut.ub(), rows);
    add_side(cut.row(), -1, cut.lb(), rows);
  }
  return rows;
} catch (const CoinError&) {
  return {};
}

}  // namespace cleave
