#include "signals.h"

#include <chrono>
#include <csignal>
#include <cstdlib>

#include "commands.h"

namespace cleave {
namespace {

using Clock = std::chrono::steady_clock;

// A signal handler can reach nothing but globals.
std::atomic<bool> interrupted{false};
std::atomic<Clock::time_point> first_signal_time{Clock::time_point()};

void on_signal(int /*number*/) {
  // Wrappers such as timeout(1) deliver one request twice: to the process, and to its group.
  constexpr std::chrono::milliseconds kEcho{50};
  const Clock::time_point now = Clock::now();
  Clock::time_point first;
  if (!first_signal_time.compare_exchange_strong(first, now) && now - first > kEcho) std::_Exit(kExitInterrupted);
  interrupted = true;
}

}  // namespace

std::atomic<bool>& catch_interrupts() {
  struct sigaction action {};
  action.sa_handler = on_signal;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
  return interrupted;
}

}  // namespace cleave
