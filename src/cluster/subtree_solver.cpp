#include <atomic>
#include <utility>

#include <tbb/task_arena.h>

#include "checkpoint/packing.h"
#include "cluster/cluster.h"
#include "tree/node_queue.h"

namespace cleave {

struct SubtreeSolver::State {
  explicit State(Job given)
      : job(std::move(given)),
        saved(unpack_setup(job.setup)),
        settings(read_settings(job.options)),
        deadline(kInfinity, &stopped),
        monitor(job.options, 1, deadline),
        context{saved.reformulation, settings, deadline, monitor},
        worker(context, empty_incumbent(job.model, saved.preparation, settings, deadline)) {
    worker.join(job.root_work, job.root_kept_cuts);
  }

  TaskResult run(Task task);

  Job job;
  SavedTree saved;
  Settings settings;
  std::atomic<bool> stopped = false;
  Deadline deadline;
  Monitor monitor;
  SearchContext context;
  Worker worker;
  tbb::task_arena one_thread{1};
};

TaskResult SubtreeSolver::State::run(Task task) {
  Incumbent& incumbent = worker.incumbent();
  task.solution.offer_to(incumbent, saved.reformulation);
  worker.brancher().adopt(std::move(task.branching));
  NodeQueue queue{ObjectiveGrid(saved.reformulation.split)};
  queue.push(std::move(task.nodes));
  queue.prune(incumbent.cutoff());

  TaskResult result;
  Tally& done = result.tally;
  while (!queue.empty() && done.work < task.budget && done.nodes < task.node_limit && !done.unbounded && !stopped) {
    queue.push(worker.process(queue.pop(), task.aim, [] {}));
    queue.prune(incumbent.cutoff());
    done += worker.take_tally();
  }
  result.nodes = queue.nodes();
  // Also one from an earlier task, whose result may never have arrived.
  if (incumbent.value() < task.solution.value) result.solution = SharedSolution::of(incumbent);
  result.observations = worker.brancher().take_news();
  result.typical_gain = worker.brancher().typical_gain();
  result.timing = worker.take_timing();
  return result;
}

SubtreeSolver::SubtreeSolver(std::string_view job) : state_(std::make_unique<State>(unpack_job(job))) {}

SubtreeSolver::~SubtreeSolver() = default;

std::string SubtreeSolver::run(std::string_view task) {
  return state_->one_thread.execute([&] { return pack(state_->run(unpack_task(task))); });
}

void SubtreeSolver::stop() { state_->stopped = true; }

}  // namespace cleave
