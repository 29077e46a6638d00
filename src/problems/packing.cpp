// Bin packing (A.1) and cutting stock (A.2). The first is the second with every demand 1.
#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "model/sparse.h"
#include "problems/classes.h"
#include "problems/model_builder.h"

namespace cleave {
namespace {

struct Orders {
  double capacity = 0;
  std::vector<double> sizes;
  std::vector<double> demands;
};

double read_size(DataReader& data, double capacity) {
  const double size = data.amount("an item's size");
  if (size > capacity) data.fail(fmt::format("an item of size {} does not fit the capacity {}", size, capacity));
  return size;
}

// OR-Library gives a name and then "capacity items best"; BPPLIB gives the items and then the capacity.
Orders read_items(DataReader& data, bool or_library) {
  Orders orders;
  if (or_library) {
    data.take();
    orders.capacity = data.amount("the capacity");
  }
  const int items = data.whole("the number of items");
  if (or_library) {
    data.amount("the best known number of bins");
  } else {
    orders.capacity = data.amount("the capacity");
  }
  while (count(orders.sizes) < items) orders.sizes.push_back(read_size(data, orders.capacity));
  orders.demands.assign(items, 1);
  return orders;
}

Orders read_orders(DataReader& data) {
  const int sizes = data.whole("the number of sizes");
  Orders orders{data.amount("the capacity")};
  while (count(orders.sizes) < sizes) {
    data.expect_line_of(2, "a size and its demand");
    orders.sizes.push_back(read_size(data, orders.capacity));
    orders.demands.push_back(data.whole("a demand", 0));
  }
  return orders;
}

// How many of `wanted` pieces fit. The margin keeps 0.3 / 0.1 from being rounded down to 2.
double pieces(double room, double size, double wanted) {
  return size == 0 ? wanted : std::min(wanted, std::floor(std::max(room, 0.0) / size * (1 + 1e-14)));
}

// First fit decreasing, one bin at a time. No optimum needs more bins.
int first_fit_bins(const Orders& orders, const DataReader& data) {
  std::vector<int> order(orders.sizes.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](int a, int b) { return orders.sizes[a] > orders.sizes[b]; });
  std::vector<double> left = orders.demands;
  int bins = 0;
  do {
    data.limit_nonzeros(++bins * (2.0 * count(left) + 1));
    double room = orders.capacity;
    for (const int i : order) {
      const double taken = pieces(room, orders.sizes[i], left[i]);
      left[i] -= taken;
      room -= taken * orders.sizes[i];
    }
  } while (std::ranges::max(left) > 0);
  return bins;
}

ProblemModel packing_model(const Orders& orders, const DataReader& data) {
  const int items = count(orders.sizes);
  const int bins = first_fit_bins(orders, data);
  ModelBuilder builder(Sense::kMinimize);
  for (int j = 0; j < bins; ++j) builder.add_variable(indexed_name("use", {j}), 1);
  const AssignmentVariables put(items, bins, [&](int i, int j) {
    const double most = pieces(orders.capacity, orders.sizes[i], orders.demands[i]);
    return builder.add_variable(indexed_name("put", {i, j}), 0, most);
  });
  for (int i = 0; i < items; ++i) {
    builder.add_master_row(indexed_name("item", {i}), {put.sum(i), orders.demands[i], orders.demands[i]});
  }
  for (int j = 0; j < bins; ++j) {
    Row row{put.load(j, orders.sizes), -kInfinity, 0};
    row.terms.push_back({j, -orders.capacity});
    builder.open_block();
    builder.add_block_row(indexed_name("capacity", {j}), std::move(row));
  }
  return builder.finish();
}

}  // namespace

ProblemModel read_bin_packing(DataReader& data) {
  DataReader ahead = data;
  ahead.take();
  const bool or_library = !ahead.peek().empty() && ahead.peek().find_first_of("+-.0123456789") != 0;
  const auto read_one = [&](DataReader& in) { return read_items(in, or_library); };
  return packing_model(data.choose_instance(or_library, read_one), data);
}

ProblemModel read_cutting_stock(DataReader& data) {
  return packing_model(data.choose_instance(false, read_orders), data);
}

// Like Falkenauer's uniform instances.
void make_bin_packing(int items, DataMaker& data) {
  data.line({items});
  data.line({150});
  for (int i = 0; i < items; ++i) data.line({data.draw(20, 100)});
}

void make_cutting_stock(int sizes, DataMaker& data) {
  data.line({sizes});
  data.line({1000});
  for (int i = 0; i < sizes; ++i) data.line({data.draw(100, 500), data.draw(1, 5)});
}

}  // namespace cleave
