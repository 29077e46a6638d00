#include "pricing/custom/custom_block.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "cleave/error.h"
#include "model/checker.h"
#include "model/numerics.h"
#include "model/sparse.h"
#include "model/validation.h"

namespace cleave {
namespace {

int position_in(const std::vector<int>& sorted, int value) {
  return static_cast<int>(std::ranges::lower_bound(sorted, value) - sorted.begin());
}

}  // namespace

CustomBlock::CustomBlock(const Model& model, const Mip& mip, int index, std::vector<int> rows, double cost_factor)
    : model_(&model), index_(index), rows_(std::move(rows)), cost_factor_(cost_factor) {
  for (const int i : rows_) {
    for (const Term& term : mip.rows[i].terms) variables_.push_back(term.index);
  }
  if (variables_.empty()) fail("has nothing to price: the block's rows have no variable");
  check_work_ = 3 * static_cast<Work>(variables_.size());
  std::ranges::sort(variables_);
  variables_.erase(std::unique(variables_.begin(), variables_.end()), variables_.end());
  check_work_ += 10 * static_cast<Work>(variables_.size());

  block_.variables.reserve(variables_.size());
  for (const int j : variables_) block_.variables.push_back(mip.variables[j]);
  for (const int i : rows_) {
    for (Term& term : block_.rows.emplace_back(mip.rows[i]).terms) term.index = position_in(variables_, term.index);
  }
}

void CustomBlock::match(std::span<const int> solver_variables) {
  std::vector<int> sorted(solver_variables.begin(), solver_variables.end());
  std::ranges::sort(sorted);
  if (sorted != variables_) fail("cannot be used: the search runs on other blocks");
  position_of_.clear();
  for (const int j : solver_variables) position_of_.push_back(position_in(variables_, j));
}

PricingProblem CustomBlock::problem_in(const BlockDomain& domain) const {
  const std::vector<double> zeros(variables_.size());
  PricingProblem problem{variables_, zeros, zeros, zeros, domain.rows};
  for (int j = 0; j < count(position_of_); ++j) {
    problem.lower[position_of_[j]] = domain.lower[j];
    problem.upper[position_of_[j]] = domain.upper[j];
  }
  for (Row& row : problem.rows) {
    for (Term& term : row.terms) term.index = position_of_[term.index];
    normalize(row.terms);
  }
  return problem;
}

void CustomBlock::set_objective(PricingProblem& problem, std::span<const double> objective, double cutoff) const {
  for (int j = 0; j < count(position_of_); ++j) problem.costs[position_of_[j]] = objective[j] / cost_factor_;
  problem.cutoff = cutoff / cost_factor_;
}

std::vector<double> CustomBlock::read_column(std::vector<double> column) const {
  if (column.size() != variables_.size()) {
    fail(fmt::format("returned a column of {} values, but the block has {} variables", column.size(),
                     variables_.size()));
  }
  for (int p = 0; p < count(column); ++p) {
    if (!is_usable(column[p])) fail(fmt::format("returned a column in which {} is {}", variable_name(p), column[p]));
    if (block_.variables[p].integer && is_integral(column[p])) column[p] = std::rint(column[p]);
  }
  for (const auto& [kind, at, value, amount] : find_violations(block_.variables, block_.rows, column)) {
    if (kind == Violation::Kind::kRow) {
      fail(fmt::format("returned a column that breaks {}: {} is outside [{}, {}]",
                       label("row", model_->row_names, rows_[at]), value, block_.rows[at].lower,
                       block_.rows[at].upper));
    }
    const Variable& variable = block_.variables[at];
    fail(fmt::format("returned a column in which {} is {}, which is {}", variable_name(at), value,
                     kind == Violation::Kind::kBound ? fmt::format("outside [{}, {}]", variable.lower, variable.upper)
                                                     : "no integer"));
  }
  std::vector<double> point;
  point.reserve(column.size());
  for (const int p : position_of_) point.push_back(column[p]);
  return point;
}

void CustomBlock::refute(const SparseVector& better, bool is_ray, double value, double claimed) const {
  constexpr int kMostShown = 10;
  std::string shown;
  for (int n = 0; n < std::min(count(better), kMostShown); ++n) {
    shown += fmt::format("{} at {}, ", variable_name(position_of_[better[n].index]), better[n].value);
  }
  shown += better.empty() ? "all variables at 0" : count(better) > kMostShown ? "and more" : "and the rest at 0";
  if (is_ray) fail(fmt::format("claims to be exact, but the costs fall without end in the direction with {}", shown));
  fail(fmt::format("claims to be exact, but missed a point worth {:.10g}, which is less than {:.10g}: the one with {}",
                   value / cost_factor_, claimed / cost_factor_, shown));
}

void CustomBlock::fail(const std::string& cause) const {
  throw InputError(fmt::format("the pricer of block {} {}", index_, cause));
}

std::string CustomBlock::variable_name(int position) const {
  return label("variable", model_->variable_names, variables_[position]);
}

}  // namespace cleave
