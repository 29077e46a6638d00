// The lines are drawn in a stretched square, and labels and dots at percentages, so that the chart takes any width
// while its text keeps its size.
#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include <fmt/core.h>

#include "report/html.h"
#include "report/sections.h"
#include "report/wording.h"

namespace cleave {
namespace {

struct Point {
  double seconds = 0;
  double value = 0;
};
using Series = std::vector<Point>;

// The moments at which a figure changed.
Series changes(const Result& result, std::optional<double> Progress::*figure, std::optional<double> last) {
  Series series;
  const auto add = [&](double seconds, std::optional<double> value) {
    if (!value || !std::isfinite(*value)) return;
    if (series.empty() || series.back().value != *value) series.push_back({seconds, *value});
  };
  if (!last) return series;
  for (const Progress& progress : result.history) add(std::min(progress.seconds, result.seconds), progress.*figure);
  add(result.seconds, last);
  return series;
}

struct Scale {
  double low = 0;
  double high = 1;

  double percent(double value) const { return 100 * (value - low) / (high - low); }

  // Round numbers, which divide the scale into at most `parts`.
  std::vector<double> ticks(int parts) const {
    const double least_step = (high - low) / parts;
    const double power = std::pow(10.0, std::floor(std::log10(least_step)));
    const double step = power * (least_step <= 2 * power ? 2 : least_step <= 5 * power ? 5 : 10);
    std::vector<double> values;
    for (int k = 0; k <= parts; ++k) {
      const double value = (std::ceil(low / step) + k) * step;
      if (value <= high) values.push_back(value);
    }
    return values;
  }
};

// The first values are often so far off that they would flatten all the rest, and are then left outside.
Scale value_scale(const Series& incumbent, const Series& bound) {
  const double anchor = (incumbent.empty() ? bound : incumbent).back().value;
  const double least_width = 1e-7 * std::max(std::abs(anchor), 1e-30);
  std::vector<double> distances;
  for (const Series* series : {&incumbent, &bound}) {
    for (const Point& point : *series) {
      if (std::abs(point.value - anchor) > least_width) distances.push_back(std::abs(point.value - anchor));
    }
  }
  std::ranges::sort(distances);
  const double reach = distances.empty() ? kInfinity : 20 * distances[distances.size() / 2];
  Scale scale{anchor, anchor};
  for (const Series* series : {&incumbent, &bound}) {
    for (const Point& point : *series) {
      if (std::abs(point.value - anchor) > reach && &point != &series->back()) continue;
      scale = {std::min(scale.low, point.value), std::max(scale.high, point.value)};
    }
  }
  const double margin = distances.empty() ? std::max(1.0, 0.01 * std::abs(anchor)) : 0.08 * (scale.high - scale.low);
  return {scale.low - margin, scale.high + margin};
}

std::string steps(const Series& series, const Scale& time, const Scale& values, const char* color) {
  if (series.empty()) return "";
  std::string path;
  for (const auto& [seconds, value] : series) {
    const double x = time.percent(seconds);
    const double y = std::clamp(100 - values.percent(value), -5.0, 105.0);
    path += path.empty() ? fmt::format("M{:.2f} {:.2f}", x, y) : fmt::format("H{:.2f}V{:.2f}", x, y);
  }
  return fmt::format(R"(<path class="{}" d="{}H100"/>)", color, path);
}

bool is_inside(const Point& point, const Scale& values) {
  return point.value >= values.low && point.value <= values.high;
}

std::string dots(const Series& series, const Scale& time, const Scale& values, const char* color, int radius) {
  std::string svg;
  for (const Point& point : series) {
    if (!is_inside(point, values)) continue;
    svg += fmt::format(R"(<circle class="{}" cx="{:.2f}%" cy="{:.2f}%" r="{}"><title>{} at {:.3f} s</title></circle>)",
                       color, time.percent(point.seconds), 100 - values.percent(point.value), radius,
                       value_text(point.value, 10), point.seconds);
  }
  return svg;
}

std::string chart(const Series& incumbent, const Series& bound, const Scale& time, const Scale& values) {
  std::string svg;
  std::size_t longest_label = 0;
  for (const double tick : values.ticks(7)) {
    const std::string label = value_text(tick, 10);
    longest_label = std::max(longest_label, label.size());
    svg += fmt::format(R"(<line x2="100%" y1="{0:.2f}%" y2="{0:.2f}%"/>)"
                       R"(<text x="-8" y="{0:.2f}%" dy="4" text-anchor="end">{1}</text>)",
                       100 - values.percent(tick), label);
  }
  for (const double tick : time.ticks(5)) {
    svg += fmt::format(R"(<line y2="100%" x1="{0:.2f}%" x2="{0:.2f}%"/>)"
                       R"(<text x="{0:.2f}%" y="100%" dy="18" text-anchor="middle">{1}</text>)",
                       time.percent(tick),
                       time.high < 1 ? value_text(1000 * tick, 6) + " ms" : value_text(tick, 6) + " s");
  }
  svg += R"(<svg viewBox="0 0 100 100" preserveAspectRatio="none">)" + steps(bound, time, values, "blue") +
         steps(incumbent, time, values, "orange") + "</svg>";
  if (!bound.empty()) svg += dots({bound.back()}, time, values, "blue", 6);
  svg += dots(incumbent, time, values, "orange", 4);
  return fmt::format(R"(<div style="padding:0 12px 0 {}px">)"
                     R"(<svg class="chart" role="img" aria-label="Incumbent and bound over time">{}</svg></div>)",
                     8 * longest_label + 10, svg);
}

}  // namespace

std::string history_section(const Result& result) {
  const Series incumbent = changes(result, &Progress::objective, result.objective);
  const Series bound = changes(result, &Progress::bound, result.bound);
  if (incumbent.empty() && bound.empty()) return "";
  const Scale values = value_scale(incumbent, bound);
  std::string legend;
  if (!incumbent.empty()) legend += legend_entry("orange", "best solution");
  if (!bound.empty()) legend += legend_entry("blue", "proven bound");
  const auto starts_outside = [&](const Series& series) { return !series.empty() && !is_inside(series[0], values); };
  if (starts_outside(incumbent) || starts_outside(bound))
    legend += "<small>The first values are off the scale.</small>";
  return section("Progress", fmt::format("<figure>{}<figcaption>{}</figcaption></figure>\n",
                                         chart(incumbent, bound, {0, std::max(result.seconds, 1e-3)}, values), legend));
}

}  // namespace cleave
