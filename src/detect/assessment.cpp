#include "detect/assessment.h"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "detect/canonical_order.h"
#include "model/sparse.h"

namespace cleave::detection {
namespace {

double ratio(std::int64_t part, std::int64_t whole) {
  return whole == 0 ? 1 : static_cast<double>(part) / static_cast<double>(whole);
}

constexpr int kSeveral = -2;

// For each variable, the one block that uses it, kSeveral, or kMaster if none does.
std::vector<int> find_owners(const Mip& mip, const std::vector<int>& block_of) {
  std::vector<int> owners(mip.variables.size(), kMaster);
  for (int i = 0; i < mip.row_count(); ++i) {
    fetch_ahead(mip, i, owners);
    if (block_of[i] == kMaster) continue;
    for (const Term& term : mip.rows[i].terms) {
      int& owner = owners[term.index];
      owner = owner == kMaster || owner == block_of[i] ? block_of[i] : kSeveral;
    }
  }
  return owners;
}

// Sets the shape's `copies` and `linked`, given its linking variables.
void count_copies(const Mip& mip, const std::vector<int>& block_of, const std::vector<int>& owners, Shape& shape) {
  shape.linked.resize(shape.size.blocks);
  if (shape.size.linking_variables == 0) return;
  // Collected in the rows' own order, which is the fast one.
  std::vector<std::vector<int>> shared(shape.size.blocks);
  for (int i = 0; i < mip.row_count(); ++i) {
    fetch_ahead(mip, i, owners);
    if (block_of[i] == kMaster) continue;
    for (const Term& term : mip.rows[i].terms) {
      if (owners[term.index] == kSeveral) shared[block_of[i]].push_back(term.index);
    }
  }
  shape.copies = -shape.size.linking_variables;
  std::vector<int> latest(owners.size(), kMaster);
  for (int b = 0; b < count(shared); ++b) {
    shape.linked[b] = shared[b].empty() ? 0 : 1;
    for (const int j : shared[b]) shape.copies += std::exchange(latest[j], b) != b ? 1 : 0;
  }
}

int count_different(Colors colors) {
  std::ranges::sort(colors);
  return static_cast<int>(std::unique(colors.begin(), colors.end()) - colors.begin());
}

// A hash of each block's rows. A block cannot be identical to another if it alone is the largest or if it has a linking
// variable, so its number will do. A linked block is still hashed where that is cheap, so that the choice of samples
// does not depend on the rows' order.
Colors block_colors(const Mip& mip, const std::vector<int>& block_of, const Shape& shape, const Colors& of_variables) {
  constexpr int kMostCheapVariables = 200'000;
  const bool one_largest = std::ranges::count(shape.block_nonzeros, shape.largest_block) == 1;
  const bool large = mip.variable_count() > kMostCheapVariables;
  Colors colors(shape.size.blocks);
  for (int i = 0; i < mip.row_count(); ++i) {
    const int b = block_of[i];
    if (b == kMaster) continue;
    if ((one_largest && shape.block_nonzeros[b] == shape.largest_block) || (large && shape.linked[b] != 0)) {
      colors[b] = mix(0, b);
    } else {
      fetch_ahead(mip, i, of_variables);
      colors[b] += row_color(mip.rows[i], of_variables);
    }
  }
  return colors;
}

// Identical blocks have the same rows over variables with the same entries in the master. Each copy of a linking
// variable has master rows of its own, so a block with one is identical to no other.
int count_distinct(const Mip& mip, const std::vector<int>& block_of, const Shape& shape, Colors colors) {
  for (int i = 0; i < mip.row_count(); ++i) {
    if (block_of[i] != kMaster) continue;
    fetch_ahead(mip, i, colors);
    for (const auto& [j, value] : mip.rows[i].terms) colors[j] += mix(mix(0, i), hash_of(value));
  }
  Colors hashes = block_colors(mip, block_of, shape, colors);
  for (int b = 0; b < count(hashes); ++b) hashes[b] += shape.linked[b] != 0 ? mix(0, b) : 0;
  return count_different(std::move(hashes));
}

// The blocks at evenly spaced points of the non-zeros, when the blocks are sorted by size; no two have equal rows.
std::vector<int> sample_blocks(const Shape& shape, const Colors& hashes) {
  std::vector<int> order(shape.size.blocks);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](int b) { return std::tuple(shape.block_nonzeros[b], hashes[b], b); });
  const std::int64_t total = std::reduce(shape.block_nonzeros.begin(), shape.block_nonzeros.end());
  std::vector<int> samples;
  std::int64_t passed = 0;
  for (const int b : order) {
    const std::int64_t before = std::exchange(passed, passed + shape.block_nonzeros[b]);
    if (before * kScore.sampled_blocks / total == passed * kScore.sampled_blocks / total) continue;
    if (samples.empty() || hashes[samples.back()] != hashes[b]) samples.push_back(b);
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

  const std::vector<int> owners = find_owners(mip, block_of);
  int integers = 0;
  int integers_in_blocks = 0;
  for (int j = 0; j < mip.variable_count(); ++j) {
    shape.size.linking_variables += owners[j] == kSeveral ? 1 : 0;
    integers += mip.variables[j].integer ? 1 : 0;
    integers_in_blocks += mip.variables[j].integer && owners[j] != kMaster ? 1 : 0;
  }
  count_copies(mip, block_of, owners, shape);
  const std::int64_t in_blocks = std::reduce(shape.block_nonzeros.begin(), shape.block_nonzeros.end());
  shape.largest_block = std::ranges::max(shape.block_nonzeros);
  shape.largest_share = ratio(shape.largest_block, in_blocks);
  shape.integer_share = ratio(integers_in_blocks, integers);

  const std::int64_t in_copy_rows = 2 * std::int64_t{shape.copies};
  const double coverage = ratio(in_blocks, nonzeros + in_copy_rows) * shape.integer_share;
  const double division = kScore.division_offset - shape.largest_share;
  const double small_master =
      1 / (1 + kScore.master_weight * ratio(shape.size.master_rows + shape.copies, mip.variable_count()));
  shape.score = coverage * division * small_master;
  return shape;
}

Contents contents_of(const Mip& mip, const std::vector<int>& block_of, const Shape& shape, const Deadline& deadline) {
  Colors colors = variable_colors(mip);
  const Colors hashes = block_colors(mip, block_of, shape, colors);
  Contents contents{.distinct_blocks = count_different(hashes), .pricer = &pricer_types().front()};
  if (contents.distinct_blocks < shape.size.blocks && !deadline.expired()) {
    contents.distinct_blocks = count_distinct(mip, block_of, shape, std::move(colors));
  }
  const std::vector<int> samples = sample_blocks(shape, hashes);
  int fractional = 0;
  for (const int block : samples) {
    const BlockTraits traits = shape.block_nonzeros[block] > kScore.largest_examined_block || deadline.expired()
                                   ? BlockTraits{.fractional = std::ranges::any_of(mip.variables, &Variable::integer)}
                                   : traits_of(extract_block(mip, block_of, block), deadline);
    contents.pricer = std::max(contents.pricer, traits.pricer);  // the later in the registry
    fractional += traits.fractional ? 1 : 0;
  }
  contents.fractional_share = ratio(fractional, count(samples));

  const double merged = 1 - ratio(contents.distinct_blocks, shape.size.blocks);
  const double gain = kScore.least_gain + (1 - kScore.least_gain) * contents.fractional_share;
  contents.factor = gain * contents.pricer->speed.at(shape.largest_block) * (1 + (kScore.most_symmetry - 1) * merged);
  return contents;
}

}  // namespace cleave::detection
