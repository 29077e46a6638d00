#include <sys/stat.h>

#include <clocale>
#include <locale>
#include <random>

#include "io/formats.h"
#include "io/gzip.h"
#include "io/io_fixture.h"

namespace cleave {
namespace {

using Names = std::vector<std::string>;
using Rows = std::vector<Row>;
using Variables = std::vector<Variable>;
using ReadModel = IoFixture;

const std::string kLp = R"(\ a comment
Maximize
 gain: 3 x + 2 y - z + 7
Subject To
 cap: x + 2 y <= 9
 band: 1 <= x - z <= 4
Bounds
 y <= 6
 z free
Generals
 y
End
)";

const std::string kMps = R"(* a comment
OBJSENSE
    MAX
NAME demo
ROWS
 N gain
 L cap
 N spare
 G band
COLUMNS
 x gain 3 cap 1
 x band 1 spare 8
 M 'MARKER' 'INTORG'
 y gain 2 cap 0.2D1
 M 'MARKER' 'INTEND'
 z gain -1 band -1
RHS
 RHS cap 9 band 1
 RHS gain -7
RANGES
 R band 3
BOUNDS
 UP B y 6
 FR B z
ENDATA
)";

const Model kModel{.sense = Sense::kMaximize,
                   .objective_constant = 7,
                   .variables = {{0, kInfinity, 3}, {0, 6, 2, true}, {-kInfinity, kInfinity, -1}},
                   .rows = {{{{0, 1}, {1, 2}}, -kInfinity, 9}, {{{0, 1}, {2, -1}}, 1, 4}},
                   .variable_names = {"x", "y", "z"},
                   .row_names = {"cap", "band"}};

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string utf16(const std::string& latin1, bool big_endian) {
  std::string bytes;
  for (const char c : latin1) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

TEST_F(ReadModel, ReadsBothFormatsHoweverTheyWereSaved) {
  for (const std::string& text : {kLp, kMps}) {
    for (const std::string& saved :
         {text, "\xEF\xBB\xBF" + text, "\xFF\xFE" + utf16(text, false), "\xFE\xFF" + utf16(text, true),
          utf16(text, false), replaced(text, "\n", "\r\n"), replaced(text, "\n", "\r"), replaced(text, " ", "\t"),
          replaced(text, "\n ", "\n"), replaced(text, " ", "\u00A0"), replaced(text, "-", "\u2212"),
          text.substr(0, text.size() - 1), gzip(text), gzip(text.substr(0, 50)) + gzip(text.substr(50))}) {
      expect_same(read(saved), kModel);
    }
    expect_same(read_model(folder_.write("wrong.MPS.gz", text)), kModel);
  }
}

TEST_F(ReadModel, GivesANameTheSameBytesInEveryEncoding) {
  const std::string latin1 = "min \xE9t\xE9\nend";
  for (const std::string& text : {latin1, utf16(latin1, true), std::string("min \u00E9t\u00E9\nend")}) {
    EXPECT_EQ(read(text).variable_names, Names{"\u00E9t\u00E9"});
  }
}

TEST_F(ReadModel, GivesOnlyValidUtf8) {
  EXPECT_EQ(read("min \xC0\xB0\nend").variable_names, Names{"\u00C0\u00B0"});  // overlong, if it were UTF-8
  EXPECT_EQ(read(utf16("min x", true) + "\xD8\x01" + utf16("\nend", true)).variable_names, Names{"x\uFFFD"});
  EXPECT_EQ(quote(std::string(79, 'x') + "\u00E9"), "'" + std::string(79, 'x') + "...'");
}

// The C library's locale changes only where the system has this one.
TEST_F(ReadModel, IgnoresTheLocaleOfItsHost) {
  struct DecimalComma : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    char do_thousands_sep() const override { return '.'; }
    std::string do_grouping() const override { return "\3"; }
  };
  const auto outputs = [&] {
    const Model model = read("MINIMIZE 1234.5 x\nst\nc: 0.25 x >= 1.5e3\nINTEGERS x\nend");
    const TextFile blocks("d", R"({"version": 1.0, "decomposition": {"blocks": [{"constraints": ["c"]}]}})", {});
    const std::vector<double> values = parse_solution(TextFile("s", "x 6000.5", {}), model);
    return model_text(model, "w.lp", {}) + model_text(model, "w.mps", {}) +
           decomposition_text(parse_decomposition(blocks, model), model) +
           solution_text({.objective = 1000.5, .values = values}, model);
  };
  const std::string expected = outputs();
  std::locale::global(std::locale(std::locale::classic(), new DecimalComma));
  std::setlocale(LC_ALL, "tr_TR.UTF-8");  // it has a decimal comma, and I is not the capital of i
  EXPECT_EQ(outputs(), expected);
  std::locale::global(std::locale::classic());
  EXPECT_CONTAINS(expected, "x 6000.5");
}

