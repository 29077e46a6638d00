// The non-zeros of a model as a picture of bounded size. Where many share a pixel, it is darker.
#pragma once

#include <string>

#include "cleave/model.h"
#include "report/block_layout.h"

namespace cleave {

// Each is an HTML <figure>. The model must have a row and a variable.
std::string matrix_as_read(const Model& model);
// The master's rows come first, and the linking variables; the variables of no block come last.
std::string matrix_in_blocks(const Model& model, const BlockLayout& layout);

}  // namespace cleave
