// Runs solves in child processes, so that a crash or a hang is a finding like any other.
#pragma once

#include <atomic>
#include <vector>

#include "differential/judge.h"

namespace cleave::testing {

// Judges each model's cases, which share one answer from HiGHS, and returns a finding for each case, in order.
std::vector<Finding> judge_in_children(const std::vector<std::vector<Case>>& models);

// The flag is set after so much CPU time, which is below a second. Two seconds later, or after two minutes by the
// clock, the process ends.
const std::atomic<bool>* start_watchdog(int milliseconds = 999);

}  // namespace cleave::testing
