// cleave model
#include <filesystem>

#include <fmt/core.h>

#include "cleave/io.h"
#include "commands.h"
#include "console.h"
#include "frontend/services.h"
#include "problems/problem_class.h"

namespace cleave {
namespace {

// model.dec for model.lp and for model.mps.gz.
std::string decomposition_path(std::filesystem::path model) {
  if (!has_extension(model, ".lp") && !has_extension(model, ".mps")) {
    throw InputError(model.string() + ": the name must end in .lp or .mps, or either with .gz, to choose the format");
  }
  if (is_keyword(model.extension().native(), ".gz")) model.replace_extension();
  return model.replace_extension(".dec").string();
}

// An option that did nothing would pass for one that worked.
void check_model_options(const ModelArguments& arguments) {
  const auto only_for = [&](bool given, std::string_view option, std::string_view name) {
    if (given && arguments.problem_class != name) throw InputError(fmt::format("{} is only for {}", option, name));
  };
  only_for(arguments.maximize, "--maximize", "assignment");
  only_for(arguments.group_size >= 0, "--group-size", "resource-allocation");
  only_for(arguments.unsplit, "--unsplit", "resource-allocation");
  if (arguments.data.empty() == (arguments.size < 0))
    throw InputError("expected either a data file or --generate SIZE");
  if (arguments.instance == 0) throw InputError("--instance counts from 1");
}

}  // namespace

int run_model(const ModelArguments& arguments) {
  const ProblemClass& problem = problem_class(arguments.problem_class);
  check_model_options(arguments);
  const std::string blocks_path = decomposition_path(arguments.output);
  check_outputs({arguments.output, blocks_path}, {arguments.data});

  ProblemOptions options{.maximize = arguments.maximize, .unsplit = arguments.unsplit};
  if (arguments.instance >= 0) options.instance = arguments.instance;
  if (arguments.group_size >= 0) options.group_size = arguments.group_size;
  const TextFile data = arguments.data.empty() ? generate_data(problem, arguments.size, arguments.seed)
                                               : TextFile(arguments.data, print_warning);
  const auto [model, decomposition] = read_problem(problem, data, options);
  write_model(model, arguments.output, print_warning);
  write_companion(decomposition, model, blocks_path, print_warning);
  if (!arguments.quiet) {
    std::size_t nonzeros = 0;
    for (const Row& row : model.rows) nonzeros += row.terms.size();
    print(fmt::format("Wrote {} ({} rows, {} variables, {} non-zeros) and {} ({} blocks)\n", arguments.output,
                      model.rows.size(), model.variables.size(), nonzeros, blocks_path, decomposition.blocks.size()));
  }
  return kExitSuccess;
}

}  // namespace cleave
