// Decompositions, solutions and written models.
#include <algorithm>
#include <random>
#include <set>

#include "io/io_fixture.h"

namespace cleave {
namespace {

using Blocks = std::vector<std::vector<int>>;

class CompanionFiles : public IoFixture {
 protected:
  Blocks blocks_of(const std::string& text) {
    return read_decomposition(folder_.write("d", text), model_, warn_).blocks;
  }
  std::vector<double> values_of(const std::string& text) {
    return read_solution(folder_.write("s", text), model_, warn_);
  }

  const Model model_ =
      read("min x + y + 2 z + w\nst\nlink: x + z >= 1\nleft: x + y <= 1\nright: z + w <= 1\nblock: w <= 1\nend");
};

TEST_F(CompanionFiles, ReadsOneDecompositionFromEveryFormat) {
  for (const char* text : {
           "PRESOLVED 0\nNBLOCKS 2\nBLOCK 1\nleft\nBLOCK 2\nright\nblock\nMASTERCONSS\nlink\n",
           "\\ from 0\nblockconss 1 block right\nblock 0 left \\ comment\nnblocks 2",
           "NBLOCKS 2 BLOCK 1 left BLOCKVARS 1 x y BLOCK 2 right block MASTERVARS LINKINGVARS",
           "NBlocks 2\nBlock 1\nx\ny\nBlock 2\nz\nw\n",
           "CONSDEFAULTMASTER 1 BLOCKVARS 1 y BLOCKVARS 2 z w LINKINGVARS x MASTERCONS link",
           R"({"version": 1, "decomposition": {"master_constraints": ["link"], "blocks": [
               {"index": 0, "constraints": ["left"]}, {"index": 1, "constraints": ["right", "block"]}]}})",
           "0 1\n1 2\n1 3\n",
           "0 left\n1 right\n1 block\n",
           "NBlocks 2\\two\nBlock 1\nx y\\ the left\nBlock 2\nz w\nEND\n",
           "0 1\n1\n1 2\n2 3\n",
       }) {
    EXPECT_EQ(blocks_of(text), (Blocks{{1}, {2, 3}})) << text;
  }
  EXPECT_EQ(blocks_of("0 2\n0 1\n1 2\n2 3\n"), (Blocks{{0, 1}, {2, 3}}));
  EXPECT_EQ(warnings_, "");
}

TEST_F(CompanionFiles, WarnsWhereADecompositionIsNotFollowedToTheLetter) {
  EXPECT_EQ(blocks_of("PRESOLVED 1\nINCOMPLETE\nBLOCK 1 left gone\nMASTERVARS x"), Blocks{{1}});
  EXPECT_CONTAINS(warnings_, "d:1: this file describes a presolved model; 2 of its 3 names");
  EXPECT_CONTAINS(warnings_, "d:4: variable 'x' is listed in the master, but is in row 'left'");
  EXPECT_EQ(blocks_of("My title\nNBLOCKS 1 BLOCK 1 left\nEND\nright"), Blocks{{1}});
  EXPECT_CONTAINS(warnings_, "d:1: the text before the first keyword is ignored");
  EXPECT_CONTAINS(warnings_, "d:4: the text after END is ignored");
}

TEST_F(CompanionFiles, LinksAVariableOnlyToTheBlocksThatListIt) {
  EXPECT_EQ(blocks_of("BLOCK 1 x y BLOCK 2 x z w"), (Blocks{{1}, {0, 2, 3}}));
  EXPECT_EQ(blocks_of("BLOCK 1 x y BLOCK 2 z w BLOCK 3 x"), (Blocks{{1}, {2, 3}}));
}

TEST_F(CompanionFiles, LeavesUnlistedRowsOpenOnlyInAnIncompleteDecomposition) {
  const auto open_rows = [&](const std::string& start) {
    return read_decomposition(folder_.write("d", start + " BLOCK 1 left MASTERCONSS link"), model_, warn_).open_rows;
  };
  EXPECT_EQ(open_rows("INCOMPLETE"), (std::vector{2, 3}));
  EXPECT_EQ(open_rows("CONSDEFAULTMASTER 0"), (std::vector{2, 3}));
  EXPECT_EQ(open_rows("NBLOCKS 1"), std::vector<int>{});
  EXPECT_EQ(warnings_, "");
}

