#include "base/memory_watch.h"

#include <sys/resource.h>
#include <unistd.h>

#include <fstream>
#include <new>

#include "base/system_limits.h"
#include "base/ticker.h"
#include "cleave/model.h"

namespace cleave {
namespace {

constexpr double kMegabyte = 1 << 20;
constexpr double kSecondsBetweenLooks = 0.02;
constexpr double kScarceShare = 0.7;
// The rest is for winding down, and for writing the outputs.
constexpr double kExhaustedShare = 0.95;
constexpr double kShareOfSystem = 0.9;

double megabytes_of(double pages) { return pages * static_cast<double>(sysconf(_SC_PAGESIZE)) / kMegabyte; }

}  // namespace

double resident_megabytes() {
  double mapped = 0, resident = 0;
  if (std::ifstream("/proc/self/statm") >> mapped >> resident) return megabytes_of(resident);
  rusage usage{};  // elsewhere, the peak has to do
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  return static_cast<double>(usage.ru_maxrss) / kMegabyte;
#else
  return static_cast<double>(usage.ru_maxrss) / 1024;
#endif
}

MemoryWatch::MemoryWatch(double megabytes) {
  if (megabytes < kInfinity) {
    limit_ = megabytes;
    look();
  }
  ticker_ = start_ticker(kSecondsBetweenLooks, [this] { look(); });
}

void MemoryWatch::look() {
  try {
    if (!limit_) limit_ = kShareOfSystem * available_bytes() / kMegabyte;
    const double share = resident_megabytes() / *limit_;
    if (share >= kScarceShare) scarce_ = true;
    if (share >= kExhaustedShare) exhausted_ = true;
  } catch (const std::bad_alloc&) {
    scarce_ = exhausted_ = true;
  }
}

}  // namespace cleave
