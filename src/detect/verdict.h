// Whether a rated proposal is worth branch-and-price, and the words that tell the user so.
#pragma once

#include <string>

#include "detect/ranking.h"

namespace cleave::detection {

// No proposal with a lower score is clear or hard to beat.
inline constexpr double kLeastClearScore = 0.15;

struct Judgement {
  Verdict verdict = Verdict::kNotWorthIt;
  const char* reason = "";
};

// All of these need the contents.
Judgement judge(const Rated& rated);

// Whether it is a clear case, or has several even blocks and a master so small that a further search would hardly pay.
bool is_hard_to_beat(const Rated& rated);

std::string explain(const Rated& rated);

}  // namespace cleave::detection
