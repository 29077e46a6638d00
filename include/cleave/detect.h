// Finds the blocks of a model from its matrix; docs/detection.md describes the method. `solve` does this by itself, so
// call it to see the blocks or to change them.
#pragma once

#include <string>
#include <vector>

#include "cleave/decomposition.h"
#include "cleave/error.h"
#include "cleave/model.h"
#include "cleave/options.h"
#include "cleave/result.h"

namespace cleave {

struct StructureCandidate {
  Decomposition decomposition;
  DecompositionSize size;   // `distinct_blocks` is exact for the best candidate, and an estimate for the others
  std::string explanation;  // sentences on how it was found and what its blocks are
};

struct Structure {
  std::vector<StructureCandidate> candidates;  // the best first; empty if the model is tiny or dense
  bool promising = false;                      // whether branch-and-price on the best one may beat branch-and-cut
  std::string verdict;                         // a sentence that says so, and why
};

// Of the options, the time and memory limits, `interrupt` and `threads` count. When stopped, it returns what it has
// found so far. Throws InputError for an invalid model.
Structure detect_structure(const Model& model, const Options& options = {});

}  // namespace cleave