TEST_F(ReadModel, TellsTinyFromHugeBeyondTheRangeOfDoubles) {
  const std::string zeros(400, '0');
  for (const std::string& tiny : {"." + zeros + "1", "00." + zeros + "1e+5", std::string("1e-400")}) {
    EXPECT_EQ(parse_number(tiny), 0) << tiny;
  }
  for (const std::string& huge : {"1" + zeros + "e-5", std::string("0.1e400"), "1e1" + zeros}) {
    EXPECT_EQ(parse_number(huge), kInfinity) << huge;
  }
}

TEST_F(ReadModel, TakesGurobisLazinessForNoCoefficient) {
  EXPECT_EQ(read("min x\nst\nLazy Constraints 2\n x >= 1\nLazy Constraints\n 3\n x >= 1\nend").rows,
            (Rows{{{{0, 1}}, 1}, {{{0, 3}}, 1}}));
}

TEST_F(ReadModel, ReadsLooseLpAlgebra) {
  const Model model =
      read("MIN 2x+3*y -- 1.5e1 z+4\ns.t.\nx+x-y+y+1=<5\nc1 : 8 >= z => -inf\n2 <= y\n0 z > -1e30\nr-1: = 0\nEND");
  EXPECT_EQ(model.objective_constant, 4);
  EXPECT_EQ(model.variables, (Variables{{0, kInfinity, 2}, {0, kInfinity, 3}, {0, kInfinity, 15}}));
  EXPECT_EQ(model.rows, (Rows{{{{0, 2}}, -kInfinity, 4}, {{{2, 1}}, -kInfinity, 8}, {{{1, 1}}, 2}, {}, {{}, 0, 0}}));
  EXPECT_EQ(model.row_names, (Names{"c1_", "c1", "c3", "c4", "r-1"}));
}

TEST_F(ReadModel, KeepsBracketedIndicesInNames) {
  EXPECT_EQ(read("min x[1,-2]+y('a',_'b-c')-z(1)\nend").variable_names, (Names{"x[1,-2]", "y('a',_'b-c')", "z(1)"}));
}

TEST_F(ReadModel, ReadsLpBoundsAndSectionsInAnyOrder) {
  const Model model = read(
      "min 0a+0b+0c+0d+0e\nbin a b\nsemi-continuous\nbounds\n-Infinity <= c <= -2\nb = 0\na free\n5 >= d\ne <= "
      "1e20\nst\nend");
  EXPECT_EQ(model.variables, (Variables{{0, 1, 0, true}, {0, 0, 0, true}, {-kInfinity, -2}, {0, 5}, {}}));
  EXPECT_EQ(warnings_, "");
}

TEST_F(ReadModel, TellsKeywordsFromNames) {
  const Model model = read(
      "Minimize\nmax: bin + end + st\nSubject To\nbounds: end >= 1\nbin + st <= 4\nBounds\nend <= 3\nst "
      "free\nGenerals\n bin\nend\nEnd");
  EXPECT_EQ(model.variables, (Variables{{0, kInfinity, 1, true}, {0, 3, 1, true}, {-kInfinity, kInfinity, 1}}));
  EXPECT_EQ(model.row_names, (Names{"bounds", "c2"}));
  EXPECT_EQ(read("Minimize\n end\nSubject To\n end >= 1\nEnd").variables, (Variables{{0, kInfinity, 1}}));
}

TEST_F(ReadModel, WarnsOfDoubtfulLp) {
  read("min x\nbounds\nx <= -1\ngenerals\nx,y\nend\nmore");
  EXPECT_CONTAINS(warnings_, "m:3: 'x' has a negative upper bound");
  EXPECT_CONTAINS(warnings_, "m:5: 'x,y' is declared integer");
  EXPECT_CONTAINS(warnings_, "m:7: the text after 'End'");
}

TEST_F(ReadModel, AppliesRangesByRowTypeAndSign) {
  const Model model =
      read("ROWS\n E a\n E b\n L c\n G d\nRHS\n a 5 b 5\n c 5 d 5\nRANGES\n a 2 b -2\n c -2 d -2\nENDATA");
  EXPECT_EQ(model.rows, (Rows{{{}, 5, 7}, {{}, 3, 5}, {{}, 3, 5}, {{}, 5, 7}}));
}

