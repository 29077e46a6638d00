#include <optional>
#include <string_view>
#include <utility>

#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/vector.h>

#include "bindings.h"
#include "solver/cluster_solve.h"

namespace cleave {
namespace {

std::string_view view_of(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }
nb::bytes bytes_of(const std::string& text) { return nb::bytes(text.data(), text.size()); }

// Calls the methods of the same names on a Python object. They do not raise: one that fails stops the solve, and
// returns None.
class PythonCluster : public Cluster {
 public:
  explicit PythonCluster(nb::handle cluster) : cluster_(cluster) {}

  void start(const std::string& job) override {
    const nb::gil_scoped_acquire gil;
    cluster_.attr("start")(bytes_of(job));
  }

  int threads() override {
    const nb::gil_scoped_acquire gil;
    return nb::cast<int>(cluster_.attr("threads")());
  }

  void submit(std::int64_t id, const std::string& task) override {
    const nb::gil_scoped_acquire gil;
    cluster_.attr("submit")(id, bytes_of(task));
  }

  std::vector<std::pair<std::int64_t, std::string>> wait(double seconds) override {
    const nb::gil_scoped_acquire gil;
    const nb::object finished = cluster_.attr("wait")(seconds);
    if (finished.is_none()) return {};
    std::vector<std::pair<std::int64_t, std::string>> results;
    results.reserve(nb::len(finished));
    for (const auto& [id, result] : nb::cast<std::vector<std::pair<std::int64_t, nb::bytes>>>(finished)) {
      results.emplace_back(id, view_of(result));
    }
    return results;
  }

 private:
  nb::handle cluster_;
};

}  // namespace

void bind_cluster(nb::module_& module) {
  module.def(
      "solve_on_cluster",
      [](nb::handle given, const Model& model, const std::optional<Decomposition>& blocks, const Options& options) {
        const nb::gil_scoped_release without_gil;
        PythonCluster cluster(given);
        return solve_on_cluster(cluster, model, blocks.value_or(Decomposition{}), options);
      },
      nb::arg(), nb::arg(), nb::arg().none(), nb::arg());

  nb::class_<SubtreeSolver>(module, "SubtreeSolver")
      .def("__init__",
           [](SubtreeSolver* self, const nb::bytes& job) {
             const std::string_view bytes = view_of(job);
             const nb::gil_scoped_release without_gil;
             new (self) SubtreeSolver(bytes);
           })
      .def("run",
           [](SubtreeSolver& self, const nb::bytes& task) {
             const std::string_view bytes = view_of(task);
             std::string result;
             {
               const nb::gil_scoped_release without_gil;
               result = self.run(bytes);
             }
             return bytes_of(result);
           })
      .def("stop", &SubtreeSolver::stop);
}

}  // namespace cleave