TEST_F(CompanionFiles, ExplainsADecompositionThatDoesNotFit) {
  const std::vector<Refusal> refusals{
      {"BLOCK 1\nleft\nrigth", "d:3: unknown row 'rigth'; did you mean 'right'?"},
      {"BLOCK 1 left x", "d:1: unknown row 'x'; that is a variable"},
      {"BLOCK 1 left\nBLOCK 2 left", "d:2: row 'left' is in both block 1 and block 2"},
      {"MASTERCONSS left\nBLOCK 2 left", "d:2: row 'left' is in both the master and block 2"},
      {"\nNBLOCKS 3 BLOCK 1 left", "d:2: NBLOCKS says 3, but the file lists 1"},
      {"BLOCK left", "d:1: expected a whole number after BLOCK"},
      {"left right", "d:1: expected a keyword"},
      {"LINKINGVARS Y", "d:1: unknown variable 'Y'; did you mean 'y'?"},
      {"PRESOLVED 1 BLOCK 1 a b", "d:1: none of this file's names"},
      {"BLOK 1 left BLOCK 2 right", "d:1: expected a keyword"},
      {"0 left\n1 rigth", "d:2: unknown row 'rigth'; did you mean 'right'?"},
      {R"({"decomposition": {"blocks": [{"index": 1, "constraints": []}, {}]}})", "two blocks have the index 1"},
      {"0 1\n1 4", "d:2: there is no row 4"},
      {"0 3\n1 2 3\n1 2\n0", "d:4: expected a row's index, but the file ends"},
      {"{\n\"decomposition\": [}", "d:2: invalid JSON"},
      {R"({"version": 2})", "d:1: only version 1"},
      {R"({"decomposition": {"blocks": [7]}})", "expected an array called 'constraints'"},
      {"{\"decomposition\": {\"blocks\": [{\"constraints\":\n[\"lift\"]}]}}",
       "d:2: unknown row 'lift'; did you mean 'left'?"},
  };
  for (const Refusal& refusal : refusals) EXPECT_CONTAINS(error_of([&] { blocks_of(refusal.text); }), refusal.message);
}

TEST_F(CompanionFiles, FindsRowsInAnyOrder) {
  Model model;
  std::string text = "BLOCK 1";
  for (int i = 0; i < 200; ++i) {
    model.rows.emplace_back();
    model.row_names.push_back("row_number_" + std::to_string(i));
    text += (i == 2 ? " BLOCK 2 row_number_" : " row_number_") + std::to_string(199 - i);
  }
  const Blocks blocks = read_decomposition(folder_.write("d", text), model).blocks;
  EXPECT_EQ(blocks.at(0), (std::vector{198, 199}));
  EXPECT_EQ(blocks.at(1).size(), 198U);
}

TEST_F(CompanionFiles, WritesADecomposition) {
  write_decomposition({{{1}, {2, 3}}}, model_, folder_.path("d"));
  EXPECT_EQ(folder_.read("d"), "PRESOLVED\n0\nNBLOCKS\n2\nBLOCK 1\nleft\nBLOCK 2\nright\nblock\nMASTERCONSS\nlink\n");
  write_decomposition({{{1}}, {3}}, model_, folder_.path("d"));
  EXPECT_EQ(read_decomposition(folder_.path("d"), model_).open_rows, std::vector{3});
}

TEST_F(CompanionFiles, WritesAndReadsASolution) {
  const std::vector<double> values{1, 0, 1.0 / 3, 0};
  write_solution({.objective = 5.0 / 3, .values = values}, model_, folder_.path("s"));
  EXPECT_EQ(folder_.read("s"), "=obj= 1.6666666666666667\nx 1\nz 0.3333333333333333\n");
  EXPECT_EQ(read_solution(folder_.path("s"), model_), values);
  EXPECT_EQ(values_of("solution status: optimal\nobjective value: 4\n# note\nz  2 \t(obj:2)"),
            (std::vector<double>{0, 0, 2, 0}));
  EXPECT_EQ(warnings_, "");
  values_of("=obj= 3\nx 1");
  EXPECT_CONTAINS(warnings_, "s:1: the file states the objective 3, but its values give 1");
}

