#include "report/matrix_picture.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "model/sparse.h"
#include "report/html.h"
#include "report/png.h"

namespace cleave {
namespace {

constexpr int kMostWidth = 424;  // the size at which a wide page shows it
constexpr int kMostHeight = 318;

// Where two meet in a pixel, the later wins. The colours suit light and dark pages, and match the style sheet's.
enum Ink : std::uint8_t { kNoInk, kPlain, kEvenBlock, kOddBlock, kLinking, kMaster, kInkCount };
constexpr std::array<std::uint32_t, kInkCount> kColors{0, 0x64748b, 0x2f74e0, 0x12a5a0, 0xb052d8, 0xe8801a};
// The first is for a pixel without non-zeros.
constexpr std::array<std::uint32_t, 5> kOpacities{36, 130, 175, 225, 255};

Ink ink_of(int row_block, int variable_block) {
  if (row_block == BlockLayout::kMaster) return kMaster;
  if (variable_block == BlockLayout::kLinking) return kLinking;
  if (variable_block != row_block) return kNoInk;
  return row_block % 2 == 0 ? kEvenBlock : kOddBlock;
}

// The rows or the variables, spread over the pixels of one side.
struct Axis {
  // In the order of their keys.
  template <typename Key>
  Axis(int size, int most_pixels, const Key& key) : pixel_of(size), shown(std::min(size, most_pixels)) {
    std::vector<int> order(size);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, key);
    for (std::int64_t position = size - 1; position >= 0; --position) {
      pixel_of[order[position]] = static_cast<int>(position * count(shown) / size);
      shown[pixel_of[order[position]]] = order[position];
    }
  }

  std::vector<int> pixel_of;
  std::vector<int> shown;  // for each pixel, the first that falls on it
};

// Shades each pixel by its non-zeros against the mean of its ink, so that a dense master does not make blocks faint.
void shade(const std::vector<int>& nonzeros, PalettePicture& picture) {
  std::array<double, kInkCount> total{};
  std::array<double, kInkCount> used{};
  for (int p = 0; p < count(nonzeros); ++p) {
    total[picture.pixels[p]] += nonzeros[p];
    used[picture.pixels[p]] += nonzeros[p] > 0 ? 1 : 0;
  }
  for (int p = 0; p < count(nonzeros); ++p) {
    const int ink = picture.pixels[p];
    const int level =
        nonzeros[p] == 0 ? 0 : 1 + static_cast<int>(std::min(3.0, 2.5 * nonzeros[p] * used[ink] / total[ink]));
    picture.pixels[p] = static_cast<std::uint8_t>(ink * count(kOpacities) + level);
  }
  for (const std::uint32_t color : kColors) {
    for (const std::uint32_t opacity : kOpacities) picture.palette.push_back(color == 0 ? 0 : color << 8U | opacity);
  }
}

// Without a layout, all is drawn in one ink.
std::string figure(const Model& model, const Axis& rows, const Axis& columns, const BlockLayout* layout,
                   const std::string& caption) {
  const auto ink_at = [&](int i, int j) { return ink_of(layout->of_row[i], layout->of_variable[j]); };
  PalettePicture picture{count(columns.shown), count(rows.shown)};
  for (const int i : rows.shown) {
    for (const int j : columns.shown) picture.pixels.push_back(layout == nullptr ? kNoInk : ink_at(i, j));
  }
  std::vector<int> nonzeros(picture.pixels.size());
  for (int i = 0; i < count(model.rows); ++i) {
    for (const auto& [j, value] : model.rows[i].terms) {
      if (value == 0) continue;
      const int p = rows.pixel_of[i] * picture.width + columns.pixel_of[j];
      const std::uint8_t ink = layout == nullptr ? kPlain : ink_at(i, j);
      picture.pixels[p] = nonzeros[p]++ == 0 ? ink : std::max(picture.pixels[p], ink);
    }
  }
  shade(nonzeros, picture);
  return fmt::format(R"(<figure><img alt="The matrix's non-zeros" src="{}"><figcaption>{}</figcaption></figure>)",
                     png_data_uri(picture), caption);
}

}  // namespace

std::string matrix_as_read(const Model& model) {
  const auto unchanged = [](int index) { return index; };
  return figure(model, Axis(count(model.rows), kMostHeight, unchanged),
                Axis(count(model.variables), kMostWidth, unchanged), nullptr, "<b>As read</b>");
}

std::string matrix_in_blocks(const Model& model, const BlockLayout& layout) {
  // Within a block the variables follow the master's rows, which brings out the pattern that the blocks share.
  std::vector<std::pair<int, int>> keys;
  keys.reserve(model.variables.size());
  for (const int b : layout.of_variable) keys.emplace_back(b == BlockLayout::kMaster ? layout.block_count : b, -1);
  for (int i = count(model.rows) - 1; i >= 0; --i) {
    if (layout.of_row[i] != BlockLayout::kMaster) continue;
    for (const Term& term : model.rows[i].terms) keys[term.index].second = i;
  }
  const auto has = [](const std::vector<int>& places, int place) { return std::ranges::count(places, place) > 0; };
  const std::string caption =
      "<b>In blocks</b>" + (has(layout.of_row, BlockLayout::kMaster) ? legend_entry("orange", "master rows") : "") +
      legend_entry("striped", "blocks") +
      (has(layout.of_variable, BlockLayout::kLinking) ? legend_entry("purple", "linking variables") : "");
  return figure(model, Axis(count(model.rows), kMostHeight, [&](int i) { return layout.of_row[i]; }),
                Axis(count(model.variables), kMostWidth, [&](int j) { return keys[j]; }), &layout, caption);
}

}  // namespace cleave
