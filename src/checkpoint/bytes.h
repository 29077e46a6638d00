// Turns records into bytes and back. The bytes are the same on every machine.
#pragma once

#include <ostream>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>

#include <cereal/archives/portable_binary.hpp>

#include "cleave/error.h"

namespace cleave {

// Starts with one byte for the byte order.
template <typename... Records>
void write_records(std::ostream& stream, const Records&... records) {
  using Archive = cereal::PortableBinaryOutputArchive;
  Archive(stream, Archive::Options::LittleEndian())(records...);
}

template <typename... Records>
std::string to_bytes(const Records&... records) {
  std::ostringstream stream;
  write_records(stream, records...);
  return std::move(stream).str();
}

// Trusts what it is given, and throws InputError only if that is cut short.
template <typename... Records>
void from_bytes(std::string_view bytes, Records&... records) {
  std::istringstream stream{std::string(bytes)};
  try {
    cereal::PortableBinaryInputArchive{stream}(records...);
  } catch (const cereal::Exception&) {
    throw InputError("the saved search is damaged");
  }
}

}  // namespace cleave