const std::string kGlpkHead = "c Problem:    \nc Rows:       4\nc Status:     OPTIMAL\nc\n";
const std::string kGlpkReportHead =
    "Problem:    \nRows:       4\nStatus:     INTEGER OPTIMAL\n\n   No.   Row name   Activity\n------ ---- ----\n"
    "     1 link      1\n\n   No. Column name   Activity\n------ ---- ----\n";
const std::string kHighsHead = "Model status\nOptimal\n\n# Primal solution values\n";

TEST_F(CompanionFiles, ReadsTheSolutionsOfOtherSolvers) {
  for (const std::string& text : {
           std::string("Optimal - objective value 2.00000000\n      0 x    1   1\n**    2 z   0.5   2\n"),
           std::string(
               "Stopped on time - objective value 2\n 0 link 1 0\n 1 left 1 0\n 0 x 1 1\n 2 z 0.5 2\n 4 ~constant 1 0"),
           kHighsHead + "Feasible\nObjective 2\n# Columns 4\nx 1\ny 0\nz 0.5\nw 0\n# Rows 4\nlink 1\n",
           kHighsHead + "Feasible\nObjective 2\nObjective_bound 1\n# Columns -2 sparse\nx 1 0\nz 0.5 2\n",
           kGlpkHead + "s mip 4 4 o 2\ni 1 7\nj 1 1\nj 2 0\nj 3 0.5\nj 4 0\ne o f\n",
           kGlpkHead + "s bas 4 4 f f 2\ni 1 b 7 0\nj 1 b 1 0\nj 2 l 0 9\nj 3 b 0.5 0\nj 4 l 0 9\ne o f\n",
           kGlpkReportHead +
               "     1 x   *   1   0   1\n     2 y  NL  0  0\n     3 z\n        0.5   0\n\nEnd of output\n",
           std::string(
               "<?xml version = \"1.0\"?>\n<CPLEXSolution>\n <variables>\n  <variable name=\"x\" index=\"0\" "
               "value=\"1\"/>\n"
               "  <variable name=\"z\" index=\"2\" status=\"BS\" value=\"0.5\"/>\n </variables>\n</CPLEXSolution>\n"),
       }) {
    EXPECT_EQ(values_of(text), (std::vector<double>{1, 0, 0.5, 0})) << text;
  }
  EXPECT_EQ(warnings_, "");
}

TEST_F(CompanionFiles, RefusesWhatIsNoSolution) {
  const std::vector<Refusal> refusals{
      {"x 1\nv 1", "s:2: unknown variable 'v'"},
      {"x 1\nx 0", "s:2: duplicate value"},
      {"x nan", "s:1: 'nan' is not a number"},
      {"x", "s:1: a number is missing"},
      {"Integer infeasible - objective value 0\n 0 x 1 0", "s:1: this file holds no solution"},
      {kHighsHead + "None\n", "s:5: this file holds no solution"},
      {kHighsHead + "Feasible\n# Columns 4\nx 1\n", "s:7: the file ends early"},
      {"c Problem:\nc Status: INTEGER EMPTY\n", "s:2: this file holds no solution"},
      {kGlpkHead + "s mip 4 5 o 2\n", "s:5: this solution has 5 columns, but the model has 4"},
      {kGlpkHead + "s mip 4 4 o 2\nj 2 1\n", "s:6: expected the value of column 1"},
      {kGlpkReportHead + "  1 v  1\n\nEnd", "s:11: unknown variable 'v'"}};
  for (const Refusal& refusal : refusals) EXPECT_CONTAINS(error_of([&] { values_of(refusal.text); }), refusal.message);
  write_solution({.status = Status::kTimeLimit}, model_, folder_.path("s"));
  EXPECT_CONTAINS(error_of([&] { read_solution(folder_.path("s"), model_); }), "holds no solution");
}

