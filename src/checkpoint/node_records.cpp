// The records of a tree's nodes, and of what it has learned.
#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

#include "checkpoint/records.h"

namespace cleave {
namespace {

// By the record's number.
constexpr std::array kStoredStatuses{BasisStatus::kAtLower, BasisStatus::kAtUpper, BasisStatus::kBasic,
                                     BasisStatus::kFree};

template <typename Items, typename Convert>
auto converted(Items& items, const Convert& convert) {
  std::vector<decltype(convert(*items.begin()))> result;
  result.reserve(items.size());
  for (auto& item : items) result.push_back(convert(item));
  return result;
}

// Converts each shared value once, so that what was shared stays so.
template <typename From, typename To>
class Shared {
 public:
  template <typename Convert>
  std::shared_ptr<To> get(const std::shared_ptr<From>& value, const Convert& convert) {
    std::shared_ptr<To>& result = known_[value];
    if (!result && value) result = std::make_shared<To>(convert(*value));
    return result;
  }

 private:
  std::unordered_map<std::shared_ptr<From>, std::shared_ptr<To>> known_;
};

class NodeWriter {
 public:
  format1::Node node(const Node& node) {
    std::vector<const DecisionPath*> fresh;
    const DecisionPath* path = node.path.get();
    for (; !numbers_.contains(path); path = path->before.get()) fresh.push_back(path);
    format1::Node record{numbers_.at(path), {}, start(node.start), node.bound, node.depth};
    for (; !fresh.empty(); fresh.pop_back()) {
      record.new_decisions.push_back(decision(fresh.back()->last));
      numbers_.emplace(fresh.back(), numbers_.size());
    }
    return record;
  }

  std::vector<format1::OpenNode> nodes(std::span<const OpenNode> all) {
    return converted(all, [&](const OpenNode& open) {
      format1::OpenNode record{node(open.node), open.estimate};
      if (const std::optional<Origin>& origin = open.origin) {
        record.origin = {origin->key, origin->direction == kDown ? 0 : 1, origin->distance, origin->parent_value};
      }
      return record;
    });
  }

 private:
  static format1::ClassFunction function(const ClassFunction& part) {
    if (const auto* sum = std::get_if<RoundedSum>(&part.function)) {
      return {part.block_class, format1::RoundedSum{sum->weights, sum->denominator}};
    }
    return {part.block_class, converted(std::get<Indicator>(part.function).alternatives, [](const auto& bounds) {
              return converted(bounds, [](const ComponentBound& bound) {
                return format1::ComponentBound{bound.variable, bound.threshold, bound.at_least};
              });
            })};
  }

  static format1::BasisStatus status(BasisStatus given) {
    return static_cast<format1::BasisStatus>(std::ranges::find(kStoredStatuses, given) - kStoredStatuses.begin());
  }

  std::shared_ptr<format1::MasterRow> row(const MasterRowPtr& shared) {
    return rows_.get(shared, [](const MasterRow& own) {
      return format1::MasterRow{own.row, converted(own.functions, function), own.is_cut};
    });
  }

  std::vector<std::shared_ptr<format1::Column>> columns(const std::vector<ColumnPtr>& all) {
    return converted(all, [&](const ColumnPtr& shared) {
      return columns_.get(shared, [](const Column& own) {
        return format1::Column{own.block_class, own.is_ray, {own.values}};
      });
    });
  }

  format1::Decision decision(const Decision& own) {
    return {converted(own.bounds,
                      [](const BoundChange& b) {
                        return format1::BoundChange{b.variable, b.lower, b.upper};
                      }),
            converted(own.block_rows,
                      [](const BlockRow& r) {
                        return format1::BlockRow{r.block_class, r.row};
                      }),
            converted(own.master_rows, [&](const MasterRowPtr& shared) { return row(shared); }),
            columns(own.fixed_columns)};
  }

