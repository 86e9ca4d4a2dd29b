#include "io/output.hpp"

#include <algorithm>

namespace lyndon::io {
namespace {

// Long texts go in pieces, so that a full buffer is noticed in time.
constexpr std::size_t kPiece = std::size_t{64} << 10;

}  // namespace

constexpr std::array<std::uint32_t, 10'000> kFourDigits = [] {
  std::array<std::uint32_t, 10'000> table{};
  for (std::uint32_t k = 0; k < table.size(); ++k) {
    table[k] = 0x30303030 | k / 1000 | (k / 100 % 10) << 8 | (k / 10 % 10) << 16 | (k % 10) << 24;
  }
  return table;
}();

// Recurses at most twice.
char* write_large_number(char* out, std::uint64_t value) {  // NOLINT(misc-no-recursion)
  out = write_number(out, value / 100'000'000);
  std::memcpy(out, &kFourDigits[value / 10'000 % 10'000], 4);
  std::memcpy(out + 4, &kFourDigits[value % 10'000], 4);
  return out + 8;
}

Output& Output::put(std::string_view text) {
  while (!text.empty()) {
    const std::size_t count = std::min(text.size(), kPiece);
    commit(std::copy_n(text.data(), count, room(count)));
    text.remove_prefix(count);
  }
  return *this;
}

Output& Output::repeat(char byte, std::size_t count) {
  while (count > 0) {
    const std::size_t some = std::min(count, kPiece);
    commit(std::fill_n(room(some), some, byte));
    count -= some;
  }
  return *this;
}

__extension__ Output& Output::ratio(unsigned __int128 numerator, std::uint64_t denominator) {
  const auto thousandths =
      denominator == 0 ? 0 : (1000 * numerator + denominator / 2) / denominator;
  const auto* digits =
      reinterpret_cast<const char*>(&kFourDigits[static_cast<std::size_t>(thousandths % 1000)]);
  return number(static_cast<std::uint64_t>(thousandths / 1000)).put('.').put({digits + 1, 3});
}

}  // namespace lyndon::io