TEST_F(ReadModel, TakesTheOtherSideFromAHugeSideAndAHugeRange) {
  const Model model = read(
      "ROWS\n L a\n G b\n E c\n L d\n L e\n G f\n L g\nRHS\n a 1e20 b -1e30\n c 1e20 d 1e5\n e 1e30 f 6e19\n g 1e20\n"
      "RANGES\n a 1e20 b 1e30\n c -1e20 d 1e20\n f 6e19 g 1e30\nENDATA");
  EXPECT_EQ(model.rows, (Rows{{{}, 0}, {{}, -kInfinity, 0}, {{}, 0}, {{}, -kInfinity, 1e5}, {}, {{}, 6e19}, {}}));
  EXPECT_CONTAINS(warnings_, "m:2: a side and a range of 1e20 or more");
  EXPECT_CONTAINS(error_of([&] { read("ROWS\n L a\nRHS\n a inf\nRANGES\n a inf\nENDATA"); }),
                  "m:2: row 'a' has an infinite");
}

TEST_F(ReadModel, SplitsGurobisFilesAtWhiteSpaceAlone) {
  const std::string notice =
      "\\ Model trips\n\\ LP format - for model browsing. Use MPS format to capture full model detail.\n";
  const Model model = read(notice +
                           "Minimize\n  1st - 2 go_A-B + 1e-05 p->q\nSubject To\n a=b: go_A-B - p->q >= -2\nBounds\n"
                           " -infinity <= 1st <= 4\n p->q free\nGenerals\n go_A-B 1st\nEnd\n");
  EXPECT_EQ(model.variable_names, (Names{"1st", "go_A-B", "p->q"}));
  EXPECT_EQ(model.variables,
            (Variables{{-kInfinity, 4, 1, true}, {0, kInfinity, -2, true}, {-kInfinity, kInfinity, 1e-5}}));
  EXPECT_EQ(model.rows, (Rows{{{{1, 1}, {2, -1}}, -2}}));
  EXPECT_CONTAINS(warnings_, "m:4: '1st' is read as one name");
  EXPECT_CONTAINS(error_of([&] { read(notice + "Minimize\n x + -y\nEnd"); }), "m:4: '-y' may be a name or a sign");
  EXPECT_CONTAINS(error_of([&] { read(notice + "Minimize\n x\nSemi-continuous\n x\nEnd"); }), "semi-continuous");
}

TEST_F(ReadModel, SaysWhenAMinusMayBeAHyphen) {
  EXPECT_EQ(read("min a-b+c\nend").variable_names, (Names{"a", "b", "c"}));
  read("min a -b\\note\n-c\nend");
  EXPECT_EQ(warnings_, "");
  EXPECT_EQ(read("min x\nst\n2 go_A-B + x >= 1\nend").variable_names, (Names{"x", "go_A", "B"}));
  EXPECT_CONTAINS(warnings_, "m:3: the '-' in 'go_A-B' is read as a minus");
  EXPECT_CONTAINS(error_of([&] { read("min x\nbin\n go_A-B\nend"); }), "m:3: 'go_A-B' cannot be a name");
}

TEST_F(ReadModel, TellsSlashCommentsFromNamesAndDivisions) {
  const Model model = read("/title\nmin km/h + /a // cost\nst\n / 1 row\nc: km/h >= 2\n/\nend");
  EXPECT_EQ(model.variable_names, (Names{"km/h", "/a"}));
  EXPECT_EQ(model.rows, (Rows{{{{0, 1}}, 2}}));
  EXPECT_EQ(warnings_, "");
  EXPECT_EQ(read("min x\nst\nc: x >= 2 / at least\nend").rows, model.rows);
  EXPECT_CONTAINS(warnings_, "m:3: '/' starts a comment here");
  for (const char* text : {"min x / 2 + y\nend", "min x st x >= 1 / 2\nend", "min x st x >= 1/2\nend"}) {
    EXPECT_CONTAINS(error_of([&] { read(text); }), "m:1: the LP format has no division");
  }
}

TEST_F(ReadModel, ReadsEachMpsBoundAndWarnsWhereSolversDisagree) {
  const Model model = read(
      "rows\n n o\ncolumns\n a o 0\n b o 0\n c o 0\n d o 0\n e o 0\n M 'MARKER' 'INTORG'\n f o 0\n g o 0\n h o "
      "0\nbounds\n"
      " up B a -3\n mi B b\n fx c 2\n bv d 1\n li B e -1\n ui B e 4\n lo B g 2\n pl h\n up other h 9\nendata");
  EXPECT_EQ(model.variables, (Variables{{-kInfinity, -3},
                                        {-kInfinity},
                                        {2, 2},
                                        {0, 1, 0, true},
                                        {-1, 4, 0, true},
                                        {0, 1, 0, true},
                                        {2, kInfinity, 0, true},
                                        {0, kInfinity, 0, true}}));
  EXPECT_CONTAINS(warnings_, "m:10: a marked integer without bounds is binary");
  EXPECT_CONTAINS(warnings_, "m:11: a marked integer with only a lower bound");
  EXPECT_CONTAINS(warnings_, "m:14: a negative upper bound");
  EXPECT_CONTAINS(warnings_, "m:22: this section holds several named sets");
}

