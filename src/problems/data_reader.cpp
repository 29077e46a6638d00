#include "problems/data_reader.h"

#include <algorithm>
#include <optional>

#include <fmt/core.h>

namespace cleave {

int DataReader::words_on_line() const {
  std::string_view rest = rest_.substr(peek().data() - rest_.data());
  std::string_view line = take_line(rest);
  int words = 0;
  while (!take_word(line).empty()) ++words;
  return words;
}

void DataReader::expected(std::string_view what) const {
  fail(fmt::format("expected {}, but {}", what, word_.empty() ? "the file ends" : "found " + quote(word_)));
}

double DataReader::number(std::string_view what) {
  if (take().empty() || word_.find_first_of("+-.0123456789") != 0) expected(what);
  return file_.coefficient(word_);
}

double DataReader::amount(std::string_view what) {
  const double value = number(what);
  if (value < 0) expected(fmt::format("{}, which cannot be negative", what));
  return value;
}

int DataReader::whole(std::string_view what, int least) {
  const std::optional<int> value = parse_index(take());
  if (!value || *value < least) expected(fmt::format("{}, a whole number from {} up", what, least));
  return *value;
}

void DataReader::expect_line_of(int words, std::string_view what) {
  const int found = words_on_line();
  if (found == words) return;
  if (take().empty()) expected(what);
  fail(fmt::format("expected {} numbers on this line, {}, but found {}", words, what, found));
}

void DataReader::expect_end() {
  if (!take().empty()) expected("the end of the file after as many entries as it announces");
}

int DataReader::chosen_instance(int instances) const {
  if (options_.instance > instances) {
    fail(fmt::format("there is no instance {}: the file holds {}", options_.instance, instances));
  }
  if (options_.instance == 0 && instances > 1) {
    warn(fmt::format("the file holds {} instances; the first is used, and --instance chooses another", instances));
  }
  return std::max(options_.instance, 1);
}

void DataReader::limit_nonzeros(double nonzeros) const {
  if (nonzeros <= static_cast<double>(options_.max_nonzeros)) return;
  file_.fail(file_.text(), fmt::format("the model would exceed the limit of {} non-zeros", options_.max_nonzeros));
}

}  // namespace cleave
