// The inner loop of the dynamic program, once for each instruction set. All versions give the same bits.
#pragma once

#include <cstddef>
#include <vector>

namespace cleave::knapsack {

// out[i] = max(skip[i], take[i] + profit) for i below `size`. It runs downwards, so it may work in place: with `out`
// equal to `skip`, and `take` at or below them.
using KernelFunction = void(double* out, const double* skip, const double* take, double profit, std::ptrdiff_t size);

struct Kernel {
  const char* name = nullptr;
  KernelFunction* run = nullptr;
};

// Those that this processor can run, from the scalar one to the fastest.
std::vector<Kernel> supported_kernels();

}  // namespace cleave::knapsack
