#include "detect/assessment.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "detect/canonical_order.h"
#include "model/sparse.h"

namespace cleave::detection {
namespace {

double ratio(std::int64_t part, std::int64_t whole) {
  return whole == 0 ? 1 : static_cast<double>(part) / static_cast<double>(whole);
}

// For each variable, how many blocks use it.
std::vector<int> count_users(const Mip& mip, const std::vector<int>& block_of) {
  std::vector<int> users(mip.variables.size());
  std::vector<int> latest(mip.variables.size(), kMaster);
  const Decomposition decomposition = to_decomposition(block_of);
  for (int b = 0; b < count(decomposition.blocks); ++b) {
    for (const int i : decomposition.blocks[b]) {
      for (const Term& term : mip.rows[i].terms) users[term.index] += std::exchange(latest[term.index], b) != b ? 1 : 0;
    }
  }
  return users;
}

// Equal for identical blocks: they have the same rows over variables with the same entries in the master.
std::vector<std::uint64_t> fingerprints(const Mip& mip, const std::vector<int>& block_of, const Shape& shape) {
  Colors colors = variable_colors(mip);
  for (int i = 0; i < mip.row_count(); ++i) {
    if (block_of[i] != kMaster) continue;
    for (const auto& [j, value] : mip.rows[i].terms) colors[j] += mix(mix(0, i), hash_of(value));
  }
  std::vector<std::uint64_t> prints(shape.size.blocks);
  for (int i = 0; i < mip.row_count(); ++i) {
    if (block_of[i] != kMaster) prints[block_of[i]] += row_color(mip.rows[i], colors);
  }
  if (shape.copies == 0) return prints;
  // Each copy of a linking variable has master rows of its own, so a block with one is like no other.
  const std::vector<int> users = count_users(mip, block_of);
  const auto links = [&](const Term& term) { return users[term.index] > 1; };
  for (int i = 0; i < mip.row_count(); ++i) {
    if (block_of[i] != kMaster && std::ranges::any_of(mip.rows[i].terms, links)) prints[block_of[i]] += mix(0, i);
  }
  return prints;
}

// The blocks at evenly spaced points of the non-zeros, when the blocks are sorted by size; no two are identical.
std::vector<int> sample_blocks(const Shape& shape, const std::vector<std::uint64_t>& prints) {
  constexpr int kSamples = 3;
  std::vector<int> order(shape.size.blocks);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](int b) { return std::tuple(shape.block_nonzeros[b], prints[b], b); });
  const std::int64_t total = std::reduce(shape.block_nonzeros.begin(), shape.block_nonzeros.end());
  std::vector<int> samples;
  std::int64_t passed = 0;
  for (const int b : order) {
    const std::int64_t before = std::exchange(passed, passed + shape.block_nonzeros[b]);
    if (before * kSamples / total == passed * kSamples / total) continue;
    if (samples.empty() || prints[samples.back()] != prints[b]) samples.push_back(b);
  }
  return samples;
}

Mip extract_block(const Mip& mip, const std::vector<int>& block_of, int block) {
  Mip part;
  std::vector<int> local_of(mip.variables.size(), -1);
  for (int i = 0; i < mip.row_count(); ++i) {
    if (block_of[i] != block) continue;
    for (Term& term : part.rows.emplace_back(mip.rows[i]).terms) {
      if (local_of[term.index] < 0) {
        local_of[term.index] = part.variable_count();
        part.variables.push_back(mip.variables[term.index]);
      }
      term.index = local_of[term.index];
    }
    normalize(part.rows.back().terms);
  }
  return part;
}

// From 0 to 1. Where no dynamic program bounds the effort, it grows with the block.
double pricing_speed(PricerKind pricer, std::int64_t nonzeros) {
  const auto size = static_cast<double>(nonzeros);
  if (pricer == PricerKind::kGeneral) return 0.5 / (1 + size / 1000);
  return pricer == PricerKind::kPacking ? 0.9 / (1 + size / 10'000) : 1;
}

}  // namespace

Shape shape_of(const Mip& mip, const std::vector<int>& block_of) {
  Shape shape;
  std::int64_t nonzeros = 0;
  for (int i = 0; i < mip.row_count(); ++i) {
    nonzeros += count(mip.rows[i].terms);
    if (block_of[i] >= count(shape.block_nonzeros)) shape.block_nonzeros.resize(block_of[i] + 1);
    if (block_of[i] == kMaster) {
      ++shape.size.master_rows;
    } else {
      shape.block_nonzeros[block_of[i]] += count(mip.rows[i].terms);
    }
  }
  shape.size.blocks = shape.size.distinct_blocks = count(shape.block_nonzeros);
  if (shape.size.blocks == 0) return shape;

  const std::vector<int> users = count_users(mip, block_of);
  int integers = 0;
  int integers_in_blocks = 0;
  for (int j = 0; j < mip.variable_count(); ++j) {
    shape.size.linking_variables += users[j] > 1 ? 1 : 0;
    shape.copies += std::max(0, users[j] - 1);
    integers += mip.variables[j].integer ? 1 : 0;
    integers_in_blocks += mip.variables[j].integer && users[j] > 0 ? 1 : 0;
  }
  const std::int64_t in_blocks = std::reduce(shape.block_nonzeros.begin(), shape.block_nonzeros.end());
  shape.largest_block = std::ranges::max(shape.block_nonzeros);
  shape.largest_share = ratio(shape.largest_block, in_blocks);
  shape.integer_share = ratio(integers_in_blocks, integers);

  const double convexified = ratio(in_blocks, nonzeros) * shape.integer_share;
  const double divided = 1.02 - shape.largest_share;  // a single block is poor, but better than none
  const double small_master = 1 / (1 + 3 * ratio(shape.size.master_rows + shape.copies, mip.variable_count()));
  shape.score = convexified * divided * small_master;
  return shape;
}

Contents contents_of(const Mip& mip, const std::vector<int>& block_of, const Shape& shape, const Deadline& deadline) {
  std::vector<std::uint64_t> prints = fingerprints(mip, block_of, shape);
  const std::vector<int> samples = sample_blocks(shape, prints);
  std::ranges::sort(prints);
  Contents contents{.distinct_blocks = static_cast<int>(std::unique(prints.begin(), prints.end()) - prints.begin()),
                    .pricer = PricerKind::kKnapsack};
  int fractional = 0;
  for (const int block : samples) {
    const BlockTraits traits = traits_of(extract_block(mip, block_of, block), deadline);
    contents.pricer = std::max(contents.pricer, traits.pricer);
    fractional += traits.fractional ? 1 : 0;
  }
  contents.fractional_share = ratio(fractional, count(samples));

  const double merged = 1 - ratio(contents.distinct_blocks, shape.size.blocks);
  const double gain = 0.01 + 0.99 * contents.fractional_share;
  contents.factor =
      gain * pricing_speed(contents.pricer, shape.largest_block) * (1 + (kLargestContentsFactor - 1) * merged);
  return contents;
}

}  // namespace cleave::detection
