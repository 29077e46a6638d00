// The fuzzer's entry. An input's first line names a reader, and the rest is the file. A reader may refuse the file
// with "FILE:...", and must otherwise return something that keeps its promises and survives being written.
#include <algorithm>
#include <clocale>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <set>
#include <stdexcept>
#include <string>

#include "io/encoding.h"
#include "io/formats.h"
#include "io/gzip.h"
#include "model/sparse.h"
#include "model/validation.h"
#include "problems/problem_class.h"

namespace cleave {
namespace {

// What is thrown here is no InputError, so nothing catches it and the fuzzer keeps the input.
void require(bool holds, const std::string& claim) {
  if (!holds) throw std::logic_error("it is not true that " + claim);
}

bool is_valid_utf8(const std::string& text) {
  static const bool has_locale = std::setlocale(LC_CTYPE, "C.UTF-8") != nullptr;
  require(has_locale, "the locale C.UTF-8 exists");
  return std::mbstowcs(nullptr, text.c_str(), 0) != static_cast<std::size_t>(-1);
}

void check_message(const std::string& message) {
  require(message.starts_with("f:") && is_valid_utf8(message), "this is UTF-8 and names the file: " + message);
}

TextFile file_of(std::string_view bytes) { return {"f", std::string(bytes), check_message}; }

// The refusal of what Cleave wrote or returned itself is a fault.
template <typename Action>
auto accepted(const Action& action) {
  try {
    return action();
  } catch (const InputError& error) {
    throw std::logic_error(std::string("Cleave refuses its own output: ") + error.what());
  }
}

bool has_unique(const std::vector<std::string>& names, std::size_t number) {
  return names.size() == number && std::set(names.begin(), names.end()).size() == number;
}

void check_form(const Model& model) {
  require(has_unique(model.variable_names, model.variables.size()) && has_unique(model.row_names, model.rows.size()),
          "each row and variable has a name of its own");
  for (const Row& row : model.rows) {
    SparseVector terms = row.terms;
    normalize(terms);
    require(terms == row.terms, "terms are sorted and hold no zero");
  }
}

// MPS gives a ranged row's second side by a sum.
bool same_row(const Row& a, const Row& b, bool mps) {
  const double error = mps && std::isfinite(a.upper - a.lower) ? 1e-15 * (a.upper - a.lower) : 0;
  const auto near = [&](double x, double y) { return x == y || std::abs(x - y) <= error; };
  return a.terms == b.terms && near(a.lower, b.lower) && near(a.upper, b.upper);
}

void check_round_trip(const Model& model, bool mps) {
  bool renamed = false;
  std::string text;
  try {
    validate(model);  // sums of numbers can pass 1e20, which `solve` refuses
    if (std::abs(model.objective_constant) >= kHugeNumber) return;
    text = model_text(model, mps ? "f.mps" : "f.lp", [&](const std::string& warning) {
      renamed = renamed || warning.find("of the names") != std::string::npos;
    });
  } catch (const InputError&) {
    return;
  }
  const Model copy = accepted([&] { return parse_model(file_of(text)); });
  const auto same = [&](const Row& a, const Row& b) { return same_row(a, b, mps); };
  require(copy.sense == model.sense && copy.objective_constant == model.objective_constant &&
              copy.variables == model.variables && std::ranges::equal(model.rows, copy.rows, same) &&
              (renamed || (copy.variable_names == model.variable_names && copy.row_names == model.row_names)),
          "this reads back as the model:\n" + text);
}

void fuzz_model(std::string_view bytes) {
  const Model model = parse_model(file_of(bytes));
  check_form(model);
  check_round_trip(model, false);
  check_round_trip(model, true);
}

// What decompositions and solutions refer to. Some names are awkward on purpose.
Model small_model() {
  return {.variables = {{0, 1, 1}, {0, 1, 2}, {0, 1, 3}, {}, {}},
          .rows = {{{{0, 1}, {2, 1}}}, {{{0, 1}, {1, 1}}}, {{{2, 1}, {3, 1}}}, {{{3, 1}}}, {{{4, 1}}}, {}},
          .variable_names = {"x", "y", "#z", "my w", "both"},
          .row_names = {"link", "left", "my row", "block", "both", "END"}};
}

void fuzz_decomposition(std::string_view bytes) {
  const Model model = small_model();
  const Decomposition found = parse_decomposition(file_of(bytes), model);
  for (const std::vector<int>& rows : found.blocks) {
    require(!rows.empty() && std::ranges::is_sorted(rows), "each block is sorted and has a row");
  }
  const Decomposition copy =
      accepted([&] { return parse_decomposition(file_of(decomposition_text(found, model)), model); });
  require(copy.blocks == found.blocks && copy.open_rows == found.open_rows, "the blocks read back");
}

void fuzz_solution(std::string_view bytes) {
  const Model model = small_model();
  const Result result{.objective = 0, .values = parse_solution(file_of(bytes), model)};
  require(accepted([&] { return parse_solution(file_of(solution_text(result, model)), model); }) == result.values,
          "the values read back");
}

void fuzz_encoding(std::string_view bytes) {
  const std::string text(file_of(bytes).text());
  std::string again = text;
  normalize_encoding(again, ReadingWatch());
  require(is_valid_utf8(text) && again == text, "decoding gives UTF-8 that needs no further change");
}

// Mutation alone would rarely get past gzip's checksum. So the bytes are packed here, and their first two say which
// packed byte to damage, and how.
void fuzz_gzip(std::string_view bytes) {
  std::string packed = gzip(bytes);
  require(accepted([&] { return gunzip(packed + packed, 2 * bytes.size()); }) == std::string(bytes).append(bytes),
          "two members unpack to their texts");
  if (bytes.size() < 2) return;
  const std::size_t at = packed.size() * static_cast<unsigned char>(bytes[0]) / 256;
  packed[at] = bytes[1];
  if (bytes[1] == 0) packed.resize(at);
  const TextFile file = file_of(packed);
  require(!is_gzip(packed) || file.text() == accepted([&] { return file_of(bytes); }).text(), "damage is noticed");
}

void fuzz_problem(const ProblemClass& problem, std::string_view bytes) {
  const int variant = count(bytes);
  const auto [model, decomposition] = read_problem(
      problem, file_of(bytes),
      {.instance = variant % 5 / 2, .group_size = 1 + variant % 3, .unsplit = variant % 2 == 0, .max_nonzeros = 500});
  check_form(model);
  accepted([&model = model, &blocks = decomposition] {
    validate(model);
    validate(blocks, model);
  });
}

// Whether there is such a reader.
bool fuzz(std::string_view reader, std::string_view bytes) {
  using Target = std::pair<std::string_view, void (*)(std::string_view)>;
  for (const auto& [name, target] :
       {Target{"model", fuzz_model}, Target{"decomposition", fuzz_decomposition}, Target{"solution", fuzz_solution},
        Target{"encoding", fuzz_encoding}, Target{"gzip", fuzz_gzip}}) {
    if (name != reader) continue;
    target(bytes);
    return true;
  }
  const auto problem = std::ranges::find(problem_classes(), reader, &ProblemClass::name);
  if (problem != problem_classes().end()) fuzz_problem(*problem, bytes);
  return problem != problem_classes().end();
}

}  // namespace
}  // namespace cleave

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  constexpr int kDiscard = -1;
  std::string_view bytes(reinterpret_cast<const char*>(data), size);
  const std::string_view reader = cleave::take_line(bytes);
  try {
    return cleave::fuzz(reader, bytes) ? 0 : kDiscard;
  } catch (const cleave::InputError& error) {
    cleave::check_message(error.what());
    return 0;
  }
}
