#include "engine/clp_support.h"

#include <ClpEventHandler.hpp>

#include "model/sparse.h"

namespace cleave {
namespace {

class DeadlineHandler final : public ClpEventHandler {
 public:
  explicit DeadlineHandler(const Deadline& deadline) : deadline_(deadline) {}

  // Clp goes on after -1 and stops after 0.
  int event(Event which) override { return which == endOfIteration && deadline_.expired() ? 0 : -1; }
  ClpEventHandler* clone() const override { return new DeadlineHandler(*this); }

 private:
  Deadline deadline_;
};

}  // namespace

void PackedVectors::append(const SparseVector& terms) {
  for (const auto& [index, value] : terms) {
    indices.push_back(index);
    values.push_back(value);
  }
  starts.push_back(count(indices));
}

void load_relaxation(ClpSimplex& simplex, const Mip& mip) {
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
  simplex.setLogLevel(0);
  simplex.loadProblem(mip.variable_count(), mip.row_count(), columns.starts.data(), columns.indices.data(),
                      columns.values.data(), lower.data(), upper.data(), cost.data(), row_lower.data(),
                      row_upper.data());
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

void stop_at(ClpSimplex& simplex, const Deadline& deadline) {
  const DeadlineHandler handler(deadline);
  simplex.passInEventHandler(&handler);
}

Work simplex_work(const ClpSimplex& simplex, int iterations) {
  const Work rows = simplex.numberRows();
  const Work pivot = 1000 + 60 * rows + 4 * Work{simplex.numberColumns()} + simplex.getNumElements();
  return (iterations + 8) * pivot;  // setting up and factorising cost as much as several pivots
}

}  // namespace cleave
