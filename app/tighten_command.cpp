// cleave tighten
#include <algorithm>
#include <optional>

#include <fmt/core.h>

#include "backstop.h"
#include "cleave/tighten.h"
#include "commands.h"
#include "frontend/services.h"
#include "signals.h"

namespace cleave {
namespace {

int exit_code_after(std::optional<Status> stop) {
  return stop == Status::kInterrupted ? kExitInterrupted : kExitSuccess;
}

int finish_tightening(const TightenArguments& arguments, const Tightened& tightened, std::optional<Status> stop) {
  if (!write_tightened(tightened, stop, arguments.output, print_warning)) return exit_code_after(stop);
  if (!tightened.bound) {
    print_warning("no cuts were added: the root is infeasible or unbounded, or was stopped before it had a bound");
  } else if (!arguments.quiet) {
    write_text(log_destination({arguments.output}),
               fmt::format("Added {} cuts; the LP relaxation's bound is now {:.10g} or better\n", tightened.cuts,
                           *tightened.bound));
  }
  return exit_code_after(stop);
}

}  // namespace

int run_tighten(const TightenArguments& arguments) {
  Options options = arguments.options;
  options.interrupt = &catch_interrupts();
  const RunLimits limits(options);
  check_options(options);
  check_outputs({arguments.output}, {arguments.model, arguments.decomposition});
  const std::optional<Model> model = limits.read_model(arguments.model, print_warning);
  std::optional<Decomposition> decomposition = Decomposition{};
  if (model && !arguments.decomposition.empty()) {
    decomposition = limits.read_decomposition(arguments.decomposition, *model, print_warning);
  }
  if (!model || !decomposition) {
    print_warning(fmt::format("stopped while reading, so nothing is written to {}", arguments.output));
    return exit_code_after(limits.reached());
  }

  // Writing takes about as long as reading did, and must fit into the time limit too.
  options.time_limit = std::max(0.0, limits.remaining() - limits.elapsed());
  const RunLimits root_limits(options);
  std::jthread backstop =
      start_backstop(root_limits, [&](Status stop) { return finish_tightening(arguments, {*model}, stop); });
  const Tightened tightened = tighten(*model, *decomposition, options);
  backstop = {};
  return finish_tightening(arguments, tightened, root_limits.reached());
}

}  // namespace cleave
