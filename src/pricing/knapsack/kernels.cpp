#include "pricing/knapsack/kernels.h"

#include <cstring>

namespace cleave::knapsack {
namespace {

using TwoDoubles = double __attribute__((vector_size(16)));

// Handles whole groups of lanes from the top down, and returns how many cells remain.
template <typename Lanes>
[[gnu::always_inline]] inline std::ptrdiff_t sweep(double* out, const double* skip, const double* take, double profit,
                                                   std::ptrdiff_t size) {
  constexpr std::ptrdiff_t kWidth = sizeof(Lanes) / sizeof(profit);
#pragma GCC unroll 2
  while (size >= kWidth) {
    size -= kWidth;
    Lanes without;
    Lanes with;
    std::memcpy(&without, skip + size, sizeof(Lanes));
    std::memcpy(&with, take + size, sizeof(Lanes));
    with += profit;
    const Lanes best = with > without ? with : without;
    std::memcpy(out + size, &best, sizeof(Lanes));
    asm volatile("");  // keeps the compiler from choosing another width
  }
  return size;
}

void scalar(double* out, const double* skip, const double* take, double profit, std::ptrdiff_t size) {
  sweep<double>(out, skip, take, profit, size);
}

// SSE2 on x86-64 and NEON on ARM64, which every such processor has.
void portable(double* out, const double* skip, const double* take, double profit, std::ptrdiff_t size) {
  size = sweep<TwoDoubles>(out, skip, take, profit, size);
  sweep<double>(out, skip, take, profit, size);
}

#ifdef __x86_64__
using FourDoubles = double __attribute__((vector_size(32)));

[[gnu::target("avx2")]] void avx2(double* out, const double* skip, const double* take, double profit,
                                  std::ptrdiff_t size) {
  size = sweep<FourDoubles>(out, skip, take, profit, size);
  sweep<double>(out, skip, take, profit, size);
}
#endif

}  // namespace

std::vector<Kernel> supported_kernels() {
  std::vector<Kernel> kernels{{"scalar", scalar}, {"portable", portable}};
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) kernels.push_back({"avx2", avx2});
#endif
  return kernels;
}

}  // namespace cleave::knapsack
