// Where the time has gone, as `Result::timing` and `Result::pricers` give it.
#pragma once

#include <map>
#include <string>

#include "pricing/pricer_use.h"

namespace cleave {

struct Profile {
  std::map<std::string, double> seconds;  // by activity
  PricerUses pricers;

  Profile& operator+=(const Profile& other) {
    for (const auto& [activity, more] : other.seconds) {
      if (more > 0) seconds[activity] += more;
    }
    for (const auto& [name, use] : other.pricers) pricers[name] += use;
    return *this;
  }
};

}  // namespace cleave
