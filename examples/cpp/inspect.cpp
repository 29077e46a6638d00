// Finds a model's blocks, adds cuts that carry their bound, and checks a solution.
#include <cleave/check.h>
#include <cleave/detect.h>
#include <cleave/report.h>
#include <cleave/solve.h>
#include <cleave/tighten.h>

#include <iostream>

int main() {
  // Three items of weight 6 go into three bins of capacity 10.
  cleave::Model model;
  model.rows.resize(3, {.terms = {}, .lower = 1, .upper = 1});
  const auto add_binary = [&](double cost) {
    model.variables.push_back({.lower = 0, .upper = 1, .cost = cost, .integer = true});
    return static_cast<int>(model.variables.size()) - 1;
  };
  for (int bin = 0; bin < 3; ++bin) {
    cleave::Row fits{.terms = {{add_binary(1), -10}}, .upper = 0};
    for (int item = 0; item < 3; ++item) {
      const int put = add_binary(0);
      model.rows[item].terms.push_back({put, 1});
      fits.terms.push_back({put, 6});
    }
    model.rows.push_back(fits);
  }

  const cleave::StructureCandidate best = cleave::detect_structure(model).candidates.at(0);
  std::cout << best.size.blocks << " blocks\n";

  const cleave::Tightened tightened = cleave::tighten(model, best.decomposition);
  std::cout << "With cuts, the LP bound is " << tightened.bound.value() << '\n';

  const cleave::Result result = cleave::solve(tightened.model);
  const cleave::SolutionCheck check = cleave::check_solution(model, result.values);
  std::cout << cleave::status_name(result.status) << ": " << check.objective << " bins, " << check.violations.size()
            << " violations\n";
}
