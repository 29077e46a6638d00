// Opens depots along a road and assigns customers to them, with a custom pricer.
#include <cleave/solve.h>

#include <algorithm>
#include <cmath>
#include <iostream>
#include <numeric>
#include <optional>
#include <vector>

constexpr int kCapacity = 3;  // customers a depot

// A block's first variable opens the depot, and each other one serves a customer.
std::optional<cleave::PricingResult> price_depot(const cleave::PricingProblem& problem) {
  if (!problem.rows.empty()) return std::nullopt;  // leave such decisions to Cleave

  std::vector<double> open = problem.lower;  // what branching has forced in
  open[0] = 1;
  double room = kCapacity - std::accumulate(open.begin() + 1, open.end(), 0.0);
  std::vector<int> customers(open.size() - 1);
  std::iota(customers.begin(), customers.end(), 1);
  std::ranges::sort(customers, {}, [&](int j) { return problem.costs[j]; });
  for (const int j : customers) {
    if (room <= 0 || problem.costs[j] >= 0 || problem.lower[j] == problem.upper[j]) continue;
    open[j] = 1;
    --room;
  }

  cleave::PricingResult result{.columns = {}, .exact = true};
  if (room >= 0 && problem.upper[0] == 1) result.columns.push_back(open);
  if (std::ranges::max(problem.lower) == 0) result.columns.emplace_back(open.size(), 0.0);  // the depot stays shut
  return result;
}

int main() {
  const std::vector<double> depots{2, 9, 15, 24, 30};
  const std::vector<double> customers{0, 3, 4, 8, 13, 14, 21, 22, 27, 31};

  cleave::Model model;
  cleave::Decomposition decomposition;
  cleave::Options options;
  const auto add_binary = [&](double cost) {
    model.variables.push_back({.lower = 0, .upper = 1, .cost = cost, .integer = true});
    return static_cast<int>(model.variables.size()) - 1;
  };
  model.rows.resize(customers.size(), {.terms = {}, .lower = 1, .upper = 1});
  for (const double depot : depots) {
    cleave::Row capacity{.terms = {{add_binary(10), -kCapacity}}, .upper = 0};
    for (int c = 0; c < std::ssize(customers); ++c) {
      const int serves = add_binary(std::abs(depot - customers[c]));
      model.rows[c].terms.push_back({serves, 1});
      capacity.terms.push_back({serves, 1});
    }
    options.pricers.push_back({.block = static_cast<int>(decomposition.blocks.size()), .price = price_depot});
    decomposition.blocks.push_back({static_cast<int>(model.rows.size())});
    model.rows.push_back(capacity);
  }

  try {
    std::cout << "The cheapest plan costs " << cleave::solve(model, decomposition, options).objective.value() << '\n';
  } catch (const cleave::InputError& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
