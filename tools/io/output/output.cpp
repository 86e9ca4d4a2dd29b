#include "tools/io/output/output.hpp"

#include <algorithm>

namespace lyndon::io {
namespace {

// Long texts are added in steps of this size, so that the drain can empty the buffer in between.
constexpr std::size_t kPutStep = std::size_t{64} << 10;

}  // namespace

void Output::offer() {
  if (drain_) drain_(*this, false);
  drain_at_ = buffer_.size() + kDrainSize;
}

Output& Output::put(std::string_view text) {
  while (!text.empty()) {
    const std::size_t count = std::min(text.size(), kPutStep);
    commit(std::copy_n(text.data(), count, room(count)));
    text.remove_prefix(count);
  }
  return *this;
}

Output& Output::repeat(char byte, std::size_t count) {
  while (count > 0) {
    const std::size_t some = std::min(count, kPutStep);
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
