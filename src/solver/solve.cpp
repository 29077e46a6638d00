#include "cleave/solve.h"

#include <optional>
#include <utility>

#include "base/memory_watch.h"
#include "io/output_file.h"
#include "model/validation.h"
#include "presolve/cost_scale.h"
#include "solver/block_groups.h"
#include "solver/solver.h"

namespace cleave {
namespace {

// What the solve starts from: the checkpoint to resume, or else nothing but the model.
Checkpoint starting_point(const Model& model, const Decomposition& decomposition, const Options& options) {
  if (!options.checkpoint.empty()) {
    if (is_standard_output(options.checkpoint)) throw InputError("a checkpoint needs a file, not standard output");
    check_writable(options.checkpoint);
  }
  Checkpoint start;
  if (!options.resume.empty()) {
    start = read_checkpoint(options.resume, model, options);
  } else {
    start.findings = {.fingerprint = options.checkpoint.empty() ? 0 : fingerprint_of(model),
                      .tolerances = tolerances_of(options),
                      .cost_factor = cost_factor(model)};
  }
  if (options.method != Method::kAuto) start.findings.method = options.method;
  if (!decomposition.blocks.empty() || options.resume.empty()) start.findings.given = decomposition;
  return start;
}

}  // namespace

Result solve_with(TreeServices services, const Model& model, const Decomposition& decomposition,
                  const Options& options) {
  const bool tight = read_settings(options).accuracy.is_tight();
  const MemoryWatch memory(options.memory_limit);
  const Deadline deadline(options.time_limit, options.interrupt, &memory.exhausted());
  validate(model);
  validate(decomposition, model);
  Checkpoint start = starting_point(model, decomposition, options);
  services.memory = &memory;
  services.resumed = start.tree ? &*start.tree : nullptr;

  Options effective = options;
  effective.method = start.findings.method;
  if (tight) effective.presolve = false;  // it would drop rows that hold only within the usual tolerance
  std::optional<Model> scaled;
  if (start.findings.cost_factor != 1) scaled = with_scaled_costs(model, start.findings.cost_factor);
  Result result =
      Solver({scaled ? *scaled : model, effective, deadline, std::move(services), std::move(start.findings)}).run();
  if (result.objective || !deadline.expired()) {
    constexpr double kGraceSeconds = 0.1;
    result.groups =
        block_groups(model, result.blocks, result.values, deadline.expired() ? Deadline(kGraceSeconds) : deadline);
  }
  result.seconds = deadline.elapsed();
  return result;
}

Result solve(const Model& model, const Decomposition& decomposition, const Options& options) {
  return solve_with({}, model, decomposition, options);
}

Result solve(const Model& model, const Options& options) { return solve(model, Decomposition{}, options); }

}  // namespace cleave
