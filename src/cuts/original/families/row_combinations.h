// The families that choose multipliers for the rounding in rounding.h. Each looks for cuts that `x` violates.
#pragma once

#include <span>
#include <vector>

#include "cuts/original/rounding.h"

namespace cleave {

// Gomory mixed-integer and strong Chvátal-Gomory cuts, as far as `families` has them, from rows of a simplex tableau,
// which are given by their multipliers. `x` need not be the tableau's vertex.
std::vector<Recipe> tableau_recipes(const LinearRelaxation& relaxation, std::span<const SparseVector> tableau,
                                    std::span<const double> x, const CutFamilies& families, Budget& budget);

// Complemented mixed-integer rounding of single rows, and of sums of a few in which continuous variables cancel, after
// Marchand and Wolsey, "Aggregation and mixed integer rounding to solve MIPs".
std::vector<Recipe> cmir_recipes(const LinearRelaxation& relaxation, std::span<const double> x, Budget& budget);

// Flow covers of the first `row_count` rows, whose continuous variables are switched by binaries. They are lifted by
// rounding, after Louveaux and Wolsey, "Lifting, superadditivity, mixed integer rounding and single node flow sets
// revisited".
std::vector<Recipe> flow_cover_recipes(const LinearRelaxation& relaxation, int row_count, std::span<const double> x,
                                       Budget& budget);

// Half the sum of some integral rows, in which nearly all coefficients are even and the side is odd. The rows are found
// by Gaussian elimination modulo 2, after Koster, Zymolka and Kutschka, "Algorithms to separate {0,1/2}-Chvátal-Gomory
// cuts".
std::vector<Recipe> zero_half_recipes(const LinearRelaxation& relaxation, std::span<const double> x, Budget& budget);

// The multipliers of the most violated Chvátal-Gomory cuts, by the MIP of Fischetti and Lodi, "Optimizing over the
// first Chvátal closure". Continuous variables are projected out.
std::vector<Recipe> cg_mip_recipes(const LinearRelaxation& relaxation, std::span<const double> x, int node_limit,
                                   Budget& budget);

}  // namespace cleave
