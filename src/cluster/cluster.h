// The solver's view of a cluster: it sends tasks as bytes, and gets bytes back. Scheduling, transport and retries are
// the cluster's business. A task may run twice, or anywhere, since its result only depends on the job and on itself
// for being right.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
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

// The worker's side. It keeps its LP, pricers and column pool from task to task, and runs one task at a time.
class SubtreeSolver {
 public:
  explicit SubtreeSolver(std::string_view job);
  ~SubtreeSolver();

  std::string run(std::string_view task);
  // Any thread may call it. The running task and all later ones return their nodes unfinished.
  void stop();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace cleave
