// The result file; docs/command-line.md lists its fields.

#include <cmath>
#include <utility>

#include <nlohmann/json.hpp>

#include "cleave/report.h"
#include "model/model_size.h"
#include "report/block_layout.h"
#include "report/wording.h"

namespace cleave {
namespace {

using Json = nlohmann::ordered_json;

// Rises when a field changes its meaning or goes away.
constexpr int kFormatVersion = 1;

// Whole numbers lose their ".0", and with it a zero's sign.
Json number(std::optional<double> value) {
  constexpr double kLargestExact = 1e15;
  if (!value || !std::isfinite(*value)) return nullptr;
  if (*value == std::rint(*value) && std::abs(*value) < kLargestExact) return static_cast<std::int64_t>(*value);
  return *value;
}

Json model_json(const ModelSize& size) {
  return {{"rows", size.rows}, {"columns", size.columns}, {"integers", size.integers}, {"nonzeros", size.nonzeros}};
}

Json decomposition_json(const std::optional<DecompositionSize>& size) {
  if (!size) return nullptr;
  return {{"blocks", size->blocks},
          {"distinct_blocks", size->distinct_blocks},
          {"master_rows", size->master_rows},
          {"linking_variables", size->linking_variables}};
}

Json root_json(const RootResult& root) {
  return {{"lp_bound", number(root.lp_bound)},
          {"dw_bound", number(root.dw_bound)},
          {"cut_bound", number(root.cut_bound)},
          {"seconds", root.seconds},
          {"cuts", root.cuts},
          {"cut_shares", root.cut_shares}};
}

// Under the names of the first block that takes it.
Json pattern_json(const BlockPattern& pattern, const BlockGroup& group, const Model& model) {
  const std::vector<int>& variables = variables_of(group, pattern);
  Json::object_t values;  // appended to, since looking a name up takes linear time
  values.reserve(pattern.values.size());
  for (const auto& [position, value] : pattern.values) {
    values.emplace_back(variable_name(model, variables[position]), number(value));
  }
  return {{"count", pattern.blocks.size()}, {"blocks", pattern.blocks}, {"values", std::move(values)}};
}

Json pricers_json(const std::map<std::string, PricerStatistics>& pricers) {
  Json json = Json::object();
  for (const auto& [name, use] : pricers) {
    json[name] = {{"calls", use.calls}, {"declines", use.declines}, {"seconds", use.seconds}, {"work", use.work}};
  }
  return json;
}

Json groups_json(const std::vector<BlockGroup>& groups, const Model& model) {
  Json list = Json::array();
  for (const BlockGroup& group : groups) {
    Json patterns = Json::array();
    for (const BlockPattern& pattern : group.patterns) patterns.push_back(pattern_json(pattern, group, model));
    list.push_back({{"blocks", group.blocks}, {"patterns", std::move(patterns)}});
  }
  return list;
}

}  // namespace

std::string_view status_name(Status status) {
  switch (status) {
    case Status::kOptimal:
      return "optimal";
    case Status::kInfeasible:
      return "infeasible";
    case Status::kUnbounded:
      return "unbounded";
    case Status::kTimeLimit:
      return "time_limit";
    case Status::kNodeLimit:
      return "node_limit";
    case Status::kGapLimit:
      return "gap_limit";
    case Status::kMemoryLimit:
      return "memory_limit";
    case Status::kNumericalTrouble:
      return "numerical_trouble";
    case Status::kInterrupted:
      break;
  }
  return "interrupted";
}

std::string result_json(const Result& result, const Model& model) {
  const Json json{{"format", kFormatVersion},
                  {"status", status_name(result.status)},
                  {"objective", number(result.objective)},
                  {"bound", number(result.bound)},
                  {"gap", number(result.gap)},
                  {"nodes", result.nodes},
                  {"seconds", result.seconds},
                  {"method", result.method == Method::kCompact ? "compact" : "price"},
                  {"model", model_json(result.model)},
                  {"decomposition", decomposition_json(result.decomposition)},
                  {"root", root_json(result.root)},
                  {"timing", result.timing},
                  {"pricers", pricers_json(result.pricers)},
                  {"groups", groups_json(result.groups, model)}};
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string result_json(const Structure& structure, const Model& model) {
  std::optional<DecompositionSize> best;
  if (structure.promising) best = structure.candidates.at(0).size;
  const Json json{
      {"format", kFormatVersion}, {"model", model_json(size_of(model))}, {"decomposition", decomposition_json(best)}};
  return json.dump(2) + '\n';
}

}  // namespace cleave
