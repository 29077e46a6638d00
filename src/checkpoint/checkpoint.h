// What a checkpoint file holds. docs/limits.md describes the format.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>

#include "cleave/options.h"
#include "presolve/presolved_model.h"
#include "reformulation/reformulation.h"
#include "tree/frontier.h"

namespace cleave {

// The nodes speak of the reformulation's variables, so it is saved with them: a release that presolves or aggregates
// otherwise can still go on from here.
struct TreeSetup {
  std::shared_ptr<const PresolvedModel> presolved;
  std::shared_ptr<Reformulation> reformulation;
  bool blocks_given = false;
  Method method = Method::kPrice;  // kAuto if the compact method is tried too
};

struct SavedTree {
  TreeSetup setup;
  Frontier frontier;
};

// What is known of the model, whatever the method.
struct Findings {
  std::uint32_t fingerprint = 0;                  // of the model as read
  std::map<std::string, std::string> tolerances;  // the settings that the proofs depend on
  Method method = Method::kAuto;                  // as the user asked
  Decomposition given;
  double cost_factor = 1;                // by which the solver scales the objective
  std::optional<SparseVector> solution;  // in the model's own variables
  double bound = -kInfinity;             // on the solutions that beat it, in the scaled and minimised objective
};

struct Checkpoint {
  Findings findings;
  std::optional<SavedTree> tree;
};

// Names do not count, but the order of rows and variables does.
std::uint32_t fingerprint_of(const Model& model);
std::map<std::string, std::string> tolerances_of(const Options& options);

// `tree` may be null. A large model goes to the file in pieces, without a copy in memory.
void write_checkpoint(const std::string& path, const Findings& findings, const SavedTree* tree);

// Judges by the first bytes alone.
bool is_checkpoint_of(const std::string& path, std::uint32_t fingerprint);

// Throws InputError unless the file is whole, and belongs to this model and these tolerances.
Checkpoint read_checkpoint(const std::string& path, const Model& model, const Options& options);

}  // namespace cleave
