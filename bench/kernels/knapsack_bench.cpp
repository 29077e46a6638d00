// The knapsack pricer's speed: its kernels against each other, an exact table against a coarse one with a search, and
// whole calls on typical blocks. Configure with -DCLEAVE_BENCH=ON and run `bench/kernel_bench` in the build folder.
#include <benchmark/benchmark.h>

#include <vector>

#include "model/sparse.h"
#include "pricing/knapsack/knapsack_pricer.h"
#include "pricing/knapsack/search.h"
#include "pricing/knapsack/table.h"
#include "support/random.h"

namespace cleave::knapsack {
namespace {

using testing::Random;

// As in bin packing: a few items fill the capacity, and profits are nearly in proportion to weights.
Knapsack packing_knapsack(int items, int capacity) {
  Random random(1);
  Knapsack knapsack{.capacity = capacity, .max_room = capacity};
  for (int j = 0; j < items; ++j) {
    const int weight = random.between(capacity / 8, capacity / 2);
    knapsack.items.push_back({weight, random.real(0.99, 1.01) * weight / capacity, 1, j});
  }
  return knapsack;
}

void table_by_kernel(benchmark::State& state) {
  const Kernel kernel = supported_kernels()[state.range(0)];
  const Knapsack knapsack = packing_knapsack(100, static_cast<int>(state.range(1)));
  Table table(kernel);
  for ([[maybe_unused]] auto _ : state) {
    table.build(knapsack, {}, knapsack.capacity);
    benchmark::DoNotOptimize(table.bound(0, knapsack.capacity));
  }
  state.SetLabel(kernel.name);
}
BENCHMARK(table_by_kernel)
    ->ArgNames({"kernel", "capacity"})
    ->ArgsProduct({benchmark::CreateDenseRange(0, count(supported_kernels()) - 1, 1), {150, 1000, 10'000}});

// Shift 0 is the exact table.
void solve_by_resolution(benchmark::State& state) {
  const Knapsack knapsack = packing_knapsack(100, 100'000);
  const Resolution resolution{static_cast<int>(state.range(0)), 1.0 / static_cast<double>(knapsack.capacity)};
  Table table;
  NonRobustDuals duals(count(knapsack.items));
  Search search(knapsack, table, duals);
  for ([[maybe_unused]] auto _ : state) {
    table.build(knapsack, resolution, knapsack.capacity);
    search.reset(-kInfinity);
    search.run(kUnlimitedWork, {});
  }
  state.counters["profit"] = search.best_profit();
}
BENCHMARK(solve_by_resolution)->ArgName("shift")->DenseRange(0, 9, 3);

// Items with an on/off variable. Each earns about its weight with probability `profitable`, and else costs that much.
struct Workload {
  int items = 0;
  int heaviest = 0;
  int capacity = 0;
  double profitable = 1;
  double spread = 0;
  int cuts = 0;
};

Mip random_block(Random& random, const Workload& load) {
  Mip block{std::vector<Variable>(load.items + 1, {.upper = 1, .integer = true}), {Row{.upper = 0}}};
  for (int j = 0; j < load.items; ++j)
    block.rows[0].terms.push_back({j, 1.0 * random.between(load.heaviest / 5, load.heaviest)});
  block.rows[0].terms.push_back({load.items, -1.0 * load.capacity});
  return block;
}

std::vector<double> random_objective(Random& random, const Workload& load, const Row& row) {
  std::vector<double> objective(load.items + 1);
  for (int j = 0; j < load.items; ++j) {
    const double size = row.terms[j].value * random.real(1 - load.spread, 1 + load.spread);
    objective[j] = random.chance(load.profitable) ? -size : size;
  }
  return objective;
}

RoundedSum random_cut(Random& random, int items) {
  RoundedSum cut;
  for (int k = 0; k < 3; ++k) cut.weights.push_back({random.between(k * items / 3, (k + 1) * items / 3 - 1), 1});
  return cut;
}

void price(benchmark::State& state, const Workload& load) {
  Random random(1);
  const Mip block = random_block(random, load);
  const BlockDomain domain{std::vector<double>(load.items + 1, 0), std::vector<double>(load.items + 1, 1)};
  std::vector<std::vector<double>> objectives(256);
  for (std::vector<double>& objective : objectives) objective = random_objective(random, load, block.rows[0]);
  std::vector<ColumnFunction> cuts(load.cuts);
  std::vector<PricedTerm> terms;
  for (ColumnFunction& cut : cuts) {
    cut = random_cut(random, load.items);
    terms.push_back({&cut, random.real(0, 0.2 * load.heaviest)});
  }

  const std::unique_ptr<Pricer> pricer = make_knapsack_pricer(block);
  pricer->set_domain(domain);
  PricingRequest request{.terms = terms};
  double work = 0;
  std::size_t call = 0;
  for ([[maybe_unused]] auto _ : state) {
    request.objective = objectives[call++ % objectives.size()];
    work += static_cast<double>(pricer->price(request)->work);
  }
  state.counters["work"] = {work, benchmark::Counter::kAvgIterations};
}
BENCHMARK_CAPTURE(price, p_median, Workload{100, 20, 120, 0.12, 0.9});
BENCHMARK_CAPTURE(price, p_median_with_cuts, Workload{100, 20, 120, 0.12, 0.9, 150});
BENCHMARK_CAPTURE(price, assignment, Workload{200, 100, 800, 0.3, 0.2});
BENCHMARK_CAPTURE(price, bin_packing, Workload{250, 100, 150, 1, 0.01});
BENCHMARK_CAPTURE(price, bin_packing_with_cuts, Workload{120, 500, 1000, 1, 0.01, 150});
BENCHMARK_CAPTURE(price, large_capacity, Workload{200, 35'000, 100'000, 1, 0.01});

}  // namespace
}  // namespace cleave::knapsack
