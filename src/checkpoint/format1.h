// The records of checkpoint format 1, in cereal's portable binary form; docs/limits.md describes the file around them.
//
// This format is released, so the file is frozen: no field may be added, removed, moved or given another meaning. The
// solver's own types are free to change, since records.h converts them. What cannot be converted needs a format 2
// beside this one.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include <cereal/types/array.hpp>
#include <cereal/types/map.hpp>
#include <cereal/types/memory.hpp>
#include <cereal/types/optional.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/variant.hpp>
#include <cereal/types/vector.hpp>

#include "cleave/decomposition.h"
#include "cleave/model.h"

// Lists a record's fields in the order in which they are stored.
#define CLEAVE_STORED(...)           \
  template <typename Archive>        \
  void serialize(Archive& archive) { \
    archive(__VA_ARGS__);            \
  }

namespace cleave {

// These public types are stored as they are, since their fields are released too.
template <typename Archive>
void serialize(Archive& archive, Term& term) {
  archive(term.index, term.value);
}
template <typename Archive>
void serialize(Archive& archive, Variable& variable) {
  archive(variable.lower, variable.upper, variable.cost, variable.integer);
}
template <typename Archive>
void serialize(Archive& archive, Row& row) {
  archive(row.terms, row.lower, row.upper);
}
template <typename Archive>
void serialize(Archive& archive, Decomposition& decomposition) {
  archive(decomposition.blocks, decomposition.open_rows);
}

namespace format1 {

// Stored as a vector. It is written from a view, so that saving a large model needs no copy of it.
template <typename Item>
struct List {
  std::span<const Item> to_write;
  std::vector<Item> read;

  template <typename Archive>
  void save(Archive& archive) const {
    archive(static_cast<std::uint64_t>(to_write.size()));
    for (const Item& item : to_write) archive(item);
  }
  template <typename Archive>
  void load(Archive& archive) {
    archive(read);
  }
};

// The model as read. Only its checksum is stored, as the fingerprint.
struct Model {
  bool maximize = false;
  double constant = 0;
  List<Variable> variables;
  List<Row> rows;

  template <typename Archive>
  void serialize(Archive& archive) {
    std::int32_t sense = maximize ? 1 : 0;
    archive(sense, constant, variables, rows);
    maximize = sense == 1;
  }
};

enum class Method : std::int32_t { kAuto = 0, kPrice = 1, kCompact = 2 };

struct Findings {
  std::uint32_t fingerprint = 0;
  std::map<std::string, std::string> tolerances;
  Method method = Method::kAuto;
  Decomposition given;
  double cost_factor = 1;
  std::optional<SparseVector> solution;
  double bound = 0;
  CLEAVE_STORED(fingerprint, tolerances, method, given, cost_factor, solution, bound)
};

// A tree's setup.

struct Mip {
  List<Variable> variables;
  List<Row> rows;
  double offset = 0;
  CLEAVE_STORED(variables, rows, offset)
};

struct Postsolve {
  List<std::int32_t> kept;
  List<Variable> given;
  List<Row> equalised;
  CLEAVE_STORED(kept, given, equalised)
};

struct BlockClass {
  Mip block;
  List<std::vector<std::int32_t>> members;
  std::int32_t first = 0;
  CLEAVE_STORED(block, members, first)
};

struct Reformulation {
  Mip split;
  std::int32_t original_variables = 0;
  List<std::int32_t> original_of, master_of;
  std::vector<BlockClass> classes;
  Mip master;
  List<std::int32_t> class_of;  // -1 for none
  std::int32_t first_static = 0;
  List<std::int32_t> static_split;
  std::int32_t blocks = 0, distinct_blocks = 0, master_rows = 0, linking_variables = 0;
  CLEAVE_STORED(split, original_variables, original_of, master_of, classes, master, class_of, first_static,
                static_split, blocks, distinct_blocks, master_rows, linking_variables)
};

struct Setup {
  Mip presolved;
  std::optional<Postsolve> postsolve;
  Decomposition blocks;
  bool blocks_given = false;
  Decomposition blocks_as_read;
  Method method = Method::kAuto;  // kAuto if the choice is still open
  Reformulation reformulation;
  CLEAVE_STORED(presolved, postsolve, blocks, blocks_given, blocks_as_read, method, reformulation)
};

// Nodes. Columns, rows and warm starts are shared, and cereal stores each just once.

struct Column {
  std::int32_t block_class = 0;
  bool is_ray = false;
  List<Term> values;
  CLEAVE_STORED(block_class, is_ray, values)
};

struct RoundedSum {
  SparseVector weights;
  std::int32_t denominator = 0;
  CLEAVE_STORED(weights, denominator)
};

struct ComponentBound {
  std::int32_t variable = 0;
  double threshold = 0;
  bool at_least = true;
  CLEAVE_STORED(variable, threshold, at_least)
};

using Indicator = std::vector<std::vector<ComponentBound>>;

struct ClassFunction {
  std::int32_t block_class = 0;
  std::variant<RoundedSum, Indicator> function;
  CLEAVE_STORED(block_class, function)
};

struct MasterRow {
  Row row;
  std::vector<ClassFunction> functions;
  bool is_cut = false;
  CLEAVE_STORED(row, functions, is_cut)
};

struct BoundChange {
  std::int32_t variable = 0;
  double lower = 0, upper = 0;
  CLEAVE_STORED(variable, lower, upper)
};

struct BlockRow {
  std::int32_t block_class = 0;
  Row row;
  CLEAVE_STORED(block_class, row)
};

struct Decision {
  std::vector<BoundChange> bounds;
  std::vector<BlockRow> block_rows;
  std::vector<std::shared_ptr<MasterRow>> master_rows;
  std::vector<std::shared_ptr<Column>> fixed_columns;
  CLEAVE_STORED(bounds, block_rows, master_rows, fixed_columns)
};

struct AddedRow {
  std::shared_ptr<MasterRow> row;
  std::int32_t idle = 0;
  CLEAVE_STORED(row, idle)
};

enum class BasisStatus : std::uint8_t { kAtLower = 0, kAtUpper = 1, kBasic = 2, kFree = 3 };

struct WarmStart {
  std::vector<AddedRow> rows;
  List<double> duals;
  std::vector<BasisStatus> row_status, convexity_status, static_status;
  std::vector<std::shared_ptr<Column>> columns;
  std::int32_t basic_count = 0;
  double box_radius = 0;
  CLEAVE_STORED(rows, duals, row_status, convexity_status, static_status, columns, basic_count, box_radius)
};

// The decisions of a set of nodes are numbered from 1 as they come, so that a deep tree needs no deep recursion. A
// node's path is that of an earlier decision, or the empty path 0, followed by new ones.
struct Node {
  std::uint32_t known_path = 0;
  std::vector<Decision> new_decisions;
  std::shared_ptr<WarmStart> start;
  double bound = 0;
  std::int32_t depth = 0;

