// A picture of few colours, as text that a page can hold.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace cleave {

struct PalettePicture {
  int width = 1;
  int height = 1;
  std::vector<std::uint32_t> palette;  // at most 256 colours, as 0xRRGGBBAA
  std::vector<std::uint8_t> pixels;    // indices into the palette, row by row
};

// "data:image/png;base64,..."
std::string png_data_uri(const PalettePicture& picture);

}  // namespace cleave
