#include "checkpoint/checkpoint.h"

#include <array>
#include <charconv>
#include <functional>
#include <streambuf>
#include <utility>

#include <fmt/core.h>
#include <zlib.h>

#include "checkpoint/bytes.h"
#include "checkpoint/records.h"
#include "cleave/error.h"
#include "io/gzip.h"
#include "io/input_file.h"
#include "io/output_file.h"

namespace cleave {
namespace {

constexpr std::string_view kSignature = "cleave checkpoint ";
constexpr int kFormat = 1;
constexpr std::size_t kMostBytes = 8'000'000'000;

// The length and the CRC-32 of some bytes.
struct Digest {
  std::uint64_t size = 0;
  std::uint32_t checksum = 0;

  void append(const Digest& more) {
    checksum = crc32_combine(checksum, more.checksum, static_cast<z_off_t>(more.size));
    size += more.size;
  }
};

Digest digest_of(std::string_view bytes) {
  return {bytes.size(),
          static_cast<std::uint32_t>(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()))};
}

// Keeps nothing of what is written to it but the digest.
class DigestBuffer final : public std::streambuf {
 public:
  DigestBuffer() { setp(buffer_.begin(), buffer_.end()); }

  Digest digest() {
    digest_.append(digest_of(std::string_view(pbase(), pptr())));
    setp(buffer_.begin(), buffer_.end());
    return digest_;
  }

 private:
  int_type overflow(int_type next) override {
    digest();
    return traits_type::eq_int_type(next, traits_type::eof()) ? 0 : sputc(traits_type::to_char_type(next));
  }

  std::array<char, 1U << 16U> buffer_{};
  Digest digest_;
};

Digest digest_of(const std::function<void(std::ostream&)>& write) {
  DigestBuffer buffer;
  std::ostream stream(&buffer);
  write(stream);
  return buffer.digest();
}

std::string first_line(const Digest& payload) {
  return fmt::format("{}{} {} {:08x}\n", kSignature, kFormat, payload.size, payload.checksum);
}

// The payload is the findings, then the setup's bytes and the frontier's as two strings, which are empty without a
// tree.
Checkpoint read_format1(std::string_view payload) {
  format1::Findings findings;
  std::string setup_bytes, frontier_bytes;
  from_bytes(payload, findings, setup_bytes, frontier_bytes);
  Checkpoint checkpoint{from_record(std::move(findings))};
  if (setup_bytes.empty()) return checkpoint;
  format1::Setup setup;
  from_bytes(setup_bytes, setup);
  format1::Frontier frontier;
  from_bytes(frontier_bytes, frontier);
  checkpoint.tree = {from_record(std::move(setup)), from_record(std::move(frontier))};
  return checkpoint;
}

std::string_view payload_of(std::string_view bytes) {
  int format = 0;
  if (bytes.starts_with(kSignature)) std::from_chars(bytes.data() + kSignature.size(), &bytes.back() + 1, format);
  if (format <= 0) throw InputError("this is not a checkpoint of Cleave");
  if (format > kFormat) throw InputError(fmt::format("a checkpoint of format {} needs a newer Cleave", format));
  const std::string_view payload = bytes.substr(bytes.find('\n') + 1);
  if (bytes.substr(0, bytes.size() - payload.size()) != first_line(digest_of(payload))) {
    throw InputError("the checkpoint is damaged or cut short");
  }
  return payload;
}

void check_fit(const Findings& findings, const Model& model, const Options& options) {
  if (findings.fingerprint != fingerprint_of(model)) {
    throw InputError("the checkpoint belongs to another model; each number and the order of all must be the same");
  }
  if (findings.tolerances == tolerances_of(options)) return;
  std::string settings;
  for (const auto& [name, value] : findings.tolerances) settings += fmt::format(" {}={}", name, value);
  throw InputError("the checkpoint holds only under the tolerances that it was made with:" +
                   (settings.empty() ? " the defaults" : settings));
}

}  // namespace

std::uint32_t fingerprint_of(const Model& model) {
  return digest_of([&](std::ostream& stream) { write_records(stream, to_record(model)); }).checksum;
}

std::map<std::string, std::string> tolerances_of(const Options& options) {
  std::map<std::string, std::string> tolerances = options.settings;
  std::erase_if(tolerances, [](const auto& setting) { return !setting.first.starts_with("tolerance."); });
  return tolerances;
}

void write_checkpoint(const std::string& path, const Findings& findings, const SavedTree* tree) {
  const auto write_setup = [&](std::ostream& stream) {
    if (tree != nullptr) write_records(stream, to_record(tree->setup));
  };
  const Digest setup = digest_of(write_setup);
  const std::string head = to_bytes(to_record(findings), setup.size);
  // Without the byte that only the start of the payload has.
  const std::string tail = to_bytes(tree != nullptr ? to_bytes(to_record(tree->frontier)) : "").substr(1);
  Digest payload = digest_of(head);
  payload.append(setup);
  payload.append(digest_of(tail));
  write_file(path, [&](std::ostream& stream) {
    stream << first_line(payload) << head;
    write_setup(stream);
    stream << tail;
  });
}

bool is_checkpoint_of(const std::string& path, std::uint32_t fingerprint) {
  constexpr unsigned kHeadBytes = 100;
  std::string head(kHeadBytes, '\0');
  gzFile file = gzopen(path.c_str(), "rb");  // it reads a plain file too
  if (file == nullptr) return false;
  gzread(file, head.data(), kHeadBytes);
  gzclose(file);
  // The fingerprint opens the payload.
  return head.starts_with(fmt::format("{}{} ", kSignature, kFormat)) &&
         head.substr(head.find('\n') + 1).starts_with(to_bytes(fingerprint));
}

Checkpoint read_checkpoint(const std::string& path, const Model& model, const Options& options) {
  std::string bytes = read_bytes(path, kMostBytes, ReadingWatch());
  try {
    if (is_gzip(bytes)) bytes = gunzip(bytes, kMostBytes);
    Checkpoint checkpoint = read_format1(payload_of(bytes));
    check_fit(checkpoint.findings, model, options);
    return checkpoint;
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", path, error.what()));
  }
}

}  // namespace cleave
