#include "tree/root_probe.h"

#include <algorithm>
#include <utility>

#include "master/root_start.h"

namespace cleave {
namespace {

constexpr Work kLeastInstalment = 20'000'000;
// A single pricing call heeds no limit on work, so the clock ends an instalment that overruns by this factor.
constexpr int kOverrun = 4;
constexpr double kSecondsPerWork = 1e-9;

}  // namespace

RootTrial::RootTrial(const Reformulation& reformulation, const MasterSettings& settings, const Deadline& deadline)
    : reformulation_(reformulation), settings_(settings), deadline_(deadline) {
  settings_.propagate = false;  // for the certificate
}

void RootTrial::advance(Work total) {
  const Work instalment = total - work_;
  if (over_ || instalment < std::max(kLeastInstalment, work_ / 2)) return;
  const Deadline backstop = deadline_.within(kOverrun * kSecondsPerWork * static_cast<double>(instalment));
  ColumnGeneration generation(reformulation_, settings_, backstop);
  if (!root_) {
    RootStart start = start_root(generation);
    lp_bound_ = start.lp_bound;
    work_ += start.lp_work;
    root_ = std::move(start.node);
  }
  const Relaxation relaxation =
      generation.solve(*root_, {.work = std::max(instalment - generation.work(), instalment / 4)});
  if (relaxation.bound > certificate_.bound) certificate_ = certify(generation, relaxation);
  over_ = relaxation.status != RelaxationStatus::kUnfinished;
  converged_ = relaxation.solved() || relaxation.status == RelaxationStatus::kCutOff;
  round_work_ = generation.lagrangian().work() / (generation.iterations() + 1);
  work_ += std::max(generation.work(), backstop.expired() ? kOverrun * instalment : 0);
}

}  // namespace cleave
