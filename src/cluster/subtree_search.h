// A cluster worker's part of the search.
#pragma once

#include "cluster/messages.h"

namespace cleave {

// Searches the task's subtrees, the best node first, until its budget is spent or the worker's deadline has passed.
TaskResult search_subtrees(Worker& worker, Task task);

}  // namespace cleave
