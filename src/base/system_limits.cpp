#include "base/system_limits.h"

#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include <tbb/info.h>

#include "cleave/model.h"

namespace cleave {
namespace {

namespace fs = std::filesystem;

bool lists(const std::string& commas, std::string_view item) {
  return (',' + commas + ',').find(',' + std::string(item) + ',') != std::string::npos;
}

// The process's group in the hierarchy of `controller`, which is empty for version 2. Lines are "ID:CONTROLLERS:PATH".
fs::path own_group(const fs::path& root, std::string_view controller) {
  std::ifstream groups(root / "proc/self/cgroup");
  for (std::string id, controllers, path;
       std::getline(groups, id, ':') && std::getline(groups, controllers, ':') && std::getline(groups, path);) {
    if (lists(controllers, controller)) return path;
  }
  return "/";
}

// The folders of the process's group and of all visible groups above it. A line of mountinfo is
// "ID PARENT DEVICE TOP_GROUP MOUNT_POINT ... - TYPE SOURCE OPTIONS"; in a container, TOP_GROUP need not be "/".
std::vector<fs::path> group_folders(const fs::path& root, std::string_view controller) {
  std::vector<fs::path> folders;
  std::ifstream mounts(root / "proc/self/mountinfo");
  for (std::string line; std::getline(mounts, line);) {
    const std::size_t dash = line.find(" - cgroup");
    if (dash == std::string::npos) continue;
    std::string skipped, top, mount_point, type, options;
    std::istringstream(line) >> skipped >> skipped >> skipped >> top >> mount_point;
    std::istringstream(line.substr(dash)) >> skipped >> type >> skipped >> options;
    if (type != "cgroup2" && !lists(options, controller)) continue;
    folders.push_back(root / fs::path(mount_point).relative_path());
    for (const fs::path& part : own_group(root, type == "cgroup2" ? "" : controller).lexically_relative(top)) {
      if (part == "..") break;
      folders.push_back(folders.back() / part);
    }
  }
  return folders;
}

// A file that is missing, or that says "max" or -1, sets no limit.
double limit_in(const fs::path& file) {
  double limit = 0;
  return std::ifstream(file) >> limit && limit > 0 ? limit : kInfinity;
}

// A group may run for `quota` microseconds in each `period`.
double cores_of(const fs::path& folder) {
  double quota = 0, period = 0;
  if (!(std::ifstream(folder / "cpu.max") >> quota >> period)) {
    quota = limit_in(folder / "cpu.cfs_quota_us");
    std::ifstream(folder / "cpu.cfs_period_us") >> period;
  }
  return period > 0 ? quota / period : kInfinity;
}

}  // namespace

double control_group_bytes(const fs::path& root) {
  double least = kInfinity;
  for (const fs::path& folder : group_folders(root, "memory")) {
    least = std::min({least, limit_in(folder / "memory.max"), limit_in(folder / "memory.limit_in_bytes")});
  }
  return least;
}

double control_group_cores(const fs::path& root) {
  double least = kInfinity;
  for (const fs::path& folder : group_folders(root, "cpu")) least = std::min(least, cores_of(folder));
  return least;
}

double available_bytes() {
  const double machine = static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  return std::min(machine > 0 ? machine : kInfinity, control_group_bytes());
}

int available_cores() {
  return static_cast<int>(std::clamp<double>(std::ceil(control_group_cores()), 1, tbb::info::default_concurrency()));
}

}  // namespace cleave
