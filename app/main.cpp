// The command line's grammar and help. Only this file includes CLI11, which is slow to compile.
#include <charconv>
#include <csignal>
#include <new>

#include <fmt/core.h>
#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "cleave/error.h"
#include "commands.h"
#include "console.h"

namespace cleave {
namespace {

constexpr const char* kMainFooter = R"(Examples:
  cleave solve model.lp --dec model.dec --solution best.sol
  cleave check model.lp best.sol

'cleave solve --help' lists the options, and 'cleave settings' the finer settings.

Exit codes: 0 done, 1 a violation or an internal error, 2 bad usage or input, 130 interrupted.)";

constexpr const char* kSolveFooter = R"(Examples:
  Prove an optimum, and keep the solution:
    cleave solve model.lp --dec model.dec --solution best.sol
  Go on from that solution, for a minute or until the gap is 1%:
    cleave solve model.lp --dec model.dec --start best.sol --solution better.sol --time-limit 60 --gap 0.01
  See how far the basis separator lifts the root's bound:
    cleave solve model.mps.gz --dec model.dec --root-only --cuts basis --quiet --json -

Ctrl-C stops the search and still writes the outputs; a second Ctrl-C ends the program at once.
'cleave settings' lists the names for --set.)";

// CLI11's own conversion would take NaN, and read 010 as 8.
template <typename Number>
CLI::Option* add_number(CLI::App& command, const std::string& name, Number& target, const std::string& help) {
  const auto store = [name, &target](const std::string& text) {
    const char* last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data(), last, target);
    if (error == std::errc() && end == last && static_cast<double>(target) >= 0) return;
    const char* expected = std::is_integral_v<Number> ? "a whole number from 0 up" : "a number from 0 up, such as 0.5";
    throw InputError(fmt::format("{}: expected {}, but found '{}'", name, expected, text));
  };
  return command.add_option_function<std::string>(name, store, help);
}

template <typename Value>
CLI::Option* add_choice(CLI::App& command, const std::string& name, Value& target,
                        const std::vector<std::pair<std::string, Value>>& choices, const std::string& help) {
  std::string words;
  for (const auto& choice : choices) words += (words.empty() ? "" : "|") + choice.first;
  const auto store = [name, &target, choices, words](const std::string& text) {
    for (const auto& [word, value] : choices) {
      if (word != text) continue;
      target = value;
      return;
    }
    throw InputError(fmt::format("{}: expected {}, but found '{}'", name, words, text));
  };
  return command.add_option_function<std::string>(name, store, help)->type_name(words);
}

CLI::Option* add_file(CLI::App& command, const std::string& name, std::string& target, const std::string& help) {
  const auto store = [name, &target](const std::string& text) {
    if (text.empty()) throw InputError(name + ": the file's name is empty");
    target = text;
  };
  return command.add_option_function<std::string>(name, store, help)->type_name("FILE");
}

void add_model_file(CLI::App& command, std::string& target) {
  add_file(command, "MODEL", target, "An LP or MPS file, plain or gzipped")->required();
}

void add_files(CLI::App& command, SolveArguments& arguments) {
  command.option_defaults()->group("Input and output");
  add_model_file(command, arguments.model);
  add_file(command, "--dec", arguments.decomposition, "The blocks: a .dec, .blk, .jdec or .block file");
  add_file(command, "--start", arguments.start, "A solution to start from");
  add_file(command, "--solution", arguments.solution, "Write the best solution; - is standard output");
  add_file(command, "--json", arguments.json, "Write the result as JSON; - is standard output");
  command.add_flag("--quiet", arguments.quiet, "Print no progress log");
}

void add_limits(CLI::App& command, Options& options) {
  command.option_defaults()->group("Limits");
  add_number(command, "--time-limit", options.time_limit, "Stop after S wall-clock seconds, reading included")
      ->type_name("S");
  add_number(command, "--node-limit", options.node_limit, "Stop after N nodes")->type_name("N");
  add_number(command, "--gap", options.gap, "Stop at this relative gap; 0.01 is 1% (default 0)")->type_name("REL");
  command.add_flag("--root-only", options.root_only, "Measure the root's bounds, without presolve or heuristics");
  add_number(command, "--threads", options.threads, "Use at most N threads (default: the available cores)")
      ->type_name("N");
}

// Also the seed and the finer settings.
void add_cut_options(CLI::App& command, Options& options) {
  command
      .add_option("--cuts", options.cuts,
                  "auto cuts while it pays, max goes for the best root bound,\nand a LIST is from "
                  "basis,master,cgmip,rank1,clique")
      ->type_name("auto|off|max|LIST");
  command
      .add_option("--basis-objective", options.basis_objective, "The basis separator's objective; ALPHA is from 0 to 1")
      ->type_name("support|original|face|generic|ALPHA");
  command.add_option("--strengthen", options.strengthen, "A LIST is from objective,pricing,reduced-cost,chief-slave")
      ->type_name("none|LIST");
  add_number(command, "--seed", options.seed, "The same input, options and seed give the same search")->type_name("N");
  const auto store_setting = [&options](const std::string& text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string::npos) throw InputError(fmt::format("--set: expected NAME=VALUE, but found '{}'", text));
    options.settings[text.substr(0, equals)] = text.substr(equals + 1);
  };
  command.add_option("--set", "Change a finer setting; may be repeated")
      ->type_name("NAME=VALUE")
      ->take_all()
      ->each(store_setting);
}

