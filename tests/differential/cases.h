// What a seed stands for: a model, and two solves of it under different options, the second in disguise.
#pragma once

#include <string>
#include <vector>

#include "cleave/options.h"
#include "differential/disguise.h"
#include "differential/models.h"

namespace cleave::testing {

// Ends a search that need not end, as with unbounded integers. Lower limits are drawn to test the bounds.
inline constexpr int kGenerousNodeLimit = 5000;

struct Case {
  Sample sample;
  Disguise disguise;
  Options options;
  bool blocks_given = true;
};

std::vector<Case> draw_cases(int seed);

// The headings under which the case is counted, such as "threads: 2".
std::vector<std::string> labels_of(const Case& drawn);

// The options as flags of `cleave solve`.
std::string flags_of(const Options& options);

}  // namespace cleave::testing
