// Tuning constants that the environment can override while they are being measured.
#pragma once

#include <cstdio>
#include <cstdlib>

#define KNOB(name, value)                                       \
  ([] {                                                         \
    static const double knob = [] {                             \
      const char* text = std::getenv("K_" #name);               \
      return text != nullptr ? std::atof(text) : double(value); \
    }();                                                        \
    return knob;                                                \
  }())