void add_search_options(CLI::App& command, Options& options) {
  command.option_defaults()->group("Search");
  add_choice(command, "--method", options.method,
             {{"auto", Method::kAuto}, {"price", Method::kPrice}, {"compact", Method::kCompact}},
             "Branch-price-and-cut, or branch-and-cut on the model as given");
  add_choice(command, "--presolve", options.presolve, {{"on", true}, {"off", false}},
             "Simplify the model first (default on)");
  add_cut_options(command, options);
}

CLI::App& add_solve(CLI::App& app, SolveArguments& arguments) {
  CLI::App& command = *app.add_subcommand("solve", "Solve a model")->footer(kSolveFooter);
  add_files(command, arguments);
  add_limits(command, arguments.options);
  add_search_options(command, arguments.options);
  return command;
}

CLI::App& add_detect(CLI::App& app, DetectArguments& arguments) {
  CLI::App& command = *app.add_subcommand("detect", "Find a model's blocks, and say whether they are worth using");
  command.footer("Example:\n  cleave detect model.lp --write-dec model.dec");
  add_model_file(command, arguments.model);
  add_file(command, "--write-dec", arguments.decomposition, "Write the best blocks as .dec; - is standard output");
  add_file(command, "--json", arguments.json, "Write their sizes as JSON; - is standard output");
  return command;
}

CLI::App& add_check(CLI::App& app, CheckArguments& arguments) {
  CLI::App& command = *app.add_subcommand("check", "Check a solution against a model");
  command.footer("Exits with 0 if the solution is feasible, and otherwise with 1 and the worst violations.");
  add_model_file(command, arguments.model);
  add_file(command, "SOLUTION", arguments.solution, "A line 'NAME VALUE' for each non-zero variable")->required();
  return command;
}

CLI::App& add_tighten(CLI::App& app, TightenArguments& arguments) {
  CLI::App& command = *app.add_subcommand("tighten", "Write a model plus cuts that carry the root's bound");
  command.footer("With --cuts off the LP relaxation of the output has the Dantzig-Wolfe bound; cuts lift it further.");
  add_model_file(command, arguments.model);
  add_file(command, "--dec", arguments.decomposition, "The blocks: a .dec, .blk, .jdec or .block file");
  add_file(command, "-o,--output", arguments.output, "The LP or MPS file to write")->required();
  command.add_flag("--quiet", arguments.quiet, "Print no summary");
  add_number(command, "--time-limit", arguments.options.time_limit, "Write what is proven after S wall-clock seconds")
      ->type_name("S");
  add_cut_options(command, arguments.options);
  return command;
}

int run(int argc, char** argv) {
  CLI::App app("Cleave solves block-structured mixed-integer programs by branch-price-and-cut.", "cleave");
  app.set_version_flag("--version", "cleave " CLEAVE_VERSION, "Print the version and exit");
  app.require_subcommand(0, 1)->footer(kMainFooter);
  app.option_defaults()->take_last();
  SolveArguments solve_arguments;
  DetectArguments detect_arguments;
  CheckArguments check_arguments;
  TightenArguments tighten_arguments;
  const CLI::App& solve = add_solve(app, solve_arguments);
  const CLI::App& detect = add_detect(app, detect_arguments);
  const CLI::App& check = add_check(app, check_arguments);
  const CLI::App& tighten = add_tighten(app, tighten_arguments);
  const CLI::App& settings = *app.add_subcommand("settings", "List the finer settings of 'solve'")->footer("");
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {  // for help or for the version
    std::ostringstream text;
    app.exit(request, text);
    print(text.str());
    return kExitSuccess;
  } catch (const CLI::ParseError& error) {
    const std::string command = app.get_subcommands().empty() ? "" : app.get_subcommands()[0]->get_name() + ' ';
    throw InputError(fmt::format("{}; see 'cleave {}--help'", error.what(), command));
  }
  if (solve.parsed()) return run_solve(solve_arguments);
  if (detect.parsed()) return run_detect(detect_arguments);
  if (check.parsed()) return run_check(check_arguments);
  if (tighten.parsed()) return run_tighten(tighten_arguments);
  if (settings.parsed()) return run_settings();
  throw InputError("expected a command, as in 'cleave solve MODEL'; see 'cleave --help'");
}

}  // namespace
}  // namespace cleave

int main(int argc, char** argv) {
  // A closed pipe or a limit on file size then fails the write, which is reported, instead of killing the process.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    return cleave::run(argc, argv);
  } catch (const cleave::InputError& error) {
    cleave::print_error(error.what());
    return cleave::kExitBadInput;
  } catch (const std::bad_alloc&) {
    cleave::print_error("out of memory");
  } catch (const std::exception& error) {
    cleave::print_error(std::string("internal error, which is a bug in Cleave: ") + error.what());
  } catch (...) {
    cleave::print_error("internal error of an unknown kind, which is a bug in Cleave");
  }
  return cleave::kExitFailure;
}
