#include "solver/custom_pricers.h"

#include <algorithm>
#include <utility>

#include <fmt/core.h>
#include <tbb/task_arena.h>

#include "cleave/error.h"
#include "model/sparse.h"

namespace cleave {
namespace {

void validate_pricers(const Decomposition& decomposition, const Options& options) {
  if (options.method == Method::kCompact) throw InputError("custom pricers cannot be used with the compact method");
  const int blocks = count(decomposition.blocks);
  if (blocks == 0) throw InputError("custom pricers need a decomposition that says which rows form their blocks");
  std::vector<char> taken(blocks);
  for (const auto& [block, price] : options.pricers) {
    if (block < 0 || block >= blocks) {
      throw InputError(fmt::format("a pricer is for block {}, but the blocks are 0 to {}", block, blocks - 1));
    }
    if (!price) throw InputError(fmt::format("the pricer of block {} has no function", block));
    if (std::exchange(taken[block], 1) != 0) throw InputError(fmt::format("block {} has two pricers", block));
  }
}

// The class that holds the block of these rows, and the model's variable for each variable of that member.
std::pair<int, std::vector<int>> find_member(const Reformulation& reformulation, const std::vector<int>& rows) {
  for (const int i : rows) {
    if (i >= reformulation.split.row_count() || reformulation.split.rows[i].terms.empty()) continue;
    const int variable = reformulation.split.rows[i].terms.front().index;
    const int k = reformulation.class_of[reformulation.master_of[variable]];
    if (k == kNoClass) break;
    const BlockClass& block_class = reformulation.classes[k];
    const int j = reformulation.master_of[variable] - block_class.first;
    std::vector<int> member =
        *std::ranges::find(block_class.members, variable, [&](const std::vector<int>& other) { return other[j]; });
    for (int& split_variable : member) split_variable = reformulation.original_of[split_variable];
    return {k, std::move(member)};
  }
  return {kNoClass, {}};
}

}  // namespace

CustomPricers::CustomPricers(const Model& model, const Decomposition& decomposition, const Options& options,
                             double cost_factor) {
  validate_pricers(decomposition, options);
  const Mip mip = to_mip(model);
  pricings_.reserve(options.pricers.size());
  for (const CustomPricer& pricer : options.pricers) {
    pricings_.push_back({CustomBlock(model, mip, pricer.block, decomposition.blocks[pricer.block], cost_factor),
                         [this, &pricer](const PricingProblem& problem) { return call(pricer, problem); },
                         [this] { ++takeovers_; }});
  }
}

void CustomPricers::attach(Reformulation& reformulation) {
  blocks_served_ = 0;
  for (CustomPricing& pricing : pricings_) {
    const auto [k, variables] = find_member(reformulation, pricing.block.rows());
    pricing.block.match(variables);
    BlockClass& block_class = reformulation.classes[k];
    if (block_class.custom != nullptr) continue;
    block_class.custom = &pricing;
    reformulation.restore_far_bounds(k);
    blocks_served_ += block_class.multiplicity();
  }
}

std::string CustomPricers::summary() const {
  return fmt::format("Custom pricers served {} blocks in {} calls; Cleave's own pricer ran after {} of them",
                     blocks_served_, calls_, takeovers_.load());
}

std::optional<PricingResult> CustomPricers::call(const CustomPricer& pricer, const PricingProblem& problem) {
  const std::lock_guard lock(mutex_);
  // The other threads stop at their next call, and none enters a pricer that has thrown.
  if (failure_) std::rethrow_exception(failure_);
  ++calls_;
  try {
    // If the pricer waits for tasks of its own, this thread must not take up a node that needs the lock.
    return tbb::this_task_arena::isolate([&] { return pricer.price(problem); });
  } catch (...) {
    failure_ = std::current_exception();
    throw;
  }
}

}  // namespace cleave
