// The solver's view of a cluster: it sends tasks as bytes, and gets bytes back. Scheduling, transport and retries are
// the cluster's business. A task may run twice, or anywhere, since its result only depends on the job and on itself
// for being right.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace cleave {

class Cluster {
 public:
  virtual ~Cluster() = default;

  // Called once, before the first task. Each worker makes its SubtreeSolvers from `job`.
  virtual void start(const std::string& job) = 0;
  // How many tasks can run at once just now.
  virtual int threads() = 0;
  virtual void submit(std::int64_t id, const std::string& task) = 0;
  // The ids and results of finished tasks, each just once. Waits up to `seconds` for the first.
  virtual std::vector<std::pair<std::int64_t, std::string>> wait(double seconds) = 0;
};

}  // namespace cleave
