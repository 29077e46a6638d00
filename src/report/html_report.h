// Reports as single HTML pages that need no other file, no network and no script. Their size is bounded, however large
// the model.
#pragma once

#include <string>
#include <vector>

#include "cleave/decomposition.h"
#include "cleave/model.h"
#include "cleave/result.h"

namespace cleave {

// What a solve of `model` found, and how.
std::string html_report(const Model& model, const Result& result);

struct ReportedCandidate {
  Decomposition decomposition;
  DecompositionSize size;
  std::string explanation;
};

// What detection found, the best candidate first.
std::string html_detection_report(const Model& model, const std::vector<ReportedCandidate>& candidates,
                                  const std::string& verdict);

}  // namespace cleave