  template <typename Archive>
  void serialize(Archive& archive) {
    auto size = static_cast<std::uint32_t>(new_decisions.size());
    archive(known_path, size);
    new_decisions.resize(size);
    for (Decision& decision : new_decisions) archive(decision);
    archive(start, bound, depth);
  }
};

struct Origin {
  std::uint64_t key = 0;
  std::int32_t direction = 0;  // 0 is down, 1 is up
  double distance = 0, parent_value = 0;
  CLEAVE_STORED(key, direction, distance, parent_value)
};

struct OpenNode {
  Node node;
  double estimate = 0;
  std::optional<Origin> origin;
  CLEAVE_STORED(node, estimate, origin)
};

// The frontier.

struct Gains {
  double sum = 0;
  std::int32_t observations = 0;
  CLEAVE_STORED(sum, observations)
};

struct Branching {
  std::map<std::uint64_t, std::array<Gains, 2>> by_key;  // down, then up
  std::array<Gains, 2> overall;
  std::optional<double> typical_gain;
  CLEAVE_STORED(by_key, overall, typical_gain)
};

struct Passes {
  bool under_way = false;
  double trial_cutoff = 0, proven = 0;
  std::int64_t work = 0;
  double stride = 0;
  std::int64_t earlier_work = 0;
  CLEAVE_STORED(under_way, trial_cutoff, proven, work, stride, earlier_work)
};

struct Frontier {
  std::vector<OpenNode> nodes;
  bool has_root = false;
  Node root;
  double unsettled_bound = 0;
  double lp_bound = 0, dantzig_wolfe_bound = 0, cut_bound = 0;
  std::map<std::string, double> cut_gains;
  std::map<std::string, std::int32_t> cuts;
  Passes passes;
  Branching branching;
  std::int64_t work = 0;

  template <typename Archive>
  void serialize(Archive& archive) {
    archive(nodes, has_root);
    if (has_root) archive(root);
    archive(unsettled_bound, lp_bound, dantzig_wolfe_bound, cut_bound, cut_gains, cuts, passes, branching, work);
  }
};

}  // namespace format1
}  // namespace cleave
