#include "tree/thread_runner.h"

namespace cleave {

Lanes::Lanes(const SearchContext& context, OpenTree& tree, int threads)
    : context_(context),
      tree_(tree),
      inherited_(tree.state().branching),
      lanes_(threads),
      schedule_(threads,
                {.assign = [this](int l) { return assign(lanes_[l]); },
                 .perform = [this](int l, const Schedule::Report& report) { return perform(lanes_[l], report); },
                 .collect = [this](int l) { collect(lanes_[l]); }}) {}

Worker& Lanes::ready(Lane& lane) {
  if (!lane.worker) {
    const Frontier& state = tree_.state();
    lane.worker = std::make_unique<Worker>(context_, tree_.incumbent());
    lane.worker->brancher().adopt(inherited_);
    if (state.root) lane.worker->join(state.work, !state.root_cuts.empty());
  }
  lane.worker->incumbent().adopt_if_better(tree_.incumbent());
  for (; lane.learned < observations_.size(); ++lane.learned) {
    const auto& [source, observation] = observations_[lane.learned];
    if (source != &lane) lane.worker->brancher().record(observation);
  }
  return *lane.worker;
}

Tally Lanes::hear(Lane& lane) {
  Worker& worker = *lane.worker;
  tree_.incumbent().adopt_if_better(worker.incumbent());
  BranchingMemory& memory = tree_.state().branching;
  for (const Observation& observation : worker.brancher().take_news()) {
    memory.pseudo_costs.record(observation);
    if (lanes_.size() > 1) observations_.emplace_back(&lane, observation);
  }
  if (&lane == &lanes_.front()) memory.typical_gain = worker.brancher().typical_gain();
  return worker.take_tally();
}

bool Lanes::assign(Lane& lane) {
  lane.loan = tree_.lend(1, 1);
  if (lane.loan == nullptr) return false;
  lane.aim = tree_.state().passes.aim;
  ready(lane);
  return true;
}

Work Lanes::perform(Lane& lane, const Schedule::Report& report) {
  Worker& worker = *lane.worker;
  const Work before = worker.work();
  lane.children = worker.process(lane.loan->nodes.front(), lane.aim, [&] { report(worker.work() - before); });
  return worker.work() - before;
}

void Lanes::collect(Lane& lane) {
  const Tally done = hear(lane);
  if (context_.services.on_node) context_.services.on_node(lane.loan->nodes.front(), lane.children, done.work);
  tree_.settle(lane.loan->id, std::move(lane.children), done);
}

void Lanes::report_time() const {
  for (const Lane& lane : lanes_) {
    if (lane.worker) context_.monitor.add_time(lane.worker->take_timing());
  }
}

}  // namespace cleave
