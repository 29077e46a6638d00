// Converts between the solver's types and the checkpoint's records, which the cluster's messages use too.
// A record that `to_record` makes refers to the value that it came from, and is only good for writing.
#pragma once

#include <span>
#include <vector>

#include "checkpoint/checkpoint.h"
#include "checkpoint/format1.h"

namespace cleave {

format1::Model to_record(const Model& model);  // without its names
format1::Findings to_record(const Findings& findings);
format1::Setup to_record(const TreeSetup& setup);
std::vector<format1::OpenNode> to_record(std::span<const OpenNode> nodes);
format1::Branching to_record(const BranchingMemory& memory);
format1::Frontier to_record(const Frontier& frontier);

Model from_record(format1::Model record);
Findings from_record(format1::Findings record);
TreeSetup from_record(format1::Setup record);
std::vector<OpenNode> from_record(std::vector<format1::OpenNode> records);
BranchingMemory from_record(const format1::Branching& record);
Frontier from_record(format1::Frontier record);

}  // namespace cleave