  std::shared_ptr<format1::WarmStart> start(const std::shared_ptr<const WarmStart>& shared) {
    return starts_.get(shared, [&](const WarmStart& own) {
      return format1::WarmStart{converted(own.rows,
                                          [&](const WarmStart::AddedRow& added) {
                                            return format1::AddedRow{row(added.row), added.idle};
                                          }),
                                {own.duals},
                                converted(own.row_status, status),
                                converted(own.convexity_status, status),
                                converted(own.static_status, status),
                                columns(own.columns),
                                own.basic_count,
                                own.box_radius};
    });
  }

  std::unordered_map<const DecisionPath*, std::uint32_t> numbers_{{nullptr, 0}};
  Shared<const Column, format1::Column> columns_;
  Shared<const MasterRow, format1::MasterRow> rows_;
  Shared<const WarmStart, format1::WarmStart> starts_;
};

class NodeReader {
 public:
  Node node(format1::Node& record) {
    Node own{.path = paths_.at(record.known_path),
             .start = start(record.start),
             .bound = record.bound,
             .depth = record.depth};
    for (format1::Decision& step : record.new_decisions) {
      own.decide(decision(step));
      paths_.push_back(own.path);
    }
    return own;
  }

  std::vector<OpenNode> nodes(std::vector<format1::OpenNode>& records) {
    return converted(records, [&](format1::OpenNode& record) {
      OpenNode open{.node = node(record.node), .estimate = record.estimate};
      if (const std::optional<format1::Origin>& origin = record.origin) {
        open.origin = {.key = origin->key,
                       .direction = origin->direction == 0 ? kDown : kUp,
                       .distance = origin->distance,
                       .parent_value = origin->parent_value};
      }
      return open;
    });
  }

 private:
  static ClassFunction function(const format1::ClassFunction& part) {
    if (const auto* sum = std::get_if<format1::RoundedSum>(&part.function)) {
      return {part.block_class, RoundedSum{.weights = sum->weights, .denominator = sum->denominator}};
    }
    return {part.block_class, Indicator{converted(std::get<format1::Indicator>(part.function), [](const auto& bounds) {
              return converted(bounds, [](const format1::ComponentBound& bound) {
                return ComponentBound{
                    .variable = bound.variable, .threshold = bound.threshold, .at_least = bound.at_least};
              });
            })}};
  }

  static BasisStatus status(format1::BasisStatus record) {
    return kStoredStatuses.at(static_cast<std::size_t>(record));
  }

  MasterRowPtr row(const std::shared_ptr<format1::MasterRow>& shared) {
    return rows_.get(shared, [](format1::MasterRow& record) {
      return MasterRow{
          .row = std::move(record.row), .functions = converted(record.functions, function), .is_cut = record.is_cut};
    });
  }

  std::vector<ColumnPtr> columns(const std::vector<std::shared_ptr<format1::Column>>& all) {
    return converted(all, [&](const std::shared_ptr<format1::Column>& shared) {
      return columns_.get(shared, [](format1::Column& record) {
        return Column{
            .block_class = record.block_class, .is_ray = record.is_ray, .values = std::move(record.values.read)};
      });
    });
  }

  Decision decision(format1::Decision& record) {
    return {.bounds = converted(record.bounds,
                                [](const format1::BoundChange& b) {
                                  return BoundChange{.variable = b.variable, .lower = b.lower, .upper = b.upper};
                                }),
            .block_rows = converted(record.block_rows,
                                    [](format1::BlockRow& r) {
                                      return BlockRow{r.block_class, std::move(r.row)};
                                    }),
            .master_rows = converted(record.master_rows, [&](const auto& shared) { return row(shared); }),
            .fixed_columns = columns(record.fixed_columns)};
  }

