#include "base/ticker.h"

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <utility>

namespace cleave {

std::jthread start_ticker(double seconds, std::function<void()> tick) {
  return std::jthread([seconds, tick = std::move(tick)](const std::stop_token& stop) {
    std::mutex mutex;
    std::condition_variable_any wake;
    std::unique_lock lock(mutex);
    while (!wake.wait_for(lock, stop, std::chrono::duration<double>(seconds), [&] { return stop.stop_requested(); })) {
      tick();
    }
  });
}

}  // namespace cleave
