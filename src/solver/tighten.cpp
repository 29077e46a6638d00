#include "cleave/tighten.h"

#include <cmath>
#include <set>
#include <string>

#include "base/memory_watch.h"
#include "cuts/bound_cuts.h"
#include "cuts/cut_loop.h"
#include "detect/detect.h"
#include "model/numerics.h"
#include "model/validation.h"
#include "presolve/cost_scale.h"
#include "presolve/scaling.h"
#include "solver/settings.h"
#include "solver/threads.h"

namespace cleave {
namespace {

// The rest of the time is for the master to converge after the last cuts.
constexpr double kCuttingShare = 0.8;

Settings tightening_settings(const Options& options) {
  Settings settings = read_settings(options);
  settings.tree.master.propagate = false;  // the bounds that it finds would have to be written too
  CutSettings& cuts = settings.tree.cuts;
  if (cuts.mode == CutMode::kAuto) {
    cuts.mode = CutMode::kListed;
    cuts.cgmip = false;
  }
  cuts.rank1 = cuts.clique = cuts.block_cuts_in_pricing = cuts.strengthen.objective = false;
  return settings;
}

Model with_rounded_bounds(Model model) {
  for (Variable& variable : model.variables) {
    if (!variable.integer) continue;
    variable.lower = ceil_tolerant(variable.lower) + 0.0;  // not -0
    variable.upper = floor_tolerant(variable.upper);
  }
  return model;
}

BoundCuts solve_root(const Reformulation& reformulation, const Settings& settings, const Deadline& deadline) {
  const Deadline cutting_deadline = deadline.within(kCuttingShare * deadline.remaining());
  const Goal goal{.converge = true};
  ColumnGeneration generation(reformulation, settings.tree.master, deadline);
  const SolvedNode root = generation.solve(generation.start_root().node, goal);
  BoundCuts plain = bound_cuts(reformulation, root);
  if (!root.solved()) return plain;
  CutLoop loop(reformulation, settings.tree.cuts, cutting_deadline);
  BoundCuts with_cuts = bound_cuts(reformulation, loop.run(generation, root, goal));
  return with_cuts.bound > plain.bound + kFeasibilityTolerance ? std::move(with_cuts) : std::move(plain);
}

void append_cuts(std::vector<Row> rows, Tightened& result) {
  Model& model = result.model;
  const std::set<std::string> taken(model.row_names.begin(), model.row_names.end());
  const bool named = model.row_names.size() == model.rows.size();
  int number = 0;
  for (Row& row : rows) {
    model.rows.push_back(std::move(row));
    ++result.cuts;
    std::string name;
    while (name.empty() || taken.contains(name)) name = "cut_" + std::to_string(++number);
    if (named) model.row_names.push_back(name);
  }
}

Tightened with_bound_cuts(const Model& model, const Decomposition& decomposition, const Options& options) {
  const MemoryWatch memory(options.memory_limit);
  const Deadline deadline(options.time_limit, options.interrupt, &memory.exhausted());
  validate(model);
  validate(decomposition, model);
  const Settings settings = tightening_settings(options);
  Tightened result{with_rounded_bounds(model)};
  const double factor = cost_factor(model);
  Mip mip = to_mip(with_scaled_costs(result.model, factor));
  if (deadline.expired()) return {model};
  scale_rows(mip);
  const std::optional<Reformulation> reformulation =
      reformulate(mip, complete(mip, decomposition, deadline), settings.aggregate, deadline);
  BoundCuts cuts = reformulation && !deadline.expired() ? solve_root(*reformulation, settings, deadline) : BoundCuts{};
  if (!std::isfinite(cuts.bound)) return {model};
  result.bound = objective_sign(model) * cuts.bound / factor;
  append_cuts(std::move(cuts.rows), result);
  return result;
}

}  // namespace

Tightened tighten(const Model& model, const Decomposition& decomposition, const Options& options) {
  return on_allowed_threads(options, [&] { return with_bound_cuts(model, decomposition, options); });
}

}  // namespace cleave