  std::shared_ptr<const WarmStart> start(const std::shared_ptr<format1::WarmStart>& shared) {
    return starts_.get(shared, [&](format1::WarmStart& record) {
      return WarmStart{.rows = converted(record.rows,
                                         [&](const format1::AddedRow& added) {
                                           return WarmStart::AddedRow{row(added.row), added.idle};
                                         }),
                       .duals = std::move(record.duals.read),
                       .row_status = converted(record.row_status, status),
                       .convexity_status = converted(record.convexity_status, status),
                       .static_status = converted(record.static_status, status),
                       .columns = columns(record.columns),
                       .basic_count = record.basic_count,
                       .box_radius = record.box_radius};
    });
  }

  std::vector<std::shared_ptr<const DecisionPath>> paths_{nullptr};
  Shared<format1::Column, const Column> columns_;
  Shared<format1::MasterRow, const MasterRow> rows_;
  Shared<format1::WarmStart, const WarmStart> starts_;
};

}  // namespace

std::vector<format1::OpenNode> to_record(std::span<const OpenNode> nodes) { return NodeWriter().nodes(nodes); }

std::vector<OpenNode> from_record(std::vector<format1::OpenNode> records) { return NodeReader().nodes(records); }

format1::Branching to_record(const BranchingMemory& memory) {
  const auto gains = [](const std::array<PseudoCosts::Mean, 2>& means) {
    return std::array{format1::Gains{means[kDown].sum, means[kDown].size},
                      format1::Gains{means[kUp].sum, means[kUp].size}};
  };
  format1::Branching record{.overall = gains(memory.pseudo_costs.overall), .typical_gain = memory.typical_gain};
  for (const auto& [key, means] : memory.pseudo_costs.means) record.by_key[key] = gains(means);
  return record;
}

BranchingMemory from_record(const format1::Branching& record) {
  const auto means = [](const std::array<format1::Gains, 2>& gains) {
    std::array<PseudoCosts::Mean, 2> own;
    own[kDown] = {.sum = gains[0].sum, .size = gains[0].observations};
    own[kUp] = {.sum = gains[1].sum, .size = gains[1].observations};
    return own;
  };
  BranchingMemory memory{.typical_gain = record.typical_gain};
  memory.pseudo_costs.overall = means(record.overall);
  for (const auto& [key, gains] : record.by_key) memory.pseudo_costs.means[key] = means(gains);
  return memory;
}

format1::Frontier to_record(const Frontier& frontier) {
  NodeWriter writer;
  const RootSummary& root = frontier.root_summary;
  const Passes& passes = frontier.passes;
  return {
      .nodes = writer.nodes(frontier.nodes),
      .has_root = frontier.root.has_value(),
      .root = frontier.root ? writer.node(*frontier.root) : format1::Node{},
      .unsettled_bound = frontier.unsettled_bound,
      .lp_bound = root.lp,
      .dantzig_wolfe_bound = root.dantzig_wolfe,
      .cut_bound = root.with_cuts,
      .cut_gains = root.cut_gains,
      .cuts = root.cuts,
      .passes = {passes.under_way, passes.trial_cutoff, passes.proven, passes.work, passes.stride, passes.earlier_work},
      .branching = to_record(frontier.branching),
      .work = frontier.work};
}

Frontier from_record(format1::Frontier record) {
  NodeReader reader;
  const format1::Passes& passes = record.passes;
  return {.nodes = reader.nodes(record.nodes),
          .unsettled_bound = record.unsettled_bound,
          .root = record.has_root ? std::optional(reader.node(record.root)) : std::nullopt,
          .root_summary = {.lp = record.lp_bound,
                           .dantzig_wolfe = record.dantzig_wolfe_bound,
                           .with_cuts = record.cut_bound,
                           .cuts = std::move(record.cuts),
                           .cut_gains = std::move(record.cut_gains)},
          .passes = {.under_way = passes.under_way,
                     .trial_cutoff = passes.trial_cutoff,
                     .proven = passes.proven,
                     .work = passes.work,
                     .earlier_work = passes.earlier_work,
                     .stride = passes.stride},
          .branching = from_record(record.branching),
          .work = record.work};
}

}  // namespace cleave
