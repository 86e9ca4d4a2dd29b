#include "lib/array/suffix_sort.hpp"

#include "lib/sort/dense_ranks.hpp"
#include "lib/sort/rotations.hpp"

namespace lyndon {

template <class Symbol, class Index>
void sort_suffixes(std::span<const Symbol> x, std::span<Index> sa) {
  if (x.empty()) return;
  const std::function<void(double)> no_report;
  const auto sort = [&](auto symbols, std::size_t greatest) {
    circles::sort_rotations<circles::Goal::positions>(symbols, greatest + 1, circles::Shape::line,
                                                      sa.data(), circles::Stage(no_report));
  };
  if constexpr (sizeof(Symbol) == 1) {
    // The sort gets buckets only up to the text's greatest symbol. With all 256, sorting a short
    // text would spend most of its time on empty buckets.
    std::uint8_t greatest = 0;
    for (const std::uint8_t symbol : x) greatest = std::max(greatest, symbol);
    sort(x, greatest);
  } else {
    const Uninitialized<Index> ranks(x.size());
    sort(std::span<const Index>(ranks.span()), dense_ranks(x, ranks.span()));
  }
}

template void sort_suffixes(Bytes, std::span<std::uint32_t>);
template void sort_suffixes(Bytes, std::span<std::uint64_t>);
template void sort_suffixes(Keys, std::span<std::uint32_t>);
template void sort_suffixes(Keys, std::span<std::uint64_t>);

}  // namespace lyndon
