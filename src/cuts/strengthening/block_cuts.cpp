#include "cuts/strengthening/block_cuts.h"

#include <cmath>

#include "cuts/original/original_separators.h"
#include "lp/lp.h"
#include "model/numerics.h"

namespace cleave {
namespace {

constexpr int kPricingCutRounds = 5;   // of cutting at the root of a pricing problem
constexpr int kChiefIterations = 200;  // for one cut; each is an LP and a pricing call

// For each variable, whether some row may keep it from moving the way that lowers `objective`.
std::vector<bool> locked_variables(const Mip& block, std::span<const double> objective) {
  std::vector<bool> locked(objective.size());
  for (const Row& row : block.rows) {
    for (const auto& [j, value] : row.terms) {
      if (std::isfinite(value * objective[j] > 0 ? row.lower : row.upper)) locked[j] = true;
    }
  }
  return locked;
}

// The LP that proposes a cut's normal vector a, given the block's points p that are known so far:
//
//   min |a|_1   subject to   a * (outside - inside) = -1   and   a * (p - inside) >= 0.
//
// The thesis takes any feasible a; the 1-norm keeps it sparse. Coefficient j is variable 2j less variable 2j + 1.
class Chief {
 public:
  Chief(std::span<const double> inside, std::span<const double> outside, const Deadline& deadline)
      : inside_(inside), lp_(Mip{std::vector<Variable>(2 * inside.size(), {.cost = 1})}, deadline) {
    add(difference(to_sparse(outside)), -1, -1);
  }

  void add_point(const SparseVector& point) { add(difference(point), 0, kInfinity); }
  void add_ray(const SparseVector& ray) { add(ray, 0, kInfinity); }

  std::optional<std::vector<double>> solve(Budget& budget) {
    const Work before = lp_.work();
    const LpStatus status = lp_.solve(Simplex::kDual);
    budget.charge(lp_.work() - before);
    if (status != LpStatus::kOptimal) return std::nullopt;
    std::vector<double> normal(inside_.size());
    for (int j = 0; j < count(normal); ++j) normal[j] = lp_.values()[2 * j] - lp_.values()[2 * j + 1];
    return normal;
  }

 private:
  SparseVector difference(const SparseVector& point) const {
    std::vector<double> dense = to_dense(point, count(inside_));
    for (int j = 0; j < count(dense); ++j) dense[j] -= inside_[j];
    return to_sparse(dense, kZeroTolerance);
  }

  void add(const SparseVector& direction, double lower, double upper) {
    Row row{{}, lower, upper};
    for (const auto& [j, value] : direction) row.terms.insert(row.terms.end(), {{2 * j, value}, {2 * j + 1, -value}});
    lp_.add_rows({&row, 1});
  }

  std::span<const double> inside_;
  Lp lp_;
};

}  // namespace

BlockPricer whole_block_pricer(const Mip& block) {
  BlockPricer pricer(block, true);
  pricer.set_domain(full_domain(block));
  return pricer;
}

std::optional<Row> reduced_cost_cut(const Mip& block, std::span<const double> objective, double bound) {
  if (!std::isfinite(bound)) return std::nullopt;
  const std::vector<bool> locked = locked_variables(block, objective);
  Row cut{{}, -kInfinity, -bound};
  double most = 0;  // the largest left side within the variables' bounds
  for (const auto& [j, cost] : to_sparse(objective)) {
    const Variable& variable = block.variables[j];
    const double cheap = cost > 0 ? variable.lower : variable.upper, dear = cost > 0 ? variable.upper : variable.lower;
    if (!locked[j] && std::isfinite(cheap)) {
      cut.upper += cost * cheap;
    } else if (std::abs(cost * (dear - cheap)) < kZeroTolerance) {
      cut.upper += cost * dear;
    } else {
      cut.terms.push_back({j, -cost});
      most -= cost * cheap;
    }
  }
  if (cut.terms.empty() || most <= cut.upper) return std::nullopt;
  return cut;
}

std::vector<Row> pricing_cuts(const Mip& block, std::span<const double> objective, Budget& budget) {
  Mip problem = block;
  for (int j = 0; j < count(objective); ++j) problem.variables[j].cost = objective[j];
  OriginalSeparators separators(problem, {.objective = BasisObjective::kFixed, .alpha = 0, .basis_iterations = 1},
                                budget.deadline());
  Lp lp(problem, budget.deadline());
  std::vector<Row> cuts;
  for (int round = 0; lp.solve(Simplex::kDual) == LpStatus::kOptimal && round < kPricingCutRounds; ++round) {
    std::vector<Cut> found = separators.basis(lp.values(), budget.left() - lp.work() - separators.work());
    if (found.empty()) break;
    for (Cut& cut : found) cuts.push_back(std::move(cut.row));
    lp.add_rows(std::span(cuts).last(found.size()));
  }
  budget.charge(lp.work() + separators.work());
  std::vector<Row> binding;
  for (int k = 0; k < count(cuts); ++k) {
    if (lp.row_status(block.row_count() + k) != BasisStatus::kBasic) binding.push_back(std::move(cuts[k]));
  }
  return binding;
}

std::optional<Row> chief_and_slave(BlockPricer& slave, std::span<const SparseVector> points,
                                   std::span<const double> inside, std::span<const double> outside, Budget& budget) {
  Chief chief(inside, outside, budget.deadline());
  for (const SparseVector& point : points) chief.add_point(point);
  for (int i = 0; i < kChiefIterations && !budget.spent(); ++i) {
    const std::optional<std::vector<double>> normal = chief.solve(budget);
    if (!normal) break;
    const PricingAnswer answer =
        slave.price({.objective = *normal, .budget = budget.left(), .deadline = budget.deadline()});
    budget.charge(answer.work);
    Row cut{to_sparse(*normal), -kInfinity, -answer.bound};
    if (std::isfinite(answer.bound) && answer.bound >= dot(cut.terms, inside) - kFeasibilityTolerance) {
      for (Term& term : cut.terms) term.value = -term.value;
      return cut;
    }
    if (answer.ray) chief.add_ray(*answer.ray);
    for (const SparseVector& point : answer.points) chief.add_point(point);
  }
  return std::nullopt;
}

void add_for_each_member(const BlockClass& block_class, const Row& row, std::vector<Row>& rows) {
  for (const std::vector<int>& member : block_class.members) {
    Row& copy = rows.emplace_back(row);
    for (Term& term : copy.terms) term.index = member[term.index];
    normalize(copy.terms);
  }
}

}  // namespace cleave
