// Figures as a person reads them, the same in the log and in the reports.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "cleave/result.h"

namespace cleave {

// "-" if the value is unknown or infinite.
std::string value_text(std::optional<double> value, int digits);

// In per cent. An open gap never shows as zero.
std::string gap_text(std::optional<double> gap);

// "12,345".
std::string count_text(std::int64_t number);

// "1 block", "2 blocks".
std::string counted(std::int64_t number, std::string_view noun);

// "50 blocks (1 distinct), 51 master rows, 0 linking variables". No distinct blocks means that none counted them.
std::string size_text(const DecompositionSize& size);

// A key of the result file as words: "time_limit" becomes "time limit".
std::string spaced(std::string_view key);

// Made up from the index if the model has no names.
std::string variable_name(const Model& model, int variable);

}  // namespace cleave
