// Turns a search's state into bytes and back, for checkpoints and for clusters alike. The bytes are the same on every
// machine. Unpacking trusts what it is given, and throws InputError only if it is cut short.
#pragma once

#include <string>
#include <string_view>

#include "checkpoint/checkpoint.h"
#include "cluster/messages.h"

namespace cleave {

std::string pack(const Model& model);  // without its names
// A tree's setup, with `method` in place of the preparation's.
std::string pack(const Preparation& preparation, Method method, const Reformulation& reformulation);
std::string pack(const Frontier& frontier);
std::string pack(const Findings& findings, const PackedTree& tree);
std::string pack(const Job& job);
std::string pack(const Task& task);
std::string pack(const TaskResult& result);

SavedTree unpack_setup(std::string_view bytes);  // with an empty frontier
Checkpoint unpack_checkpoint(std::string_view bytes);
Job unpack_job(std::string_view bytes);
Task unpack_task(std::string_view bytes);
TaskResult unpack_result(std::string_view bytes);

}  // namespace cleave
