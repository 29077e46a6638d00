// cleave experiment: hands over to the Python package, with this program as the solver.
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <string>
#include <system_error>
#include <vector>

#include <fmt/core.h>

#include "cleave/error.h"
#include "commands.h"

namespace cleave {
namespace {

namespace fs = std::filesystem;

// Its first argument is the package's folder, or empty for the installed one. It skips the package's __init__.py,
// since experiments need no compiled extension.
constexpr const char* kLauncher = R"(
import sys
sys.path[:] = [folder for folder in sys.path if folder]
import importlib.util, os, types
def refuse(cause):
    print("error: experiments need " + cause, file=sys.stderr)
    sys.exit(2)
if sys.version_info < (3, 11):
    refuse("Python 3.11 or later, but " + sys.executable + " is older; set CLEAVE_PYTHON to a newer one")
installed = importlib.util.find_spec("cleave")
folders = [sys.argv[1]] if sys.argv[1] else list(installed and installed.submodule_search_locations or [])
if not any(os.path.isdir(os.path.join(folder, "experiment")) for folder in folders):
    refuse("Cleave's Python package; in Cleave's source folder, run\n  "
           + sys.executable + " -m pip install '.[experiment]'")
sys.modules["cleave"] = types.ModuleType("cleave")
sys.modules["cleave"].__path__ = folders
from cleave.experiment import main
sys.exit(main(sys.argv[2:]))
)";

bool is_present(const fs::path& path) {
  std::error_code error;
  return fs::exists(path, error);
}

// Without /proc, the name that the program was called by finds it again.
fs::path own_path(const std::string& called_as) {
  std::error_code error;
  fs::path path = fs::read_symlink("/proc/self/exe", error);
  if (!error) return path;
  return called_as.find('/') == std::string::npos ? fs::path(called_as) : fs::absolute(called_as);
}

// The source tree whose build folder holds the program, or an empty path.
fs::path checkout_of(const fs::path& program) {
  const fs::path root = program.parent_path().parent_path();
  return !root.empty() && is_present(root / "python/cleave/experiment") ? root : fs::path();
}

std::string choose_python(const fs::path& checkout) {
  const char* chosen = std::getenv("CLEAVE_PYTHON");
  if (chosen != nullptr && *chosen != '\0') return chosen;
  // Both `make experiments` and `make python` install the libraries.
  const bool prepared = !checkout.empty() && (is_present(checkout / ".venv/experiments-installed") ||
                                              is_present(checkout / ".venv/python-installed"));
  return prepared ? (checkout / ".venv/bin/python").string() : "python3";
}

}  // namespace

int run_experiment(const std::string& called_as, const std::vector<std::string>& arguments) {
  const fs::path program = own_path(called_as);
  const fs::path checkout = checkout_of(program);
  const std::string package = checkout.empty() ? "" : (checkout / "python/cleave").string();
  std::vector<std::string> words{choose_python(checkout), "-c", kLauncher, package, "--solver=" + program.string()};
  words.insert(words.end(), arguments.begin(), arguments.end());
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  execvp(pointers[0], pointers.data());
  const std::string cause = std::generic_category().message(errno);
  throw InputError(fmt::format(
      "experiments need Python 3.11 or later, but {} does not start: {}; {}", words[0], cause,
      checkout.empty() ? "install it, or set CLEAVE_PYTHON" : "run 'make experiments', or set CLEAVE_PYTHON"));
}

}  // namespace cleave
