// The memory and the cores that the system grants this process. A container or a batch system such as Slurm limits
// them through Linux's control groups, of version 1 or 2, in which the limits of all enclosing groups apply too.
#pragma once

#include <filesystem>

namespace cleave {

// Each is infinite if no group sets a limit. `root` is the folder that holds proc/ and sys/.
double control_group_bytes(const std::filesystem::path& root = "/");
double control_group_cores(const std::filesystem::path& root = "/");

// The machine's memory, or the control group's if that is less.
double available_bytes();

// The cores that the process may run on, or its CPU quota rounded up if that is less.
int available_cores();

}  // namespace cleave
