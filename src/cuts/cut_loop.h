// Alternates separation and column generation at a node (Witt, section 3.3).
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "cuts/cut_settings.h"
#include "cuts/separator.h"

namespace cleave {

class CutLoop {
 public:
  CutLoop(const Reformulation& reformulation, const CutSettings& settings, const Deadline& deadline);

  // Adds cuts to `node`, whose solved `relaxation` is `generation`'s last, and returns its new relaxation.
  Relaxation run(ColumnGeneration& generation, Node& node, Relaxation relaxation, const Goal& goal);

  // How many cuts each family has added.
  const std::map<std::string, int>& counts() const { return counts_; }
  Work work() const;

 private:
  std::vector<MasterRowPtr> separate(ColumnGeneration& generation, const Relaxation& relaxation);

  CutSettings settings_;
  std::vector<std::unique_ptr<Separator>> separators_;  // the cheapest first
  std::map<std::string, int> counts_;
};

}  // namespace cleave
