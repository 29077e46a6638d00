#include <exception>
#include <string>

#include "bindings.h"
#include "cleave/error.h"

namespace cleave {
namespace {

void translate_input_error(const std::exception_ptr& thrown, void* type) {
  try {
    std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    PyErr_SetObject(static_cast<PyObject*>(type), nb::cast(std::string(error.what())).ptr());
  }
}

void bind_error(nb::module_& module) {
  PyObject* type = PyErr_NewExceptionWithDoc(
      "cleave.InputError", "A file, model, decomposition or option that Cleave cannot use.", PyExc_ValueError, nullptr);
  module.attr("InputError") = nb::handle(type);
  nb::register_exception_translator(translate_input_error, type);
}

}  // namespace
}  // namespace cleave

NB_MODULE(_native, module) {
  // Objects that the user's globals keep alive at exit are no leak.
  nanobind::set_leak_warnings(false);
  module.attr("VERSION") = CLEAVE_VERSION;
  cleave::bind_error(module);
  cleave::bind_model(module);
  cleave::bind_solve(module);
  cleave::bind_result(module);
  cleave::bind_cluster(module);
}
