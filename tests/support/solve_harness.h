// What a strategy needs around it, for tests that run one without `solve`.
#pragma once

#include <string>
#include <utility>

#include "state/strategy.h"
#include "support/block_models.h"

namespace cleave::testing {

struct SolveHarness {
  explicit SolveHarness(BlockModel given, Options chosen = {}) : made(std::move(given)), options(std::move(chosen)) {
    options.on_message = [this](const std::string& line) { log += line + "\n"; };
  }

  bool logged(const std::string& words) const { return log.find(words) != std::string::npos; }

  BlockModel made;
  Options options;
  std::string log;
  Mip mip = to_mip(made.model);
  Reporter reporter{options, objective_sign(made.model), {}};
  Incumbent incumbent{made.model, ObjectiveGrid(mip), {}, {}};
  Answer answer{incumbent, reporter};
  MemoryWatch memory{options.memory_limit};  // it stops nothing, since no deadline reads it
  SolveContext context{StopRule(options, {}, answer), answer, reporter, memory};
};

}  // namespace cleave::testing
