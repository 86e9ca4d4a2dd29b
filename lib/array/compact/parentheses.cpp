#include "lib/array/compact/parentheses.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

namespace lyndon::compact {
namespace {

// How the excess changes over the eight bits of a byte. If it starts at 0, then `end` is its final
// value, and `least` is its minimum on the way.
struct Steps {
  std::int8_t end = 0;
  std::int8_t least = 0;
};

constexpr std::array<Steps, 256> kSteps = [] {
  std::array<Steps, 256> table{};
  for (unsigned byte = 0; byte < table.size(); ++byte) {
    for (unsigned bit = 0; bit < 8; ++bit) {
      table[byte].end =
          static_cast<std::int8_t>(table[byte].end + ((byte >> bit & 1) != 0 ? -1 : 1));
      table[byte].least = std::min(table[byte].least, table[byte].end);
    }
  }
  return table;
}();

Excess step_at(const std::uint8_t* bytes, std::size_t place) {
  return 1 - 2 * static_cast<Excess>(bytes[place / 8] >> place % 8 & 1U);
}

// The first place from `place` to `end` at which the excess has fallen by `drop`. `end` is a
// multiple of 8.
std::optional<std::size_t> scan_forward(const std::uint8_t* bytes, std::size_t place,
                                        std::size_t end, Excess drop) {
  for (; drop > 0 && place % 8 != 0; ++place) drop += step_at(bytes, place);
  for (; place < end && drop + kSteps[bytes[place / 8]].least > 0; place += 8) {
    drop += kSteps[bytes[place / 8]].end;
  }
  for (; drop > 0 && place < end; ++place) drop += step_at(bytes, place);
  return drop == 0 ? std::optional(place) : std::nullopt;
}

// As scan_forward, but from `place` back to `start`.
std::optional<std::size_t> scan_back(const std::uint8_t* bytes, std::size_t place,
                                     std::size_t start, Excess drop) {
  while (drop > 0 && place % 8 != 0) drop -= step_at(bytes, --place);
  for (; drop > 0 && place > start; place -= 8) {
    const Steps steps = kSteps[bytes[place / 8 - 1]];
    if (drop - steps.end + steps.least <= 0) break;
    drop -= steps.end;
  }
  while (drop > 0 && place > start) drop -= step_at(bytes, --place);
  return drop == 0 ? std::optional(place) : std::nullopt;
}

}  // namespace

Parentheses::Parentheses(std::size_t size)
    : lines_((size + kLineBits - 1) / kLineBits), summaries_(lines_.size()) {}

std::span<std::uint64_t> Parentheses::words() const {
  return {reinterpret_cast<std::uint64_t*>(lines_.data()), lines_.size() * kLineBits / 64};
}

const std::uint8_t* Parentheses::byte_at(std::size_t place) const {
  static_assert(std::endian::native == std::endian::little);
  return reinterpret_cast<const std::uint8_t*>(lines_.data()) + place / 8;
}

void Parentheses::make_index(Team& team) {
  constexpr std::size_t kShare = 4096;
  constexpr std::uint64_t kMostOnes = (std::uint64_t{1} << 54) - 1;
  team.for_each((lines_.size() + kShare - 1) / kShare, [&](std::size_t share) {
    for (std::size_t line = share * kShare; line < std::min(lines_.size(), (share + 1) * kShare);
         ++line) {
      int excess = 0;
      int lowest = 0;
      for (const std::uint8_t byte : std::span(byte_at(line * kLineBits), kLineBits / 8)) {
        lowest = std::min(lowest, excess + kSteps[byte].least);
        excess += kSteps[byte].end;
      }
      // For now Summary::ones counts this cache line's own 1s. A later loop takes the prefix sums.
      summaries_[line] = {static_cast<unsigned>(int{kLineBits} - excess) / 2,
                          static_cast<unsigned>(-lowest) & 1023};
    }
  });
  std::uint64_t ones = 0;
  for (Summary& summary : summaries_.span()) {
    const std::uint64_t own = summary.ones;
    summary.ones = ones & kMostOnes;
    ones += own;
  }
  for (std::size_t level = 0; width(level) > kFanOut; ++level) {
    std::vector<Excess> above((width(level) + kFanOut - 1) / kFanOut, INT64_MAX);
    for (std::size_t node = 0; node < width(level); ++node) {
      above[node / kFanOut] = std::min(above[node / kFanOut], least(level, node));
    }
    minima_.push_back(std::move(above));
  }
}

Excess Parentheses::start_of(std::size_t line) const {
  return static_cast<Excess>(line * kLineBits) - 2 * static_cast<Excess>(summaries_[line].ones);
}

// The least excess under a node of the tree. The nodes of level 0 are the cache lines.
Excess Parentheses::least(std::size_t level, std::size_t node) const {
  return level == 0 ? start_of(node) - static_cast<Excess>(summaries_[node].fall)
                    : minima_[level - 1][node];
}

std::size_t Parentheses::width(std::size_t level) const {
  return level == 0 ? lines_.size() : minima_[level - 1].size();
}

// The place sought equals 2 * ones plus the excess there, and in most texts the excess is far less
// than kLineBits. So a galloping search over the summaries starts at the cache line that holds bit
// 2 * ones, and that line is prefetched meanwhile.
std::size_t Parentheses::select_one(std::size_t ones) const {
  std::size_t line = 2 * ones / kLineBits;
  __builtin_prefetch(&lines_[line]);
  const auto starts_before = [&](std::size_t other) {
    return other < lines_.size() && summaries_[other].ones <= ones;
  };
  std::size_t stride = 1;
  for (; starts_before(line + stride); stride *= 2) line += stride;
  while ((stride /= 2) > 0) line += starts_before(line + stride) ? stride : 0;

  const std::uint8_t* const bytes = byte_at(0);
  std::size_t place = line * kLineBits;
  std::size_t left = ones - summaries_[line].ones;
  const auto skip = [&](std::size_t count, std::size_t bits) {
    if (count > left) return false;
    left -= count;
    place += bits;
    return true;
  };
  while (skip(static_cast<std::size_t>(std::popcount(words()[place / 64])), 64)) {
  }
  while (skip(static_cast<std::size_t>(8 - kSteps[bytes[place / 8]].end) / 2, 8)) {
  }
  unsigned byte = bytes[place / 8];
  for (; left > 0; --left) byte &= byte - 1;
  return place + static_cast<std::size_t>(std::countr_zero(byte));
}

// The nearest cache line after `line` (kStep 1) or before it (kStep -1) whose least excess is at
// most `target`. Climbs the tree until a sibling on that side is low enough, and then descends into
// that sibling.
template <int kStep>
std::size_t Parentheses::nearest_line(std::size_t line, Excess target) const {
  constexpr std::size_t kNear = kStep > 0 ? 0 : kFanOut - 1;
  constexpr auto kOn = static_cast<std::size_t>(kStep);
  std::size_t level = 0;
  std::size_t node = line;
  do {
    for (node += kOn; node % kFanOut == kNear; ++level) node /= kFanOut;
  } while (least(level, node) > target);
  while (level-- > 0) {
    for (node = node * kFanOut + kNear; least(level, node) > target;) node += kOn;
  }
  return node;
}

std::size_t Parentheses::forward_search(std::size_t place, Excess excess, Excess drop) const {
  const Excess target = excess - drop;
  for (std::size_t line = place / kLineBits;;) {
    if (const auto found = scan_forward(byte_at(0), place, (line + 1) * kLineBits, drop)) {
      return *found;
    }
    line = nearest_line<1>(line, target);
    place = line * kLineBits;
    drop = start_of(line) - target;
  }
}

std::size_t Parentheses::backward_search(std::size_t place, Excess excess, Excess drop) const {
  const Excess target = excess - drop;
  for (std::size_t line = place / kLineBits;;) {
    if (const auto found = scan_back(byte_at(0), place, line * kLineBits, drop)) return *found;
    line = nearest_line<-1>(line, target);
    place = (line + 1) * kLineBits;
    drop = start_of(line + 1) - target;
  }
}

std::size_t Parentheses::bytes() const {
  std::size_t sum = lines_.size() * (sizeof(Line) + sizeof(Summary));
  for (const auto& level : minima_) sum += level.size() * sizeof(Excess);
  return sum + minima_.capacity() * sizeof(std::vector<Excess>);
}

}  // namespace lyndon::compact
