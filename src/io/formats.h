// What the functions of cleave/io.h do once a file is in memory, or before it leaves. To read under a deadline, give
// one to the TextFile: its constructor and these parsers then throw ReadingStopped.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cleave/io.h"
#include "io/text_file.h"

namespace cleave {

Model parse_model(const TextFile& file);
Decomposition parse_decomposition(const TextFile& file, const Model& model);
std::vector<double> parse_solution(const TextFile& file, const Model& model);

// `path` chooses the format.
std::string model_text(const Model& model, const std::filesystem::path& path, const WarningHandler& warn);
std::string decomposition_text(const Decomposition& decomposition, const Model& model);
std::string solution_text(const Result& result, const Model& model);

}  // namespace cleave
