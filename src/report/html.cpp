#include "report/html.h"

#include <fmt/core.h>

namespace cleave {
namespace {

constexpr std::string_view kStyle = R"(
:root { color-scheme: light dark; --page: #f3f5f8; --card: #fff; --text: #1b2432; --soft: #5b6779; --line: #dfe4eb }
@media (prefers-color-scheme: dark) {
  :root { --page: #0f141b; --card: #19202a; --text: #e4e9f0; --soft: #9aa6b6; --line: #2e3947 }
}
.blue { --ink: #2f74e0 } .teal { --ink: #12a5a0 } .orange { --ink: #e8801a } .purple { --ink: #b052d8 }
.grey { --ink: #94a0b2 } .striped { --ink: linear-gradient(90deg, #2f74e0 50%, #12a5a0 50%) }
* { box-sizing: border-box }
body { margin: 0 auto; padding: 24px 16px; max-width: 954px; background: var(--page); color: var(--text);
  font: 15px/1.5 system-ui, sans-serif; font-variant-numeric: tabular-nums }
h1 { margin: 0; font-size: 26px; line-height: 1.25; overflow-wrap: anywhere }
h2 { margin: 0 0 8px; font-size: 17px }
p { margin: 6px 0 12px } p:last-child { margin-bottom: 0 }
.note { margin-top: 10px; color: var(--soft); font-size: 13px }
section, dl div { background: var(--card); border: 1px solid var(--line); border-radius: 10px }
section { margin-top: 16px; padding: 18px 24px 20px }
dl { display: flex; flex-wrap: wrap; gap: 10px; margin: 16px 0 0 }
dl div { flex: 1 1 auto; min-width: 100px; padding: 10px 16px }
dl div:first-child { border-color: var(--ink); box-shadow: inset 5px 0 var(--ink); padding-left: 20px }
dl + p { margin: 12px 0 0 }
dt { color: var(--soft); font-size: 13px } dd { margin: 0; font-size: 20px; font-weight: 600 }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 12px 24px }
figure { margin: 0 } figcaption { margin-top: 8px; font-size: 13px } figcaption b { margin-right: 14px }
img { display: block; width: 100%; aspect-ratio: 4/3; image-rendering: pixelated; outline: 1px solid var(--line) }
.key { display: inline-block; margin-right: 14px; color: var(--soft) }
.key i { display: inline-block; width: 10px; height: 10px; margin-right: 5px; border-radius: 2px; background: var(--ink) }
.chart { display: block; width: 100%; height: 220px; margin: 16px 0 32px; overflow: visible }
.chart text { fill: var(--soft); font-size: 12px } .chart line { stroke: var(--line) }
.chart path { fill: none; stroke: var(--ink); stroke-width: 2; vector-effect: non-scaling-stroke }
.chart circle { fill: var(--ink); stroke: var(--card) }
table { width: 100%; border-collapse: collapse; font-size: 14px }
th, td { padding: 5px 14px 5px 0; text-align: left; vertical-align: baseline } tr > :last-child { padding-right: 0 }
.number { text-align: right; white-space: nowrap }
.bars th { width: 190px; font-weight: 400 } .bars .number { width: 64px; font-weight: 600 }
.bars .detail { width: 170px; color: var(--soft) }
.track { height: 12px; border-radius: 3px; background: var(--page) }
.track div { height: 100%; min-width: 2px; border-radius: 3px; background: var(--ink) }
.solution tr + tr { border-top: 1px solid var(--line) } .solution th { color: var(--soft); font-size: 13px }
.solution td:first-child { width: 130px } .solution .number { width: 1% }
.solution th[colspan] { padding-top: 12px; color: var(--text) }
.value { display: inline-block; margin: 1px 0; padding: 0 6px; border-radius: 4px; background: var(--page);
  font: 12.5px/1.7 ui-monospace, monospace; overflow-wrap: anywhere }
small { color: var(--soft); font-size: 13px }
@media (max-width: 640px) {
  body { padding: 16px 8px } section { padding: 14px } .pair { grid-template-columns: 1fr }
  .bars tr { display: grid; grid-template-columns: 1fr auto auto; gap: 0 10px; padding: 4px 0 }
  .bars tr > *, .bars td.number, .bars td.detail { width: auto; padding: 0 }
  .bars .bar { grid-area: 2 / 1 / 3 / 4 } .bars .detail { grid-area: 1 / 2 }
  .solution td:first-child { width: 64px } th, td { padding-right: 8px }
})";

}  // namespace

std::string escaped(std::string_view text) {
  std::string html;
  for (const char letter : text) {
    if (std::string_view("&<>\"'").find(letter) != std::string_view::npos) {
      html += fmt::format("&#{};", static_cast<int>(letter));
    } else if (static_cast<unsigned char>(letter) < ' ') {
      html += "&#xfffd;";
    } else {
      html += letter;
    }
  }
  return html;
}

std::string page(std::string_view title, std::string_view html) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{0} - Cleave</title>
<style>{1}
</style>
</head>
<body>
<h1><bdi>{0}</bdi></h1>
{2}</body>
</html>
)",
                     escaped(title), kStyle, html);
}

std::string section(std::string_view heading, std::string_view html) {
  return fmt::format("<section>\n<h2>{}</h2>\n{}</section>\n", escaped(heading), html);
}

std::string paragraph(std::string_view text) { return fmt::format("<p>{}</p>\n", escaped(text)); }

std::string note(std::string_view text) { return fmt::format("<p class=\"note\">{}</p>\n", escaped(text)); }

std::string legend_entry(std::string_view color, std::string_view text) {
  return fmt::format(R"(<span class="key {}"><i></i>{}</span>)", color, escaped(text));
}

std::string bar_row(const Bar& bar) {
  const double share = 100 * (bar.to - bar.from);
  return fmt::format(R"(<tr><th>{}</th><td class="bar"><div class="track {}">)"
                     R"(<div style="margin-left:{:.2f}%;width:{:.2f}%"></div></div></td>)"
                     R"(<td class="number">{:.1f}%</td><td class="detail">{}</td></tr>)"
                     "\n",
                     escaped(bar.label), bar.color, 100 * bar.from, share, share, escaped(bar.detail));
}

}  // namespace cleave
