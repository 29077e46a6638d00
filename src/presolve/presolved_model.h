// The model that the strategies search.
#pragma once

#include <optional>

#include "cleave/decomposition.h"
#include "model/mip.h"
#include "presolve/postsolve.h"

namespace cleave {

struct PresolvedModel {
  Mip mip;
  std::optional<Postsolve> postsolve;  // empty if its variables are those of the model as read
  Decomposition blocks;                // in the rows of `mip`; empty if only the compact method runs
  Decomposition blocks_as_read;        // as given or found, in the rows of the model as read
};

}  // namespace cleave
