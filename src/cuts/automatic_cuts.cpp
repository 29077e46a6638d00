#include "cuts/automatic_cuts.h"

#include "cuts/master_variables/clique_separator.h"
#include "cuts/master_variables/rank1_separator.h"
#include "model/knob.h"

namespace cleave {

AutomaticCuts::AutomaticCuts(const Reformulation& reformulation, const CutSettings& settings) {
  if (KNOB(rank1, 1)) separators_.push_back(std::make_unique<Rank1Separator>(reformulation, settings));
  if (KNOB(clique, 0)) separators_.push_back(std::make_unique<CliqueSeparator>(reformulation));
}

Work AutomaticCuts::work() const {
  Work sum = 0;
  for (const auto& separator : separators_) sum += separator->work();
  return sum;
}

Relaxation AutomaticCuts::run(ColumnGeneration& generation, Node& node, Relaxation relaxation, const Goal& goal) {
  const int rounds = node.depth == 0 ? KNOB(rootrounds, 0) : KNOB(treerounds, 0);
  for (int round = 0; round < rounds && relaxation.solved(); ++round) {
    std::vector<MasterRowPtr> rows;
    if (count(node.start->rows) > KNOB(maxcuts, 100) * generation.reformulation().master.row_count()) break;
    const Work w0 = work(), g0 = generation.work(), i0 = generation.iterations();
    for (const auto& separator : separators_) {
      for (MasterCut& cut : separator->separate(generation, relaxation, kUnlimitedWork)) {
        ++counts_[std::string(cut.family)];
        rows.push_back(std::move(cut.row));
      }
    }
    if (rows.empty()) break;
    const double before = relaxation.value;
    node.add_cuts(rows);
    relaxation = generation.solve(node, goal);
    if (KNOB(ctrace, 0))
      fprintf(stderr, "round %d cuts %d active %d value %.4f sep %.1f gen %.1f its %ld pr %.2f t %.2f\n", round,
              count(rows), count(node.start->rows), relaxation.value, (work() - w0) / 1e6,
              (generation.work() - g0) / 1e6, generation.iterations() - i0,
              generation.lagrangian().last_round_work() / 1e6, clock() / 1e6);
    if (goal.cutoff < kInfinity && relaxation.value - before < KNOB(stall, 0) * (goal.cutoff - before)) break;
  }
  return relaxation;
}

}  // namespace cleave
