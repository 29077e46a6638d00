// Finds the blocks of a model from its matrix alone; docs/detection.md describes the method.
#pragma once

#include <string>
#include <vector>

#include "base/effort.h"
#include "cleave/decomposition.h"
#include "cleave/result.h"
#include "model/mip.h"

namespace cleave {

enum class DetectionMethod { kComponents, kRowClasses, kLinkingVariables, kStaircase, kPartition };

// What to expect of branch-and-price on the best candidate, against branch-and-cut on the model as given.
enum class Verdict { kClear, kUnsure, kNotWorthIt };

struct DetectedDecomposition {
  Decomposition decomposition;
  DecompositionSize size;  // blocks that look alike count as identical; `reformulate` has the last word
  DetectionMethod method = DetectionMethod::kComponents;
  std::string explanation;  // sentences for the user
};

struct Detection {
  // The best first, whatever the verdict. Empty only if the model is tiny or dense, or time ran out.
  std::vector<DetectedDecomposition> candidates;
  Verdict verdict = Verdict::kNotWorthIt;
  std::string reason;  // for the verdict: a clause that can follow "because"
};

// At the deadline, returns what it has found so far.
Detection detect(const Mip& mip, const Deadline& deadline);

// Gives each of the open rows a place: in one of the given blocks, in a new block or in the master. The other rows keep
// theirs. A decomposition without open rows is returned as it is.
Decomposition complete(const Mip& mip, Decomposition partial, const Deadline& deadline);

}  // namespace cleave
