// GCG's .jdec format: JSON that lists the master's rows and each block's.
#include <algorithm>
#include <cstddef>
#include <iterator>

#include <nlohmann/json.hpp>

#include "io/decomposition_readers.h"
#include "io/text.h"

namespace cleave {
namespace {

// Feeds the JSON parser, which has no other cheap way to be stopped.
struct WatchedPosition {
  // NOLINTBEGIN(readability-identifier-naming)
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;
  // NOLINTEND(readability-identifier-naming)

  const char& operator*() const { return *at; }
  WatchedPosition& operator++() {
    file->step();
    ++at;
    return *this;
  }
  bool operator==(const WatchedPosition&) const = default;

  const TextFile* file;
  const char* at;
};

class JdecReader {
 public:
  JdecReader(const TextFile& file, BlockList& blocks) : file_(file), blocks_(blocks) {}

  void read(const nlohmann::json& root) {
    if (root.contains("version") && root["version"] != 1)
      file_.fail(locate("version"), "only version 1 of .jdec is known");
    const nlohmann::json& decomposition = member(root, "decomposition", nlohmann::json::value_t::object);
    presolved_ = decomposition.contains("presolved") && decomposition["presolved"] == true;
    if (presolved_)
      file_.warn(locate("presolved"), "this file describes a presolved model; the names that match are used");
    if (decomposition.contains("master_constraints")) read_rows(decomposition, "master_constraints", kInMaster);
    int position = 0;
    for (const nlohmann::json& block : member(decomposition, "blocks", nlohmann::json::value_t::array)) {
      const bool numbered =
          block.contains("index") && block["index"].is_number_unsigned() && block["index"] < kMaxFileBytes;
      const int index = numbered ? block["index"].get<int>() : position;
      blocks_.open_block(index);
      if (blocks_.block_count() != ++position)
        file_.fail(locate("index"), "two blocks have the index " + std::to_string(index));
      read_rows(block, "constraints", index);
    }
  }

 private:
  // The parsed document keeps no positions, so a message points to the first place that has the string.
  std::string_view locate(std::string_view string) const {
    const std::size_t at = file_.text().find('"' + std::string(string) + '"');
    return file_.text().substr(at == std::string_view::npos ? 0 : at);
  }

  const nlohmann::json& member(const nlohmann::json& object, const char* key, nlohmann::json::value_t type) const {
    if (object.contains(key) && object[key].type() == type) return object[key];
    file_.fail(locate(key), std::string("expected an ") + nlohmann::json(type).type_name() + " called " + quote(key));
  }

  void read_rows(const nlohmann::json& object, const char* key, int place) {
    for (const nlohmann::json& entry : member(object, key, nlohmann::json::value_t::array)) {
      if (!entry.is_string()) file_.fail(locate(key), quote(key) + " must hold the names of rows");
      file_.step();
      const auto& name = entry.get_ref<const std::string&>();
      const int row = blocks_.rows().find(name);
      if (row == kNoName && !presolved_) blocks_.fail_unknown_row(name, locate(name));
      if (row != kNoName) blocks_.place_row(row, place, blocks_.conflicts(row, place) ? locate(name) : file_.text());
    }
  }

  const TextFile& file_;
  BlockList& blocks_;
  bool presolved_ = false;
};

}  // namespace

void read_jdec(const TextFile& file, BlockList& blocks) {
  const std::string_view text = file.text();
  try {
    JdecReader(file, blocks)
        .read(nlohmann::json::parse(WatchedPosition{&file, text.data()},
                                    WatchedPosition{&file, text.data() + text.size()}));
  } catch (const nlohmann::json::parse_error& error) {
    const std::string_view message = error.what();
    const std::string_view cause = message.substr(message.find(": "));
    file.fail(text.substr(std::min(error.byte - 1, text.size())),
              "invalid JSON" + std::string(cause.substr(0, cause.find("; last read"))));
  } catch (const nlohmann::json::exception& error) {
    file.fail(text, std::string("invalid JSON: ") + error.what());
  }
}

}  // namespace cleave
