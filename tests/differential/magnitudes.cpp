// Families whose solutions are large, or whose size is beyond a toy's.
#include <cmath>
#include <utility>
#include <vector>

#include "differential/models.h"

namespace cleave::testing {
namespace {

// Whole coefficients on `variables`, and sides that hold at the planted point. Every product is exact in a double.
Row planted_row(const std::vector<int>& variables, const std::vector<double>& planted, double chance_of_equation,
                int largest, Random& random) {
  Row row;
  for (const int j : variables) {
    row.terms.push_back({j, random.between(1, largest) * (random.chance(0.2) ? -1.0 : 1.0)});
  }
  row.lower = row.upper = dot(row.terms, planted);
  if (random.chance(chance_of_equation)) return row;
  row.lower = random.chance(0.3) ? -kInfinity : row.lower - random.between(0, largest);
  row.upper = row.lower > -kInfinity && random.chance(0.5) ? kInfinity : row.upper + random.between(0, largest);
  return row;
}

std::vector<int> some_of(int first, int end, double chance, Random& random) {
  std::vector<int> chosen;
  for (int j = first; j < end; ++j) {
    if (random.chance(chance) || (chosen.empty() && j == end - 1)) chosen.push_back(j);
  }
  return chosen;
}

}  // namespace

Sample planted_integers(Random& random) {
  Sample sample;
  BlockModel& made = sample.made;
  const double size = std::pow(10.0, random.between(5, 11));
  const int largest = random.chance(0.5) ? 9 : 99;
  for (int blocks = random.between(1, 2); blocks > 0; --blocks) {
    const int first = count(made.model.variables);
    const int integers = random.between(2, 3);
    for (int n = 0; n < integers; ++n) {
      made.add_variable({0, random.chance(0.7) ? kInfinity : 2 * size, 1.0 * random.between(0, 9), true});
      sample.planted.push_back(std::floor(random.real(0, size)));
    }
    if (random.chance(0.4)) {  // a costly way out, which hides a lost solution behind a worse one
      made.add_variable({0, kInfinity, 1e5, random.chance(0.7)});
      sample.planted.push_back(0);
    }
    made.start_block();
    for (int n = random.between(integers - 1, integers); n > 0; --n) {
      made.add_block_row(
          planted_row(some_of(first, count(sample.planted), 0.9, random), sample.planted, 0.6, largest, random));
    }
  }
  if (random.chance(0.6)) {
    made.add_master_row(
        planted_row(some_of(0, count(sample.planted), 0.7, random), sample.planted, 0.2, largest, random));
  }
  return sample;
}

Sample sparse_blocks(Random& random, int variables) {
  Sample sample;
  BlockModel& made = sample.made;
  // A few blocks hold all the integers, so that the search is short.
  for (int block = 0; count(sample.planted) < variables; ++block) {
    const int first = count(sample.planted);
    for (int n = random.between(4, 8); n > 0; --n) {
      const double upper = random.between(1, 6);
      const bool open = random.chance(0.2);
      made.add_variable(
          {0, open ? kInfinity : upper, random.between(open ? 1 : -20, 20) / 4.0, random.chance(block < 6 ? 0.6 : 0)});
      sample.planted.push_back(random.between(0, static_cast<int>(upper)));
    }
    made.start_block();
    for (int n = random.between(1, 3); n > 0; --n) {
      made.add_block_row(
          planted_row(some_of(first, count(sample.planted), 0.7, random), sample.planted, 0.1, 9, random));
    }
  }
  for (int n = random.between(2, 5); n > 0; --n) {
    made.add_master_row(planted_row(some_of(0, count(sample.planted), 0.2, random), sample.planted, 0.1, 9, random));
  }
  return sample;
}

}  // namespace cleave::testing
