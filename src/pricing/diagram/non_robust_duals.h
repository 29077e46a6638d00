// The shortest path in a decision diagram under Indicator terms of positive price, as clique cuts have.
//
// Labels go down the diagram. Each knows which of the Indicators' alternatives its path can still meet; labels at one
// node that agree on that are merged, and the diagram's distances without the terms prune the others.
#pragma once

#include <bitset>
#include <optional>
#include <span>
#include <vector>

#include "pricing/diagram/diagram.h"
#include "pricing/pricer.h"

namespace cleave::diagram {

class NonRobustDuals {
 public:
  static constexpr int kMostAlternatives = 256;
  using Alternatives = std::bitset<kMostAlternatives>;

  // Layer k stands for variable order[k]. Empty unless all terms are Indicators of positive price, and not too many.
  static std::optional<NonRobustDuals> from(std::span<const PricedTerm> terms, std::span<const int> order);

  const Alternatives& all() const { return all_; }

  // Updates `open` for the layer's decision, and returns the prices of the terms that it completes.
  double decide(int layer, bool taken, Alternatives& open) const;

 private:
  struct Ending {
    int alternative = 0;
    double price = 0;
    Alternatives siblings;  // all of the same term, whose price is paid only once
  };
  struct Layer {
    bool matters = false;
    Alternatives allow_taking = ~Alternatives();
    Alternatives allow_leaving = ~Alternatives();
    std::vector<Ending> endings;  // the alternatives whose last variable this is
  };

  std::vector<Layer> layers_;
  Alternatives all_;
};

struct BoundedPath {
  Diagram::Path path;
  double bound = -kInfinity;  // no path is shorter; it equals the path's value unless the budget ran out
};

// The diagram has a path. Empty if the labels would take too much memory. Adds its work to `work`.
std::optional<BoundedPath> shortest_path_with_terms(const Diagram& diagram, std::span<const double> costs,
                                                    const NonRobustDuals& duals, Work budget, Work& work);

}  // namespace cleave::diagram
