// cleave tighten
#include <algorithm>

#include <fmt/core.h>

#include "base/effort.h"
#include "cleave/io.h"
#include "commands.h"
#include "console.h"
#include "io/output_file.h"
#include "signals.h"
#include "solver/tighten.h"

namespace cleave {

int run_tighten(const TightenArguments& arguments) {
  const Deadline clock(arguments.options.time_limit);
  Options options = arguments.options;
  options.interrupt = &catch_interrupts();
  check_outputs({arguments.output}, {arguments.model, arguments.decomposition});
  const Model model = read_model(arguments.model, print_warning);
  Decomposition decomposition;
  if (!arguments.decomposition.empty())
    decomposition = read_decomposition(arguments.decomposition, model, print_warning);
  options.time_limit = std::max(0.0, clock.remaining());

  const Tightened tightened = tighten(model, decomposition, options);
  write_model(tightened.model, arguments.output, print_warning);
  if (!tightened.bound) {
    print_warning("no cuts were added: the root is infeasible or unbounded, or was stopped before it had a bound");
  } else if (!arguments.quiet) {
    write_file(is_standard_output(arguments.output) ? "/dev/stderr" : "-",
               fmt::format("Added {} cuts; the LP relaxation's bound is now {:.10g} or better\n", tightened.cuts,
                           *tightened.bound));
  }
  return *options.interrupt ? kExitInterrupted : kExitSuccess;
}

}  // namespace cleave
