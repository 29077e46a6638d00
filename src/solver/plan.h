// The choice of method, as far as it can be made before the search. This is the only place that makes it.
#pragma once

#include <optional>
#include <string>

#include "cleave/options.h"
#include "detect/detect.h"

namespace cleave {

enum class BlockSource {
  kNotSought,  // yet
  kGiven,
  kDetected,
  kNoneFound,
  kPresolvedAway,
};

// What is known of the model. The facts about its blocks are costly, so they are filled in one after the other, and
// only while the plan still has a use for blocks.
struct Facts {
  bool has_integers = true;
  bool on_cluster = false;
  BlockSource blocks = BlockSource::kNotSought;
  Verdict verdict = Verdict::kUnsure;  // on the blocks
  std::string verdict_reason;          // a clause that can follow "because"
};

enum class Reason { kAsked, kCustomPricers, kNoIntegers, kPresolvedAway, kVerdict, kRootOnly, kCluster };

struct Plan {
  Method method = Method::kAuto;  // the one that starts; kAuto if neither is the favourite
  Reason reason = Reason::kVerdict;

  bool uses_blocks() const { return method != Method::kCompact; }
  // Whether the other method gets its turn too, unless the first is quick.
  bool is_contested() const { return uses_blocks() && reason == Reason::kVerdict; }
  friend bool operator==(const Plan&, const Plan&) = default;
};

Plan plan(const Facts& facts, const Options& options);

// For the log; empty if the plan is just what the user asked for.
std::string explain(const Plan& plan, const Facts& facts);
std::string method_message(Method method, const std::string& reason);

}  // namespace cleave
