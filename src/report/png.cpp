#include "report/png.h"

#include <algorithm>
#include <new>
#include <string_view>

#include <zlib.h>

namespace cleave {
namespace {

std::string big_endian(std::uint32_t number) {
  return {static_cast<char>(number >> 24U), static_cast<char>(number >> 16U), static_cast<char>(number >> 8U),
          static_cast<char>(number)};
}

const Bytef* bytes_of(const std::string& text) { return reinterpret_cast<const Bytef*>(text.data()); }

std::string chunk(const char* type, const std::string& data) {
  const std::string body = type + data;
  return big_endian(data.size()) + body + big_endian(crc32_z(0, bytes_of(body), body.size()));
}

std::string compressed_rows(const PalettePicture& picture) {
  std::string rows;
  for (auto row = picture.pixels.begin(); row != picture.pixels.end(); row += picture.width) {
    rows += '\0';  // no filter
    rows.append(row, row + picture.width);
  }
  uLongf size = compressBound(rows.size());
  std::string packed(size, '\0');
  if (compress(reinterpret_cast<Bytef*>(packed.data()), &size, bytes_of(rows), rows.size()) != Z_OK) {
    throw std::bad_alloc();
  }
  packed.resize(size);
  return packed;
}

std::string base64(std::string_view bytes) {
  constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::size_t taken = std::min<std::size_t>(3, bytes.size() - at);
    std::uint32_t bits = 0;
    for (std::size_t k = 0; k < 3; ++k) bits = bits << 8U | (k < taken ? static_cast<std::uint8_t>(bytes[at + k]) : 0U);
    for (std::size_t k = 0; k < 4; ++k) text += k <= taken ? kDigits[bits >> (18 - 6 * k) & 63U] : '=';
  }
  return text;
}

}  // namespace

std::string png_data_uri(const PalettePicture& picture) {
  std::string colors;
  std::string opacities;
  for (const std::uint32_t color : picture.palette) {
    colors += big_endian(color).substr(0, 3);
    opacities += static_cast<char>(color);
  }
  const std::string eight_bit_palette{8, 3, 0, 0, 0};
  const std::string png =
      "\x89PNG\r\n\x1a\n" + chunk("IHDR", big_endian(picture.width) + big_endian(picture.height) + eight_bit_palette) +
      chunk("PLTE", colors) + chunk("tRNS", opacities) + chunk("IDAT", compressed_rows(picture)) + chunk("IEND", "");
  return "data:image/png;base64," + base64(png);
}

}  // namespace cleave
