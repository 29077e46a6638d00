#include "io/gzip.h"

#include <algorithm>
#include <memory>
#include <new>

#include <fmt/core.h>
#define ZLIB_CONST
#include <zlib.h>

#include "cleave/error.h"

namespace cleave {
namespace {

constexpr int kGzipWindowBits = MAX_WBITS + 16;
constexpr std::size_t kChunkBytes = 1U << 18U;

// Closes the stream that it points to.
using StreamGuard = std::unique_ptr<z_stream, int (*)(z_stream*)>;

// What the trailer says. It is wrong in a file that is cut short, has several members or unpacks to over 4 GiB.
std::size_t stated_size(std::string_view bytes) {
  std::size_t size = 0;
  for (std::size_t k = 1; k <= 4 && k <= bytes.size(); ++k) {
    size = (size << 8U) | static_cast<unsigned char>(bytes[bytes.size() - k]);
  }
  return size;
}

// Lets zlib take what it can from `input` and append one chunk to `output`. Returns its status.
int pump(z_stream& stream, int (*step)(z_stream*, int), int flush, std::string_view& input, std::string& output) {
  const std::size_t used = output.size();
  output.resize(used + kChunkBytes);
  stream.next_in = reinterpret_cast<const Bytef*>(input.data());
  stream.avail_in = static_cast<uInt>(std::min(input.size(), kChunkBytes));
  stream.next_out = reinterpret_cast<Bytef*>(output.data() + used);
  stream.avail_out = kChunkBytes;
  const int status = step(&stream, flush);
  if (status == Z_MEM_ERROR) throw std::bad_alloc();
  input.remove_prefix(reinterpret_cast<const char*>(stream.next_in) - input.data());
  output.resize(output.size() - stream.avail_out);
  return status;
}

// Returns the text's size. Appends the text to `text` if `keep` is set, and otherwise uses that as a buffer.
std::size_t unpack(std::string_view bytes, std::size_t max_bytes, const ReadingWatch& watch, bool keep,
                   std::string& text) {
  z_stream stream{};
  if (inflateInit2(&stream, kGzipWindowBits) != Z_OK) throw std::bad_alloc();
  const StreamGuard guard(&stream, inflateEnd);
  for (std::size_t size = 0;; watch.check()) {
    const int status = pump(stream, inflate, Z_NO_FLUSH, bytes, text);
    size += kChunkBytes - stream.avail_out;
    if (!keep) text.clear();
    if (size > max_bytes) throw InputError(fmt::format("it unpacks to more than the limit of {} bytes", max_bytes));
    if (status == Z_STREAM_END) {
      if (!is_gzip(bytes)) return size;
      inflateReset(&stream);  // another member follows
    } else if (status != Z_OK) {
      throw InputError(status == Z_BUF_ERROR ? "its gzip data are cut short" : "its gzip data are damaged");
    }
  }
}

}  // namespace

std::string gunzip(std::string_view bytes, std::size_t max_bytes, const ReadingWatch& watch) {
  constexpr std::size_t kUsualRatio = 50;  // or less
  std::string text;
  std::size_t size = stated_size(bytes);
  // An odd size is checked by a dry run, so that a file beyond the limit is refused without filling the memory.
  if (size < bytes.size() || size > std::min(max_bytes, kUsualRatio * bytes.size())) {
    size = unpack(bytes, max_bytes, watch, false, text);
  }
  text.reserve(size + kChunkBytes);
  unpack(bytes, max_bytes, watch, true, text);
  return text;
}

struct GzipPacker::Stream {
  z_stream zlib{};
};

GzipPacker::GzipPacker() : stream_(std::make_unique<Stream>()) {
  constexpr int kMemoryLevel = 8;
  const int status = deflateInit2(&stream_->zlib, Z_DEFAULT_COMPRESSION, Z_DEFLATED, kGzipWindowBits, kMemoryLevel,
                                  Z_DEFAULT_STRATEGY);
  if (status != Z_OK) throw std::bad_alloc();
}

GzipPacker::~GzipPacker() { deflateEnd(&stream_->zlib); }

std::string GzipPacker::pack(std::string_view piece, bool last) {
  std::string bytes;
  while (!piece.empty()) pump(stream_->zlib, deflate, Z_NO_FLUSH, piece, bytes);
  while (last && pump(stream_->zlib, deflate, Z_FINISH, piece, bytes) != Z_STREAM_END) {
  }
  return bytes;
}

}  // namespace cleave
