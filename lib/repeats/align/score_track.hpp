// For each position of the text, the best known alignment that ends just before that position.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "lyndon/text.hpp"

namespace lyndon::approximate {

// The rank of an alignment and the number of its pattern, in one integer that is greater for the
// better alignment. 0 stands for no alignment.
struct Mark {
  static constexpr int kPatternBits = 22;
  static constexpr std::uint64_t kMostPatterns = (std::uint64_t{1} << kPatternBits) - 1;

  static std::uint64_t of(std::int64_t rank, std::size_t pattern) {
    return static_cast<std::uint64_t>(rank) << kPatternBits | (kMostPatterns - pattern);
  }
  static std::int64_t rank(std::uint64_t mark) {
    return static_cast<std::int64_t>(mark >> kPatternBits);
  }
  static std::size_t pattern(std::uint64_t mark) { return ~mark & kMostPatterns; }
};

// Only alignments that reach the least score are marked, so pages exist only around repeats.
class Curve {
 public:
  // For the ends of alignments in `window`. The position after the window may be read too.
  explicit Curve(Interval window)
      : origin_(window.start), pages_((window.size() + 1) / kPage + 1) {}

  [[nodiscard]] std::uint64_t at(std::size_t end) const {
    const std::unique_ptr<Page>& page = pages_[(end - origin_) / kPage];
    return page ? (*page)[(end - origin_) % kPage] : 0;
  }

  void raise(std::size_t end, std::uint64_t mark) {
    std::unique_ptr<Page>& page = pages_[(end - origin_) / kPage];
    if (!page) page = std::make_unique<Page>();
    std::uint64_t& own = (*page)[(end - origin_) % kPage];
    own = std::max(own, mark);
  }

  // Calls visit(end, mark) for each marked end with range.start < end <= range.end. `mark` may be
  // changed.
  template <class Visit>
  void for_each(Interval range, const Visit& visit) {
    for (std::size_t k = range.start + 1 - origin_; k <= range.end - origin_; ++k) {
      if (!pages_[k / kPage]) {
        k |= kPage - 1;
      } else if (std::uint64_t& mark = (*pages_[k / kPage])[k % kPage]; mark != 0) {
        visit(origin_ + k, mark);
      }
    }
  }

 private:
  static constexpr std::size_t kPage = 128;
  using Page = std::array<std::uint64_t, kPage>;

  std::size_t origin_;
  std::vector<std::unique_ptr<Page>> pages_;
};

}  // namespace lyndon::approximate
