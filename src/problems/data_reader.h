// Takes the numbers of a data file one by one, and says where and why one does not fit.
#pragma once

#include <string_view>

#include "io/text_file.h"
#include "problems/problem_class.h"

namespace cleave {

// In all functions, `what` names the expected number for a message, as in "the capacity".
class DataReader {
 public:
  DataReader(const TextFile& file, const ProblemOptions& options)
      : file_(file), options_(options), rest_(file.text()), word_(rest_) {}

  const ProblemOptions& options() const { return options_; }

  // The next word; it is empty at the end.
  std::string_view peek() const { return first_word(rest_); }
  std::string_view take() { return word_ = take_word(rest_); }
  // What is left of the line that the last word stands on.
  std::string_view take_rest_of_line() { return take_line(rest_); }

  // The number of words on the next word's line, from that one on.
  int words_on_line() const;
  double number(std::string_view what);
  double amount(std::string_view what);  // not negative
  int whole(std::string_view what, int least = 1);
  // A line "A B" must not be taken from a file whose lines are "A" or "A B C".
  void expect_line_of(int words, std::string_view what);
  void expect_end();

  // Reads the count and then each instance, with `read_one(*this)`, and returns the one that the options choose.
  template <typename ReadOne>
  auto choose_instance(bool counted, const ReadOne& read_one) {
    const int instances = counted ? whole("the number of instances") : 1;
    const int chosen = chosen_instance(instances);
    for (int k = 1; k < chosen; ++k) read_one(*this);
    auto instance = read_one(*this);
    for (int k = chosen; k < instances; ++k) read_one(*this);
    expect_end();
    return instance;
  }

  // To be called before a model is built.
  void limit_nonzeros(double nonzeros) const;

  // Both point to the last word.
  [[noreturn]] void fail(std::string_view cause) const { file_.fail(word_, cause); }
  void warn(std::string_view remark) const { file_.warn(word_, remark); }

 private:
  [[noreturn]] void expected(std::string_view what) const;
  int chosen_instance(int instances) const;

  const TextFile& file_;
  const ProblemOptions& options_;
  std::string_view rest_;
  std::string_view word_;
};

}  // namespace cleave
