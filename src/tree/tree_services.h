// What a tree may call on beyond its own threads. Each part is optional.
#pragma once

#include <functional>
#include <span>

#include "branching/brancher.h"

namespace cleave {

class Checkpointer;
class Cluster;
class MemoryWatch;
struct Preparation;
struct SavedTree;

// Told of each node that this machine's threads have solved, with its children and its work.
using NodeListener = std::function<void(const OpenNode&, std::span<const OpenNode>, Work)>;

struct TreeServices {
  const MemoryWatch* memory = nullptr;
  Checkpointer* checkpointer = nullptr;
  SavedTree* resumed = nullptr;  // the search takes its contents
  Cluster* cluster = nullptr;
  // The model and what presolve made of it, for the cluster's workers.
  const Model* model = nullptr;
  const Preparation* preparation = nullptr;
  NodeListener on_node;
};

}  // namespace cleave
