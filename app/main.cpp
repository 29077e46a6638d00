// The command line's grammar. Only this source file includes CLI11, which is slow to compile.
#include <csignal>
#include <new>
#include <sstream>
#include <string>

#include <fmt/core.h>
#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "cleave/error.h"
#include "commands.h"
#include "console.h"
#include "help.h"
#include "option_kinds.h"
#include "option_names.h"

namespace cleave {
namespace {

void add_model_file(CLI::App& command, std::string& target) {
  add_file(command, "MODEL", target, "An LP or MPS file, plain or gzipped")->required();
}

void add_files(CLI::App& command, SolveArguments& arguments) {
  command.option_defaults()->group("Input and output");
  add_model_file(command, arguments.model);
  add_file(command, "--dec", arguments.decomposition, "The blocks: a .dec, .blk, .jdec or .block file");
  add_file(command, "--start", arguments.start, "A solution to start from");
  add_file(command, "--solution", arguments.outputs.solution, "Write the best solution; - is standard output");
  add_file(command, "--json", arguments.outputs.json, "Write the result as JSON; - is standard output");
  add_file(command, "--report", arguments.outputs.report,
           "Write an HTML page: the blocks, the progress and the solution");
  add_file(command, "--settings", arguments.settings, "Read options and finer settings; the command line wins");
  command.add_flag("--quiet", arguments.quiet, "Print no progress log");
}

void add_threads(CLI::App& command, Options& options) {
  add_number(command, "--threads", options.threads, "Use at most N threads (default: the available cores)")
      ->type_name("N");
}

void add_limits(CLI::App& command, Options& options) {
  command.option_defaults()->group("Limits");
  add_number(command, "--time-limit", options.time_limit, "Stop after S wall-clock seconds, reading included")
      ->type_name("S");
  add_number(command, "--node-limit", options.node_limit, "Stop after N nodes")->type_name("N");
  add_number(command, "--gap", options.gap, "Stop at this relative gap; 0.01 is 1% (default 0)")->type_name("REL");
  add_number(command, "--memory-limit", options.memory_limit,
             "Search depth first near MB megabytes, and stop there (default: most of the machine's)")
      ->type_name("MB");
  add_file(command, "--checkpoint", options.checkpoint, "Save the search every minute, and when it stops");
  add_file(command, "--resume", options.resume, "Go on from a checkpoint of the same model");
  command.add_flag("--root-only", options.root_only, "Measure the root's bounds, without presolve or heuristics");
  add_threads(command, options);
}

// Also the seed and the finer settings.
void add_set(CLI::App& command, Options& options, const std::string& description) {
  const auto store_setting = [&options](const std::string& text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string::npos) throw InputError(fmt::format("--set: expected NAME=VALUE, but found '{}'", text));
    options.settings[text.substr(0, equals)] = text.substr(equals + 1);
  };
  command.add_option("--set", description)->type_name("NAME=VALUE")->take_all()->each(store_setting);
}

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
  add_number(command, "--seed", options.seed, "0 (default) keeps the model's order; any other breaks ties at random")
      ->type_name("N");
  add_set(command, options, "Change a finer setting; may be repeated");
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
  CLI::App& command = *app.add_subcommand("solve", "Solve a model")->footer(help::kSolve);
  add_files(command, arguments);
  add_limits(command, arguments.options);
  add_search_options(command, arguments.options);
  return command;
}

CLI::App& add_detect(CLI::App& app, DetectArguments& arguments) {
  CLI::App& command = *app.add_subcommand("detect", "Find a model's blocks, and say whether they are worth using");
  command.footer(help::kDetect);
  add_model_file(command, arguments.model);
  add_file(command, "--write-dec", arguments.decomposition, "Write the best blocks as .dec; - is standard output");
  add_file(command, "--json", arguments.json, "Write their sizes as JSON; - is standard output");
  add_file(command, "--report", arguments.report, "Write an HTML page with a picture of each candidate");
  return command;
}

CLI::App& add_check(CLI::App& app, CheckArguments& arguments) {
  CLI::App& command = *app.add_subcommand("check", "Check a solution against a model");
  command.footer(help::kCheck);
  add_model_file(command, arguments.model);
  add_file(command, "SOLUTION", arguments.solution, "A line 'NAME VALUE' for each non-zero variable")->required();
  add_set(command, arguments.options, "Change tolerance.feasibility or tolerance.integrality");
  return command;
}

