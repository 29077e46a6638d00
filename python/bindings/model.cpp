// Models and decompositions, and their files.
#include <cstddef>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include <nanobind/stl/function.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "bindings.h"
#include "cleave/io.h"
#include "frontend/services.h"

namespace cleave {
namespace {

// A model as plain Python data, from which it is built and as which it is pickled.
using VariableData = std::tuple<double, double, double, bool>;                      // lower, upper, cost, integer
using RowData = std::tuple<std::vector<int>, std::vector<double>, double, double>;  // indices, values, lower, upper
using ModelData = std::tuple<std::string, bool, double, std::vector<VariableData>, std::vector<RowData>,
                             std::vector<std::string>, std::vector<std::string>>;

SparseVector to_terms(const std::vector<int>& indices, const std::vector<double>& values) {
  SparseVector terms;
  terms.reserve(indices.size());
  for (std::size_t k = 0; k < indices.size(); ++k) terms.push_back({indices[k], values.at(k)});
  return terms;
}

Model to_model(const ModelData& data) {
  const auto& [name, maximize, constant, variables, rows, variable_names, row_names] = data;
  Model model{.name = name,
              .sense = maximize ? Sense::kMaximize : Sense::kMinimize,
              .objective_constant = constant,
              .variable_names = variable_names,
              .row_names = row_names};
  model.variables.reserve(variables.size());
  for (const auto& [lower, upper, cost, integer] : variables) model.variables.push_back({lower, upper, cost, integer});
  model.rows.reserve(rows.size());
  for (const auto& [indices, values, lower, upper] : rows) {
    model.rows.push_back({to_terms(indices, values), lower, upper});
  }
  tidy_model(model);
  return model;
}

RowData to_data(const Row& row) {
  RowData data{{}, {}, row.lower, row.upper};
  for (const auto& [index, value] : row.terms) {
    std::get<0>(data).push_back(index);
    std::get<1>(data).push_back(value);
  }
  return data;
}

ModelData to_data(const Model& model) {
  std::vector<VariableData> variables;
  variables.reserve(model.variables.size());
  for (const auto& [lower, upper, cost, integer] : model.variables) variables.emplace_back(lower, upper, cost, integer);
  std::vector<RowData> rows;
  rows.reserve(model.rows.size());
  for (const Row& row : model.rows) rows.push_back(to_data(row));
  return {model.name,
          model.sense == Sense::kMaximize,
          model.objective_constant,
          std::move(variables),
          std::move(rows),
          model.variable_names,
          model.row_names};
}

void bind_files(nb::module_& module) {
  using Path = const std::string&;
  using Warn = const WarningHandler&;
  nb::class_<RunLimits>(module, "RunLimits")
      .def(nb::init<const Options&>(), nb::keep_alive<1, 2>())
      .def("elapsed", &RunLimits::elapsed)
      .def("remaining", &RunLimits::remaining)
      .def("read_model", &RunLimits::read_model, WithoutGil())
      .def("read_decomposition", &RunLimits::read_decomposition, WithoutGil())
      .def("read_solution", &RunLimits::read_solution, WithoutGil())
      .def("stopped_result", [](const RunLimits& limits, const Model& model) {
        return limits.stopped_result(model, {.timing = {{"reading", limits.elapsed()}}});
      });
  module.def(
      "write_model", [](Path path, const Model& model, Warn warn) { write_model(model, path, warn); }, WithoutGil());
}

}  // namespace

void bind_model(nb::module_& module) {
  const auto construct = [](Model* self, const ModelData& data) { new (self) Model(to_model(data)); };
  nb::class_<Row>(module, "Row").def("data", [](const Row& row) { return to_data(row); });
  nb::class_<Model>(module, "Model")
      .def("__init__", construct)
      .def("__setstate__", construct)
      .def("__getstate__", [](const Model& model) { return to_data(model); })
      .def_ro("variable_names", &Model::variable_names)
      .def_ro("row_names", &Model::row_names);
  nb::class_<Decomposition>(module, "Decomposition")
      .def(nb::init<std::vector<std::vector<int>>, std::vector<int>>())
      .def_ro("blocks", &Decomposition::blocks)
      .def_ro("open_rows", &Decomposition::open_rows);
  bind_files(module);
}

}  // namespace cleave
