// The only file that differs between the builds with and without HiGHS.
#include "mip/mip_search.h"

#ifdef CLEAVE_HIGHS

#include <algorithm>
#include <array>
#include <exception>
#include <limits>
#include <memory>
#include <utility>

#include <interfaces/highs_c_api.h>

#include "mip/highs/meter.h"

namespace cleave {
namespace mip_search {
namespace {

constexpr std::int64_t kLargestOption = std::numeric_limits<int>::max();
// HiGHS reads its clock only under a finite time limit. No search counts this many seconds.
constexpr double kNever = 1e9;
constexpr double kSecondsPerWork = 1e-9;
constexpr double kWorkBetweenReports = 1e6;

// A step's work is  fixed + per_size * size,  and stands for the uncounted steps around it too. The figures are fitted
// to the times of some fifty models. On most the work is within a factor of 1.5 of the nanoseconds; presolve is
// undercounted.
struct StepCost {
  double fixed = 0;
  double per_size = 0;
};
// In the order of `highs_meter::Step`.
constexpr std::array<StepCost, 7> kStepCosts{
    {{0, 500}, {0, 0.7}, {0, 3}, {0, 2200}, {550, 100}, {1600, 135}, {7000, 20}}};
constexpr double kClockReadingCost = 7500;
constexpr double kInteriorPointCost = 1;  // for each non-zero

// One run of HiGHS.
class Session {
 public:
  Session(const Mip& mip, Search& search) : mip_(mip), search_(search), outer_(std::exchange(current(), this)) {
    for (const Row& row : mip.rows) nonzeros_ += static_cast<double>(row.terms.size());
  }
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() { current() = outer_; }

  // The one that this thread is running.
  static Session*& current() {
    thread_local Session* session = nullptr;
    return session;
  }

  void count(highs_meter::Step step, double size) {
    work_ += kStepCosts[step].fixed + kStepCosts[step].per_size * size;
  }
  double read_clock();
  bool interior_point_step();
  void on_event(int event, const HighsCallbackDataOut& out, HighsCallbackDataIn& in);
  // Throws what the caller's callback has thrown.
  void finish();

  // After that, HiGHS has been cut short at some arbitrary point, and only its solutions are taken.
  bool stopped() const { return stopped_; }
  bool has_solution() const { return best_ < kInfinity; }

 private:
  std::span<const double> report(std::span<const double> solution = {});

