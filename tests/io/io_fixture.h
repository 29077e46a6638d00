// Reads models from strings, and gathers the messages.
#pragma once

#include <gtest/gtest.h>

#include "cleave/io.h"
#include "support/files.h"

namespace cleave {

class IoFixture : public testing::Test {
 protected:
  Model read(const std::string& text) { return read_model(folder_.write("m", text), warn_); }

  // The InputError that `action` throws, without the folder's name.
  std::string error_of(const std::function<void()>& action) const {
    try {
      action();
    } catch (const InputError& error) {
      return without_folder(error.what());
    }
    return "no error";
  }

  std::string without_folder(const std::string& message) const {
    return message.starts_with(folder_.path()) ? message.substr(folder_.path().size()) : message;
  }

  ScratchFolder folder_;
  std::string warnings_;
  WarningHandler warn_ = [this](const std::string& message) { warnings_ += without_folder(message) + '\n'; };
};

struct Refusal {
  std::string text;
  std::string message;  // a part of it
};

inline void expect_same(const Model& actual, const Model& expected) {
  EXPECT_EQ(actual.sense, expected.sense);
  EXPECT_EQ(actual.objective_constant, expected.objective_constant);
  EXPECT_EQ(actual.variables, expected.variables);
  EXPECT_EQ(actual.rows, expected.rows);
  EXPECT_EQ(actual.variable_names, expected.variable_names);
  EXPECT_EQ(actual.row_names, expected.row_names);
}

}  // namespace cleave
