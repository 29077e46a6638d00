// The private module cleave._native. It mirrors the C++ interface plainly; python/cleave makes that pleasant to use,
// and python/cleave/_native.pyi states its types.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include <nanobind/nanobind.h>

// Takes the place of <nanobind/stl/string.h>, which fails on anything but UTF-8. Names in files and paths may hold any
// bytes, so the others pass as surrogates, as they do in Python's own file names.
template <>
struct nanobind::detail::type_caster<std::string> {
  NB_TYPE_CASTER(std::string, const_name("str"))

  bool from_python(handle source, std::uint32_t /*flags*/, cleanup_list* /*cleanup*/) noexcept {
    const object encoded = steal(PyUnicode_AsEncodedString(source.ptr(), "utf-8", "surrogateescape"));
    if (encoded.is_valid()) {
      value.assign(PyBytes_AsString(encoded.ptr()), static_cast<std::size_t>(PyBytes_Size(encoded.ptr())));
    } else {
      PyErr_Clear();
    }
    return encoded.is_valid();
  }

  static handle from_cpp(const std::string& text, rv_policy /*policy*/, cleanup_list* /*cleanup*/) noexcept {
    return PyUnicode_DecodeUTF8(text.data(), static_cast<Py_ssize_t>(text.size()), "surrogateescape");
  }
};

namespace cleave {

namespace nb = nanobind;

// Marks a function during which other Python threads may run.
using WithoutGil = nb::call_guard<nb::gil_scoped_release>;

void bind_model(nb::module_& module);
void bind_solve(nb::module_& module);
void bind_result(nb::module_& module);
void bind_cluster(nb::module_& module);

}  // namespace cleave
