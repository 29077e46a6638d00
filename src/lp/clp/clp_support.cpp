#include "lp/clp/clp_support.h"

#include <cmath>

#include <ClpEventHandler.hpp>
#include <CoinError.hpp>

#include "model/sparse.h"

namespace cleave {
namespace {

constexpr double kLargestBound = 1e20;  // Clp takes a larger one for none
constexpr double kLargestCost = 1e24;   // Clp aborts the process on larger ones

// Stops a solve at the deadline, or when it has used up its steps. Clp can cycle for ever, even without pivoting.
class Watchdog final : public ClpEventHandler {
 public:
  // Clp goes on after -1 and stops after 0.
  int event(Event which) override {
    constexpr int kStepsPerFactorization = 10;
    if (which != endOfIteration && which != endOfFactorization) return -1;
    steps -= which == endOfIteration ? 1 : kStepsPerFactorization;
    return steps < 0 || deadline.expired() ? 0 : -1;
  }
  ClpEventHandler* clone() const override { return new Watchdog(*this); }

  Deadline deadline;
  Work steps = kUnlimitedWork;
};

Watchdog& watchdog_of(const ClpSimplex& simplex) { return *static_cast<Watchdog*>(simplex.eventHandler()); }

LpStatus status_of(const ClpSimplex& simplex) {
  switch (simplex.status()) {
    case 0:
      return LpStatus::kOptimal;
    case 1:
      return LpStatus::kInfeasible;
    case 2:
      return LpStatus::kUnbounded;
    case 3:  // also when it gives up cleaning a solution, at a limit of its own
      return simplex.numberIterations() >= simplex.maximumIterations() ? LpStatus::kStopped : LpStatus::kFailed;
    case 5:
      return watchdog_of(simplex).deadline.expired() ? LpStatus::kStopped : LpStatus::kFailed;
    default:
      return LpStatus::kFailed;
  }
}

// Puts a non-basic variable on one of its bounds, if it has any. Returns whether it is or was off its bounds.
bool settle(unsigned char& flags, double& value, double lower, double upper, double reduced_cost) {
  constexpr int kStatusBits = 7;  // the others mark the last solve's artificial bounds and rejected pivots
  const int status = flags &= kStatusBits;
  if (status == ClpSimplex::basic) return false;
  const bool has_lower = lower > -kLargestBound, has_upper = upper < kLargestBound;
  if (!has_lower && !has_upper) {
    flags = ClpSimplex::isFree;
    value = 0;
    return true;
  }
  const bool prefers_upper =
      status == ClpSimplex::atUpperBound || (status != ClpSimplex::atLowerBound && reduced_cost < 0);
  const bool up = has_upper && (prefers_upper || !has_lower);
  flags = lower == upper ? ClpSimplex::isFixed : (up ? ClpSimplex::atUpperBound : ClpSimplex::atLowerBound);
  value = up ? upper : lower;
  return status == ClpSimplex::isFree || status == ClpSimplex::superBasic;
}

}  // namespace

void PackedVectors::append(const SparseVector& terms) {
  for (const auto& [index, value] : terms) {
    indices.push_back(index);
    values.push_back(value);
  }
  starts.push_back(count(indices));
}

std::unique_ptr<ClpSimplex> make_simplex(const Mip& mip, const Deadline& deadline) {
  PackedVectors columns;
  for (const SparseVector& column : transpose(mip.rows, mip.variable_count())) columns.append(column);
  std::vector<double> lower, upper, cost, row_lower, row_upper;
  for (const Variable& variable : mip.variables) {
    lower.push_back(to_coin(variable.lower));
    upper.push_back(to_coin(variable.upper));
    cost.push_back(variable.cost);
  }
  for (const Row& row : mip.rows) {
    row_lower.push_back(to_coin(row.lower));
    row_upper.push_back(to_coin(row.upper));
  }
  auto simplex = std::make_unique<ClpSimplex>();
  guarded(simplex, [&] {
    simplex->setLogLevel(0);
    simplex->loadProblem(mip.variable_count(), mip.row_count(), columns.starts.data(), columns.indices.data(),
                         columns.values.data(), lower.data(), upper.data(), cost.data(), row_lower.data(),
                         row_upper.data());
    const Watchdog watchdog;
    simplex->passInEventHandler(&watchdog);
  });
  stop_at(*simplex, deadline);
  return simplex;
}

void append_rows(ClpSimplex& simplex, std::span<const Row> rows) {
  if (rows.empty()) return;
  PackedVectors packed;
  std::vector<double> lower, upper;
  for (const Row& row : rows) {
    packed.append(row.terms);
    lower.push_back(to_coin(row.lower));
    upper.push_back(to_coin(row.upper));
  }
  simplex.addRows(count(rows), lower.data(), upper.data(), packed.starts.data(), packed.indices.data(),
                  packed.values.data());
}

void stop_at(ClpSimplex& simplex, const Deadline& deadline) { watchdog_of(simplex).deadline = deadline; }

LpStatus run_simplex(std::unique_ptr<ClpSimplex>& simplex, Simplex method, int start_options) {
  const std::span costs(simplex->getObjCoefficients(), simplex->numberColumns());
  if (!std::ranges::all_of(costs, [](double cost) { return std::abs(cost) < kLargestCost; })) return LpStatus::kFailed;
  watchdog_of(*simplex).steps = 5000 + 100 * (Work{simplex->numberRows()} + simplex->numberColumns());
  LpStatus status = LpStatus::kFailed;
  try {
    guarded(simplex,
            [&] { method == Simplex::kPrimal ? simplex->primal(0, start_options) : simplex->dual(0, start_options); });
    status = status_of(*simplex);
  } catch (const CoinError&) {
    status = LpStatus::kFailed;
  }
  watchdog_of(*simplex).steps = kUnlimitedWork;  // Cbc would take a stopped LP for infeasible
  return status;
}

bool has_doubts(const ClpSimplex& simplex) {
  // 1: probably infeasible, but not proven; 2 to 4: only the scaled problem is solved; 5: some pivots were given up.
  return simplex.status() <= 1 && simplex.secondaryStatus() >= 1 && simplex.secondaryStatus() <= 5;
}

bool settle_non_basic(ClpSimplex& simplex) {
  unsigned char* flags = simplex.statusArray();
  bool loose = false;
  for (int j = 0; j < simplex.numberColumns(); ++j) {
    loose |= settle(*flags++, simplex.primalColumnSolution()[j], simplex.getColLower()[j], simplex.getColUpper()[j],
                    simplex.getReducedCost()[j]);
  }
  for (int i = 0; i < simplex.numberRows(); ++i) {
    loose |= settle(*flags++, simplex.primalRowSolution()[i], simplex.getRowLower()[i], simplex.getRowUpper()[i],
                    simplex.getRowPrice()[i]);
  }
  return loose;
}

Work simplex_work(const ClpSimplex& simplex, int iterations) {
  const Work rows = simplex.numberRows();
  const Work pivot = 1000 + 60 * rows + 4 * Work{simplex.numberColumns()} + simplex.getNumElements();
  return (iterations + 8) * pivot;  // setting up and factorising cost as much as several pivots
}

}  // namespace cleave
