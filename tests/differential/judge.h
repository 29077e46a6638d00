// Solves a case with Cleave, and weighs the result against the referee's answer.
#pragma once

#include <cstdint>
#include <string>

#include "differential/cases.h"
#include "differential/reference.h"

namespace cleave::testing {

// Sent from process to process as bytes.
struct Finding {
  enum class Verdict : std::uint8_t {
    kAgreed,
    kRefereeWrong,   // Cleave has a better solution that is exactly feasible
    kByTolerance,    // Cleave has a better solution that is feasible only within its tolerances
    kNoReference,    // The referee gave no checked answer; Cleave's solution was checked all the same
    kUnfinished,     // Cleave reached the generous limit on nodes or time, and what it had was right
    kGaveUp,         // numerical trouble kept Cleave from a proof
    kWrongSolution,  // this and the following are faults
    kWrongBound,
    kWrongStatus,
    kException,
    kCrash,
    kHang,
  };

  Verdict verdict = Verdict::kAgreed;
  Status status = Status::kInterrupted;
  bool branched = false;
  bool cut = false;
  bool aggregated = false;
  double seconds = 0;            // of CPU time
  double objective = kInfinity;  // this and the following are in the original's terms
  double bound = -kInfinity;
  double reference = kInfinity;

  bool is_fault() const { return verdict >= Verdict::kWrongSolution; }
};

const char* name_of(Finding::Verdict verdict);

// Call it in a child process: it ends the process if the solve hangs.
Finding judge(const Case& drawn, const std::optional<RefereeAnswer>& reference);

}  // namespace cleave::testing
