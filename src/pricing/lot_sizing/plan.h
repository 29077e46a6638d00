// An uncapacitated single-item lot-sizing block, as recognised from its matrix. Its rows are, in any order and scale,
//
//   stock[t - 1] + production[t] - stock[t] = demand[t]     and     production[t] <= limit[t] * set_up[t],
//
// where no limit is below the demand from t on. The last stock may be missing. A period may have any number of
// productions, with or without a set-up; a free initial stock is one of them.
#pragma once

#include <optional>
#include <vector>

#include "model/mip.h"

namespace cleave::lot_sizing {

inline constexpr int kNone = -1;

// One way to produce in a period: the variables of the amount and of its set-up.
struct Source {
  int period = 0;
  int production = 0;
  int set_up = kNone;
  double limit = kInfinity;
};

struct Plan {
  // For each period and for the end, the total demand before it.
  std::vector<double> demand_before{0};
  // For each period, the variable of the stock that it leaves; kNone if the last one leaves none.
  std::vector<int> stocks;
  std::vector<Source> sources;  // by period

  double demand_from(int period) const { return demand_before.back() - demand_before[period]; }
};

std::optional<Plan> recognise_plan(const Mip& block);

}  // namespace cleave::lot_sizing
