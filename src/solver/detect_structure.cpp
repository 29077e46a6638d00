#include <utility>

#include <fmt/core.h>

#include "base/memory_watch.h"
#include "cleave/detect.h"
#include "detect/detect.h"
#include "model/validation.h"
#include "reformulation/reformulation.h"
#include "solver/threads.h"

namespace cleave {
namespace {

std::string verdict_sentence(const Detection& detection) {
  const char* outlook = detection.verdict == Verdict::kClear    ? "should be the faster method"
                        : detection.verdict == Verdict::kUnsure ? "may or may not be the faster method"
                                                                : "is unlikely to pay";
  return fmt::format("Branch-and-price {}, because {}.", outlook, detection.reason);
}

}  // namespace

Structure detect_structure(const Model& model, const Options& options) {
  const MemoryWatch memory(options.memory_limit);
  const Deadline deadline(options.time_limit, options.interrupt, &memory.exhausted());
  validate(model);
  Mip mip = to_mip(model);
  Detection detection = on_allowed_threads(options, [&] { return detect(mip, deadline); });
  Structure structure{.promising = detection.verdict != Verdict::kNotWorthIt, .verdict = verdict_sentence(detection)};
  for (DetectedDecomposition& found : detection.candidates) {
    structure.candidates.push_back({std::move(found.decomposition), found.size, std::move(found.explanation)});
  }
  if (structure.candidates.empty() || deadline.expired()) return structure;
  // Detection only estimates which blocks are identical.
  StructureCandidate& best = structure.candidates.front();
  if (const auto exact = reformulate(std::move(mip), best.decomposition, true, deadline)) best.size = exact->size;
  return structure;
}

}  // namespace cleave