  const Mip& mip_;
  Search& search_;
  double nonzeros_ = 0;
  Session* outer_;
  double work_ = 0;
  double next_report_ = 0;
  double clock_jumps_ = 0;
  double best_ = kInfinity;  // of the solutions that HiGHS has found or been given
  bool stopped_ = false;
  std::exception_ptr failure_;
};

double Session::read_clock() {
  work_ += kClockReadingCost;
  if (work_ >= next_report_) report();
  // Each time anew, for the timers that have been started since.
  if (stopped_) clock_jumps_ += 2 * kNever;
  return kSecondsPerWork * work_ + clock_jumps_;
}

bool Session::interior_point_step() {
  work_ += kInteriorPointCost * nonzeros_;
  if (work_ >= next_report_) report();
  return stopped_;
}

// Returns the best solution that the caller knows. No exception may pass through HiGHS's clock.
std::span<const double> Session::report(std::span<const double> solution) {
  next_report_ = work_ + kWorkBetweenReports;
  search_.outcome.work = search_.earlier_work + static_cast<Work>(work_);
  std::span<const double> known;
  try {
    if (!failure_) known = search_.consult(solution);
  } catch (...) {
    failure_ = std::current_exception();
  }
  stopped_ = stopped_ || failure_ || search_.told_to_stop || search_.outcome.work >= search_.limits.work ||
             search_.limits.deadline.expired();
  return known;
}

void Session::on_event(int event, const HighsCallbackDataOut& out, HighsCallbackDataIn& in) {
  if (event == kHighsCallbackMipImprovingSolution) {
    best_ = std::min(best_, out.objective_function_value);
    report({out.mip_solution, mip_.variables.size()});
  } else if (stopped_) {
    in.user_interrupt = event == kHighsCallbackMipInterrupt ? 1 : 0;
  } else if (event == kHighsCallbackMipInterrupt) {
    search_.outcome.nodes = search_.earlier_nodes + out.mip_node_count;
    search_.raise_bound(out.mip_dual_bound);
    // Its bound may have met a cutoff that it does not know.
    if (search_.outcome.bound >= search_.limits.cutoff) stopped_ = true;
  } else if (const std::span<const double> known = report(); !known.empty() && mip_.objective(known) < best_) {
    best_ = mip_.objective(known);
    Highs_setCallbackSolution(&in, mip_.variable_count(), known.data());
    in.user_has_solution = 1;  // HiGHS overwrites its own flag with this one
  }
}

void Session::finish() {
  search_.outcome.work = search_.earlier_work + static_cast<Work>(work_);
  if (failure_) std::rethrow_exception(failure_);
}

bool load(void* highs, const Mip& mip) {
  std::vector<double> cost, lower, upper, row_lower, row_upper, values;
  std::vector<HighsInt> types, starts, indices;
  for (const Variable& variable : mip.variables) {
    cost.push_back(variable.cost);
    lower.push_back(variable.lower);
    upper.push_back(variable.upper);
    types.push_back(variable.integer ? kHighsVarTypeInteger : kHighsVarTypeContinuous);
  }
  for (const Row& row : mip.rows) {
    row_lower.push_back(row.lower);
    row_upper.push_back(row.upper);
    starts.push_back(static_cast<HighsInt>(indices.size()));
    for (const auto& [j, value] : row.terms) {
      indices.push_back(j);
      values.push_back(value);
    }
  }
  // A warning means that HiGHS changed the model, as by dropping tiny coefficients.
  return Highs_passMip(highs, mip.variable_count(), mip.row_count(), static_cast<HighsInt>(indices.size()),
                       kHighsMatrixFormatRowwise, kHighsObjSenseMinimize, mip.offset, cost.data(), lower.data(),
                       upper.data(), row_lower.data(), row_upper.data(), starts.data(), indices.data(), values.data(),
                       types.data()) == kHighsStatusOk;
}

void configure(void* highs, const Search& search) {
  const MipLimits& limits = search.limits;
  Highs_setBoolOptionValue(highs, "output_flag", 0);
  Highs_setIntOptionValue(highs, "threads", 1);
  Highs_setIntOptionValue(highs, "random_seed", static_cast<HighsInt>(limits.seed % kLargestOption));
  Highs_setIntOptionValue(highs, "mip_max_nodes", static_cast<HighsInt>(std::min(search.nodes_left(), kLargestOption)));
  Highs_setDoubleOptionValue(highs, "mip_rel_gap", 0);
  Highs_setDoubleOptionValue(highs, "mip_abs_gap", 0);
  if (limits.accuracy.is_tight()) {
    // The first of these is also how much better a new solution must be.
    const double tolerance = std::min(limits.accuracy.feasibility, limits.accuracy.optimality);
    Highs_setDoubleOptionValue(highs, "mip_feasibility_tolerance", tolerance);
    Highs_setDoubleOptionValue(highs, "dual_feasibility_tolerance", tolerance / 10);
  }
  Highs_setDoubleOptionValue(highs, "time_limit", kNever);
}

void on_event(int event, const char* /*message*/, const HighsCallbackDataOut* out, HighsCallbackDataIn* in,
              void* session) {
  static_cast<Session*>(session)->on_event(event, *out, *in);
}

}  // namespace

Claim search_by_highs(const Mip& mip, Search& search) {
  Session session(mip, search);
  const std::unique_ptr<void, void (*)(void*)> owner(Highs_create(), Highs_destroy);
  void* highs = owner.get();
  configure(highs, search);
  if (!load(highs, mip)) return {};
  Highs_setCallback(highs, on_event, &session);
  for (const HighsInt event :
       {kHighsCallbackMipImprovingSolution, kHighsCallbackMipInterrupt, kHighsCallbackCallbackMipUserSolution}) {
    Highs_startCallback(highs, event);
  }
  const HighsInt run_status = Highs_run(highs);
  session.finish();
  if (run_status == kHighsStatusError) return {};

  Claim claim;
  HighsInt solution_status = kHighsSolutionStatusNone;
  Highs_getIntInfoValue(highs, "primal_solution_status", &solution_status);
  if (solution_status != kHighsSolutionStatusNone) {
    Highs_getSolution(highs, claim.solutions.emplace_back(mip.variables.size()).data(), nullptr, nullptr, nullptr);
  }
  std::int64_t nodes = 0;
  Highs_getInt64InfoValue(highs, "mip_node_count", &nodes);
  search.outcome.nodes = search.earlier_nodes + nodes;
  if (session.stopped()) {
    if (search.outcome.bound >= search.limits.cutoff) claim.optimum = search.outcome.bound;
    return claim;
  }
  double bound = -kInfinity;
  Highs_getDoubleInfoValue(highs, "mip_dual_bound", &bound);
  const HighsInt status = Highs_getModelStatus(highs);
  if (status == kHighsModelStatusOptimal) claim.optimum = Highs_getObjectiveValue(highs);
  // It also says so when its only solution just misses the tolerances.
  if (status == kHighsModelStatusInfeasible && !session.has_solution() && claim.solutions.empty()) {
    claim.optimum = kInfinity;
  }
  if (status == kHighsModelStatusSolutionLimit && nodes > 0) search.raise_bound(bound);
  return claim;
}

}  // namespace mip_search

void highs_meter::count(Step step, double size) { mip_search::Session::current()->count(step, size); }
double highs_meter::read_clock() { return mip_search::Session::current()->read_clock(); }
bool highs_meter::interior_point_step() { return mip_search::Session::current()->interior_point_step(); }

bool has_highs() { return true; }

}  // namespace cleave

#else

namespace cleave {

mip_search::Claim mip_search::search_by_highs(const Mip& /*mip*/, Search& /*search*/) { return {}; }

bool has_highs() { return false; }

}  // namespace cleave

#endif
