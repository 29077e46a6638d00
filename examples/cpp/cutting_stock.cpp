// Cuts the ordered widths from as few rolls as possible, and prints the patterns.
#include <cleave/solve.h>

#include <iostream>
#include <vector>

int main() {
  const std::vector<double> widths{45, 35, 30, 20};
  const std::vector<double> orders{3, 7, 2, 3};
  const int items = static_cast<int>(widths.size());

  cleave::Model model;
  cleave::Decomposition decomposition;
  const auto add_integer = [&](double upper, double cost) {
    model.variables.push_back({.lower = 0, .upper = upper, .cost = cost, .integer = true});
    return static_cast<int>(model.variables.size()) - 1;
  };
  // The orders are in no block, so they form the master. Each roll is a block of one row.
  for (const double order : orders) model.rows.push_back({.terms = {}, .lower = order, .upper = order});
  for (int roll = 0; roll < 8; ++roll) {
    cleave::Row fits{.terms = {}, .upper = 0};
    for (int item = 0; item < items; ++item) {
      const int pieces = add_integer(orders[item], 0);
      model.rows[item].terms.push_back({pieces, 1});
      fits.terms.push_back({pieces, widths[item]});
    }
    const int used = add_integer(1, 1);
    fits.terms.push_back({used, -100});
    decomposition.blocks.push_back({static_cast<int>(model.rows.size())});
    model.rows.push_back(fits);
  }

  const cleave::Result result = cleave::solve(model, decomposition);
  if (result.status != cleave::Status::kOptimal) return 1;
  std::cout << *result.objective << " rolls\n";
  const cleave::BlockGroup& rolls = result.groups.at(0);  // they are identical
  for (const cleave::BlockPattern& pattern : rolls.patterns) {
    if (pattern.values.empty()) continue;
    std::cout << pattern.blocks.size() << " cut into";
    for (const auto& [position, pieces] : pattern.values) {
      const int item = rolls.variables[0][position] % (items + 1);
      if (item < items) std::cout << ' ' << pieces << 'x' << widths[item];
    }
    std::cout << '\n';
  }
}
