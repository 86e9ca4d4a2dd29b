#include "array/general.hpp"

#include <algorithm>
#include <limits>

#include "core/lce.hpp"
#include "core/memory.hpp"

namespace lyndon {

template <class Index>
void general_lyndon_array(Keys text, std::span<Index> lengths, std::span<Index> lces) {
  constexpr Index kNone = std::numeric_limits<Index>::max();
  struct Previous {
    Index start;  // of the previous smaller suffix
    Index lce;
  };
  const std::size_t n = text.size();
  const Uninitialized<Previous> previous(n);
  std::fill(lengths.begin(), lengths.end(), 0);

  std::size_t reach = 0;  // the text before it matches the text `shift` earlier
  std::size_t shift = 0;
  const auto extend = [&](std::size_t left, std::size_t right, std::size_t known) {
    if (right + known < reach) {
      const bool popped = lengths[left - shift] == right - left;
      known = popped ? lces[left - shift] : previous[right - shift].lce;
      if (right + known < reach) return known;
      known = reach - right;
    }
    known +=
        common_prefix(text.data() + left + known, text.data() + right + known, n - right - known);
    reach = right + known;
    shift = right - left;
    return known;
  };

  for (std::size_t right = 0; right <= n; ++right) {
    Index left = right == 0 ? kNone : static_cast<Index>(right - 1);
    std::size_t lce = left == kNone ? 0 : extend(left, right, 0);
    while (left != kNone && (right + lce == n || text[left + lce] > text[right + lce])) {
      lengths[left] = static_cast<Index>(right - left);
      lces[left] = static_cast<Index>(lce);
      const Previous below = previous[left];
      left = below.start;
      lce = left != kNone && lce == below.lce ? extend(left, right, lce)
                                              : std::min<std::size_t>(lce, below.lce);
    }
    if (right < n) previous[right] = {left, static_cast<Index>(lce)};
  }
}

template void general_lyndon_array(Keys, std::span<std::uint32_t>, std::span<std::uint32_t>);
template void general_lyndon_array(Keys, std::span<std::uint64_t>, std::span<std::uint64_t>);

}  // namespace lyndon
