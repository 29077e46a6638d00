// For a build without HiGHS.
#include <algorithm>
#include <cmath>
#include <memory>

#include <interfaces/highs_c_api.h>

#include "differential/referee.h"
#include "model/mip.h"
#include "model/sparse.h"

namespace cleave::testing {
namespace {

void configure(void* highs, bool presolve) {
  Highs_setBoolOptionValue(highs, "output_flag", 0);
  Highs_setIntOptionValue(highs, "threads", 1);
  Highs_setStringOptionValue(highs, "presolve", presolve ? "on" : "off");
  Highs_setIntOptionValue(highs, "mip_max_nodes", 5000);
  Highs_setDoubleOptionValue(highs, "mip_rel_gap", 0);
  Highs_setDoubleOptionValue(highs, "mip_abs_gap", 0);
  Highs_setDoubleOptionValue(highs, "mip_feasibility_tolerance", 1e-9);
  Highs_setDoubleOptionValue(highs, "primal_feasibility_tolerance", 1e-10);
  // On models this small, these take most of the time.
  for (const char* name : {"mip_heuristic_run_feasibility_jump", "mip_heuristic_run_rins", "mip_heuristic_run_rens",
                           "mip_heuristic_run_root_reduced_cost", "mip_allow_restart", "mip_detect_symmetry"}) {
    Highs_setBoolOptionValue(highs, name, 0);
  }
  Highs_setIntOptionValue(highs, "mip_pscost_minreliable", 0);
}

}  // namespace

RefereeRun run_referee(const Model& model, bool presolve) {
  const std::unique_ptr<void, void (*)(void*)> owner(Highs_create(), Highs_destroy);
  void* highs = owner.get();
  configure(highs, presolve);
  for (int j = 0; j < count(model.variables); ++j) {
    const Variable& variable = model.variables[j];
    Highs_addCol(highs, objective_sign(model) * variable.cost, variable.lower, variable.upper, 0, nullptr, nullptr);
    if (variable.integer) Highs_changeColIntegrality(highs, j, kHighsVarTypeInteger);
  }
  for (const Row& row : model.rows) {
    std::vector<HighsInt> indices;
    std::vector<double> values;
    for (const auto& [j, value] : row.terms) {
      indices.push_back(j);
      values.push_back(value);
    }
    Highs_addRow(highs, row.lower, row.upper, count(indices), indices.data(), values.data());
  }
  Highs_run(highs);
  RefereeRun run{.x = std::vector<double>(model.variables.size())};
  if (Highs_getModelStatus(highs) == kHighsModelStatusInfeasible) run.status = Status::kInfeasible;
  if (Highs_getModelStatus(highs) == kHighsModelStatusOptimal) {
    run.status = Status::kOptimal;
    Highs_getSolution(highs, run.x.data(), nullptr, nullptr, nullptr);
  }
  for (int j = 0; j < count(run.x); ++j) {
    const Variable& variable = model.variables[j];
    run.x[j] = std::clamp(variable.integer ? std::rint(run.x[j]) : run.x[j], variable.lower, variable.upper);
  }
  return run;
}

}  // namespace cleave::testing
