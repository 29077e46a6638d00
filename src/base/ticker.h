// Calls a function at intervals on a thread of its own, however long one LP or pricing call keeps the solver busy.
#pragma once

#include <functional>
#include <thread>

namespace cleave {

// The thread stops when the result is destroyed. `tick` must not throw.
std::jthread start_ticker(double seconds, std::function<void()> tick);

}  // namespace cleave
