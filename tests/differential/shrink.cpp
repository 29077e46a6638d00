#include "differential/shrink.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include <fmt/core.h>

#include "cleave/io.h"
#include "differential/child.h"
#include "model/mip.h"

namespace cleave::testing {
namespace {

void fix_variable(Model& model, int j, double value) {
  for (Row& row : model.rows) {
    const auto term = std::ranges::find(row.terms, j, &Term::index);
    if (term == row.terms.end()) continue;
    row.lower -= term->value * value;
    row.upper -= term->value * value;
    row.terms.erase(term);
  }
  model.variables[j] = kBlankVariable;
}

class Shrinker {
 public:
  Shrinker(Case drawn, Finding::Verdict verdict) : best_(std::move(drawn)), verdict_(verdict) {}

  Case run() {
    while (std::exchange(progress_, false)) {
      shrink_options();
      shrink_model();
    }
    return best_;
  }

 private:
  static Model& model(Case& drawn) { return drawn.sample.made.model; }

  void attempt(const std::function<void(Case&)>& change) {
    Case changed = best_;
    change(changed);
    const bool same = model(changed).rows == model(best_).rows && model(changed).variables == model(best_).variables &&
                      flags_of(changed.options) == flags_of(best_.options) &&
                      changed.disguise.steps == best_.disguise.steps;
    if (same || judge_in_children({{changed}}).front().verdict != verdict_) return;
    best_ = std::move(changed);
    progress_ = true;
  }

  void shrink_options() {
    const Case before = best_;
    for (const std::string& step : before.disguise.steps) attempt([&](Case& c) { c.disguise.steps.erase(step); });
    for (const auto& entry : before.options.settings) attempt([&](Case& c) { c.options.settings.erase(entry.first); });
    attempt([](Case& c) { c.options.threads = 1; });
    attempt([](Case& c) { c.options.cuts = "off"; });
    attempt([](Case& c) { c.options.strengthen = "none"; });
    attempt([](Case& c) { c.options.basis_objective = "auto"; });
  }

  void shrink_model() {
    for (int i = 0; i < count(model(best_).rows); ++i) attempt([&](Case& c) { model(c).rows[i] = {}; });
    for (int j = 0; j < count(model(best_).variables); ++j) {
      for (const auto bound : {&Variable::lower, &Variable::upper}) {
        const double value = model(best_).variables[j].*bound;
        attempt([&](Case& c) { fix_variable(model(c), j, std::isinf(value) ? 0 : value); });
      }
      attempt([&](Case& c) { model(c).variables[j].cost = 0; });
    }
  }

  Case best_;
  Finding::Verdict verdict_;
  bool progress_ = true;
};

}  // namespace

Case shrink(Case drawn, Finding::Verdict verdict) { return Shrinker(std::move(drawn), verdict).run(); }

void write_reproducer(const Case& drawn, const std::filesystem::path& stem) {
  const Copy copy(drawn.sample.made, drawn.disguise);
  const std::string model = stem.string() + ".lp";
  const std::string blocks = stem.string() + ".dec";
  std::filesystem::create_directories(stem.parent_path());
  write_model(copy.model(), model);
  if (drawn.blocks_given) write_decomposition(copy.decomposition(), copy.model(), blocks);
  const double reference = objective_sign(drawn.sample.made.model) * judge_in_children({{drawn}}).front().reference;
  fmt::print("  cleave solve {}{} {}  # the referee: {:.12g}\n", model, drawn.blocks_given ? " --dec " + blocks : "",
             flags_of(drawn.options), reference / copy.original_value(1));
}

}  // namespace cleave::testing
