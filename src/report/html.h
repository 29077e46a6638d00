// The pieces that the reports are made of, and their look. Parameters named `html` are markup; all others are text,
// and are escaped here.
#pragma once

#include <string>
#include <string_view>

namespace cleave {

std::string escaped(std::string_view text);

// A whole document. It has no script, and forbids the browser to fetch anything.
std::string page(std::string_view title, std::string_view html);
std::string section(std::string_view heading, std::string_view html);
std::string paragraph(std::string_view text);
std::string note(std::string_view text);

// The colours are blue, teal, orange, purple, grey and striped.
std::string legend_entry(std::string_view color, std::string_view text);

// A row of a <table class="bars">. The bar runs between two fractions of the full width.
struct Bar {
  std::string label;
  std::string color;
  double from = 0;
  double to = 0;
  std::string detail;
};
std::string bar_row(const Bar& bar);

}  // namespace cleave
