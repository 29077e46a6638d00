// The result file; docs/command-line.md lists its fields.
#pragma once

#include <string>
#include <string_view>

#include "cleave/result.h"

namespace cleave {

std::string_view status_name(Status status);

// The model lends its variables' names to the patterns.
std::string result_json(const Result& result, const Model& model = {});

}  // namespace cleave
