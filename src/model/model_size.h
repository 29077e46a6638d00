// A model's size, as results report it.
#pragma once

#include <algorithm>

#include "cleave/result.h"
#include "model/sparse.h"

namespace cleave {

inline ModelSize size_of(const Model& model) {
  ModelSize size{count(model.rows), count(model.variables)};
  size.integers = static_cast<int>(std::ranges::count_if(model.variables, &Variable::integer));
  for (const Row& row : model.rows) size.nonzeros += count(row.terms);
  return size;
}

}  // namespace cleave
