// Preconditions. They are checked in every build, since a broken one could end in a wrong answer.
#pragma once

#include <stdexcept>
#include <string>

namespace cleave {

[[noreturn]] inline void fail_check(const char* condition, const char* function) {
  throw std::logic_error(std::string(function) + " needs " + condition);
}

}  // namespace cleave

#define CLEAVE_CHECK(condition) ((condition) ? void() : ::cleave::fail_check(#condition, __func__))
