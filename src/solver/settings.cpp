#include "solver/settings.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>

#include <fmt/core.h>

#include "base/setting_table.h"
#include "cleave/error.h"

namespace cleave {
namespace {

void bind_original_cuts(CutSettings& cuts, std::vector<Setting>& table) {
  OriginalCutSettings& original = cuts.original;
  table.insert(
      table.end(),
      {
          choice<bool>(
              "cuts.block-cuts", cuts.block_cuts_in_pricing, {{"master", false}, {"pricing", true}},
              "Where a cut within one block goes; in pricing it is stronger, but may rule out a specialised pricer"),
          whole_number("cuts.per-round", original.selection.max_cuts, 1,
                       "How many cuts a separator on the original variables may add in a round"),
          whole_number("cuts.basis-iterations", original.basis_iterations, 1,
                       "How many auxiliary LPs the basis separator may solve in a round"),
          whole_number("cuts.auxiliary-cuts", original.auxiliary_selection.max_cuts, 1,
                       "How many rounding cuts enter the auxiliary LP after each solve"),
          whole_number("cuts.auxiliary-age-limit", original.auxiliary_age, 1,
                       "After how many solves a slack cut leaves the auxiliary LP"),
          whole_number("cuts.tableau-rows", original.tableau_rows, 0,
                       "How many rows of the auxiliary LP's tableau are rounded after each solve"),
          on_off("cuts.cgl", original.cgl,
                 "Add Cgl's generators to the basis separator, under every basis objective but support"),
          whole_number("cuts.cgmip-nodes", original.cg_mip_nodes, 0, "The node limit of the Chvatal-Gomory sub-MIP"),
      });
  for (int k = 0; k < count(kCutFamilyNames); ++k) {
    const auto family = static_cast<CutFamily>(k);
    if (family == CutFamily::kCgMip) continue;  // it is a separator of its own
    std::string name(name_of(family));
    std::ranges::replace(name, '_', '-');
    table.push_back(on_off("cuts.family." + name, original.families[family],
                           fmt::format("Look for {} cuts in the basis and master separators", name)));
  }
}

std::vector<Setting> bind_settings(Settings& settings) {
  TreeSettings& tree = settings.tree;
  std::vector<Setting> table = {
      choice<bool>("reformulation", settings.aggregate, {{"discretisation", true}, {"convexification", false}},
                   "Discretisation aggregates identical blocks and prices them once; convexification keeps them apart"),
      on_off("master.smoothing", tree.master.stabilizer.smoothing, "Price between the best duals known and the LP's"),
      on_off("master.volume", tree.master.volume, "Find the root's first duals by the volume algorithm"),
      on_off("master.propagation", tree.master.propagate, "Tighten each node's bounds by the rows"),
      on_off("pricing.specialised", tree.master.specialised_pricers,
             "Recognise knapsacks and other structures; when off, every block is priced as a general MIP"),
      choice<Enforcement>("branching.enforce", tree.branching.enforcement,
                          {{"pricing", Enforcement::kPricing}, {"master", Enforcement::kMaster}},
                          "Where a branching on a block's variable is enforced"),
      on_off("branching.ryan-foster", tree.branching.ryan_foster,
             "Branch on pairs of items in identical blocks before general component bounds"),
      whole_number("branching.strong", tree.branching.strong_candidates, 0,
                   "How many candidates strong branching may try at a node"),
      whole_number("branching.reliability", tree.branching.reliability, 0,
                   "After how many observations a pseudo-cost replaces strong branching"),
      on_off("search.fixing", tree.search.fixing, "Fix variables by their Lagrangian penalties"),
      on_off("search.aspiration", tree.search.trial_cutoffs.enabled,
             "Search in passes under rising trial cutoffs, where that fixes many variables"),
      whole_number("search.remainder", tree.search.remainder_size, 0,
                   "Give the MIP engine a node with at most this many free integer variables"),
      on_off("heuristics.trivial", settings.primal.trivial, "Try the points with all variables at 0 or at a bound"),
      on_off("heuristics.jump", settings.primal.jump, "Search by feasibility jump, without an LP"),
      on_off("heuristics.construction", settings.primal.construction,
             "Build solutions block by block with the pricers"),
      on_off("heuristics.repair", settings.primal.repair, "Make an infeasible point feasible by small MIPs"),
      on_off("heuristics.large-neighbourhood", settings.primal.large_neighbourhood,
             "Free a few blocks or another part of the incumbent, and solve that as a MIP"),
      on_off("heuristics.diving", tree.heuristics.diving, "Dive with limited discrepancy"),
      on_off("heuristics.master-mip", tree.heuristics.master_mip, "Solve the restricted master as a MIP"),
      on_off("heuristics.neighbourhood", tree.heuristics.neighbourhood,
             "Search where the master's solution and the incumbent agree"),
      whole_number("cuts.age-limit", tree.master.cut_age_limit, 0,
                   "For how many solves a slack cut stays in the master"),
      choice<bool>("cuts.rank1-memory", tree.cuts.limited_memory, {{"limited", true}, {"full", false}},
                   "Whether a rank-1 cut remembers only the variables of the columns that violate it"),
      real_number("tolerance.feasibility", settings.accuracy.feasibility, 1e-9, 1e-3,
                  "By how much a solution may violate a row or bound, relative to max(1, |side|)"),
      real_number("tolerance.integrality", settings.accuracy.integrality, 1e-9, 1e-3,
                  "How far from an integer a checked solution's value may lie; those found are exact"),
      real_number(
          "tolerance.optimality", settings.accuracy.optimality, 1e-9, kOptimalityTolerance,
          "How far the bound may lie from an optimal value, relative to max(1, |value|); the gap limit allows more"),
      real_number("checkpoint.interval", settings.checkpoint_interval, 0, 1e9, "Seconds between two checkpoints"),
      on_off("debug.known-optimum", settings.known_optimum,
             "Take the start solution as an optimum, and check each cut, fixing, branching and pruning against it"),
  };
  bind_original_cuts(tree.cuts, table);
  return table;
}

void read_cut_mode(const std::string& text, CutSettings& cuts) {
  const std::map<std::string, CutMode> modes{{"auto", CutMode::kAuto}, {"off", CutMode::kOff}, {"max", CutMode::kMax}};
  if (modes.contains(text)) {
    cuts.mode = modes.at(text);
    return;
  }
  cuts.mode = CutMode::kListed;
  const std::map<std::string, bool*> separators{{"basis", &cuts.basis},
                                                {"master", &cuts.master},
                                                {"cgmip", &cuts.cgmip},
                                                {"rank1", &cuts.rank1},
                                                {"clique", &cuts.clique}};
  for (const auto& entry : separators) *entry.second = false;
  for (const std::string& name : split_list(text)) {
    if (!separators.contains(name)) {
      throw InputError(fmt::format(
          "cuts: '{}' is neither auto, off or max, nor one of the separators basis, master, cgmip, rank1 and clique{}",
          name, suggestion(name, {"auto", "off", "max", "basis", "master", "cgmip", "rank1", "clique"})));
    }
    *separators.at(name) = true;
  }
}

void read_basis_objective(const std::string& text, OriginalCutSettings& original) {
  if (text == "auto" || text == "support") return;
  original.objective = text == "generic" ? BasisObjective::kGeneric : BasisObjective::kFixed;
  original.alpha = text == "face" ? 1 : 0;
  if (text == "generic" || text == "face" || text == "original") return;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), original.alpha);
  if (error != std::errc() || end != text.data() + text.size() || !(original.alpha >= 0 && original.alpha <= 1)) {
    throw InputError(fmt::format(
        "basis objective: '{}' is neither auto, support, original, face or generic, nor a number from 0 to 1{}", text,
        suggestion(text, {"auto", "support", "original", "face", "generic"})));
  }
}

