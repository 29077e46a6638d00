// The capacitated p-median problem (A.4). Each customer's place is also a possible site.
#include <cmath>
#include <set>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "model/sparse.h"
#include "problems/classes.h"
#include "problems/model_builder.h"

namespace cleave {
namespace {

struct Customers {
  int medians = 0;
  double capacity = 0;
  std::vector<double> x, y, demands;
};

Customers read_customers(DataReader& data) {
  if (data.words_on_line() != 3) {  // the instance's number and its best known value
    data.take();
    data.take_rest_of_line();
  }
  data.expect_line_of(3, "the customers, the medians and the capacity");
  const int number = data.whole("the number of customers");
  Customers customers{data.whole("the number of medians"), data.amount("the capacity")};
  while (count(customers.demands) < number) {
    data.expect_line_of(4, "a customer's number, x, y and demand");
    data.whole("a customer's number", 0);
    customers.x.push_back(data.number("x"));
    customers.y.push_back(data.number("y"));
    customers.demands.push_back(data.amount("a demand"));
  }
  return customers;
}

// Unlike hypot, sqrt is exact on squares in every library.
double distance(const Customers& customers, int a, int b) {
  const double dx = customers.x[a] - customers.x[b];
  const double dy = customers.y[a] - customers.y[b];
  return std::floor(std::sqrt(dx * dx + dy * dy));
}

}  // namespace

ProblemModel read_p_median(DataReader& data) {
  DataReader ahead = data;
  ahead.take();
  const bool counted = data.words_on_line() == 1 && ahead.words_on_line() != 3;
  const Customers customers = data.choose_instance(counted, read_customers);
  const int sites = count(customers.demands);
  data.limit_nonzeros(2.0 * sites * (sites + 1));

  ModelBuilder builder(Sense::kMinimize);
  Row medians{{}, -kInfinity, static_cast<double>(customers.medians)};
  for (int j = 0; j < sites; ++j) medians.terms.push_back({builder.add_variable(indexed_name("open", {j}), 0), 1});
  const AssignmentVariables serve(sites, sites, [&](int i, int j) {
    if (distance(customers, i, j) >= kHugeNumber) data.fail("the customers lie too far apart");
    return builder.add_variable(fmt::format("serve_{}_from_{}", i + 1, j + 1), distance(customers, i, j));
  });
  for (int i = 0; i < sites; ++i) builder.add_master_row(indexed_name("customer", {i}), {serve.sum(i), 1, 1});
  builder.add_master_row("medians", std::move(medians));
  for (int j = 0; j < sites; ++j) {
    Row row{serve.load(j, customers.demands), -kInfinity, 0};
    row.terms.push_back({j, -customers.capacity});
    builder.open_block();
    builder.add_block_row(indexed_name("capacity", {j}), std::move(row));
    // The capacity row would let a closed site serve a customer without demand.
    for (int i = 0; i < sites; ++i) {
      if (customers.demands[i] > 0) continue;
      builder.add_block_row(indexed_name("opened", {i, j}), {{{serve.at(i, j), 1}, {j, -1}}, -kInfinity, 0});
    }
  }
  return builder.finish();
}

// Like Osman and Christofides's instances, with a median for five customers. The capacity is what it takes to give
// each customer in turn to the emptiest median, so there is a solution. A copy draws the customers first to find it.
void make_p_median(int customers, DataMaker& data) {
  const int medians = (customers - 1) / 5 + 1;
  const auto add_customers = [&](DataMaker& maker) {
    std::multiset<std::int64_t> loads;
    for (int i = 0; i < customers; ++i) {
      const std::int64_t demand = maker.draw(1, 20);
      maker.line({i + 1, maker.draw(0, 100), maker.draw(0, 100), demand});
      loads.insert(demand + (i < medians ? 0 : loads.extract(loads.begin()).value()));
    }
    return *loads.rbegin();
  };
  DataMaker rehearsal = data;
  data.line({customers, medians, add_customers(rehearsal)});
  add_customers(data);
}

}  // namespace cleave
