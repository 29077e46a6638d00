// What HiGHS is compiled against in place of the wall clock; cmake/highs.cmake puts these calls into its source.
//
// HiGHS calls back only between the nodes and cut rounds of its main search, but reads its clock after every pivot, in
// presolve and in sub-MIPs too. So a clock that shows counted work makes it repeat exactly, and lets Cleave pause or
// stop it at any time. This header is C++11, as HiGHS is.
#pragma once

#include <cstdint>

namespace cleave {  // NOLINT(modernize-concat-nested-namespaces)
namespace highs_meter {

enum Step : std::uint8_t { kLpSolve, kPivot, kPricedRow, kFactorisation, kBoundChange, kCutAttempt, kCliqueQuery };

// `size` is the step's own measure of its length.
void count(Step step, double size);
// In seconds. It jumps past every limit once the search should stop.
double read_clock();
// True if the search should stop.
bool interior_point_step();

}  // namespace highs_meter
}  // namespace cleave
