// Runs solves in child processes, so that a crash or a hang is a finding like any other.
#pragma once

#include <atomic>
#include <vector>

#include "differential/judge.h"

namespace cleave::testing {

// Judges each model's cases, which share one answer from the referee, and returns a finding for each case, in order.
std::vector<Finding> judge_in_children(const std::vector<std::vector<Case>>& models);

// The flag is set after the first span of CPU time. After the second span more, or after two minutes by the clock, the
// process ends.
const std::atomic<bool>* start_watchdog(int first_milliseconds, int second_milliseconds);

// The CPU time that a solver gets. A small model takes a few milliseconds, unless the search creeps through wide ranges
// of integers.
int milliseconds_for(const Model& model);

}  // namespace cleave::testing
