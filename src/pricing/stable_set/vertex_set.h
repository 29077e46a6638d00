// A set of a graph's vertices, as bits. It lives on the stack, and its operations touch only the words in use.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace cleave::stable_set {

class VertexSet {
 public:
  // The searches copy sets at every node, so a larger array would slow them on all graphs.
  static constexpr int kMostVertices = 1024;

  // Empty. Sets that meet in an operation have the same `vertex_count`.
  explicit VertexSet(int vertex_count = 0) : used_((vertex_count + 63) / 64) {}

  static VertexSet all(int vertex_count) {
    VertexSet set(vertex_count);
    for (int v = 0; v < vertex_count; ++v) set.insert(v);
    return set;
  }

  bool contains(int v) const { return (words_[v >> 6] & bit(v)) != 0; }
  void insert(int v) { words_[v >> 6] |= bit(v); }
  void erase(int v) { words_[v >> 6] &= ~bit(v); }

  // The least member, or -1.
  int first() const {
    for (int k = 0; k < used_; ++k) {
      if (words_[k] != 0) return 64 * k + std::countr_zero(words_[k]);
    }
    return -1;
  }
  // The greatest member, or -1.
  int last() const {
    for (int k = used_ - 1; k >= 0; --k) {
      if (words_[k] != 0) return 64 * k + 63 - std::countl_zero(words_[k]);
    }
    return -1;
  }
  bool empty() const { return first() < 0; }

  int size() const {
    int size = 0;
    for (int k = 0; k < used_; ++k) size += std::popcount(words_[k]);
    return size;
  }

  bool intersects(const VertexSet& other) const {
    for (int k = 0; k < used_; ++k) {
      if ((words_[k] & other.words_[k]) != 0) return true;
    }
    return false;
  }

  VertexSet& operator&=(const VertexSet& other) {
    for (int k = 0; k < used_; ++k) words_[k] &= other.words_[k];
    return *this;
  }
  VertexSet& operator|=(const VertexSet& other) {
    for (int k = 0; k < used_; ++k) words_[k] |= other.words_[k];
    return *this;
  }
  VertexSet& operator-=(const VertexSet& other) {
    for (int k = 0; k < used_; ++k) words_[k] &= ~other.words_[k];
    return *this;
  }
  friend VertexSet operator&(VertexSet left, const VertexSet& right) { return left &= right; }
  friend VertexSet operator|(VertexSet left, const VertexSet& right) { return left |= right; }
  friend VertexSet operator-(VertexSet left, const VertexSet& right) { return left -= right; }
  friend bool operator==(const VertexSet&, const VertexSet&) = default;

  // In rising order.
  template <typename Visit>
  void for_each(Visit visit) const {
    for (int k = 0; k < used_; ++k) {
      for (std::uint64_t word = words_[k]; word != 0; word &= word - 1) visit(64 * k + std::countr_zero(word));
    }
  }

 private:
  static std::uint64_t bit(int v) { return std::uint64_t{1} << (v & 63); }

  std::array<std::uint64_t, kMostVertices / 64> words_{};
  int used_;
};

}  // namespace cleave::stable_set
