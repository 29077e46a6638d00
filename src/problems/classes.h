// The functions behind `problem_classes`.
#pragma once

#include "problems/data_maker.h"
#include "problems/data_reader.h"
#include "problems/problem_class.h"

namespace cleave {

ProblemModel read_bin_packing(DataReader& data);
ProblemModel read_cutting_stock(DataReader& data);
ProblemModel read_coloring(DataReader& data);
ProblemModel read_p_median(DataReader& data);
ProblemModel read_assignment(DataReader& data);
ProblemModel read_resource_allocation(DataReader& data);
ProblemModel read_multiple_knapsack(DataReader& data);

void make_bin_packing(int items, DataMaker& data);
void make_cutting_stock(int sizes, DataMaker& data);
void make_coloring(int vertices, DataMaker& data);
void make_p_median(int customers, DataMaker& data);
void make_assignment(int jobs, DataMaker& data);
void make_resource_allocation(int items, DataMaker& data);
void make_multiple_knapsack(int items, DataMaker& data);

}  // namespace cleave
