// The options, the callbacks' arguments, and the solve itself.
#include "cleave/solve.h"

#include <atomic>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <nanobind/stl/function.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/vector.h>

#include "bindings.h"
#include "frontend/services.h"

namespace cleave {
namespace {

using Flag = std::atomic<bool>;

void bind_progress(nb::module_& module) {
  nb::class_<Progress>(module, "Progress")
      .def_rw("seconds", &Progress::seconds)
      .def_ro("nodes", &Progress::nodes)
      .def_ro("open_nodes", &Progress::open_nodes)
      .def_ro("objective", &Progress::objective)
      .def_ro("bound", &Progress::bound)
      .def_ro("gap", &Progress::gap)
      .def_ro("columns", &Progress::columns)
      .def_ro("cuts", &Progress::cuts)
      .def_ro("new_solution", &Progress::new_solution);
  nb::class_<ProgressLog>(module, "ProgressLog")
      .def(nb::init<>())
      .def("row", &ProgressLog::row)
      .def("message", &ProgressLog::message);
  module.def("as_warning", &as_warning);
}

void bind_pricer(nb::module_& module) {
  nb::class_<PricingProblem>(module, "PricingProblem")
      .def_ro("variables", &PricingProblem::variables)
      .def_ro("costs", &PricingProblem::costs)
      .def_ro("lower", &PricingProblem::lower)
      .def_ro("upper", &PricingProblem::upper)
      .def_ro("rows", &PricingProblem::rows)
      .def_ro("cutoff", &PricingProblem::cutoff);
  nb::class_<PricingResult>(module, "PricingResult").def(nb::init<std::vector<std::vector<double>>, bool>());
  nb::class_<CustomPricer>(module, "CustomPricer").def(nb::init<int, decltype(CustomPricer::price)>());
}

void bind_options(nb::module_& module) {
  nb::enum_<Method>(module, "Method")
      .value("auto", Method::kAuto)
      .value("price", Method::kPrice)
      .value("compact", Method::kCompact);
  nb::class_<Flag>(module, "Flag").def(nb::init<>()).def("set", [](Flag& flag) { flag = true; });
  nb::class_<Options>(module, "Options")
      .def(nb::init<>())
      .def_rw("time_limit", &Options::time_limit)
      .def_rw("node_limit", &Options::node_limit)
      .def_rw("gap", &Options::gap)
      .def_rw("root_only", &Options::root_only)
      .def_rw("threads", &Options::threads)
      .def_rw("seed", &Options::seed)
      .def_rw("method", &Options::method)
      .def_rw("presolve", &Options::presolve)
      .def_rw("cuts", &Options::cuts)
      .def_rw("basis_objective", &Options::basis_objective)
      .def_rw("strengthen", &Options::strengthen)
      .def_rw("settings", &Options::settings)
      .def_rw("start", &Options::start)
      .def_rw("on_progress", &Options::on_progress)
      .def_rw("on_message", &Options::on_message)
      .def_rw("on_solution", &Options::on_solution)
      .def_rw("memory_limit", &Options::memory_limit)
      .def_rw("checkpoint", &Options::checkpoint)
      .def_rw("resume", &Options::resume)
      .def_rw("pricers", &Options::pricers)
      .def(
          "stop_at", [](Options& options, const Flag& flag) { options.interrupt = &flag; }, nb::keep_alive<1, 2>());
}

}  // namespace

void bind_solve(nb::module_& module) {
  bind_progress(module);
  bind_pricer(module);
  bind_options(module);
  module.def(
      "solve",
      [](const Model& model, const std::optional<Decomposition>& decomposition, const Options& options) {
        return decomposition ? solve(model, *decomposition, options) : solve(model, options);
      },
      nb::arg(), nb::arg().none(), nb::arg(), WithoutGil());
}

}  // namespace cleave
