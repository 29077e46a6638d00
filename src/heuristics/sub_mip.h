// Hands the MIP engine a model in which most variables are fixed: what is left of a node, or a neighbourhood.
// The sub-MIP is in the original variables, so neither applies where identical blocks are aggregated.
#pragma once

#include "master/solved_node.h"
#include "state/incumbent.h"

namespace cleave {

struct SubMipOutcome {
  bool complete = false;  // it holds no solution better than the incumbent now is
  Work work = 0;
};

int free_integer_count(const Reformulation& reformulation, const NodeDomain& domain);

// Searches the whole of a node for solutions worth `cutoff` or less.
SubMipOutcome solve_remainder(const Reformulation& reformulation, const NodeDomain& domain, double cutoff, Work budget,
                              const Deadline& deadline, Incumbent& incumbent);

// Fixes the integer variables on which the master's solution agrees with the incumbent (Danna, Rothberg and Le Pape's
// RINS), or without an incumbent those that are integral in it (Berthold's RENS).
SubMipOutcome search_neighbourhood(const Reformulation& reformulation, const MasterSolution& solution, Work budget,
                                   const Deadline& deadline, Incumbent& incumbent);

}  // namespace cleave
