// An index of stretches of text, to find the stretches that contain a given position.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <vector>

#include "lyndon/text.hpp"

namespace lyndon::approximate {

// An Item has a member `Run run`, which is its stretch. The positions are divided into buckets of
// `bucket_size`, a power of two, and an item is entered in each bucket that its stretch overlaps.
template <class Item>
class StretchIndex {
 public:
  // Positions outside `range` fall into the first or the last bucket.
  StretchIndex(Interval range, std::size_t bucket_size)
      : range_(range),
        shift_(std::countr_zero(bucket_size)),
        heads_(range.size() / bucket_size + 1, kNone) {}

  void add(Item item) {
    for (std::size_t k = bucket(item.run.start); k <= bucket(item.run.end - 1); ++k) {
      links_.push_back({items_.size(), heads_[k]});
      heads_[k] = links_.size() - 1;
    }
    items_.push_back(std::move(item));
  }

  // The most recently added item that contains `position` and passes `test`, or null. The pointer
  // is valid until the next `add`.
  template <class Test>
  const Item* find(std::size_t position, const Test& test) const {
    for (std::size_t k = heads_[bucket(position)]; k != kNone; k = links_[k].next) {
      const Item& item = items_[links_[k].item];
      if (item.run.start <= position && position < item.run.end && test(item)) return &item;
    }
    return nullptr;
  }

  // Calls `visit` once for each item that overlaps `run`.
  template <class Visit>
  void for_each(const Run& run, const Visit& visit) const {
    for (std::size_t b = bucket(run.start); b <= bucket(run.end - 1); ++b) {
      for (std::size_t k = heads_[b]; k != kNone; k = links_[k].next) {
        const Item& item = items_[links_[k].item];
        const std::size_t first = std::max(item.run.start, run.start);
        if (first < std::min(item.run.end, run.end) && bucket(first) == b) visit(item);
      }
    }
  }

 private:
  static constexpr std::size_t kNone = SIZE_MAX;

  struct Link {
    std::size_t item;
    std::size_t next;
  };

  [[nodiscard]] std::size_t bucket(std::size_t position) const {
    return (std::clamp(position, range_.start, range_.end) - range_.start) >> shift_;
  }

  Interval range_;
  int shift_;  // log2 of the size of a bucket
  std::vector<std::size_t> heads_;
  std::vector<Link> links_;
  std::vector<Item> items_;
};

}  // namespace lyndon::approximate
