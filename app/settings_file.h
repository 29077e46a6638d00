// The file of --settings: a line "NAME = VALUE" for each option or finer setting. A word that begins with # starts a
// comment.
#pragma once

#include <functional>
#include <string>

namespace cleave {

// Calls `apply` with each name and value. Any InputError, also one from `apply`, then names the file and the line.
void read_settings_file(const std::string& path,
                        const std::function<void(const std::string& name, const std::string& value)>& apply);

}  // namespace cleave
