// How detection's time grows with the number of non-zeros, on shuffled models. The peak memory is the process's, with
// the model, so read it from a run of one case: `bench/detection_bench --benchmark_filter=staircase/10000000`.
#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <utility>

#include "detect/detect.h"
#include "model/sparse.h"
#include "support/block_models.h"

namespace cleave::testing {
namespace {

Model assignment(Random& random, int nonzeros) { return assignment_model(random, nonzeros / 200, 100).model; }

Model staircase(Random& random, int nonzeros) {
  return allocation_model(random, nonzeros * 2 / 7, nonzeros / 24, 32).model;
}

// Every detector runs on it, and none succeeds.
Model unstructured(Random& random, int nonzeros) {
  Model model;
  for (int j = 0; j < nonzeros / 4; ++j) model.variables.push_back({0, 1, random.real(0, 1), random.chance(0.7)});
  for (int left = nonzeros; left > 0; left -= count(model.rows.back().terms)) {
    Row row{{}, random.chance(0.3) ? 3 : -kInfinity, 3};
    const int largest = random.chance(0.5) ? 1 : 9;
    for (int length = random.between(2, 10); length > 0; --length) {
      row.terms.push_back({random.between(0, count(model.variables) - 1), 1.0 * random.between(1, largest)});
    }
    model.rows.push_back(std::move(row));
  }
  return model;
}

Mip with_shuffled_rows(Model model, Random& random) {
  random.shuffle(model.rows);
  return to_mip(model);
}

void detect_in(benchmark::State& state, Model (*make)(Random&, int)) {
  Random random(1);
  const Mip mip = with_shuffled_rows(make(random, static_cast<int>(state.range(0))), random);
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(detect(mip, {}));
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) / 1024;
}

void by_size(benchmark::internal::Benchmark* cases) {
  cases->Arg(1'000'000)->Arg(10'000'000)->Iterations(1)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(detect_in, assignment, assignment)->Apply(by_size);
BENCHMARK_CAPTURE(detect_in, staircase, staircase)->Apply(by_size);
BENCHMARK_CAPTURE(detect_in, unstructured, unstructured)->Apply(by_size);

}  // namespace
}  // namespace cleave::testing
