// Builds and queries CompactArray, which stores the Lyndon array as a string of 2n + 1 bits. A
// position is an index into the text, and a place is an index into that bit string.
//
// Let nss(i) and pss(i) be the starts of the next and the previous smaller suffix of position i.
// Let depth[i] be the number of Lyndon factors of the suffix at i, so that
//
//   depth[n] = 0  and  depth[i] = depth[nss(i)] + 1.
//
// Then nss(i) is the next position with a smaller depth, and pss(i) is the last position before i
// whose depth is no greater. The depth falls by at most 1 from one position to the next, so
// 2i + depth[i] is strictly increasing, and ends at 2n. The bit string has a 1 at each place
// 2i + depth[i], called the 1 of position i. The excess (0s minus 1s) before that 1 is depth[i].
//
// The bits are balanced parentheses, as in Bille et al., "Space Efficient Construction of Lyndon
// Arrays in Linear Time", but of the tree of next smaller suffixes. With that tree, the bits for a
// block (an interval) of the text follow from that block of the Lyndon array and from the Lyndon
// factors after the block, which engine/outline.hpp supplies. So blocks are written in parallel.
#include "lyndon/compact.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <stdexcept>
#include <vector>

#include "lib/array/compact/parentheses.hpp"
#include "lib/array/engine/engine.hpp"
#include "lib/core/index.hpp"

namespace lyndon {
namespace {

constexpr std::size_t kGroup = 16;

// Returns a mask with bit (2k + depths[k]) % 64 set for each k < kGroup. Looking the bit up in a
// table takes fewer instructions than a shift.
template <class Index>
std::uint64_t bits_of_group(const Index* depths) {
  static constexpr auto kBits = [] {
    std::array<std::uint64_t, 256 + 2 * kGroup> bits{};
    for (std::size_t place = 0; place < bits.size(); ++place) {
      bits[place] = std::uint64_t{1} << place % 64;
    }
    return bits;
  }();
  std::uint64_t bits = 0;
#pragma GCC unroll 16
  for (std::size_t k = 0; k < kGroup; ++k) bits |= (&kBits[2 * k])[depths[k] % 256];
  return bits;
}

class ParenthesesWriter {
 public:
  ParenthesesWriter(const engine::Outline& outline, std::span<std::uint64_t> words)
      : outline_(outline), words_(words), node_depths_{0}, first_words_(outline.block_count()) {
    for (const engine::Outline::Node& node : outline.nodes()) {
      const std::size_t end = node.below == 0
                                  ? outline.text().size()
                                  : outline.nodes()[node.below - 1].suffix.start + node.below_step;
      node_depths_.push_back(node_depths_[node.below] - node.below_step +
                             (end - node.suffix.start) / node.length);
    }
  }

  void write(Team& team) {
    const std::size_t n = outline_.text().size();
    std::fill(words_.begin() + static_cast<std::ptrdiff_t>(2 * n / 64), words_.end(), 0);
    with_index_type(n, [&]<class Index>(Index) {
      team.for_each(outline_.block_count(), [&](std::size_t block) { write_block<Index>(block); });
    });
    for (const Word& word : first_words_) words_[word.number] |= word.bits;
    words_[2 * n / 64] |= std::uint64_t{1} << 2 * n % 64;
  }

 private:
  struct Word {
    std::size_t number;
    std::uint64_t bits;
  };

  template <class Index>
  [[gnu::noinline]] void write_block(std::size_t block) {
    const std::span<Index> depths = engine::lengths_of<Index>(outline_, block);
    const Interval positions = outline_.positions(block);
    const std::size_t after = node_depths_[outline_.stack_after(block).top_node()];
    lengths_to_depths(block, depths);

    std::uint64_t* const words = words_.data();
    Word word{(2 * positions.end + after) / 64, 0};
    const auto place_of = [&](std::size_t i) { return 2 * (positions.start + i) + depths[i]; };
    const auto add = [&](std::size_t number, std::uint64_t bits) {
      for (; word.number > number; word.bits = 0) words[word.number--] = word.bits;
      word.bits |= bits;
    };
    // Sets the 1s from right to left, for a group of kGroup positions at a time. The 1s of a group
    // nearly always lie within 64 consecutive places. They are then set in one mask, at their
    // places modulo 64, and the mask is split between the 64-bit word being filled and the one
    // before it, with no branch. Any other group is written a bit at a time. So is a group that
    // reaches `shared_word`, the 64-bit word where the previous block may have 1s too.
    const std::size_t shared_word = place_of(0) / 64;
    for (std::size_t end = depths.size(); end > 0;) {
      const std::size_t start = (end - 1) / kGroup * kGroup;
      const std::size_t low = place_of(start);
      if (end - start == kGroup && place_of(end - 1) - low < 64 && word.number - low / 64 < 2 &&
          low / 64 > shared_word) {
        const std::uint64_t turned =
            std::rotl(bits_of_group(&depths[start]), static_cast<int>(2 * start % 64));
        const std::uint64_t lower = turned & UINT64_MAX << low % 64;
        const std::uint64_t stays = word.number == low / 64 ? UINT64_MAX : 0;
        words[word.number] = word.bits | (turned ^ lower);
        word = {low / 64, (word.bits & stays) | lower};
        end = start;
      }
      for (; end > start; --end) {
        add(place_of(end - 1) / 64, std::uint64_t{1} << place_of(end - 1) % 64);
      }
    }
    first_words_[block] = word;
    if (block == 0) std::fill_n(words, word.number + 1, 0);
  }

