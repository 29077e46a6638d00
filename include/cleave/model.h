// A mixed-integer linear program, as the user states it.
#pragma once

#include <limits>
#include <string>
#include <vector>

namespace cleave {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

// One non-zero of a sparse vector.
struct Term {
  int index = 0;
  double value = 0;

  friend bool operator==(const Term&, const Term&) = default;
};

// Holds each index at most once.
using SparseVector = std::vector<Term>;

struct Variable {
  double lower = 0;
  double upper = kInfinity;
  double cost = 0;
  bool integer = false;

  friend bool operator==(const Variable&, const Variable&) = default;
};

// lower <= terms * x <= upper, where the terms' indices are variables.
struct Row {
  SparseVector terms;
  double lower = -kInfinity;
  double upper = kInfinity;

  friend bool operator==(const Row&, const Row&) = default;
};

enum class Sense { kMinimize, kMaximize };

struct Model {
  std::string name;
  Sense sense = Sense::kMinimize;
  double objective_constant = 0;
  std::vector<Variable> variables;
  std::vector<Row> rows;
  // One name for each variable and each row. `solve` accepts empty lists; the file functions need them.
  std::vector<std::string> variable_names;
  std::vector<std::string> row_names;
};

}  // namespace cleave
