// Ctrl-C and SIGTERM.
#pragma once

#include <atomic>

namespace cleave {

// From now on the first such signal sets the returned flag, and a second one ends the process at once.
std::atomic<bool>& catch_interrupts();

}  // namespace cleave
