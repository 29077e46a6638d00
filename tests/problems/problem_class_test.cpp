// Each model's optimum, by enumeration, is compared with one that is worked out from the data alone.
#include "problems/problem_class.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <set>
#include <sstream>

#include <gtest/gtest.h>

#include "support/enumeration.h"

namespace cleave {
namespace {

using Choice = std::vector<int>;

ProblemModel read(const std::string& name, const std::string& text, const ProblemOptions& options = {},
                  const WarningHandler& warn = {}) {
  return read_problem(problem_class(name), TextFile("d", text, warn), options);
}

// As if minimising.
double optimum(const Model& model) {
  const Mip mip = to_mip(model);
  double best = kInfinity;
  for (const std::vector<double>& x : testing::enumerate_solutions(mip)) best = std::min(best, mip.objective(x));
  return best;
}

// The least cost over all ways to give each item one of the places.
double least_cost(int items, int places, const std::function<double(const Choice&)>& cost) {
  Choice choice(items);
  double best = kInfinity;
  for (int carry = 0; carry < items;) {
    best = std::min(best, cost(choice));
    for (carry = 0; carry < items && ++choice[carry] == places; ++carry) choice[carry] = 0;
  }
  return best;
}

double places_used(const Choice& choice) { return count(std::set(choice.begin(), choice.end())); }

bool fits(const Choice& choice, int place, int capacity, const std::function<int(int)>& weight) {
  for (int i = 0; i < count(choice); ++i) capacity -= choice[i] == place ? weight(i) : 0;
  return capacity >= 0;
}

// `answer` gets the numbers of the generated file.
void check_optima(const std::string& name, int size, const std::function<double(const std::vector<int>&)>& answer,
                  const ProblemOptions& options = {}) {
  for (int seed = 0; seed < 5; ++seed) {
    const TextFile data = generate_data(problem_class(name), size, seed);
    std::vector<int> numbers;
    std::istringstream words{std::string(data.text())};
    for (std::string word; words >> word;) {
      if (is_digit(word[0])) numbers.push_back(std::stoi(word));
    }
    const double expected = answer(numbers);
    EXPECT_LT(expected, kInfinity) << data.text();
    EXPECT_EQ(optimum(read_problem(problem_class(name), data, options).model), expected) << data.text();
  }
}

double fewest_bins(const std::vector<int>& sizes, int capacity, int most) {
  return least_cost(count(sizes), most, [&](const Choice& bin) {
    const auto holds = [&](int j) { return fits(bin, j, capacity, [&](int i) { return sizes[i]; }); };
    return std::ranges::all_of(bin, holds) ? places_used(bin) : kInfinity;
  });
}

TEST(ProblemClasses, BinPackingAndCuttingStock) {
  check_optima("bin-packing", 5, [](const auto& d) { return fewest_bins({d.begin() + 2, d.end()}, d[1], 5); });
  check_optima("cutting-stock", 2, [](const auto& d) {
    std::vector<int> sizes(d[3], d[2]);
    sizes.insert(sizes.end(), d[5], d[4]);
    double bins = kInfinity;
    for (int most = 1; bins == kInfinity; ++most) bins = fewest_bins(sizes, d[1], most);
    return bins;
  });
  EXPECT_EQ(optimum(read("bin-packing", "6 10 4 4 3 3 3 3").model), 2);  // first fit needs 3
  EXPECT_EQ(optimum(read("cutting-stock", "1 0.75\n0.25 6").model), 2);
  EXPECT_EQ(read("cutting-stock", "1 0.3\n0.1 3").model.variables.back().upper, 3);
}

TEST(ProblemClasses, Coloring) {
  check_optima("coloring", 5, [](const auto& d) {
    return least_cost(5, 5, [&](const Choice& color) {
      for (int k = 2; k < count(d); k += 2) {
        if (color[d[k] - 1] == color[d[k + 1] - 1]) return kInfinity;
      }
      return places_used(color);
    });
  });
  EXPECT_EQ(read("coloring", "c both ways\np col 2 2\ne 1 2\ne 2 1").model.rows,
            read("coloring", "p edge 2 1\ne 1 2").model.rows);
}

TEST(ProblemClasses, PMedian) {
  check_optima("p-median", 6, [](const auto& d) {
    return least_cost(6, 6, [&](const Choice& site) {
      if (places_used(site) > d[1]) return kInfinity;
      double cost = 0;
      for (int i = 0; i < 6; ++i) {
        if (!fits(site, site[i], d[2], [&](int k) { return d[6 + 4 * k]; })) return kInfinity;
        cost += std::floor(std::hypot(d[4 + 4 * i] - d[4 + 4 * site[i]], d[5 + 4 * i] - d[5 + 4 * site[i]]));
      }
      return cost;
    });
  });
  EXPECT_EQ(optimum(read("p-median", "2 1 9\n1 0 0 5\n2 3 4 0").model), 5);
}

TEST(ProblemClasses, AssignmentInBothSenses) {
  for (const int sign : {1, -1}) {
    const auto answer = [&](const std::vector<int>& d) {
      return least_cost(7, 2, [&](const Choice& agent) {
        double cost = 0;
        for (int i = 0; i < 7; ++i) {
          if (!fits(agent, agent[i], d[30 + agent[i]], [&](int k) { return d[16 + 7 * agent[i] + k]; }))
            return kInfinity;
          cost += sign * d[2 + 7 * agent[i] + i];
        }
        return cost;
      });
    };
    check_optima("assignment", 7, answer, {.maximize = sign < 0});
  }
}

TEST(ProblemClasses, MultipleKnapsack) {
  check_optima("multiple-knapsack", 6, [](const auto& d) {
    return least_cost(6, 3, [&](const Choice& sack) {
      double cost = 0;
      for (int i = 0; i < 6; ++i) {
        if (sack[i] == 2) continue;
        if (!fits(sack, sack[i], d[2 + sack[i]], [&](int k) { return d[4 + 2 * k]; })) return kInfinity;
        cost -= d[5 + 2 * i];
      }
      return cost;
    });
  });
}

TEST(ProblemClasses, ResourceAllocationHoweverItIsSplit) {
  const auto answer = [](const std::vector<int>& d) {
    return least_cost(10, 2, [&](const Choice& taken) {
      double cost = 0;
      for (int i = 0; i < 10; ++i) {
        const int time = d[4 + 4 * i];
        const auto weight = [&](int k) { return d[4 + 4 * k] <= time && time < d[5 + 4 * k] ? d[3 + 4 * k] : 0; };
        if (!fits(taken, 1, d[1], weight)) return kInfinity;
        cost -= taken[i] * d[2 + 4 * i];
      }
      return cost;
    });
  };
  check_optima("resource-allocation", 10, answer, {.group_size = 1});
  check_optima("resource-allocation", 10, answer, {.group_size = 2, .unsplit = true});

  const std::string chain = "4\n9\n1 5 0 2\n1 5 1 3\n1 5 2 4\n1 5 3 5\nClosing remarks 1";
  const ProblemModel split = read("resource-allocation", chain, {.group_size = 2});
  EXPECT_EQ(split.model.row_names, (std::vector<std::string>{"capacity_1", "capacity_2", "copy_3_2", "capacity_3"}));
  EXPECT_EQ(split.decomposition.blocks, (std::vector<std::vector<int>>{{0, 1}, {3}}));
  EXPECT_EQ(read("resource-allocation", chain, {.group_size = 2, .unsplit = true}).model.variables.size(), 4U);
}

TEST(ProblemClasses, GeneratesTheSameDataEverywhere) {
  EXPECT_EQ(generate_data(problem_class("cutting-stock"), 2, 1).text(), " 2\n 1000\n 372 3\n 162 2\n");
}

TEST(ProblemClasses, ChoosesAmongSeveralInstances) {
  const std::string agents = "2\n1 1\n7 1 1\n1 1\n8 1 1\n";
  std::string warning;
  EXPECT_EQ(optimum(read("assignment", agents, {}, [&](const std::string& text) { warning = text; }).model), 7);
  EXPECT_EQ(warning, "d:1: the file holds 2 instances; the first is used, and --instance chooses another");
  EXPECT_EQ(optimum(read("assignment", agents, {.instance = 2}).model), 8);
  EXPECT_THROW(read("assignment", agents, {.instance = 3}), InputError);
  const std::string places = "2\n1 0\n1 1 5\n1 0 0 1\n2 5\n2 1 5\n1 0 0 1\n2 3 4 1\n";
  EXPECT_EQ(optimum(read("p-median", places, {.instance = 2}).model), 5);
  EXPECT_EQ(optimum(read("bin-packing", "2\nu1\n9 1 1\n5\nu2\n9 2 2\n5\n5\n", {.instance = 2}).model), 2);
}

TEST(ProblemClasses, NamesTheLineAndTheCause) {
  const std::vector<std::vector<std::string>> refusals{
      {"bin-packing", "2\n10\n5\n", "d:3: expected an item's size, but the file ends"},
      {"bin-packing", "1\n10\n5 3\n", "d:3: expected the end of the file"},
      {"bin-packing", "1\n10\n11\n", "d:3: an item of size 11 does not fit"},
      {"bin-packing", "1\n10\n2,5\n", "d:3: '2,5' has a decimal comma"},
      {"cutting-stock", "2\n10\n5\n3\n", "d:3: expected 2 numbers on this line"},
      {"cutting-stock", "1\n10\n6 2000000000\n", "d:1: the model would exceed the limit of 1000 non-zeros"},
      {"coloring", "e 1 2", "d:1: expected the line 'p edge"},
      {"coloring", "p edge 2 1\ne 1 3", "d:2: there is no vertex 3"},
      {"coloring", "p edge 3 3\ne 1 3", "d:2: the file announces 3 edges, but lists 1"},
      {"p-median", "1 0\n1 1 5\n1 0 0 -1", "d:3: expected a demand, which cannot be negative"},
      {"assignment", "1 x", "d:1: expected the number of jobs, a whole number from 1 up, but found 'x'"},
      {"resource-allocation", "1\n9\n1 1 5 4", "d:3: this item ends before it starts"},
      {"knapsack", "1", "unknown problem class 'knapsack'; the classes are bin-packing, "},
  };
  for (const std::vector<std::string>& refusal : refusals) {
    try {
      read(refusal[0], refusal[1], {.max_nonzeros = 1000});
      ADD_FAILURE() << refusal[1];
    } catch (const InputError& error) {
      EXPECT_PRED_FORMAT2(::testing::IsSubstring, refusal[2], error.what());
    }
  }
}

}  // namespace
}  // namespace cleave
