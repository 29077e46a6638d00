// A plain branch-and-bound for the models that Cbc and HiGHS get wrong or give up on. Those drop a node whose solution
// is nearly integral, even if rounding it breaks a big-M row. Here a node ends only by a bound that its duals prove.
#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <queue>
#include <utility>

#include "lp/checked_lp.h"
#include "lp/completion.h"
#include "mip/mip_search.h"
#include "model/checker.h"
#include "model/objective_grid.h"
#include "model/propagation.h"
#include "model/sparse.h"

namespace cleave::mip_search {
namespace {

// A node whose LP proves nothing is split all the same, since fixing variables removes their coefficients. This limits
// how many such nodes there may be in a row.
constexpr int kMostBlindNodes = 1000;

struct Restriction {
  int variable = 0;
  double lower = 0;
  double upper = 0;
};

struct Node {
  double bound = -kInfinity;
  std::vector<Restriction> restrictions;
  std::shared_ptr<const std::vector<unsigned char>> basis;

  bool operator<(const Node& other) const { return bound > other.bound; }
};

class CarefulSearch {
 public:
  CarefulSearch(const Mip& mip, Search& search)
      : mip_(mip), search_(search), limits_(search.limits), grid_(mip), local_(mip), weights_(mip.variables.size(), 1) {
    for (const Row& row : mip.rows) {
      for (const auto& [j, value] : row.terms) weights_[j] = std::max(weights_[j], std::abs(value));
    }
    if (!search.outcome.solutions.empty()) best_ = mip.objective(search.outcome.solutions.front());
  }

  Claim run();

 private:
  std::optional<Node> process(Node node);
  bool restrict_to(const Node& node);
  bool closes(double bound);
  void try_solution(std::span<const double> x);
  int branching_variable(std::span<const double> x) const;
  Node branch(Node node, int j, double value);

  const Mip& mip_;
  Search& search_;
  const MipLimits& limits_;
  ObjectiveGrid grid_;
  Mip local_;                    // with the current node's bounds
  std::vector<double> weights_;  // each variable's largest coefficient
  std::priority_queue<Node> open_;
  double best_ = kInfinity;
  double closed_ = kInfinity;  // the least bound of the nodes that have ended
  int blind_nodes_ = 0;
  Claim claim_;
};

// Dives from the open node with the least bound.
Claim CarefulSearch::run() {
  std::optional<Node> next = Node{.bound = search_.outcome.bound};
  while (next || !open_.empty()) {
    if (!next) {
      next = open_.top();
      open_.pop();
    }
    search_.raise_bound(std::min({next->bound, open_.empty() ? kInfinity : open_.top().bound, closed_, best_}));
    search_.consult({});
    const bool is_root = next->restrictions.empty();
    if (blind_nodes_ > kMostBlindNodes || (is_root ? limits_.deadline.expired() : search_.is_at_limit())) {
      return std::move(claim_);
    }
    search_.outcome.nodes += is_root ? 0 : 1;
    next = process(std::move(*next));
  }
  claim_.optimum = std::min(best_, closed_);
  return std::move(claim_);
}

// Returns the child to go on with.
std::optional<Node> CarefulSearch::process(Node node) {
  if (closes(node.bound) || !restrict_to(node)) return std::nullopt;
  CheckedLp lp = solve_checked(local_, limits_.accuracy.feasibility, limits_.deadline,
                               node.basis ? *node.basis : std::span<const unsigned char>());
  search_.outcome.work += 2 * lp.work;  // building it takes as long
  blind_nodes_ = lp.bound == -kInfinity ? blind_nodes_ + 1 : 0;
  node.bound = std::max(node.bound, grid_.round_up(lp.bound));
  if (closes(node.bound)) return std::nullopt;
  if (lp.values.empty()) {
    lp.values.resize(mip_.variables.size());
  } else {
    try_solution(lp.values);
    if (closes(node.bound)) return std::nullopt;
    node.basis = std::make_shared<const std::vector<unsigned char>>(std::move(lp.basis));
  }
  const int j = branching_variable(lp.values);
  if (j >= 0) return branch(std::move(node), j, lp.values[j]);
  closed_ = std::min(closed_, node.bound);
  return std::nullopt;
}

// False if the node is infeasible.
bool CarefulSearch::restrict_to(const Node& node) {
  std::vector<double> lower(mip_.variables.size()), upper(mip_.variables.size());
  std::ranges::transform(mip_.variables, lower.begin(), &Variable::lower);
  std::ranges::transform(mip_.variables, upper.begin(), &Variable::upper);
  for (const Restriction& restriction : node.restrictions) {
    lower[restriction.variable] = restriction.lower;
    upper[restriction.variable] = restriction.upper;
  }
  if (propagate_rows(mip_.rows, {mip_.variables, lower, upper}) == Propagation::kInfeasible) return false;
  for (int j = 0; j < mip_.variable_count(); ++j) {
    if (lower[j] > upper[j]) return false;
    local_.variables[j].lower = lower[j];
    local_.variables[j].upper = upper[j];
  }
  const auto is_fixed = [&](const Term& t) {
    return mip_.variables[t.index].integer && lower[t.index] == upper[t.index];
  };
  return std::ranges::none_of(mip_.rows, [&](const Row& row) {
    return std::ranges::all_of(row.terms, is_fixed) &&
           strict_violation(row, mip_.variables, lower) > limits_.accuracy.feasibility;
  });
}

bool CarefulSearch::closes(double bound) {
  const double size = std::min(std::abs(best_), std::abs(best_ - mip_.offset));
  const double slack = grid_.step() > 0 ? grid_.step() / 2 : limits_.accuracy.optimality / 10 * std::max(1.0, size);
  if (bound < limits_.cutoff && (best_ == kInfinity || bound < best_ - slack)) return false;
  closed_ = std::min(closed_, bound);
  return true;
}

void CarefulSearch::try_solution(std::span<const double> x) {
  for (int j = 0; j < mip_.variable_count(); ++j) {
    if (mip_.variables[j].integer && !is_integral(x[j])) return;
  }
  std::optional<std::vector<double>> solution =
      complete_solution(mip_, x, search_.outcome.work, limits_.deadline, limits_.accuracy.feasibility);
  if (!solution || mip_.objective(*solution) >= best_) return;
  best_ = mip_.objective(*solution);
  search_.consult(*solution);
  claim_.solutions = {std::move(*solution)};
}

// The free one whose rounding moves a row most, or else the one with the largest coefficient; -1 if none is free.
int CarefulSearch::branching_variable(std::span<const double> x) const {
  int best = -1;
  std::pair best_score{-1.0, 0.0};
  for (int j = 0; j < mip_.variable_count(); ++j) {
    const Variable& variable = local_.variables[j];
    if (!variable.integer || variable.lower == variable.upper) continue;
    const std::pair score{weights_[j] * fractionality(x[j]), weights_[j]};
    if (score <= best_score) continue;
    best = j;
    best_score = score;
  }
  return best;
}

Node CarefulSearch::branch(Node node, int j, double value) {
  const Variable& variable = local_.variables[j];
  const double split = std::clamp(std::floor(value), variable.lower, variable.upper - 1);
  Restriction near{j, variable.lower, split};
  Restriction far{j, split + 1, variable.upper};
  if (value > split + 0.5) std::swap(near, far);
  Node other = node;
  other.restrictions.push_back(far);
  open_.push(std::move(other));
  node.restrictions.push_back(near);
  return node;
}

}  // namespace

Claim search_carefully(const Mip& mip, Search& search) { return CarefulSearch(mip, search).run(); }

}  // namespace cleave::mip_search
