// For cereal, the fields of each type that is packed, in their order.
//
// All but the cluster's messages are part of the checkpoint format, which every later release must read. A change here,
// or to the meaning of a field or the order of an enum, needs a new format number and a way to read the old one.
#pragma once

#include <cstdint>
#include <memory>
#include <unordered_map>
#include <vector>

#include <cereal/types/array.hpp>
#include <cereal/types/map.hpp>
#include <cereal/types/memory.hpp>
#include <cereal/types/optional.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/unordered_map.hpp>
#include <cereal/types/variant.hpp>
#include <cereal/types/vector.hpp>

#include "checkpoint/checkpoint.h"
#include "cluster/messages.h"

namespace cleave {

#define CLEAVE_FIELDS(Type, ...)                 \
  template <typename Archive>                    \
  void serialize(Archive& archive, Type& self) { \
    archive(__VA_ARGS__);                        \
  }

// The model.
CLEAVE_FIELDS(Term, self.index, self.value)
CLEAVE_FIELDS(Variable, self.lower, self.upper, self.cost, self.integer)
CLEAVE_FIELDS(Row, self.terms, self.lower, self.upper)
CLEAVE_FIELDS(Model, self.sense, self.objective_constant, self.variables, self.rows)
CLEAVE_FIELDS(Decomposition, self.blocks, self.open_rows)
CLEAVE_FIELDS(Findings, self.fingerprint, self.tolerances, self.method, self.given, self.cost_factor, self.solution,
              self.bound)

// A tree's setup.
CLEAVE_FIELDS(Mip, self.variables, self.rows, self.offset)
CLEAVE_FIELDS(Postsolve, self.kept, self.given, self.equalised)
CLEAVE_FIELDS(Preparation, self.mip, self.postsolve, self.choice.decomposition, self.choice.given, self.blocks)
CLEAVE_FIELDS(BlockClass, self.block, self.members, self.first)
CLEAVE_FIELDS(DecompositionSize, self.blocks, self.distinct_blocks, self.master_rows, self.linking_variables)
CLEAVE_FIELDS(Reformulation, self.split, self.original_variable_count, self.original_of, self.master_of, self.classes,
              self.master, self.class_of, self.first_static, self.static_split, self.size)

// Nodes. Columns, rows and warm starts are shared, and cereal packs each just once.
CLEAVE_FIELDS(Column, self.block_class, self.is_ray, self.values)
CLEAVE_FIELDS(RoundedSum, self.weights, self.denominator)
CLEAVE_FIELDS(ComponentBound, self.variable, self.threshold, self.at_least)
CLEAVE_FIELDS(Indicator, self.alternatives)
CLEAVE_FIELDS(ClassFunction, self.block_class, self.function)
CLEAVE_FIELDS(MasterRow, self.row, self.functions, self.is_cut)
CLEAVE_FIELDS(BoundChange, self.variable, self.lower, self.upper)
CLEAVE_FIELDS(BlockRow, self.block_class, self.row)
CLEAVE_FIELDS(Decision, self.bounds, self.block_rows, self.master_rows, self.fixed_columns)
CLEAVE_FIELDS(WarmStart::AddedRow, self.row, self.idle)
CLEAVE_FIELDS(WarmStart, self.rows, self.duals, self.row_status, self.convexity_status, self.static_status,
              self.columns, self.basic_count, self.box_radius)
CLEAVE_FIELDS(Origin, self.key, self.direction, self.distance, self.parent_value)

// Numbers the decisions of a set of nodes as they come, each after those before it, so that a deep tree needs no deep
// recursion. 0 is the empty path.
class PathTable {
 public:
  template <typename Archive>
  void transfer(Archive& archive, Node& node) {
    if constexpr (Archive::is_saving::value) {
      write_path(archive, node.path.get());
    } else {
      node.path = read_path(archive);
    }
    archive(node.start, node.bound, node.depth);
  }

  template <typename Archive>
  void transfer(Archive& archive, std::vector<OpenNode>& nodes) {
    std::uint64_t size = nodes.size();
    archive(size);
    if constexpr (Archive::is_loading::value) nodes.resize(size);
    for (OpenNode& open : nodes) {
      transfer(archive, open.node);
      archive(open.estimate, open.origin);
    }
  }

 private:
  template <typename Archive>
  void write_path(Archive& archive, const DecisionPath* path) {
    std::vector<const DecisionPath*> fresh;
    for (; !numbers_.contains(path); path = path->before.get()) fresh.push_back(path);
    archive(numbers_.at(path), static_cast<std::uint32_t>(fresh.size()));
    for (; !fresh.empty(); fresh.pop_back()) {
      archive(fresh.back()->last);
      numbers_.emplace(fresh.back(), numbers_.size());
    }
  }

  template <typename Archive>
  std::shared_ptr<const DecisionPath> read_path(Archive& archive) {
    std::uint32_t known = 0, fresh = 0;
    archive(known, fresh);
    std::shared_ptr<const DecisionPath> path = paths_.at(known);
    for (; fresh > 0; --fresh) {
      Decision decision;
      archive(decision);
      path = paths_.emplace_back(std::make_shared<const DecisionPath>(std::move(decision), path));
    }
    return path;
  }

  std::unordered_map<const DecisionPath*, std::uint32_t> numbers_{{nullptr, 0}};
  std::vector<std::shared_ptr<const DecisionPath>> paths_{nullptr};
};

// The frontier.
CLEAVE_FIELDS(PseudoCosts::Mean, self.sum, self.size)
CLEAVE_FIELDS(BranchingMemory, self.pseudo_costs.means, self.pseudo_costs.overall, self.typical_gain)
CLEAVE_FIELDS(RootBounds, self.lp, self.dantzig_wolfe, self.with_cuts, self.cut_gains)
CLEAVE_FIELDS(Passes, self.under_way, self.aim, self.proven, self.work, self.aspiration.stride,
              self.aspiration.previous_pass)

template <typename Archive>
void serialize(Archive& archive, Frontier& self) {
  PathTable paths;
  paths.transfer(archive, self.nodes);
  bool has_root = self.root.has_value();
  archive(has_root);
  if (has_root) paths.transfer(archive, self.root ? *self.root : self.root.emplace());
  archive(self.doubtful_bound, self.root_bounds, self.root_cuts, self.passes, self.branching, self.work);
}

// The cluster's messages.
CLEAVE_FIELDS(Options, self.seed, self.cuts, self.basis_objective, self.strengthen, self.settings)
CLEAVE_FIELDS(Job, self.model, self.setup, self.options, self.root_work, self.root_kept_cuts)
CLEAVE_FIELDS(SharedSolution, self.value, self.values)
CLEAVE_FIELDS(Observation, self.key, self.direction, self.unit_gain)
CLEAVE_FIELDS(Tally, self.nodes, self.iterations, self.columns, self.cuts, self.work, self.doubtful_bound,
              self.unbounded)

template <typename Archive>
void serialize(Archive& archive, Task& self) {
  PathTable().transfer(archive, self.nodes);
  archive(self.aim, self.budget, self.node_limit, self.solution, self.branching);
}

template <typename Archive>
void serialize(Archive& archive, TaskResult& self) {
  PathTable().transfer(archive, self.nodes);
  archive(self.solution, self.observations, self.typical_gain, self.tally, self.timing);
}

#undef CLEAVE_FIELDS

}  // namespace cleave
