#include "report/result_json.h"

#include <cmath>

#include <nlohmann/json.hpp>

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
          {"cuts", root.cuts}};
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
    case Status::kInterrupted:
      break;
  }
  return "interrupted";
}

std::string result_json(const Result& result) {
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
                  {"root", root_json(result.root)}};
  return json.dump(2) + '\n';
}

}  // namespace cleave
