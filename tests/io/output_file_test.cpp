#include "io/output_file.h"

#include <random>

#include "io/gzip.h"
#include "io/io_fixture.h"

namespace cleave {
namespace {

class OutputFile : public IoFixture {
 protected:
  std::ptrdiff_t files() const { return std::distance(std::filesystem::directory_iterator(folder_.path()), {}); }
};

namespace fs = std::filesystem;

TEST_F(OutputFile, ReplacingAFileKeepsItsLinksAndPermissions) {
  fs::permissions(folder_.write("target", "old"), fs::perms::owner_all);
  fs::create_symlink("target", folder_.path("link"));
  check_writable(folder_.path("link"));
  EXPECT_EQ(folder_.read("target"), "old");
  write_file(folder_.path("link"), "new");
  EXPECT_EQ(folder_.read("target"), "new");
  EXPECT_EQ(fs::status(folder_.path("target")).permissions(), fs::perms::owner_all);
  EXPECT_TRUE(would_replace(folder_.path("link"), folder_.path("./target")));
  EXPECT_EQ(files(), 2);
}

TEST_F(OutputFile, StreamsPiecesOfAnySizePlainOrGzipped) {
  std::mt19937 random(1);
  std::string text(700'000, ' ');
  for (char& c : text) c = static_cast<char>(random());
  const auto in_pieces = [&](std::ostream& stream) {
    for (std::size_t at = 0, size = 1; at < text.size(); at += size, size *= 3) stream << text.substr(at, size);
  };
  write_file(folder_.path("f"), in_pieces);
  write_file(folder_.path("f.gz"), in_pieces);
  EXPECT_TRUE(folder_.read("f") == text);
  EXPECT_TRUE(gunzip(folder_.read("f.gz"), text.size()) == text);
  EXPECT_CONTAINS(error_of([&] { write_file("/dev/full", in_pieces); }), "/dev/full: cannot write: No space left");
}

TEST_F(OutputFile, AWriterThatThrowsLeavesTheOldFileAndNoOther) {
  const auto fail = [](std::ostream& stream) {
    stream << std::string(200'000, 'x');
    throw InputError("gave up");
  };
  EXPECT_EQ(error_of([&] { write_file(folder_.write("f", "old"), fail); }), "gave up");
  EXPECT_EQ(folder_.read("f"), "old");
  EXPECT_EQ(files(), 1);
}

TEST_F(OutputFile, RemovesAbandonedDraftsButNotThoseInUse) {
  const std::string abandoned = folder_.write(".cleave-1-0.tmp", "half");
  folder_.write("notes.tmp", "the user's");
  write_file(folder_.path("f"), [&](std::ostream& stream) {
    check_writable(folder_.path("other"));
    stream << "whole";
  });
  EXPECT_FALSE(fs::exists(abandoned));
  EXPECT_EQ(folder_.read("f"), "whole");
  EXPECT_EQ(files(), 2);
}

TEST_F(OutputFile, KeepsEachDifferentContentOnce) {
  const std::string path = folder_.write("a.b.sol.gz", "first");
  EXPECT_EQ(keep_copy(path), folder_.path("a.b.old.sol.gz"));
  EXPECT_EQ(keep_copy(path), folder_.path("a.b.old.sol.gz"));
  write_file(path, "second");
  EXPECT_EQ(keep_copy(path), folder_.path("a.b.old2.sol.gz"));
  EXPECT_EQ(folder_.read("a.b.old.sol.gz"), "first");
  EXPECT_EQ(keep_copy(folder_.write("bare", "x")), folder_.path("bare.old"));
}

}  // namespace
}  // namespace cleave
