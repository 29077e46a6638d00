// Turns a finding into a small reproducer.
#pragma once

#include <filesystem>

#include "differential/judge.h"

namespace cleave::testing {

// Drops rows, variables, costs, options and steps of the disguise for as long as the verdict stays.
Case shrink(Case drawn, Finding::Verdict verdict);

// Writes STEM.lp and STEM.dec, and prints the command that solves them, with the right answer.
void write_reproducer(const Case& drawn, const std::filesystem::path& stem);

}  // namespace cleave::testing
