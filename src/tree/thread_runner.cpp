#include "tree/thread_runner.h"

namespace cleave {

ThreadRunner::ThreadRunner(const TreeProblem& problem, OpenTree& tree, int threads,
                           std::function<void(Worker&)> on_round)
    : problem_(problem),
      tree_(tree),
      on_round_(std::move(on_round)),
      inherited_(tree.state().branching),
      threads_(threads),
      usable_(threads),
      schedule_(threads,
                {.assign = [this](int t) { return t < usable_ && assign(threads_[t]); },
                 .perform = [this](int t, const Schedule::Report& report) { return perform(threads_[t], report); },
                 .collect = [this](int t) { collect(threads_[t]); }}) {}

// The thread's worker, with all that the others have found and learned.
Worker& ThreadRunner::brief(Thread& thread) {
  if (!thread.worker) {
    const Frontier& state = tree_.state();
    thread.worker = std::make_unique<Worker>(problem_, tree_.incumbent());
    thread.worker->brancher().adopt(inherited_);
    if (state.root) thread.worker->join(state.work, !state.root_summary.cuts.empty());
  }
  Worker& worker = *thread.worker;
  worker.on_round([this, &worker] { on_round_(worker); });
  worker.incumbent().adopt_if_better(tree_.incumbent());
  for (; thread.learned < observations_.size(); ++thread.learned) {
    const auto& [source, observation] = observations_[thread.learned];
    if (source != &thread) worker.brancher().record(observation);
  }
  return worker;
}

Tally ThreadRunner::merge(Thread& thread) {
  Worker& worker = *thread.worker;
  tree_.incumbent().adopt_if_better(worker.incumbent());
  BranchingMemory& memory = tree_.state().branching;
  for (const Observation& observation : worker.brancher().take_observations()) {
    memory.pseudo_costs.record(observation);
    if (threads_.size() > 1) observations_.emplace_back(&thread, observation);
  }
  if (&thread == &threads_.front()) memory.typical_gain = worker.brancher().typical_gain();
  return worker.take_tally();
}

bool ThreadRunner::assign(Thread& thread) {
  thread.batch = tree_.hand_out(1, 1);
  if (thread.batch == nullptr) return false;
  thread.trial_cutoff = tree_.state().passes.trial_cutoff;
  thread.alone = usable_ == 1 && tree_.batches_out() == 1;
  brief(thread);
  return true;
}

Work ThreadRunner::perform(Thread& thread, const Schedule::Report& report) {
  Worker& worker = *thread.worker;
  const Work before = worker.work();
  if (!thread.alone) worker.on_round([&worker, &report, before] { report(worker.work() - before); });
  thread.children = worker.process(thread.batch->nodes.front(), thread.trial_cutoff);
  return worker.work() - before;
}

void ThreadRunner::collect(Thread& thread) {
  const Tally done = merge(thread);
  tree_.take_back(thread.batch->id, std::move(thread.children), done);
}

Profile ThreadRunner::take_profile() {
  Profile profile;
  for (const Thread& thread : threads_) {
    if (thread.worker) profile += thread.worker->take_profile();
  }
  return profile;
}

}  // namespace cleave
