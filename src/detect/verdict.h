// Whether a rated proposal is worth branch-and-price, and the words that tell the user so.
#pragma once

#include <string>

#include "detect/ranking.h"

namespace cleave::detection {

struct Judgement {
  Verdict verdict = Verdict::kNotWorthIt;
  const char* reason = "";
};

// All of these need the contents.
Judgement judge(const RatedProposal& rated);

// Whether it is a clear case, or has several even blocks and a master so small that a further search would hardly pay.
bool is_hard_to_beat(const RatedProposal& rated);

std::string explain(const RatedProposal& rated);

}  // namespace cleave::detection
