// The text that a person watches during a solve. Each function returns whole lines, for the caller to print.
#pragma once

#include <string>

#include "cleave/options.h"
#include "cleave/result.h"

namespace cleave {

// A table with one row for each snapshot. Its header returns before it would scroll out of sight.
class ProgressLog {
 public:
  std::string row(const Progress& progress);
  std::string message(const std::string& text);

 private:
  static constexpr int kLinesPerHeader = 20;

  int lines_since_header_ = kLinesPerHeader;
};

// The status, the objective and the bound, and what the root achieved.
std::string summary(const Result& result);

}  // namespace cleave
