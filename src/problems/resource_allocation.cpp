// Resource allocation (A.6), also called the temporal knapsack problem: an item takes up room only while it is alive.
#include <algorithm>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

#include "model/sparse.h"
#include "problems/classes.h"
#include "problems/model_builder.h"

namespace cleave {
namespace {

struct TimedItem {
  double profit = 0;
  double weight = 0;
  double start = 0;
  double end = 0;  // excluded
};

struct Timetable {
  double capacity = 0;
  std::vector<TimedItem> items;
};

Timetable read_timetable(DataReader& data) {
  const int items = data.whole("the number of items");
  Timetable table{data.amount("the capacity")};
  while (count(table.items) < items) {
    data.expect_line_of(4, "a profit, a weight, a start and an end");
    table.items.push_back(
        {data.number("a profit"), data.amount("a weight"), data.number("a start"), data.number("an end")});
    if (table.items.back().end < table.items.back().start) data.fail("this item ends before it starts");
  }
  // The published files close with remarks in words.
  while (!data.peek().empty() && to_lower(data.peek()[0]) >= 'a') {
    data.take();
    data.take_rest_of_line();
  }
  return table;
}

// The maximal sets of items that are alive together, in the order of time. One ends where an end follows a start.
std::vector<std::vector<int>> maximal_sets(const std::vector<TimedItem>& items, const DataReader& data) {
  std::vector<std::tuple<double, bool, int>> events;  // at the same time, ends come first
  for (int i = 0; i < count(items); ++i) {
    if (items[i].start == items[i].end) continue;
    events.emplace_back(items[i].start, true, i);
    events.emplace_back(items[i].end, false, i);
  }
  std::ranges::sort(events);
  std::vector<std::vector<int>> sets;
  std::set<int> alive;
  bool grown = false;
  double nonzeros = 0;
  for (const auto& [time, starts, item] : events) {
    if (grown && !starts) {
      data.limit_nonzeros(nonzeros += count(alive));
      sets.emplace_back(alive.begin(), alive.end());
    }
    grown = starts;
    if (starts) alive.insert(item);
    if (!starts) alive.erase(item);
  }
  return sets;
}

}  // namespace

ProblemModel read_resource_allocation(DataReader& data) {
  const Timetable table = data.choose_instance(false, read_timetable);
  const std::vector<std::vector<int>> sets = maximal_sets(table.items, data);
  const int items = count(table.items);
  ModelBuilder builder(Sense::kMaximize);
  // Variable i is item i in its first group; `copy` is its variable in the group where it was last seen.
  std::vector<int> copy(items);
  std::vector<int> last_group(items, -1);
  for (int i = 0; i < items; ++i) copy[i] = builder.add_variable(indexed_name("take", {i}), table.items[i].profit);
  for (int t = 0; t < count(sets); ++t) {
    const int group = t / data.options().group_size;
    if (t % data.options().group_size == 0) builder.open_block();
    Row row{{}, -kInfinity, table.capacity};
    for (const int i : sets[t]) {
      if (last_group[i] >= 0 && last_group[i] != group && !data.options().unsplit) {
        copy[i] = builder.add_variable(indexed_name("take", {i, group}), 0);
        builder.add_master_row(indexed_name("copy", {i, group}), {{{copy[i], 1}, {i, -1}}, 0, 0});
      }
      last_group[i] = group;
      row.terms.push_back({copy[i], table.items[i].weight});
    }
    builder.add_block_row(indexed_name("capacity", {t}), std::move(row));
  }
  return builder.finish();
}

// Like Caprara, Furini and Malaguti's instances: about ten items are alive at a time, and two or three of them fit.
void make_resource_allocation(int items, DataMaker& data) {
  data.line({items});
  data.line({100});
  for (std::int64_t i = 0; i < items; ++i) data.line({data.draw(1, 100), data.draw(10, 100), i, i + data.draw(5, 15)});
}

}  // namespace cleave
