// Runs the program as a user would, through the shell.
#include <sys/wait.h>

#include <cstdlib>

#include <gtest/gtest.h>

#include "support/files.h"

namespace cleave {
namespace {

// Each knapsack holds one item, and item 1 is wanted by both. The optimum is 5 + 3, with a1 and b2.
const std::string kModel = R"(Maximize
 5 a1 + 2 a2 + 4 b1 + 3 b2
Subject To
 item1: a1 + b1 <= 1
 item2: a2 + b2 <= 1
 sack_a: 3 a1 + 2 a2 <= 4
 sack_b: 2 b1 + 2 b2 <= 3
Binaries
 a1 a2 b1 b2
End
)";

class CommandLine : public testing::Test {
 protected:
  CommandLine() {
    folder_.write("m.lp", kModel);
    folder_.write("m.dec", "NBLOCKS 2\nBLOCK 1\nsack_a\nBLOCK 2\nsack_b\n");
  }

  // Runs a script in which $CLEAVE is the program, and returns its exit code.
  int shell(const std::string& script) {
    const std::string command =
        "cd '" + folder_.path() + "' && CLEAVE='" CLEAVE_PROGRAM "' && { " + script + "\n} >out 2>err";
    const int status = std::system(command.c_str());
    out_ = folder_.read("out");
    err_ = folder_.read("err");
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }

  int cleave(const std::string& arguments) { return shell("\"$CLEAVE\" " + arguments); }

  // Sends signals while the program waits for its model. Opening the pipe returns once the program has opened it too.
  int interrupt(const std::string& outputs, const std::string& signals) {
    return shell("rm -f pipe; mkfifo pipe; \"$CLEAVE\" solve pipe " + outputs + " & exec 3>pipe; " + signals +
                 "; wait $!");
  }