  template <class Index>
  [[gnu::noinline]] void lengths_to_depths(std::size_t block, const std::span<Index> cells) const {
    const std::size_t first = outline_.positions(block).start;
    engine::Outline::Stack outer = outline_.stack_after(block);
    std::size_t beyond = 0;  // the last value of `next` that lay past the block
    Index depth_beyond = 0;
#pragma GCC unroll 4
    for (std::size_t after = cells.size(); after > 0; --after) {
      const std::size_t i = after - 1;
      const std::size_t next = i + cells[i];
      if (next < cells.size()) [[likely]] {
        cells[i] = cells[next] + 1;
        continue;
      }
      if (next != beyond) {
        beyond = next;
        depth_beyond = static_cast<Index>(depth_of_node(outer, first + next));
      }
      cells[i] = depth_beyond + 1;
    }
  }

  // `stack` holds the Lyndon factors of the text after a block, and one of them begins at `start`.
  // Pops the factors before that one, and returns depth[start].
  [[gnu::noinline]] std::size_t depth_of_node(engine::Outline::Stack& stack,
                                              std::size_t start) const {
    while (stack.top().start < start) stack.pop();
    return node_depths_[stack.top_node()] - stack.top_step();
  }

  const engine::Outline& outline_;
  std::span<std::uint64_t> words_;
  std::vector<std::size_t> node_depths_;
  // For each block, its bits in the 64-bit word that holds its first 1. The previous block may have
  // 1s in the same 64-bit word, so `write` merges these bits in after all blocks are done.
  std::vector<Word> first_words_;
};

}  // namespace

class CompactArray::State {
 public:
  State(Text text, const Order& order, Team& team) : size_(text.size()), bits_(2 * size_ + 1) {
    const engine::Outline outline(OrderedText(text, order), team);
    ParenthesesWriter(outline, bits_.words()).write(team);
    bits_.make_index(team);
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t bytes() const { return sizeof *this + bits_.bytes(); }

  // Going right from the 1 of position i, the excess first comes down to depth[i] - 2 just after
  // the 1 of nss(i). Since depth[nss(i)] = depth[i] - 1, that place is 2 nss(i) + depth[i].
  [[nodiscard]] std::size_t nss(std::size_t i) const {
    const std::size_t depth = depth_at(i);
    return (bits_.forward_search(2 * i + depth, static_cast<compact::Excess>(depth), 2) - depth) /
           2;
  }

  // Going left from the 1 of position i, the excess first comes down to depth[i] - 1 among the 0s
  // that follow the 1 of pss(i). So the number of 1s before that place is pss(i) + 1. If there is
  // no pss(i), the place lies before the first 1, and the result wraps round to kNone.
  [[nodiscard]] std::size_t pss(std::size_t i) const {
    const std::size_t depth = depth_at(i);
    const std::size_t place =
        bits_.backward_search(2 * i + depth, static_cast<compact::Excess>(depth), 1);
    return (place + 1 - depth) / 2 - 1;
  }

 private:
  [[nodiscard]] std::size_t depth_at(std::size_t i) const {
    if (i >= size_) throw std::invalid_argument("no such position");
    return bits_.select_one(i) - 2 * i;
  }

  std::size_t size_;
  compact::Parentheses bits_;
};

CompactArray::CompactArray(Text text, const Order& order, unsigned threads) {
  Team team(threads);
  state_ = std::make_unique<State>(text, order, team);
}

CompactArray::CompactArray(Text text, const Order& order, Team& team)
    : state_(std::make_unique<State>(text, order, team)) {}
CompactArray::~CompactArray() = default;
CompactArray::CompactArray(CompactArray&&) noexcept = default;
CompactArray& CompactArray::operator=(CompactArray&&) noexcept = default;

std::size_t CompactArray::size() const { return state_->size(); }
std::size_t CompactArray::bytes() const { return state_->bytes(); }
std::size_t CompactArray::length(std::size_t i) const { return state_->nss(i) - i; }
std::size_t CompactArray::nss(std::size_t i) const { return state_->nss(i); }
std::size_t CompactArray::pss(std::size_t i) const { return state_->pss(i); }

}  // namespace lyndon
