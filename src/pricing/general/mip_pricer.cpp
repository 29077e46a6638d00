#include "pricing/general/mip_pricer.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mip/mip_solver.h"
#include "mip/native/branch_and_bound.h"
#include "model/sparse.h"
#include "pricing/general/flat_directions.h"
#include "pricing/general/formulation.h"
#include "pricing/general/point_memory.h"
#include "pricing/general/recession_cone.h"

namespace cleave {
namespace {

// A heuristic request ends after this many nodes, once it has a point.
constexpr int kHeuristicNodes = 20;
// The objective drifts from call to call, so the pseudo-costs rest on this many recent observations.
constexpr int kPseudoCostMemory = 32;
constexpr double kLeastShareOfGain = 1e-3;
// The work of the first turn of either search. The MIP engine needs a good part of this just to start.
constexpr Work kFirstTurn = 100'000'000;
// The last turn of a search that may have no end.
constexpr Work kLastOpenEndedTurn = 4 * kFirstTurn;

// What one turn of either search has given.
struct Turn {
  std::vector<std::vector<double>> solutions;
  double bound = -kInfinity;  // proven
  bool finished = false;      // more work would not help
};

class MipPricer final : public Pricer {
 public:
  explicit MipPricer(const Mip& block) : block_(block) {}

  bool set_domain(const BlockDomain& domain) override {
    domain_ = &domain;
    tree_.reset();
    memory_.keep_within(domain);
    return true;
  }

  std::optional<PricingAnswer> price(const PricingRequest& request) override {
    PricingAnswer answer;
    answer.ray = prepare(request);
    if (answer.ray) {
      find_any_point(request, answer);
    } else {
      optimize(request, answer);
    }
    answer.work = take_work();
    return answer;
  }

  std::optional<Penalties> penalties(const PricingRequest& request) override {
    if (prepare(request)) return std::nullopt;
    const std::optional<BranchAndBound::Rises> rises = tree_->root_rises(request.deadline);
    if (!rises) return std::nullopt;
    Penalties result{.work = take_work()};
    for (int j = 0; j < block_.variable_count(); ++j) {
      result.above_lower.push_back(rises->bound + rises->off_lower[j]);
      result.below_upper.push_back(rises->bound + rises->off_upper[j]);
    }
    return result;
  }

 private:
  // Gives the tree the request's problem, unless there is a ray.
  std::optional<SparseVector> prepare(const PricingRequest& request) {
    const auto function_of = [](const PricedTerm& term) -> const ColumnFunction& { return *term.function; };
    if (!tree_ || !std::ranges::equal(functions_, request.terms, {}, {}, function_of)) formulate(request.terms);
    std::vector<double> costs(tree_->mip().variables.size());
    for (int j = 0; j < block_.variable_count(); ++j) {
      if (domain_->lower[j] != 0 || domain_->upper[j] != 0) costs[j] = request.objective[j];
    }
    for (int k = 0; k < count(request.terms); ++k) costs[function_variables_[k]] += request.terms[k].price;
    if (cone_) {
      const Work before = cone_->work();
      std::optional<SparseVector> ray = cone_->find_ray_or_flatten(costs, request.deadline);
      work_ += cone_->work() - before;
      if (ray) return ray;
    }
    tree_->set_costs(costs);
    return std::nullopt;
  }

  void formulate(std::span<const PricedTerm> terms) {
    Mip mip = restrict_block(block_, *domain_);
    functions_.clear();
    function_variables_.clear();
    for (const PricedTerm& term : terms) {
      functions_.push_back(*term.function);
      function_variables_.push_back(linearize(*term.function, mip));
    }
    // The functions' variables are new.
    std::erase_if(pseudo_costs_.means, [&](const auto& entry) { return entry.first >= block_.variables.size(); });
    tree_ = std::make_unique<BranchAndBound>(std::move(mip), pseudo_costs_);
    reported_tree_work_ = 0;

    const std::optional<Mip> tightened = tree_->tightened();
    const auto unbounded = [](const Variable& variable) { return std::isinf(variable.upper - variable.lower); };
    cone_.reset();
    if (tightened && std::ranges::any_of(tightened->variables, unbounded)) {
      cone_ = std::make_unique<RecessionCone>(*tightened);
    }
  }