Model random_model(std::mt19937& random) {
  const auto pick = [&](const std::vector<double>& values) { return values[random() % values.size()]; };
  const std::vector<double> numbers{0, 1, -1, 1.0 / 3, -2.5e-7, 123456789.125};
  const std::vector<double> lowers{-kInfinity, -7.25, -2, 0, 0, 1};
  const std::vector<double> uppers{-2, 0, 1, 1, 8.5, kInfinity};
  std::vector<std::string> names{"x", "obj", "end", "bin", "st", "free", "max", "e1", "y[1,-2]", "RHS", "BND", "sos"};
  Model model{.sense = random() % 2 == 0 ? Sense::kMinimize : Sense::kMaximize, .objective_constant = pick(numbers)};
  std::ranges::shuffle(names, random);
  model.variable_names.assign(names.begin(), names.begin() + static_cast<int>(random() % 6));
  std::ranges::shuffle(names, random);
  model.row_names.assign(names.begin(), names.begin() + static_cast<int>(random() % 6));
  while (model.variables.size() < model.variable_names.size()) {
    model.variables.push_back({pick(lowers), pick(uppers), pick(numbers), random() % 2 == 0});
  }
  while (model.rows.size() < model.row_names.size()) {
    Row& row = model.rows.emplace_back(Row{{}, pick(lowers), pick(uppers)});
    if (row.lower > row.upper) std::swap(row.lower, row.upper);
    for (int j = 0; j < std::ssize(model.variables); ++j) {
      if (const double value = pick(numbers); value != 0) row.terms.push_back({j, value});
    }
  }
  return model;
}

// For the names of `random_model`.
std::string lp_name(const std::string& name) {
  const std::set<std::string> keywords{"end", "bin", "st", "free", "max", "sos"};
  return keywords.contains(name) ? '_' + name : name == "y[1,-2]" ? "y(1,_2)" : name;
}

TEST_F(CompanionFiles, WrittenModelsReadBackExactly) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 300 && !HasFailure(); ++trial) {
    const Model model = random_model(random);
    for (const std::string name : {"w.lp", "w.mps", "w.LP.gz"}) {
      write_model(model, folder_.path(name));
      Model expected = model;
      if (name != "w.mps") {
        for (std::string& word : expected.variable_names) word = word == "e1" ? "_e1" : lp_name(word);
        for (std::string& word : expected.row_names) word = lp_name(word);
      }
      expect_same(read_model(folder_.path(name)), expected);
    }
  }
}

TEST_F(CompanionFiles, RenamesOnlyWhatSomeSolverCannotRead) {
  const std::string longest(254, 'n'), stem(224, 'n');
  const std::vector<std::pair<std::string, std::string>> names{
      {"a b", "a_b_0"},      {"a_b", "a_b"},        {"7", "_7"},
      {"x[1]", "x(1)"},      {"km/h", "km_h"},      {"p|q", "p_q"},
      {".5", "_.5"},         {"End", "_End"},       {"subject", "_subject"},
      {"inflow", "_inflow"}, {"e", "_e"},           {"EE", "_EE"},
      {"energy", "energy"},  {"\u00E9", "__"},      {"user#1", "user#1"},
      {longest, longest},    {longest + "a", stem}, {longest + "b", stem + "_17"}};
  Model model{.variables = std::vector<Variable>(names.size())}, expected = model;
  for (const auto& [name, written] : names) {
    model.variable_names.push_back(name);
    expected.variable_names.push_back(written);
  }
  write_model(model, folder_.path("w.lp"), warn_);
  expect_same(read_model(folder_.path("w.lp")), expected);
  EXPECT_CONTAINS(warnings_, "not every solver would read 14 of the names");
  EXPECT_CONTAINS(error_of([&] { write_model(model, folder_.path("w.txt")); }), "must end in .lp or .mps");
}

TEST_F(CompanionFiles, WarnsThatSomeSolversMissAnMpsFilesSense) {
  Model model = model_;
  write_model(model, folder_.path("w.mps"), warn_);
  model.sense = Sense::kMaximize;
  write_model(model, folder_.path("w.lp"), warn_);
  EXPECT_EQ(warnings_, "");
  write_model(model, folder_.path("w.mps"), warn_);
  EXPECT_CONTAINS(warnings_, "Cbc ignores an MPS file's sense");
}

}  // namespace
}  // namespace cleave
