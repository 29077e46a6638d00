// The gzip format, from memory to memory.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "io/reading_watch.h"

namespace cleave {

inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

// Throws InputError if the data are damaged or unpack to more than `max_bytes`.
std::string gunzip(std::string_view bytes, std::size_t max_bytes, const ReadingWatch& watch = ReadingWatch());

// Packs a text that comes in pieces.
class GzipPacker {
 public:
  GzipPacker();
  ~GzipPacker();

  // Returns the packed bytes that are ready, which after the last piece are all that remain.
  std::string pack(std::string_view piece, bool last);

 private:
  struct Stream;
  std::unique_ptr<Stream> stream_;
};

inline std::string gzip(std::string_view text) { return GzipPacker().pack(text, true); }

}  // namespace cleave