CLI::App& add_tighten(CLI::App& app, TightenArguments& arguments) {
  CLI::App& command = *app.add_subcommand("tighten", "Write a model plus cuts that carry the root's bound");
  command.footer(help::kTighten);
  add_model_file(command, arguments.model);
  add_file(command, "--dec", arguments.decomposition, "The blocks: a .dec, .blk, .jdec or .block file");
  add_file(command, "-o,--output", arguments.output, "The LP or MPS file to write")->required();
  command.add_flag("--quiet", arguments.quiet, "Print no summary");
  add_number(command, "--time-limit", arguments.options.time_limit, "Write what is proven after S wall-clock seconds")
      ->type_name("S");
  add_threads(command, arguments.options);
  add_cut_options(command, arguments.options);
  return command;
}

CLI::App& add_model(CLI::App& app, ModelArguments& arguments) {
  CLI::App& command = *app.add_subcommand("model", "Write a problem class's model and blocks, from data or a seed");
  command.footer(help::kModel);
  command
      .add_option(
          "CLASS", arguments.problem_class,
          "bin-packing, cutting-stock, coloring, p-median, assignment,\nresource-allocation or multiple-knapsack")
      ->required();
  add_file(command, "FILE", arguments.data, "The data, in the class's customary layout");
  add_file(command, "-o,--output", arguments.output, "The LP or MPS file to write; a .dec goes beside it")->required();
  CLI::Option* generate =
      add_number(command, "--generate", arguments.size, "Make up data with SIZE items, vertices, customers or jobs")
          ->type_name("SIZE");
  add_number(command, "--seed", arguments.seed, "The generator's seed (default 0)")->type_name("N")->needs(generate);
  add_number(command, "--instance", arguments.instance, "Take the Nth of a file's instances (default 1)")
      ->type_name("N");
  command.add_flag("--maximize", arguments.maximize, "assignment: the costs are profits");
  add_number(command, "--group-size", arguments.group_size, "resource-allocation: the rows of a block (default 32)")
      ->type_name("N");
  command.add_flag("--unsplit", arguments.unsplit, "resource-allocation: one variable an item, shared by blocks");
  command.add_flag("--quiet", arguments.quiet, "Print no summary");
  return command;
}

int run(int argc, char** argv) {
  if (argc > 1 && std::string(argv[1]) == "experiment") return run_experiment(argv[0], {argv + 2, argv + argc});
  CLI::App app("Cleave solves block-structured mixed-integer programs by branch-price-and-cut.", "cleave");
  app.set_version_flag("--version", "cleave " CLEAVE_VERSION, "Print the version and exit");
  app.require_subcommand(0, 1)->footer(help::kMain);
  app.option_defaults()->take_last();
  SolveArguments solve_arguments;
  DetectArguments detect_arguments;
  CheckArguments check_arguments;
  TightenArguments tighten_arguments;
  ModelArguments model_arguments;
  CLI::App& solve = add_solve(app, solve_arguments);
  const CLI::App& detect = add_detect(app, detect_arguments);
  const CLI::App& check = add_check(app, check_arguments);
  const CLI::App& tighten = add_tighten(app, tighten_arguments);
  app.add_subcommand("experiment", "Run instances x settings x seeds, and write tables and figures");
  const CLI::App& model = add_model(app, model_arguments);
  const CLI::App& settings =
      *app.add_subcommand("settings", "List the finer settings of 'solve'")->footer(help::kSettings);
  try {
    app.parse(argc, argv);
    if (solve.parsed()) complete_options(solve, solve_arguments);
    // Parsing again lets the command line win over the file.
    if (!solve_arguments.settings.empty()) app.parse(argc, argv);
  } catch (const CLI::Success& request) {  // for help or for the version
    std::ostringstream text;
    app.exit(request, text);
    print(text.str());
    return kExitSuccess;
  } catch (const CLI::ParseError& error) {
    throw InputError(usage_error(app, error));
  }
  if (solve.parsed()) return run_solve(solve_arguments);
  if (detect.parsed()) return run_detect(detect_arguments);
  if (check.parsed()) return run_check(check_arguments);
  if (tighten.parsed()) return run_tighten(tighten_arguments);
  if (model.parsed()) return run_model(model_arguments);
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