TEST_F(ReadModel, ReadsFixedMpsWithSpacesInNames) {
  const Model model = read(
      "NAME\nROWS\n N  COST\n G  MY ROW\nCOLUMNS\n    COL \xC4 12  COST      2              MY ROW    3\n"
      "RHS\n              MY ROW    6\nENDATA\n");
  EXPECT_EQ(model.variable_names, Names{"COL \u00C4 12"});
  EXPECT_EQ(model.row_names, Names{"MY ROW"});
  EXPECT_EQ(model.rows, (Rows{{{{0, 3}}, 6}}));
}

TEST_F(ReadModel, ReadsMpsCommentsAndContinuedColumns) {
  const Model model = read(
      "OBJSEN\n MAX\nROWS\n N  o $gain\n G  a\n G  $b\nCOLUMNS\n    x         o         2   $per unit\n"
      "              a         3              $b        4\nRHS\n    R  a  5  $b  6  $both\nENDATA\n");
  EXPECT_EQ(model.sense, Sense::kMaximize);
  EXPECT_EQ(model.variables, (Variables{{0, kInfinity, 2}}));
  EXPECT_EQ(model.rows, (Rows{{{{0, 3}}, 5}, {{{0, 4}}, 6}}));
}

TEST_F(ReadModel, NamesTheLineAndTheCause) {
  const std::vector<Refusal> refusals{
      {" \n", "m:1: the file is empty"},
      {"a,b\n1,2\n", "m:1: expected an LP file's"},
      {std::string("min x\n\0end", 10), "m:2: this is not a text file"},
      {"BZh91AY", "bzip2"},
      {gzip(kLp).substr(0, 40), "cut short"},
      {replaced(kLp, "End\n", ""), "m:11: expected 'End', but the file ends"},
      {replaced(kLp, "2 y <=", "2,5 y <="), "m:5: '2,5' has a decimal comma"},
      {replaced(kLp, "2 y <=", "1.2.3 y <="), "m:5: '1.2.3' is not a number"},
      {replaced(kLp, "2 y <=", "NaN y <="), "m:5: 'NaN' is not a finite number"},
      {replaced(kLp, "2 y <=", "1e400 y <="), "m:5: '1e400' is too large"},
      {replaced(kLp, "cap: x +", "cap: x"), "m:5: expected '+', '-', '<='"},
      {replaced(kLp, "<= 9", "<= 9 z"), "m:5: expected the row to end"},
      {replaced(kLp, "<= 9", "<= z"), "m:5: expected a number"},
      {replaced(kLp, "<= 9", ">= 1e30"), "m:5: a lower bound of +infinity"},
      {replaced(kLp, "<= 4", ">= 4"), "m:6: a range needs"},
      {replaced(kLp, "band", "cap"), "m:6: duplicate row name 'cap', first used on line 5"},
      {replaced(kLp, "Generals", "Genrals"), "m:10: expected a bound or 'free' after 'Genrals'"},
      {replaced(kLp, "+ 7", "+ [ x ^ 2 ] / 2"), "m:3: quadratic terms are unsupported"},
      {replaced(kLp, "x + 2 y <=", "x * y <="), "m:5: quadratic terms"},
      {replaced(kLp, "cap:", "cap: y = 1 ->"), "m:5: indicator constraints"},
      {replaced(kLp, "Generals", "Semi-Continuous"), "m:10: semi-continuous variables"},
      {replaced(kLp, "End", "SOS\n s: S1:: x:1 y:2\nEnd"), "m:12: SOS constraints"},
      {replaced(kLp, "End", "Scenario low\n Bounds\n y <= 1\nEnd"), "m:12: scenarios are unsupported"},
      {replaced(kLp, "End", "g.c.\n m: x = MAX ( y , z )\nEnd"), "m:12: general constraints"},
      {"min bin\ngenerals\nbin\nend", "m:3: 'bin' is both a variable and a keyword"},
      {replaced(kMps, "ENDATA\n", ""), "m:24: the file ends without ENDATA"},
      {replaced(kMps, "cap 9", "cap 9,5"), "m:18: '9,5' has a decimal comma"},
      {replaced(kMps, "y 6", "y nan"), "m:23: 'nan' is not a number"},
      {replaced(kMps, "y 6", "y"), "m:23: expected a number after the column"},
      {replaced(kMps, "x band", "x bend"), "m:12: unknown row 'bend'"},
      {replaced(kMps, "B z", "B w"), "m:24: unknown column 'w'"},
      {replaced(kMps, "x band", "x cap"), "m:12: duplicate entry"},
      {replaced(kMps, "N spare", "L cap"), "m:8: duplicate row name 'cap'"},
      {replaced(kMps, " z gain", " x gain"), "m:16: duplicate column name 'x', first used on line 11"},
      {replaced(kMps, "UP B", "SC B"), "m:23: semi-continuous variables"},
      {replaced(kMps, "ENDATA", "QUADOBJ\n x x 2\nENDATA"), "m:26: quadratic terms"},
      {kMps + "QMATRIX\n x x 2\nENDATA", "m:26: quadratic terms"},
      {replaced(kMps, "ENDATA", "INDICATORS\n IF cap y 1\nENDATA"), "m:26: indicator constraints"},
  };
  for (const Refusal& refusal : refusals) EXPECT_CONTAINS(error_of([&] { read(refusal.text); }), refusal.message);
  EXPECT_EQ(error_of([&] { read_model(folder_.path("absent")); }), "absent: cannot read: No such file or directory");
}

