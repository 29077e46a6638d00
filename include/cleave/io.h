// Reading and writing files; docs/formats.md describes the formats. A file that cannot be used gives an InputError.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "cleave/decomposition.h"
#include "cleave/error.h"
#include "cleave/model.h"
#include "cleave/result.h"

namespace cleave {

// Receives "FILE:LINE: remark" where a file can be read, but perhaps not as its author meant it.
using WarningHandler = std::function<void(const std::string&)>;

// Reads LP or MPS, plain or gzipped. The content decides the format. Names are unique, and each row's terms are sorted
// by index and hold no zero.
Model read_model(const std::filesystem::path& path, const WarningHandler& warn = {});

// Reads .dec, .blk, .jdec or .block, plain or gzipped. No block of the result is empty, and each is sorted.
Decomposition read_decomposition(const std::filesystem::path& path, const Model& model,
                                 const WarningHandler& warn = {});

// Reads "NAME VALUE" lines, and returns one value a variable. A variable that the file leaves out is 0.
std::vector<double> read_solution(const std::filesystem::path& path, const Model& model,
                                  const WarningHandler& warn = {});

// The writers replace a file in one step or not at all, and gzip it if its name ends in .gz. "-" is standard output.

// Writes LP or MPS, as the extension says. A name that the format cannot hold is changed, with a warning.
void write_model(const Model& model, const std::filesystem::path& path, const WarningHandler& warn = {});

// Writes .dec.
void write_decomposition(const Decomposition& decomposition, const Model& model, const std::filesystem::path& path);

// Writes the result's solution. Without one, the file says so, lest an older file be taken for this result's.
void write_solution(const Result& result, const Model& model, const std::filesystem::path& path);

}  // namespace cleave