  ScratchFolder folder_;
  std::string out_;
  std::string err_;
};

TEST_F(CommandLine, DetectsBlocksAndWritesThem) {
  folder_.write("m.lp", R"(max 5 a1 + 2 a2 + a3 + 4 b1 + 3 b2 + b3 + c1 + c2 + c3
st
 item1: a1 + b1 + c1 <= 1
 sack_a: 3 a1 + 2 a2 + 2 a3 <= 4
 item2: a2 + b2 + c2 <= 1
 item3: a3 + b3 + c3 <= 1
 sack_b: 2 b1 + 3 b2 + 4 b3 <= 6
 sack_c: 5 c1 + 3 c2 + 4 c3 <= 8
bin a1 a2 a3 b1 b2 b3 c1 c2 c3
end)");
  ASSERT_EQ(cleave("detect m.lp --write-dec found.dec --json -"), 0) << err_;
  EXPECT_CONTAINS(err_, "The blocks are knapsack problems");
  EXPECT_CONTAINS(out_, "\"blocks\": 3");
  EXPECT_EQ(folder_.read("found.dec"),
            "PRESOLVED\n0\nNBLOCKS\n3\nBLOCK 1\nsack_a\nBLOCK 2\nsack_b\nBLOCK 3\nsack_c\n"
            "MASTERCONSS\nitem1\nitem2\nitem3\n");

  folder_.write("lp.lp", "min x + y\nst\nc: x + 2 y >= 1\nend\n");
  ASSERT_EQ(cleave("detect lp.lp --json -"), 0) << err_;
  EXPECT_CONTAINS(out_, "\"decomposition\": null");
  EXPECT_EQ(cleave("detect m.lp --write-dec m.lp"), 2);
}

TEST_F(CommandLine, SolvesAndThenChecksItsSolution) {
  ASSERT_EQ(cleave("solve m.lp --dec m.dec --solution s.sol --json r.json --time-limit 60 --threads 1 --seed 3"), 0)
      << err_;
  EXPECT_CONTAINS(out_, "optimal");
  EXPECT_EQ(err_, "");
  EXPECT_EQ(folder_.read("s.sol"), "=obj= 8\na1 1\nb2 1\n");
  EXPECT_CONTAINS(folder_.read("r.json"), R"("objective": 8,)");
  EXPECT_EQ(cleave("check m.lp s.sol"), 0);
  EXPECT_EQ(out_, "feasible, with objective 8\n");
  EXPECT_EQ(cleave("solve m.lp --start s.sol --quiet --solution -"), 0) << err_;
  EXPECT_EQ(out_, folder_.read("s.sol"));
  EXPECT_EQ(err_, "");
}

// Doubles near 1e12 lie 1e-4 apart, so none meets the row, although real numbers do.
TEST_F(CommandLine, WritesItsBoundWhenRoundingPreventsAProof) {
  folder_.write("m.lp", "Minimize y\nSubject To\n1000000 x - 1000000 y = 1\nBounds\ny >= 1e12\nEnd\n");
  EXPECT_EQ(cleave("solve m.lp --json -"), 1);
  EXPECT_CONTAINS(out_, "\"status\": \"numerical_trouble\"");
  EXPECT_CONTAINS(out_, "\"bound\": 99999999999");
  EXPECT_CONTAINS(err_, "numerical trouble kept the search from a proof");
}

TEST_F(CommandLine, ListsViolationsByName) {
  folder_.write("s.sol", "a1 1\na2 0.5\nb1 2\n");
  EXPECT_EQ(cleave("check m.lp s.sol"), 1);
  EXPECT_CONTAINS(
      out_, "first\n  row item1: 3 is above 1\n  variable b1: 2 is above 1\n  variable a2: 0.5 is not an integer");
}

TEST_F(CommandLine, KeepsTheLogOutOfStandardOutputWhenAFileGoesThere) {
  for (const std::string name : {"-", "/dev/stdout"}) {
    EXPECT_EQ(cleave("solve m.lp --dec m.dec --solution /dev/null --json " + name), 0);
    EXPECT_TRUE(out_.starts_with('{') && out_.ends_with("}\n")) << out_;
    EXPECT_CONTAINS(err_, "Status");
  }
}

TEST_F(CommandLine, ReadsSettingsFromAFileButObeysTheCommandLine) {
  folder_.write("s.set", "# a comment\r\nmethod = compact  # another\r\n\r\nquiet=on\njson = -\nbranching.strong = 0");
  ASSERT_EQ(cleave("solve m.lp --dec m.dec --settings s.set"), 0) << err_;
  EXPECT_CONTAINS(out_, R"("method": "compact")");
  EXPECT_EQ(err_, "");
  ASSERT_EQ(cleave("solve m.lp --dec m.dec --method price --settings s.set"), 0) << err_;
  EXPECT_CONTAINS(out_, R"("method": "price")");

  const std::vector<std::pair<std::string, std::string>> refusals{
      {"time_limit = 5", "there is no option or setting 'time_limit'; did you mean 'time-limit'?"},
      {"seed = 2", "'seed' is already set in line 1"},
      {"gap = wide", "--gap: expected a number"},
      {"quiet = 2", "quiet: expected on|off"},
      {"cuts = all", "cuts: 'all' is neither"},
      {"branching.strong = -1", "the setting 'branching.strong' takes"},
      {"settings = s.set", "there is no option or setting 'settings'"},
  };
  for (const auto& [line, message] : refusals) {
    folder_.write("s.set", "seed = 1\n" + line);
    EXPECT_EQ(cleave("solve m.lp --settings s.set"), 2) << line;
    EXPECT_CONTAINS(err_, "s.set:2: " + message);
  }
}

TEST_F(CommandLine, AnswersBadUsageWithOneLineAndSparesExistingFiles) {
  folder_.write("old.sol", "precious");
  folder_.write("bad.lp", "Minimize\n 1,5 x\nEnd\n");
  const std::vector<std::pair<std::string, std::string>> refusals{
      {"", "expected a command"},
      {"solve", "MODEL is required"},
      {"solve m.lp --fast", "--fast"},
      {"slove m.lp", "did you mean 'solve'?"},
      {"m.lp", "did you mean 'cleave solve m.lp'?"},
      {"solve --timelimit=5", "did you mean '--time-limit'?"},
      {"solve m.lp --method prize", "did you mean 'price'?"},
      {"solve m.lp --cuts basis,cliqe", "did you mean 'clique'?"},
      {"solve m.lp --set smoothing=on", "did you mean 'master.smoothing'?"},
      {"solve m.lp --set branching.enforce=mastr", "did you mean 'master'?"},
      {"solve m.lp --report absent/r.html", "absent/r.html: cannot write"},
      {"detect m.lp --report m.lp", "this is an input"},
      {"solve m.lp --settings old.sol --json old.sol", "old.sol:1: expected NAME = VALUE"},
      {"solve m.lp --gap nan", "--gap: expected a number"},
      {"solve m.lp --node-limit -1", "--node-limit: expected a whole number"},
      {"solve m.lp --method fast", "--method: expected auto|price|compact"},
      {"solve m.lp --set speed", "--set: expected NAME=VALUE"},
      {"solve m.lp --quiet --set speed=11 --solution old.sol", "speed"},
      {"solve bad.lp --solution old.sol", "bad.lp:2: '1,5' has a decimal comma"},
      {"solve m.lp --dec absent.dec", "absent.dec: cannot read"},
      {"solve m.lp --json absent/r.json", "absent/r.json: cannot write"},
      {"solve m.lp --json .", ".: cannot write: Is a directory"},
      {"solve m.lp --solution ./m.lp", "this is an input"},
      {"solve m.lp --solution x --json ./x", "two outputs"},
  };
  for (const auto& [arguments, message] : refusals) {
    EXPECT_EQ(cleave(arguments), 2) << arguments;
    EXPECT_CONTAINS(err_, message);
    EXPECT_EQ(err_.find('\n'), err_.size() - 1) << err_;
    EXPECT_EQ(out_, "");
  }
  EXPECT_EQ(folder_.read("old.sol"), "precious");
  EXPECT_EQ(folder_.read("m.lp"), kModel);
}

TEST_F(CommandLine, LeavesNoStaleSolution) {
  folder_.write("s.sol", "=obj= 1\nx 1\n");
  folder_.write("none.lp", "Minimize x\nSubject To\n 2 x = 1\nBinaries x\nEnd\n");
  EXPECT_EQ(cleave("solve none.lp --solution s.sol"), 0);
  EXPECT_EQ(folder_.read("s.sol"), "=infeas=\n");
  EXPECT_EQ(folder_.read("s.old.sol"), "=obj= 1\nx 1\n");
}

TEST_F(CommandLine, KeepsWhatTheUserHad) {
  for (const char* name : {"old.sol", "old.lp", "g.dec"}) folder_.write(name, "precious");
  folder_.write(".cleave-1-0.tmp", "left by a killed run");
  folder_.write("c.lp", "Minimize x\nSubject To\n x >= 1\nGenerals x\nEnd\n");
  EXPECT_EQ(cleave("solve c.lp --time-limit 0 --presolve off --solution old.sol"), 0);
  EXPECT_CONTAINS(err_, "old.sol is left as it was");
  EXPECT_EQ(cleave("tighten m.lp --dec m.dec --time-limit 0 -o old.lp"), 0);
  EXPECT_CONTAINS(err_, "old.lp is left as it was");
  EXPECT_EQ(shell("mkfifo pipe; \"$CLEAVE\" tighten pipe -o old.lp & exec 3>pipe; kill -TERM $!; wait $!"), 130);
  EXPECT_EQ(shell("\"$CLEAVE\" detect pipe --write-dec g.dec & exec 3>pipe; kill -TERM $!; wait $!"), 130);
  EXPECT_EQ(cleave("model coloring --generate 4 -o g.lp"), 0);
  EXPECT_CONTAINS(err_, "the earlier g.dec is kept as g.old.dec");
  EXPECT_EQ(cleave("solve m.lp --quiet --checkpoint g.old.dec"), 0);
  EXPECT_CONTAINS(err_, "warning: g.old.dec is not a checkpoint of this model, and is kept as g.old.old.dec");
  for (const char* name : {"old.sol", "old.lp", "g.old.old.dec"}) EXPECT_EQ(folder_.read(name), "precious");
  EXPECT_EQ(folder_.read(".cleave-1-0.tmp"), "");
}

TEST_F(CommandLine, ReportsAFailedWriteAndStillWritesTheRest) {
  EXPECT_EQ(cleave("solve m.lp --solution /dev/full --json r.json"), 2);
  EXPECT_CONTAINS(err_, "/dev/full: cannot write: No space left");
  EXPECT_CONTAINS(folder_.read("r.json"), "optimal");
  // Descriptor 4 is a pipe whose only reader is gone.
  EXPECT_EQ(shell("mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; \"$CLEAVE\" solve m.lp --solution s.sol >&4"), 2);
  EXPECT_CONTAINS(err_, "standard output: cannot write: Broken pipe");
  EXPECT_CONTAINS(folder_.read("s.sol"), "=obj= 8");
}

TEST_F(CommandLine, WritesItsResultAfterOneSignalAndNotAfterTwo) {
#ifndef __SANITIZE_THREAD__              // it holds signals back until the blocked call returns
  ASSERT_EQ(shell("mkfifo unread"), 0);  // writing to it never ends
  EXPECT_EQ(interrupt("--json unread", "kill -INT $!; sleep 0.5; kill -INT $!"), 130);
#endif
  EXPECT_EQ(interrupt("--json r.json --solution new.sol", "kill -TERM $!"), 130);
  EXPECT_CONTAINS(folder_.read("r.json"), R"("status": "interrupted")");
  EXPECT_EQ(folder_.read("new.sol"), "no solution available\n");
}

TEST_F(CommandLine, StopsReadingAtTheTimeLimitAndKeepsTheOldSolution) {
  ASSERT_EQ(shell("mkfifo silent"), 0);
  folder_.write("old.sol", "a1 1\n");
  for (const std::string inputs : {"silent", "m.lp --dec silent", "m.lp --start silent"}) {
    ASSERT_EQ(cleave("solve " + inputs + " --time-limit 0.01 --solution old.sol --report r.html --json -"), 0) << err_;
    EXPECT_CONTAINS(out_, R"("status": "time_limit")");
    EXPECT_EQ(folder_.read("old.sol"), "a1 1\n");
  }
}

TEST_F(CommandLine, WritesAProblemClassWithItsBlocks) {
  folder_.write("jobs", "2\n1 1\n7 1 1\n2 1\n3 8\n1 1\n1 1\n");
  ASSERT_EQ(cleave("model assignment jobs --instance 2 --maximize -o a.MPS.gz"), 0) << err_;
  ASSERT_EQ(cleave("solve a.MPS.gz --dec a.dec --quiet --solution -"), 0) << err_;
  EXPECT_EQ(out_, "=obj= 8\nput_1_2 1\n");
  for (const std::string arguments : {"coloring -o g.lp", "coloring --generate 3 --maximize -o g.lp",
                                      "coloring --generate 3 -o g.dec", "assignment jobs --generate 3 -o g.lp"}) {
    EXPECT_EQ(cleave("model " + arguments), 2) << arguments;
  }
}

TEST_F(CommandLine, ExplainsItself) {
  EXPECT_EQ(cleave("--version"), 0);
  EXPECT_TRUE(out_.starts_with("cleave ")) << out_;
  EXPECT_EQ(cleave("solve --help"), 0);
  EXPECT_CONTAINS(out_, "cleave settings");
  // Every listed setting is accepted with its listed default.
  EXPECT_EQ(
      shell(
          R"("$CLEAVE" settings | sed -n 's/^[^ =]*=.*/--set &/p' >set && test -s set && "$CLEAVE" solve m.lp $(cat set))"),
      0)
      << err_;
}

}  // namespace
}  // namespace cleave
