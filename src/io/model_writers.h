// The writers behind `write_model`. They expect names that their format can hold.
#pragma once

#include <string>
#include <vector>

#include "cleave/model.h"

namespace cleave {

struct WrittenNames {
  std::vector<std::string> variables;
  std::vector<std::string> rows;
  std::string objective;  // no row has this name
};

std::string lp_text(const Model& model, const WrittenNames& names);
std::string mps_text(const Model& model, const WrittenNames& names);

}  // namespace cleave
