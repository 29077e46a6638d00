// The result, and the files that are made of it.
#include <string>
#include <utility>
#include <vector>

#include <nanobind/stl/function.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/vector.h>

#include "bindings.h"
#include "cleave/report.h"
#include "frontend/services.h"

namespace cleave {
namespace {

std::vector<std::pair<int, double>> to_pairs(const SparseVector& terms) {
  std::vector<std::pair<int, double>> pairs;
  pairs.reserve(terms.size());
  for (const auto& [index, value] : terms) pairs.emplace_back(index, value);
  return pairs;
}

void bind_parts(nb::module_& module) {
  nb::class_<ModelSize>(module, "ModelSize")
      .def_ro("rows", &ModelSize::rows)
      .def_ro("columns", &ModelSize::columns)
      .def_ro("integers", &ModelSize::integers)
      .def_ro("nonzeros", &ModelSize::nonzeros);
  nb::class_<DecompositionSize>(module, "DecompositionSize")
      .def_ro("blocks", &DecompositionSize::blocks)
      .def_ro("distinct_blocks", &DecompositionSize::distinct_blocks)
      .def_ro("master_rows", &DecompositionSize::master_rows)
      .def_ro("linking_variables", &DecompositionSize::linking_variables);
  nb::class_<RootResult>(module, "RootResult")
      .def_ro("lp_bound", &RootResult::lp_bound)
      .def_ro("dw_bound", &RootResult::dw_bound)
      .def_ro("cut_bound", &RootResult::cut_bound)
      .def_ro("seconds", &RootResult::seconds)
      .def_ro("cuts", &RootResult::cuts)
      .def_ro("cut_shares", &RootResult::cut_shares);
  nb::class_<PricerStatistics>(module, "PricerStatistics")
      .def_ro("calls", &PricerStatistics::calls)
      .def_ro("declines", &PricerStatistics::declines)
      .def_ro("seconds", &PricerStatistics::seconds)
      .def_ro("work", &PricerStatistics::work);
  nb::class_<BlockPattern>(module, "BlockPattern")
      .def_prop_ro("values", [](const BlockPattern& pattern) { return to_pairs(pattern.values); })
      .def_ro("blocks", &BlockPattern::blocks);
  nb::class_<BlockGroup>(module, "BlockGroup")
      .def_ro("blocks", &BlockGroup::blocks)
      .def_ro("variables", &BlockGroup::variables)
      .def_ro("patterns", &BlockGroup::patterns);
}

void bind_outputs(nb::module_& module) {
  using Path = const std::string&;
  nb::class_<ResultFiles>(module, "ResultFiles")
      .def(nb::init<std::string, std::string, std::string>())
      .def("check",
           [](const ResultFiles& files, const Options& options, Path model, Path decomposition, Path start) {
             check_result_files(files, options, {model, decomposition, start});
           })
      .def("write", &write_result_files, WithoutGil());
  nb::class_<SolutionRefresher>(module, "SolutionRefresher")
      .def(nb::init<const Model&, std::string>(), nb::keep_alive<1, 2>())
      .def("post", &SolutionRefresher::post)
      .def("close", &SolutionRefresher::stop);
  module.def(
      "html_report", [](const Model& model, const Result& result) { return html_report(model, result); }, WithoutGil());
  module.def("summary", [](const Result& result) { return summary(result); });
}

}  // namespace

void bind_result(nb::module_& module) {
  bind_parts(module);
  nb::class_<Result>(module, "Result")
      .def_prop_ro("status", [](const Result& result) { return std::string(status_name(result.status)); })
      .def_ro("objective", &Result::objective)
      .def_ro("bound", &Result::bound)
      .def_ro("gap", &Result::gap)
      .def_ro("values", &Result::values)
      .def_ro("nodes", &Result::nodes)
      .def_rw("seconds", &Result::seconds)
      .def_ro("method", &Result::method)
      .def_ro("model", &Result::model)
      .def_ro("decomposition", &Result::decomposition)
      .def_ro("root", &Result::root)
      .def_ro("blocks", &Result::blocks)
      .def_ro("groups", &Result::groups)
      .def_ro("history", &Result::history)
      .def_ro("timing", &Result::timing)
      .def_ro("pricers", &Result::pricers)
      .def_ro("checkpoint_error", &Result::checkpoint_error);
  bind_outputs(module);
}

}  // namespace cleave
