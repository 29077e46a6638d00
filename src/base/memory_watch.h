// Compares the memory that the process holds with its limit, many times a second.
#pragma once

#include <atomic>
#include <optional>
#include <thread>

namespace cleave {

// In megabytes of 2^20 bytes.
double resident_megabytes();

class MemoryWatch {
 public:
  // An infinite limit stands for most of what the machine or the container has, so that the solve stops before the
  // system kills it.
  explicit MemoryWatch(double megabytes);

  // Once true, these stay so.
  bool scarce() const { return scarce_.load(std::memory_order_relaxed); }
  const std::atomic<bool>& exhausted() const { return exhausted_; }

 private:
  void look();

  std::optional<double> limit_;
  std::atomic<bool> scarce_ = false;
  std::atomic<bool> exhausted_ = false;
  std::jthread ticker_;
};

}  // namespace cleave