TEST_F(ReadModel, StopsUnpackingAtTheLimit) {
  EXPECT_CONTAINS(error_of([] { gunzip(gzip(std::string(5000, 'x')), 4999); }), "limit of 4999 bytes");
}

TEST_F(ReadModel, FindsALineBeyondTheLimit) {
  EXPECT_EQ(first_long_line("abc\n\nde\nfgh", 3), "");
  EXPECT_EQ(first_long_line("abc\nd\nefgh\n", 3), "efg");
}

TEST_F(ReadModel, StopsAtTheDeadlineInEveryPhase) {
  std::atomic<bool> interrupt = false;
  const Deadline deadline(kInfinity, &interrupt);
  const auto repeated = [](const std::string& part) { return replaced(std::string(20000, '@'), "@", part); };
  const auto stops = [&](const std::string& text, const std::function<void(const TextFile&)>& parse) {
    interrupt = false;
    const TextFile file("m", text, {}, deadline);
    interrupt = true;
    EXPECT_THROW(parse(file), ReadingStopped) << text.substr(0, 30);
  };
  for (const std::string& text : {"min x" + repeated("+x"), "min\nst\n" + repeated("c: >= 1\n"),
                                  "min x\nbounds\n" + repeated("x<1\n"), "ROWS\n" + repeated(" L r\n")}) {
    stops(text, parse_model);
  }
  for (const std::string& text : {"BLOCK 1" + repeated(" cap"), repeated("0 1\n"), "{" + repeated(" ")}) {
    stops(text, [](const TextFile& file) { parse_decomposition(file, kModel); });
  }
  stops(repeated("#\n"), [](const TextFile& file) { parse_solution(file, kModel); });

  const std::string large(300000, 'x');
  EXPECT_THROW(gunzip(gzip(large), kMaxFileBytes, ReadingWatch(deadline)), ReadingStopped);
  EXPECT_THROW(TextFile("m", repeated("\xE9"), {}, deadline), ReadingStopped);
  EXPECT_THROW(TextFile(folder_.write("m", large.substr(0, 70000)), {}, deadline), ReadingStopped);
  ASSERT_EQ(::mkfifo(folder_.path("pipe").c_str(), 0600), 0);
  EXPECT_THROW(TextFile(folder_.path("pipe"), {}, deadline), ReadingStopped);
  expect_same(parse_model(TextFile(folder_.write("m", gzip(kLp)), {}, deadline)), kModel);
}

TEST_F(ReadModel, AnswersDamagedFilesWithAModelOrAnError) {
  std::mt19937 random(1);
  const std::string noise = " \n\\*:+-<=>[(,.09eENxz\xC3";
  for (int trial = 0; trial < 1000; ++trial) {
    std::string text = trial % 2 == 0 ? kLp : kMps;
    text.replace(random() % text.size(), random() % 6, random() % 3, noise[random() % noise.size()]);
    const std::string error = error_of([&] {
      const Model model = read(text);
      EXPECT_EQ(model.row_names.size(), model.rows.size());
      EXPECT_EQ(model.variable_names.size(), model.variables.size());
    });
    EXPECT_TRUE(error == "no error" || error.starts_with("m:")) << error;
  }
}

}  // namespace
}  // namespace cleave
