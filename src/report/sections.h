// The sections of a solve's report, as HTML. One that has nothing to show is empty.
#pragma once

#include <string>

#include "cleave/model.h"
#include "cleave/result.h"
#include "report/block_layout.h"

namespace cleave {

// The incumbent and the bound over time.
std::string history_section(const Result& result);

// How much of the LP's gap the reformulation closed, and then each family of cuts.
std::string root_section(const Result& result);

// Each block's pattern, and the variables outside the blocks. Long lists are cut short.
std::string solution_section(const Model& model, const Result& result, const BlockLayout& layout);

}  // namespace cleave
