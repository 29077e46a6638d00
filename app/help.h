// What each command's --help says below its options.
#pragma once

namespace cleave::help {

inline constexpr const char* kMain =
    R"(Many models are small blocks, such as bins, machines or vehicles, that a few rows tie together.
Cleave finds such blocks, or takes yours, and uses them to prove an optimum sooner.

Examples:
  Solve a model, keep the solution, and write a page that shows what happened:
    cleave solve model.lp --solution best.sol --report report.html
  See which blocks it has, and whether they are worth using:
    cleave detect model.lp --report blocks.html
  Check a solution, whichever solver wrote it:
    cleave check model.lp best.sol

'cleave COMMAND --help' explains a command.
Exit codes: 0 done, 1 a violation or an internal error, 2 bad usage or input, 130 interrupted.)";

inline constexpr const char* kSolve =
    R"(The defaults suit most models: Cleave finds the blocks, chooses the method and proves the optimum.

Examples:
  Prove an optimum, keep the solution, and see what happened:
    cleave solve model.lp --solution best.sol --report report.html
  Use your own blocks:
    cleave solve model.lp --dec model.dec --method price
  Go on from a solution, for a minute or until the gap is 1%:
    cleave solve model.lp --start best.sol --solution better.sol --time-limit 60 --gap 0.01
  See how far the basis separator lifts the root's bound:
    cleave solve model.mps.gz --root-only --cuts basis --quiet --json -
  Save a long search as it goes, and go on with it later:
    cleave solve model.lp --time-limit 3600 --checkpoint search.ckpt
    cleave solve model.lp --resume search.ckpt --checkpoint search.ckpt
  Keep options in a file, with lines such as 'time-limit = 60':
    cleave solve model.lp --settings nightly.set

The same input, options, seed and thread count give the same search, unless a time or memory limit
acts on it.
Ctrl-C stops the search and still writes the outputs; a second Ctrl-C ends the program at once.
'cleave settings' lists the names for --set.)";

inline constexpr const char* kDetect =
    R"(A block is a set of rows that shares few or no variables with the other blocks; the remaining rows
form the master. 'cleave solve' looks for blocks by itself, so use this to see or to change them.

Examples:
  See each candidate, with its picture and its reasons:
    cleave detect model.lp --report blocks.html
  Write the best one, edit it if you know better, and solve with it:
    cleave detect model.lp --write-dec model.dec
    cleave solve model.lp --dec model.dec)";

inline constexpr const char* kCheck =
    R"(Tests the rows, the bounds and integrality, and works out the objective; it does not test optimality.
Exits with 0 if the solution is feasible, and otherwise with 1 and the worst violations by name.

Example:
  cleave solve model.lp --solution best.sol
  cleave check model.lp best.sol)";

inline constexpr const char* kTighten =
    R"(The output has the same optimum and a stronger LP relaxation, and any MIP solver can read it.

Examples:
  Carry the Dantzig-Wolfe bound alone:
    cleave tighten model.lp --cuts off -o tight.lp
  Spend up to a minute on lifting it further:
    cleave tighten model.lp --dec model.dec --cuts max --time-limit 60 -o tight.mps)";

inline constexpr const char* kModel = R"(Examples:
  The second instance of an OR-Library file, as gap.lp and gap.dec:
    cleave model assignment gap1.txt --instance 2 --maximize -o gap.lp
  A random instance with 50 customers:
    cleave model p-median --generate 50 --seed 1 -o median.lp)";

inline constexpr const char* kSettings =
    R"(Each is listed as NAME=DEFAULT, with its meaning and the values that it takes.

Examples:
  Change one for a run:
    cleave solve model.lp --set branching.strong=0
  Or keep a line 'branching.strong = 0' in a file:
    cleave solve model.lp --settings nightly.set)";

}  // namespace cleave::help