void read_strengthenings(const std::string& text, Strengthenings& strengthen) {
  if (text == "none") return;
  const std::map<std::string, bool*> kinds{{"objective", &strengthen.objective},
                                           {"pricing", &strengthen.pricing},
                                           {"reduced-cost", &strengthen.reduced_cost},
                                           {"chief-slave", &strengthen.chief_slave}};
  for (const std::string& name : split_list(text)) {
    if (!kinds.contains(name)) {
      throw InputError(
          fmt::format("strengthen: '{}' is neither none, nor one of objective, pricing, reduced-cost and chief-slave{}",
                      name, suggestion(name, {"none", "objective", "pricing", "reduced-cost", "chief-slave"})));
    }
    *kinds.at(name) = true;
  }
}

void check_limits(const Options& options) {
  if (std::isnan(options.time_limit)) throw InputError("the time limit is not a number");
  if (!(options.gap >= 0)) throw InputError("the gap must be at least 0");
  if (options.node_limit < 0) throw InputError("the node limit must be at least 0");
  if (!(options.memory_limit > 0)) throw InputError("the memory limit must be above 0");
  if (options.root_only && !options.resume.empty()) throw InputError("a measurement of the root cannot be resumed");
  if (options.threads < 0) throw InputError("the number of threads must be at least 0");
}

}  // namespace

Settings read_settings(const Options& options) {
  check_limits(options);
  Settings settings;
  TreeSettings& tree = settings.tree;
  tree.master.seed = tree.cuts.seed = tree.branching.seed = tree.heuristics.seed = options.seed;
  read_cut_mode(options.cuts, tree.cuts);
  read_basis_objective(options.basis_objective, tree.cuts.original);
  read_strengthenings(options.strengthen, tree.cuts.strengthen);
  const std::vector<Setting> table = bind_settings(settings);
  for (const auto& [name, value] : options.settings) assign_setting(table, name, value);
  settings.primal.seed = options.seed;
  settings.primal.specialised_pricers = tree.master.specialised_pricers;
  // A pass proves its trial cutoff only to the usual tolerance.
  if (settings.accuracy.optimality < kOptimalityTolerance) tree.search.trial_cutoffs.enabled = false;
  if (options.root_only) tree.master.propagate = false;
  tree.search.root_only = tree.cuts.root_is_last = options.root_only;
  return settings;
}

std::vector<SettingInfo> list_settings() {
  Settings defaults;
  std::vector<SettingInfo> list;
  for (const Setting& setting : bind_settings(defaults)) {
    list.push_back({setting.name, setting.value, fmt::format("{} ({})", setting.description, setting.expected)});
  }
  return list;
}

}  // namespace cleave
