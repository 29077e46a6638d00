// cleave settings
#include <fmt/core.h>

#include "commands.h"
#include "console.h"

namespace cleave {

int run_settings() {
  std::string text = "Finer settings and their defaults. Change one with: cleave solve MODEL --set NAME=VALUE\n\n";
  for (const SettingInfo& setting : list_settings()) {
    text += fmt::format("{}={}\n    {}\n", setting.name, setting.default_value, setting.description);
  }
  print(text);
  return kExitSuccess;
}

}  // namespace cleave
