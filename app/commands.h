// The subcommands. Each has a file of its own, takes its parsed arguments and returns the exit code.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "cleave/options.h"
#include "frontend/services.h"

namespace cleave {

inline constexpr int kExitSuccess = 0;
inline constexpr int kExitFailure = 1;  // a violation, numerical trouble or an internal error
inline constexpr int kExitBadInput = 2;
inline constexpr int kExitInterrupted = 130;

// A file that was not asked for is empty.
struct SolveArguments {
  std::string model;
  std::string decomposition;
  std::string start;
  ResultFiles outputs;
  std::string settings;
  bool quiet = false;
  Options options;
};
int run_solve(const SolveArguments& arguments);

struct DetectArguments {
  std::string model;
  std::string decomposition;
  std::string json;
  std::string report;
};
int run_detect(const DetectArguments& arguments);

struct CheckArguments {
  std::string model;
  std::string solution;
  Options options;  // only the tolerances among its settings matter
};
int run_check(const CheckArguments& arguments);

struct TightenArguments {
  std::string model;
  std::string decomposition;
  std::string output;
  bool quiet = false;
  Options options;
};
int run_tighten(const TightenArguments& arguments);

// Replaces this process by Python, which parses the arguments. Throws InputError if it cannot.
int run_experiment(const std::string& called_as, const std::vector<std::string>& arguments);

// A number that was not given is -1.
struct ModelArguments {
  std::string problem_class;
  std::string data;
  std::string output;
  int size = -1;
  std::uint64_t seed = 0;
  int instance = -1;
  int group_size = -1;
  bool maximize = false;
  bool unsplit = false;
  bool quiet = false;
};
int run_model(const ModelArguments& arguments);

int run_settings();

}  // namespace cleave
