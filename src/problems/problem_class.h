// The problem classes of the thesis's appendix A. Each reads its customary data file into a model with its blocks, and
// each can make up such a file from a seed. docs/problem-classes.md has the layouts.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "cleave/decomposition.h"
#include "cleave/model.h"
#include "io/text_file.h"

namespace cleave {

struct ProblemModel {
  Model model;
  Decomposition decomposition;
};

struct ProblemOptions {
  int instance = 0;       // of a file that holds several, from 1; 0 takes the first, with a warning
  bool maximize = false;  // assignment: the costs are profits
  int group_size = 32;    // resource allocation: the rows of a block
  bool unsplit = false;   // resource allocation: the blocks share an item's variable instead of copying it
  std::int64_t max_nonzeros = 50'000'000;  // a few lines of data can describe a model that no memory holds
};

class DataReader;
class DataMaker;

struct ProblemClass {
  std::string_view name;
  ProblemModel (*read)(DataReader& data);
  void (*make_data)(int size, DataMaker& data);
};

std::span<const ProblemClass> problem_classes();
// Throws InputError if there is none of this name.
const ProblemClass& problem_class(std::string_view name);

ProblemModel read_problem(const ProblemClass& problem, const TextFile& file, const ProblemOptions& options = {});

// A data file with `size` items, vertices, customers or jobs. It depends on the arguments alone.
TextFile generate_data(const ProblemClass& problem, int size, std::uint64_t seed);

}  // namespace cleave
