// The caller's pricers during one solve: checks them, finds the class of blocks that each serves, and lets one call
// through at a time.
#pragma once

#include <atomic>
#include <cstdint>
#include <exception>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "cleave/options.h"
#include "pricing/custom/custom_block.h"
#include "reformulation/reformulation.h"

namespace cleave {

class CustomPricers {
 public:
  // `model`, whose costs are `cost_factor` times the caller's, and `options` must outlive this. Throws InputError.
  CustomPricers(const Model& model, const Decomposition& decomposition, const Options& options, double cost_factor);

  // Gives each class the first pricer that names one of its members. `reformulation` is of the model as given, and
  // must not be priced once this object is gone.
  void attach(Reformulation& reformulation);

  // A line for the log.
  std::string summary() const;

 private:
  std::optional<PricingResult> call(const CustomPricer& pricer, const PricingProblem& problem);

  std::vector<CustomPricing> pricings_;
  int blocks_served_ = 0;
  std::mutex mutex_;  // one for all, since the pricers of several blocks may share their state
  std::exception_ptr failure_;
  std::int64_t calls_ = 0;
  std::atomic<std::int64_t> takeovers_ = 0;
};

}  // namespace cleave
