// One solve, from the model as read to the result: analyse, plan, search, and sum up.
#pragma once

#include <string_view>

#include "cleave/result.h"
#include "state/stop_rule.h"

namespace cleave {

// Opens a message that the user should see even without a log.
inline constexpr std::string_view kWarningPrefix = "Warning: ";

class Cluster;
class TreeObserver;

// What the public `solve` leaves out. Each is optional.
struct SolveExtensions {
  Cluster* cluster = nullptr;
  TreeObserver* observer = nullptr;
};

Result solve_with(const SolveExtensions& extensions, const Model& model, const Decomposition& decomposition,
                  const Options& options);

}  // namespace cleave
