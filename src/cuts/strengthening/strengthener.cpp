#include "cuts/strengthening/strengthener.h"

#include "cuts/original/safety.h"
#include "cuts/strengthening/block_cuts.h"

namespace cleave {
namespace {

constexpr int kChiefRounds = 5;  // each solves the LP relaxation again, and seeks one cut for each class

}  // namespace

Strengthener::Strengthener(const Reformulation& reformulation, const Strengthenings& chosen, const Deadline& deadline)
    : reformulation_(reformulation), chosen_(chosen), deadline_(deadline), pricers_(reformulation.classes.size()) {}

std::vector<Row> Strengthener::rows(const MasterSolution& solution, std::span<const double> reduced_costs, Work limit) {
  Budget budget(limit, deadline_);
  std::vector<Row> rows;
  for (int k = 0; k < reformulation_.class_count() && !budget.spent(); ++k) {
    const BlockClass& block_class = reformulation_.classes[k];
    const std::span<const double> objective = reduced_costs.subspan(block_class.first, block_class.size());
    if (chosen_.reduced_cost) add_reduced_cost_cut(k, objective, rows, budget);
    if (!chosen_.pricing) continue;
    for (Row& row : pricing_cuts(block_class.block, objective, budget)) keep(k, std::move(row), rows);
  }
  if (chosen_.chief_slave) add_chief_and_slave_cuts(solution, rows, budget);
  work_ += budget.used();
  return rows;
}

BlockPricer& Strengthener::pricer(int block_class) {
  std::optional<BlockPricer>& made = pricers_[block_class];
  if (!made) made = whole_block_pricer(reformulation_.classes[block_class].block);
  return *made;
}

void Strengthener::keep(int block_class, Row row, std::vector<Row>& rows) const {
  const BlockClass& owner = reformulation_.classes[block_class];
  if (make_safe(row, owner.block.variables)) add_for_each_member(owner, row, rows);
}

void Strengthener::add_reduced_cost_cut(int block_class, std::span<const double> objective, std::vector<Row>& rows,
                                        Budget& budget) {
  const PricingAnswer answer =
      pricer(block_class).price({.objective = objective, .budget = budget.left(), .deadline = deadline_});
  budget.charge(answer.work);
  if (auto cut = reduced_cost_cut(reformulation_.classes[block_class].block, objective, answer.bound)) {
    keep(block_class, std::move(*cut), rows);
  }
}

// Cuts off the LP relaxation's optimum, block by block, with faces on which the master's solution lies.
void Strengthener::add_chief_and_slave_cuts(const MasterSolution& solution, std::vector<Row>& rows, Budget& budget) {
  if (!lp_) lp_ = std::make_unique<Lp>(reformulation_.split, deadline_);
  std::vector<std::vector<SparseVector>> points(reformulation_.classes.size());
  for (const auto& [column, weight] : solution.columns) {
    if (!column->is_ray) points[column->block_class].push_back(column->values);
  }
  const std::vector<double> target = reformulation_.to_split(solution.values);
  for (int round = 0; round < kChiefRounds && !budget.spent(); ++round) {
    const Work before = lp_->work();
    const LpStatus status = lp_->solve(Simplex::kDual);
    budget.charge(lp_->work() - before);
    if (status != LpStatus::kOptimal) return;
    const std::size_t known = rows.size();
    for (int k = 0; k < reformulation_.class_count() && !budget.spent(); ++k) {
      std::vector<double> inside, outside;
      for (const int j : reformulation_.classes[k].members.front()) {
        inside.push_back(target[j]);
        outside.push_back(lp_->values()[j]);
      }
      if (auto cut = chief_and_slave(pricer(k), points[k], inside, outside, budget)) keep(k, std::move(*cut), rows);
    }
    if (rows.size() == known) return;
    lp_->add_rows(std::span(rows).subspan(known));
  }
}

}  // namespace cleave
