#include "cuts/original/original_separators.h"

#include "cuts/original/basis_separator.h"
#include "cuts/original/cut_gate.h"
#include "cuts/original/families/row_combinations.h"

namespace cleave {

class OriginalSeparators::State {
 public:
  State(const Mip& mip, const OriginalCutSettings& settings)
      : relaxation(mip), finder(relaxation, settings), basis(relaxation, finder, settings) {}

  // The smallest face of the variables' box that holds `x`.
  Face face_of(std::span<const double> x) const { return {relaxation, x, off_bounds(relaxation.mip.variables, x)}; }

  std::vector<Cut> best(std::vector<Cut> cuts, std::span<const double> x, const SelectionRule& rule) const {
    return CutGauge(relaxation.mip, off_bounds(relaxation.mip.variables, x)).best(std::move(cuts), x, rule);
  }

  LinearRelaxation relaxation;
  CutFinder finder;
  BasisSeparator basis;
  CutPool pool;
};

OriginalSeparators::OriginalSeparators(const Mip& mip, const OriginalCutSettings& settings, const Deadline& deadline)
    : mip_(mip), settings_(settings), deadline_(deadline) {}

OriginalSeparators::~OriginalSeparators() = default;

OriginalSeparators::State& OriginalSeparators::state() {
  if (!state_) {
    state_ = std::make_unique<State>(mip_, settings_);
    for (const Row& row : mip_.rows) work_ += 200 + 100 * count(row.terms);
  }
  return *state_;
}

template <typename Separator>
std::vector<Cut> OriginalSeparators::run(std::span<const double> x, Work limit, Separator separator) {
  Budget budget(limit, deadline_);
  for (const Row& row : state().relaxation.mip.rows) budget.charge(20 + 3 * count(row.terms));
  std::vector<Cut> cuts = separator(budget);
  for (const Cut& cut : cuts) state_->pool.add(cut);
  work_ += budget.used();
  return state_->best(std::move(cuts), x, settings_.selection);
}

std::vector<Cut> OriginalSeparators::basis(std::span<const double> x, Work limit) {
  return run(x, limit, [&](Budget& budget) { return state_->basis.separate(x, budget); });
}

std::vector<Cut> OriginalSeparators::master(std::span<const double> x, Work limit) {
  return run(x, limit, [&](Budget& budget) {
    std::vector<Cut> cuts;
    state_->finder.structural_cuts(x, cuts, budget);
    state_->finder.combined_cuts(state_->face_of(x), {}, x, settings_.selection, cuts, budget);
    return cuts;
  });
}

std::vector<Cut> OriginalSeparators::cgmip(std::span<const double> x, Work limit) {
  if (!settings_.families.has(CutFamily::kCgMip)) return {};
  return run(x, limit, [&](Budget& budget) {
    // A master's solution lies in the blocks' hulls, so cuts from the model's rows alone rarely reach it.
    std::vector<int> borrowed;
    for (Row& row : state_->finder.tight_rows(x, budget)) {
      borrowed.push_back(state_->relaxation.mip.row_count());
      state_->relaxation.add(std::move(row));
    }
    const Face face = state_->face_of(x);
    std::vector<Recipe> recipes = cg_mip_recipes(face.relaxation(), face.project(x), settings_.cg_mip_nodes, budget);
    std::vector<Cut> cuts;
    state_->finder.lift_best(face, std::move(recipes), x, settings_.selection, cuts, budget);
    state_->relaxation.remove(borrowed);
    return cuts;
  });
}

std::vector<Cut> OriginalSeparators::pool(std::span<const double> x) {
  if (!state_) return {};
  work_ += 2 * state_->pool.nonzeros();
  return state_->best(state_->pool.violated_by(x), x, settings_.selection);
}

void OriginalSeparators::strengthen(std::span<const Row> rows) {
  for (const Row& row : rows) state().relaxation.add(row);
}

}  // namespace cleave