  // A ray counts only if the domain has a point.
  void find_any_point(const PricingRequest& request, PricingAnswer& answer) {
    if (memory_.empty()) {
      const std::vector<double> zeros(tree_->mip().variables.size());
      tree_->set_costs(zeros);
      optimize({.objective = zeros, .budget = request.budget, .deadline = request.deadline}, answer);
    }
    if (answer.bound == kInfinity) {
      answer.ray.reset();
      return;
    }
    answer.bound = -kInfinity;
    answer.points = memory_.best_points(request, kInfinity);
  }

  void optimize(const PricingRequest& request, PricingAnswer& answer) {
    bool finished = false;
    open_ended_ = false;
    for (Work turn = kFirstTurn; !finished && !request.deadline.expired(); turn = std::min(4 * turn, kUnlimitedWork)) {
      for (int attempt = 0; attempt < 2 && !finished; ++attempt) {
        // The search that won last time goes first, and for longer.
        const bool use_engine = engine_won_ == (attempt == 0);
        const Turn outcome = take_turn(request, use_engine,
                                       std::min(attempt == 0 ? 2 * turn : turn, request.budget - unreported_work()));
        for (const std::vector<double>& x : outcome.solutions)
          memory_.add(to_sparse(std::span(x).first(block_.variables.size())));
        answer.bound = std::max(answer.bound, outcome.bound);
        if (outcome.finished) engine_won_ = use_engine;
        finished = outcome.finished || unreported_work() >= request.budget ||
                   (!request.exact() && memory_.best_value(request) < request.cutoff);
      }
      if (open_ended_ && turn >= kLastOpenEndedTurn) break;
    }
    answer.points = memory_.best_points(request, request.cutoff);
    if (!answer.points.empty()) answer.bound = std::min(answer.bound, value_of(answer.points.front(), request));
  }

  Turn take_turn(const PricingRequest& request, bool use_engine, Work work) {
    const double known = memory_.best_value(request);
    if (!use_engine || (!request.exact() && known < request.cutoff)) return search_tree(request, known, work);
    const MipLimits limits{.cutoff = std::min(request.cutoff, known), .work = work, .deadline = request.deadline};
    MipOutcome outcome = cone_ ? solve_unbounded(limits) : solve_mip(tree_->mip(), limits);
    work_ += outcome.work;
    const bool finished = outcome.status == MipStatus::kOptimal || outcome.status == MipStatus::kInfeasible;
    return {std::move(outcome.solutions), outcome.bound, finished};
  }

  Turn search_tree(const PricingRequest& request, double known, Work work) {
    const Work limit = tree_->work() + work;
    tree_->start({.cutoff = request.cutoff, .best = known, .deadline = request.deadline});
    Turn turn;
    for (int nodes = 0; tree_->has_open_node(); ++nodes) {
      const bool content = !request.exact() && nodes >= kHeuristicNodes && known < request.cutoff;
      if (content || (nodes > 0 && tree_->work() > limit) || request.deadline.expired()) break;
      std::optional<std::vector<double>> solution = tree_->process_node();
      if (!solution) continue;
      known = tree_->mip().objective(*solution);
      turn.solutions.push_back(std::move(*solution));
    }
    turn.finished = !tree_->has_open_node();
    turn.bound = tree_->bound();
    return turn;
  }

  MipOutcome solve_unbounded(const MipLimits& limits) {
    UnboundedOutcome result = solve_in_pieces(tree_->mip(), limits);
    open_ended_ = result.open_ended;
    return std::move(result.outcome);
  }

  Work unreported_work() const { return work_ + tree_->work() - reported_tree_work_; }

  Work take_work() {
    const Work work = unreported_work() + memory_.scan_work();
    work_ = 0;
    reported_tree_work_ = tree_->work();
    return work;
  }

  const Mip& block_;
  const BlockDomain* domain_ = nullptr;
  std::vector<ColumnFunction> functions_;  // those that the tree's MIP has
  std::vector<int> function_variables_;
  PseudoCosts pseudo_costs_{.memory = kPseudoCostMemory, .least_share = kLeastShareOfGain};
  std::unique_ptr<BranchAndBound> tree_;  // null until the domain's first request
  std::unique_ptr<RecessionCone> cone_;   // null if the domain is bounded
  PointMemory memory_;
  bool engine_won_ = false;
  bool open_ended_ = false;  // the search for the current request may have no end
  Work work_ = 0;            // not yet reported, and outside the tree
  Work reported_tree_work_ = 0;
};

}  // namespace

std::unique_ptr<Pricer> make_mip_pricer(const Mip& block) { return std::make_unique<MipPricer>(block); }

}  // namespace cleave
