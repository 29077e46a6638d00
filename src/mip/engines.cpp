#include "mip/engines.h"

#include <algorithm>
#include <array>

namespace cleave {
namespace {

// Cbc and HiGHS let a value miss an integer or its bound by about 1e-6. Beyond this leverage, that moves a row by a
// whole unit.
constexpr double kTrustedLeverage = 1e6;

bool serves_all(MipPurpose /*purpose*/) { return true; }
// HiGHS takes longer to start than most subproblems do to solve, and cannot be held to its root.
bool serves_whole_models(MipPurpose purpose) { return purpose == MipPurpose::kModel; }

bool trusts_all(const Conditioning& /*numbers*/) { return true; }
bool trusts_cbc(const Conditioning& numbers) {
  return numbers.leverage <= kTrustedLeverage && !numbers.has_large_values;
}
// Its presolve loses solutions on a near miss.
bool trusts_highs(const Conditioning& numbers) { return trusts_cbc(numbers) && !numbers.has_near_miss; }

constexpr std::array kEngines{
    MipEngine{"HiGHS", serves_whole_models, trusts_highs, mip_search::search_by_highs, true},
    MipEngine{"Cbc", serves_all, trusts_cbc, mip_search::search_by_cbc},
    MipEngine{"Cleave's own search", serves_all, trusts_all, mip_search::search_natively},
};

}  // namespace

std::span<const MipEngine> mip_engines() { return std::span(kEngines).subspan(has_highs() ? 0 : 1); }

bool engine_has_own_cuts(const Mip& mip, MipPurpose purpose) {
  const Conditioning numbers = conditioning_of(mip);
  const auto gets_it = [&](const MipEngine& engine) { return engine.serves(purpose) && engine.trusts(numbers); };
  return std::ranges::find_if(mip_engines(), gets_it)->solves_own_root;
}

}  // namespace cleave
