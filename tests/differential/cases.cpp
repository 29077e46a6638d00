#include "differential/cases.h"

#include <utility>

#include <fmt/core.h>

#include "mip/mip_solver.h"
#include "support/heuristics_off.h"

namespace cleave::testing {
namespace {

std::string pick(Random& random, const std::vector<std::string>& words) {
  return words[random.between(0, count(words) - 1)];
}

// Heuristics are often off, since a wrong bound shows only while the optimum is still to be found.
void draw_settings(Random& random, Options& options) {
  const auto sometimes = [&](double chance, const char* name, const char* value) {
    if (random.chance(chance)) options.settings[name] = value;
  };
  for (const char* name : {"master.smoothing", "master.volume", "master.propagation", "pricing.specialised",
                           "branching.ryan-foster", "search.fixing", "search.aspiration"}) {
    sometimes(0.2, name, "off");
  }
  for (const char* name : {"heuristics.diving", "heuristics.master-mip", "heuristics.neighbourhood"}) {
    sometimes(0.7, name, "off");
  }
  if (options.settings.contains("heuristics.diving")) turn_off_early_heuristics(options);
  sometimes(0.15, "reformulation", "convexification");
  sometimes(0.3, "branching.enforce", "master");
  sometimes(0.5, "branching.strong", "0");
  sometimes(0.7, "search.remainder", "0");
  sometimes(0.3, "cuts.rank1-memory", "full");
  sometimes(0.2, "cuts.block-cuts", "pricing");
  sometimes(0.2, "cuts.block-cuts", "master");
  sometimes(0.2, "cuts.cgl", "off");
}

void draw_cuts(Random& random, Options& options) {
  options.cuts = random.chance(0.02) ? pick(random, {"max", "cgmip"})
                                     : pick(random, {"auto", "auto", "auto", "off", "off", "off", "basis", "master",
                                                     "rank1", "clique", "basis,master,rank1,clique"});
  if (random.chance(0.4)) options.basis_objective = pick(random, {"original", "face", "generic", "0.5"});
  if (random.chance(0.2)) {
    options.strengthen = pick(random, {"objective", "pricing", "reduced-cost", "chief-slave", "objective,pricing"});
  }
}

Options draw_options(Random& random) {
  Options options;
  // With HiGHS, the compact method is what differs from the other build.
  options.method = random.chance(has_highs() ? 0.1 : 0.8) ? Method::kPrice
                   : random.chance(0.5)                   ? Method::kAuto
                                                          : Method::kCompact;
  options.threads = random.chance(0.7) ? 1 : random.between(2, 4);
  options.seed = random.between(0, 9);
  options.presolve = random.chance(0.5);
  // A limit on nodes would keep the automatic method from running side by side.
  if (options.method != Method::kAuto) options.node_limit = kGenerousNodeLimit;
  if (random.chance(0.1)) options.node_limit = random.between(0, 4);
  if (random.chance(0.03)) options.gap = 0.05;
  options.root_only = random.chance(0.03);
  draw_cuts(random, options);
  if (random.chance(0.85)) draw_settings(random, options);
  return options;
}

const char* name_of(Method method) {
  return method == Method::kAuto ? "auto" : method == Method::kPrice ? "price" : "compact";
}

}  // namespace

std::vector<Case> draw_cases(int seed) {
  Random random(seed);
  const Sample sample = draw_model(random);
  return {{sample, {}, draw_options(random), random.chance(0.9)},
          {sample, draw_disguise(random), draw_options(random), random.chance(0.9)}};
}

std::vector<std::string> labels_of(const Case& drawn) {
  const Options& options = drawn.options;
  std::vector<std::string> labels{"all",
                                  "family: " + drawn.sample.family,
                                  "hazard: " + drawn.sample.hazard,
                                  fmt::format("method: {}", name_of(options.method)),
                                  fmt::format("threads: {}", options.threads),
                                  fmt::format("blocks: {}", drawn.blocks_given ? "given" : "detected"),
                                  "cuts: " + options.cuts,
                                  "strengthen: " + options.strengthen};
  if (options.settings.contains("pricing.specialised")) labels.emplace_back("pricers: general only");
  for (const std::string& step : drawn.disguise.steps) labels.push_back("copy: " + step);
  return labels;
}

std::string flags_of(const Options& options) {
  std::string flags = fmt::format("--method {} --threads {} --seed {} --cuts {}", name_of(options.method),
                                  options.threads, options.seed, options.cuts);
  const Options defaults;
  if (options.node_limit != defaults.node_limit) flags += fmt::format(" --node-limit {}", options.node_limit);
  if (options.gap != defaults.gap) flags += fmt::format(" --gap {}", options.gap);
  if (options.basis_objective != defaults.basis_objective) flags += " --basis-objective " + options.basis_objective;
  if (options.strengthen != defaults.strengthen) flags += " --strengthen " + options.strengthen;
  if (options.root_only) flags += " --root-only";
  if (!options.presolve) flags += " --presolve off";
  for (const auto& [name, value] : options.settings) flags += fmt::format(" --set {}={}", name, value);
  return flags;
}

}  // namespace cleave::testing
