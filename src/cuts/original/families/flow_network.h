// A capacitated multi-commodity network, recognised from the matrix, in the spirit of Achterberg and Raack, "The
// MCF-separator: detecting and exploiting multi-commodity flow structures in MIPs".
//
// A flow row has coefficients of one magnitude, and each flow variable lies in at most two flow rows. Flow rows that
// hang together are a commodity. An arc is a row that bounds flow by integer capacity variables. Flow rows of different
// commodities that touch the same arcs are the same node.
#pragma once

#include <span>
#include <vector>

#include "cuts/original/rounding.h"

namespace cleave {

struct FlowNetwork {
  struct Balance {
    int row = 0;
    double scale = 1;  // makes the row's coefficients 1 or -1, and a variable's two coefficients opposite
    int commodity = 0;
  };
  struct Arc {
    int row = 0;
    double sign = 1;  // makes the row read  flow - capacity <= side
    std::vector<int> nodes;
  };

  std::vector<std::vector<Balance>> nodes;
  std::vector<Arc> arcs;
  std::vector<Term> arc_of;  // by variable: its arc, or -1, and its coefficient there
};

FlowNetwork detect_network(std::span<const Variable> variables, std::span<const Row> rows);

// Cut-set cuts: the demand of a set of nodes must fit into the capacity that is bought around it. The sum of the set's
// flow rows and its border's arcs says so, and c-MIR rounds it. The sets grow along the arcs with the most slack.
std::vector<Recipe> cut_set_recipes(const FlowNetwork& network, const LinearRelaxation& relaxation,
                                    std::span<const double> x, Budget& budget);

}  // namespace cleave
