#include "solver/race.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>
#include <memory>

namespace cleave {
namespace {

constexpr std::chrono::milliseconds kPollingInterval{2};

// The better one is greater.
std::pair<bool, double> standing(const Outcome& outcome) {
  return {outcome.ending == Ending::kComplete || outcome.ending == Ending::kUnboundedRelaxation, outcome.bound};
}

}  // namespace

std::pair<Outcome, Method> race(const Racer& price, const Racer& compact, const Options& options,
                                const Deadline& deadline, Monitor& monitor, Incumbent& incumbent) {
  std::atomic<bool> stop = deadline.expired();
  const double started = deadline.elapsed();
  const Deadline shared(deadline.remaining(), &stop);
  Exchange exchange(incumbent);
  const auto run = [&](const Racer& racer, Incumbent own) {
    try {
      Outcome outcome = racer(shared, &exchange, own);
      exchange.trade(own);
      if (outcome.ending != Ending::kDoubtful) stop = true;
      return outcome;
    } catch (...) {
      stop = true;
      throw;
    }
  };
  std::future<Outcome> pricing, cutting;
  // If this thread throws, the futures wait for their racers, which must then be stopped.
  const std::unique_ptr<std::atomic<bool>, void (*)(std::atomic<bool>*)> stopper(&stop,
                                                                                 [](auto* flag) { *flag = true; });
  pricing = std::async(std::launch::async, run, std::cref(price), incumbent);
  cutting = std::async(std::launch::async, run, std::cref(compact), incumbent);
  // This thread passes on the user's interruption, and sees when one's bound meets the other's solution.
  const auto joint_ending = [&] {
    exchange.trade(incumbent);
    return ending_at(monitor.bound(), incumbent, options, deadline, false);
  };
  for (const std::future<Outcome>* running : {&pricing, &cutting}) {
    while (running->wait_for(kPollingInterval) != std::future_status::ready) {
      if (joint_ending() != Ending::kDoubtful) stop = true;
    }
  }

  const Outcome priced = pricing.get();
  const Outcome cut = cutting.get();
  const bool price_won = standing(priced) >= standing(cut);
  Outcome outcome = price_won ? priced : cut;
  outcome.root_seconds += started;
  outcome.nodes = priced.nodes + cut.nodes;
  outcome.bound = std::max(outcome.bound, monitor.bound());
  const Ending ending = joint_ending();
  if (!standing(outcome).first) outcome.ending = ending;
  return {outcome, price_won ? Method::kPrice : Method::kCompact};
}

}  // namespace cleave
