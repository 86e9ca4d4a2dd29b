// The *track* is an array with an entry for each position of the text. The entry says which unit
// gives the best known alignment that ends just before that position, and how good that is.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "lyndon/text.hpp"

namespace lyndon::approximate {

// Packs the number of an alignment's Pattern and the alignment's rank (table.hpp defines both) into
// one integer, which is greater for the better alignment. 0 stands for no alignment.
struct TrackEntry {
  static constexpr int kPatternBits = 22;
  static constexpr std::uint64_t kMostPatterns = (std::uint64_t{1} << kPatternBits) - 1;

  static std::uint64_t of(std::int64_t rank, std::size_t pattern) {
    return static_cast<std::uint64_t>(rank) << kPatternBits | (kMostPatterns - pattern);
  }
  static std::int64_t rank(std::uint64_t entry) {
    return static_cast<std::int64_t>(entry >> kPatternBits);
  }
  static std::size_t pattern(std::uint64_t entry) { return ~entry & kMostPatterns; }
};

// Only alignments that reach min_score are entered, so most positions have no entry. Therefore the
// track is stored in small pages, which are allocated only around repeats.
class ScoreTrack {
 public:
  // A track for the alignments that end in `window`. Position window.end + 1 may be read too.
  explicit ScoreTrack(Interval window)
      : origin_(window.start), pages_((window.size() + 1) / kPage + 1) {}

  [[nodiscard]] std::uint64_t at(std::size_t end) const {
    const std::unique_ptr<Page>& page = pages_[(end - origin_) / kPage];
    return page ? (*page)[(end - origin_) % kPage] : 0;
  }

  void raise(std::size_t end, std::uint64_t entry) {
    std::unique_ptr<Page>& page = pages_[(end - origin_) / kPage];
    if (!page) page = std::make_unique<Page>();
    std::uint64_t& own = (*page)[(end - origin_) % kPage];
    own = std::max(own, entry);
  }

  // Calls visit(end, entry) for each nonzero entry with range.start < end <= range.end. `visit` may
  // change the entry.
  template <class Visit>
  void for_each(Interval range, const Visit& visit) {
    for (std::size_t k = range.start + 1 - origin_; k <= range.end - origin_; ++k) {
      if (!pages_[k / kPage]) {
        k |= kPage - 1;
      } else if (std::uint64_t& entry = (*pages_[k / kPage])[k % kPage]; entry != 0) {
        visit(origin_ + k, entry);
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
