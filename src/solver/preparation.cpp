#include "solver/preparation.h"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "presolve/presolve.h"
#include "presolve/scaling.h"

namespace cleave {
namespace {

// Later steps would round them with the usual tolerance.
void round_integer_bounds(Mip& mip, const Accuracy& accuracy) {
  const double tolerance = std::min(accuracy.feasibility, accuracy.integrality);
  for (Variable& variable : mip.variables) {
    if (!variable.integer) continue;
    variable.lower = std::ceil(variable.lower - tolerance) + 0.0;  // adding 0 turns -0 into +0
    variable.upper = std::floor(variable.upper + tolerance);
  }
}

void reduce(Preparation& prepared, const Deadline& deadline, Monitor& monitor) {
  const Deadline clock;
  Mip& mip = prepared.mip;
  const int rows = mip.row_count();
  const int variables = mip.variable_count();
  prepared.postsolve = presolve(mip, prepared.choice.decomposition, deadline);
  monitor.add_time({{"presolve", clock.elapsed()}});
  if (!prepared.postsolve) return;
  monitor.message(fmt::format("Presolve removed {} rows and {} variables{}", rows - mip.row_count(),
                              variables - mip.variable_count(),
                              prepared.postsolve->equalised.empty() ? "" : ", and made equations of covering rows"));
}

}  // namespace

Preparation prepare(const Model& model, const Decomposition& given, const Options& options, const Settings& settings,
                    const Deadline& deadline, Monitor& monitor) {
  Preparation prepared{.mip = to_mip(model), .blocks = {given.blocks}};
  if (settings.accuracy.is_tight()) round_integer_bounds(prepared.mip, settings.accuracy);
  scale_rows(prepared.mip);
  if (!options.pricers.empty()) {  // they need the caller's own rows and variables
    prepared.choice = {Method::kPrice, prepared.blocks, true};
    return prepared;
  }

  const Deadline clock;
  prepared.choice = choose_method(prepared.mip, given, options, deadline, monitor);
  if (options.method != Method::kCompact && (given.blocks.empty() || !given.open_rows.empty())) {
    monitor.add_time({{"detection", clock.elapsed()}});
  }
  if (!prepared.choice.decomposition.blocks.empty()) prepared.blocks = {prepared.choice.decomposition.blocks};
  if (options.presolve && !options.root_only && !deadline.expired()) reduce(prepared, deadline, monitor);
  return prepared;
}

Incumbent empty_incumbent(const Model& model, const Preparation& preparation, const Settings& settings,
                          const Deadline& deadline) {
  return {model, ObjectiveGrid(preparation.mip), settings.accuracy, deadline,
          preparation.postsolve ? &*preparation.postsolve : nullptr};
}

}  // namespace cleave
