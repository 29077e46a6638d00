// differential FIRST LAST [FOLDER]    compares Cleave with the referee on the seeds from FIRST to LAST; see
// docs/testing.md
#include <algorithm>
#include <exception>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "differential/child.h"
#include "differential/shrink.h"

namespace cleave::testing {
namespace {

using Verdict = Finding::Verdict;

constexpr int kBatch = 200;
constexpr int kMostReproducers = 10;

struct Counts {
  int solves = 0, optimal = 0, infeasible = 0, unbounded = 0, branched = 0, cut = 0, aggregated = 0, faults = 0;
  int gave_up = 0;
  double seconds = 0;

  void add(const Finding& finding) {
    ++solves;
    optimal += finding.status == Status::kOptimal ? 1 : 0;
    infeasible += finding.status == Status::kInfeasible ? 1 : 0;
    unbounded += finding.status == Status::kUnbounded ? 1 : 0;
    branched += finding.branched ? 1 : 0;
    cut += finding.cut ? 1 : 0;
    aggregated += finding.aggregated ? 1 : 0;
    gave_up += finding.status == Status::kNumericalTrouble ? 1 : 0;
    faults += finding.is_fault() ? 1 : 0;
    seconds += finding.seconds;
  }
};

class DifferentialRun {
 public:
  DifferentialRun(int first, int last, std::filesystem::path folder)
      : first_(first), last_(last), folder_(std::move(folder)) {}

  // True if there was no fault.
  bool run() {
    for (int start = first_; start <= last_; start += kBatch) {
      std::vector<std::vector<Case>> models;
      for (int seed = start; seed < start + kBatch && seed <= last_; ++seed) models.push_back(draw_cases(seed));
      const std::vector<Finding> findings = judge_in_children(models);
      auto finding = findings.begin();
      for (int k = 0; k < count(models); ++k) {
        for (const Case& drawn : models[k]) record(start + k, drawn, *finding++);
      }
    }
    print_summary();
    return counts_["all"].faults == 0;
  }

 private:
  void record(int seed, const Case& drawn, const Finding& finding) {
    for (const std::string& label : labels_of(drawn)) counts_[label].add(finding);
    ++verdicts_[finding.verdict];
    const bool alone = first_ == last_;
    if (finding.verdict == Verdict::kAgreed || (finding.verdict < Verdict::kUnfinished && !alone)) return;
    const std::string name = fmt::format("{}{}", seed, drawn.disguise.steps.empty() ? "" : "-copy");
    fmt::print("{} {}: {}; hazard: {}; minimised: objective {:.10g}, bound {:.10g}, the referee {:.10g}\n", name,
               name_of(finding.verdict), drawn.sample.family, drawn.sample.hazard, finding.objective, finding.bound,
               finding.reference);
    if (folder_.empty() || !(finding.is_fault() || alone) || ++reproducers_ > kMostReproducers) return;
    const bool slow = finding.verdict == Verdict::kUnfinished || finding.verdict == Verdict::kHang;
    write_reproducer(slow ? drawn : shrink(drawn, finding.verdict), folder_ / name);
  }

  void print_summary() const {
    constexpr const char* kLine = "{:42}{:>8}{:>8}{:>11}{:>10}{:>9}{:>7}{:>11}{:>8}{:>7}{:>7}\n";
    fmt::print(kLine, "", "solves", "optimal", "infeasible", "unbounded", "branched", "cut", "aggregated", "gave up",
               "faults", "ms");
    for (const auto& [label, c] : counts_) {
      fmt::print(kLine, label, c.solves, c.optimal, c.infeasible, c.unbounded, c.branched, c.cut, c.aggregated,
                 c.gave_up, c.faults, fmt::format("{:.1f}", 1000 * c.seconds / c.solves));
    }
    fmt::print("\n{} models\n", last_ - first_ + 1);
    for (const auto& [verdict, solves] : verdicts_) fmt::print("{:>8} {}\n", solves, name_of(verdict));
  }

  int first_;
  int last_;
  std::filesystem::path folder_;
  std::map<std::string, Counts> counts_;
  std::map<Verdict, int> verdicts_;
  int reproducers_ = 0;
};

}  // namespace
}  // namespace cleave::testing

int main(int argc, char** argv) try {
  if (argc < 3 || argc > 4) throw std::invalid_argument("usage: differential FIRST LAST [FOLDER]");
  const int first = std::stoi(argv[1]);
  const int last = std::stoi(argv[2]);
  if (first > last) throw std::invalid_argument("the range of seeds is empty");
  return cleave::testing::DifferentialRun(first, last, argc == 4 ? argv[3] : "").run() ? 0 : 1;
} catch (const std::exception& error) {
  fmt::print(stderr, "differential: {}\n", error.what());
  return 2;
}
