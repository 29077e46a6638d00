#include "solver/analysis.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "detect/block_traits.h"
#include "presolve/presolve.h"
#include "presolve/scaling.h"

namespace cleave {
namespace {

// Later steps would round them with the usual tolerance.
void round_integer_bounds(Mip& mip, const Accuracy& accuracy) {
  const double tolerance = std::min(accuracy.feasibility, accuracy.integrality);
  for (Variable& variable : mip.variables) {
    if (!variable.integer) continue;
    variable.lower = std::ceil(variable.lower - tolerance) + 0.0;  // adding 0 turns -0 into +0
    variable.upper = std::floor(variable.upper + tolerance);
  }
}

// Empty if the plan turns out to have no use for blocks.
Decomposition find_blocks(const Mip& mip, const Decomposition& given, const Options& options, const Deadline& deadline,
                          Reporter& reporter, Facts& facts) {
  if (facts.blocks == BlockSource::kGiven) {
    Decomposition blocks = complete(mip, given, deadline);
    if (!blocks.blocks.empty()) return blocks;
    facts.blocks = BlockSource::kNotSought;
    if (!plan(facts, options).uses_blocks()) return {};
  }
  Detection detection = detect(mip, deadline);
  facts.blocks = detection.candidates.empty() ? BlockSource::kNoneFound : BlockSource::kDetected;
  facts.verdict = detection.verdict;
  facts.verdict_reason = std::move(detection.reason);
  if (!plan(facts, options).uses_blocks()) return {};
  reporter.message(detection.candidates.front().explanation);
  return std::move(detection.candidates.front().decomposition);
}

void reduce(PresolvedModel& model, const Deadline& deadline, Reporter& reporter) {
  const Deadline clock;
  Mip& mip = model.mip;
  const int rows = mip.row_count();
  const int variables = mip.variable_count();
  model.postsolve = presolve(mip, model.blocks, deadline);
  reporter.add_seconds("presolve", clock.elapsed());
  if (!model.postsolve) return;
  reporter.message(fmt::format("Presolve removed {} rows and {} variables{}", rows - mip.row_count(),
                               variables - mip.variable_count(),
                               model.postsolve->equalised.empty() ? "" : ", and made equations of covering rows"));
}

}  // namespace

PresolvedModel analyse(const Model& model, const Decomposition& given, const Options& options, const Settings& settings,
                       const Deadline& deadline, Reporter& reporter, Facts& facts) {
  PresolvedModel result{.mip = to_mip(model), .blocks_as_read = {given.blocks}};
  if (settings.accuracy.is_tight()) round_integer_bounds(result.mip, settings.accuracy);
  scale_rows(result.mip);
  facts.has_integers = std::ranges::any_of(result.mip.variables, &Variable::integer);
  if (!given.blocks.empty() || !given.open_rows.empty()) facts.blocks = BlockSource::kGiven;
  if (!options.pricers.empty()) {  // they need the caller's own rows and variables
    result.blocks = result.blocks_as_read;
    return result;
  }

  if (plan(facts, options).uses_blocks()) {
    const Deadline clock;
    result.blocks = find_blocks(result.mip, given, options, deadline, reporter, facts);
    if (given.blocks.empty() || !given.open_rows.empty()) reporter.add_seconds("detection", clock.elapsed());
    if (!result.blocks.blocks.empty()) result.blocks_as_read = {result.blocks.blocks};
  }
  if (options.presolve && !options.root_only && !deadline.expired()) reduce(result, deadline, reporter);
  if (result.blocks.blocks.empty() && plan(facts, options).uses_blocks()) facts.blocks = BlockSource::kPresolvedAway;
  return result;
}

void judge_given_blocks(const Reformulation& reformulation, const Deadline& deadline, Facts& facts) {
  const auto settle = [&](Verdict verdict, const char* reason) {
    facts.verdict = verdict;
    facts.verdict_reason = reason;
  };
  settle(Verdict::kUnsure, "the blocks are not known to be both quick to price and worth it");
  if (reformulation.classes.empty()) return;
  if (2 * reformulation.size.distinct_blocks < reformulation.size.blocks) {
    settle(Verdict::kClear, "merging the identical blocks removes their symmetry");
    return;
  }
  const BlockClass& largest = *std::ranges::max_element(reformulation.classes, {}, &BlockClass::size);
  const detection::BlockTraits traits = detection::traits_of(largest.block, deadline);
  if (traits.fractional && traits.has_specialised_pricer()) {
    settle(Verdict::kClear, "the blocks can lift the bound, and a fast pricer solves them");
  }
}

}  // namespace cleave
