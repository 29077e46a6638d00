#include "checkpoint/packing.h"

#include <sstream>
#include <utility>

#include <cereal/archives/portable_binary.hpp>

#include "checkpoint/fields.h"
#include "cleave/error.h"

namespace cleave {
namespace {

template <typename... Values>
std::string to_bytes(const Values&... values) {
  using Archive = cereal::PortableBinaryOutputArchive;
  std::ostringstream stream;
  Archive(stream, Archive::Options::LittleEndian())(values...);
  return std::move(stream).str();
}

template <typename... Values>
void from_bytes(std::string_view bytes, Values&... values) {
  std::istringstream stream{std::string(bytes)};
  try {
    cereal::PortableBinaryInputArchive{stream}(values...);
  } catch (const cereal::Exception&) {
    throw InputError("the saved search is damaged");
  }
}

template <typename Value>
Value unpack(std::string_view bytes) {
  Value value;
  from_bytes(bytes, value);
  return value;
}

}  // namespace

std::string pack(const Model& model) { return to_bytes(model); }
std::string pack(const Frontier& frontier) { return to_bytes(frontier); }
std::string pack(const Job& job) { return to_bytes(job); }
std::string pack(const Task& task) { return to_bytes(task); }
std::string pack(const TaskResult& result) { return to_bytes(result); }

std::string pack(const Preparation& preparation, Method method, const Reformulation& reformulation) {
  return to_bytes(preparation, method, reformulation);
}

std::string pack(const Findings& findings, const PackedTree& tree) {
  return to_bytes(findings, std::string(tree.setup), std::string(tree.frontier));
}

SavedTree unpack_setup(std::string_view bytes) {
  SavedTree tree;
  from_bytes(bytes, tree.preparation, tree.preparation.choice.method, tree.reformulation);
  return tree;
}

Checkpoint unpack_checkpoint(std::string_view bytes) {
  Checkpoint checkpoint;
  std::string setup, frontier;
  from_bytes(bytes, checkpoint.findings, setup, frontier);
  if (!setup.empty()) checkpoint.tree.emplace(unpack_setup(setup)).frontier = unpack<Frontier>(frontier);
  return checkpoint;
}

Job unpack_job(std::string_view bytes) { return unpack<Job>(bytes); }
Task unpack_task(std::string_view bytes) { return unpack<Task>(bytes); }
TaskResult unpack_result(std::string_view bytes) { return unpack<TaskResult>(bytes); }

}  // namespace cleave
