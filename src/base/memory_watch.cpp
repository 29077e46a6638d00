#include "base/memory_watch.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <new>
#include <string>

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

// Infinite if the file is missing or says "max".
double limit_in(const std::string& path) {
  double bytes = 0;
  return std::ifstream(path) >> bytes ? bytes / kMegabyte : kInfinity;
}

// The least limit of the process's control group and of those above it.
double control_group_megabytes() {
  double least = limit_in("/sys/fs/cgroup/memory/memory.limit_in_bytes");
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    if (!line.starts_with("0::/")) continue;
    for (std::string group = line.substr(3) + '/'; !group.empty(); group.pop_back()) {
      if (group.back() == '/') least = std::min(least, limit_in("/sys/fs/cgroup" + group + "memory.max"));
    }
  }
  return least;
}

double system_megabytes() {
  const long pages = sysconf(_SC_PHYS_PAGES);
  return std::min(pages > 0 ? megabytes_of(static_cast<double>(pages)) : kInfinity, control_group_megabytes());
}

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
    if (!limit_) limit_ = kShareOfSystem * system_megabytes();
    const double share = resident_megabytes() / *limit_;
    if (share >= kScarceShare) scarce_ = true;
    if (share >= kExhaustedShare) exhausted_ = true;
  } catch (const std::bad_alloc&) {
    scarce_ = exhausted_ = true;
  }
}

}  // namespace cleave
