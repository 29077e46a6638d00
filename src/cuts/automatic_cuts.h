// Cuts for as long as they pay, at the root and in the tree.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "cuts/cut_settings.h"
#include "cuts/separator.h"

namespace cleave {

class AutomaticCuts {
 public:
  AutomaticCuts(const Reformulation& reformulation, const CutSettings& settings);

  Relaxation run(ColumnGeneration& generation, Node& node, Relaxation relaxation, const Goal& goal);

  const std::map<std::string, int>& counts() const { return counts_; }
  Work work() const;

 private:
  std::vector<std::unique_ptr<Separator>> separators_;
  std::map<std::string, int> counts_;
};

}  // namespace cleave
