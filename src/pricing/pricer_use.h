// How much each pricer was used, for the result of a solve.
#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "base/effort.h"

namespace cleave {

struct PricerUse {
  std::int64_t calls = 0;     // requests for blocks of its kind
  std::int64_t declines = 0;  // those of the calls that it left to the next pricer
  double seconds = 0;         // this and the work include its set-up and its penalties
  Work work = 0;

  PricerUse& operator+=(const PricerUse& other) {
    calls += other.calls;
    declines += other.declines;
    seconds += other.seconds;
    work += other.work;
    return *this;
  }
};

using PricerUses = std::map<std::string, PricerUse>;  // by the pricer's name

}  // namespace cleave
