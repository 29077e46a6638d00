// Writes a random data file. The standard fixes an engine's output but not a distribution's, so none is used here.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <random>
#include <string>
#include <string_view>

#include "cleave/error.h"

namespace cleave {

class DataMaker {
 public:
  explicit DataMaker(std::uint64_t seed) : engine_(seed) {}

  // Both ends included.
  std::int64_t draw(std::int64_t low, std::int64_t high) {
    return low + static_cast<std::int64_t>(engine_() % (high - low + 1));
  }

  // Draws may stand in the braces: unlike a call's arguments, these are evaluated in order.
  void line(std::initializer_list<std::int64_t> numbers, std::string_view start = "") {
    constexpr std::size_t kMostBytes = 50'000'000;
    if (text_.size() > kMostBytes) throw InputError("the size is too large for a generated instance");
    text_ += start;
    for (const std::int64_t number : numbers) text_ += ' ' + std::to_string(number);
    text_ += '\n';
  }

  const std::string& text() const { return text_; }

 private:
  std::mt19937_64 engine_;
  std::string text_;
};

}  // namespace cleave
