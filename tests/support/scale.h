// CLEAVE_TEST_SCALE multiplies the number of random models in the longer tests: 20 for a hunt, 0.1 under a sanitizer.
#pragma once

#include <cmath>
#include <cstdlib>
#include <string>

namespace cleave::testing {

inline double test_scale() {
  const char* scale = std::getenv("CLEAVE_TEST_SCALE");
  return scale == nullptr ? 1 : std::stod(scale);
}

inline int scaled(int models) { return static_cast<int>(std::ceil(models * test_scale())); }

}  // namespace cleave::testing

// That the models reached some case more than `least` times. A shortened run is too small a sample to ask this of.
#define EXPECT_COVERED(times, least) EXPECT_GT(times, ::cleave::testing::test_scale() < 1 ? -1 : (least))
