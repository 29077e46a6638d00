// Whether a rated proposal is worth branch-and-price, and the words that tell the user so.
#pragma once

#include <string>

#include "detect/ranking.h"

namespace cleave::detection {

struct Judgement {
  Verdict verdict = Verdict::kNotWorthIt;
  const char* reason = "";
};

// Both need the contents.
Judgement judge(const Rated& rated);
std::string explain(const Rated& rated);

}  // namespace cleave::detection
