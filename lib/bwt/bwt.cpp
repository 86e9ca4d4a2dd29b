#include "lyndon/bwt.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "lib/bwt/alphabet.hpp"
#include "lib/bwt/cycles.hpp"
#include "lib/core/index.hpp"
#include "lib/core/limits.hpp"
#include "lib/sort/rotations.hpp"
#include "lyndon/array.hpp"
#include "lyndon/factor.hpp"

namespace lyndon {
namespace {

using circles::Stage;

// Calls work(alphabet, Index{}, stage), unless the text is empty. If memory is short, throws
// OutOfMemory with an estimate of the memory needed. For a text of bytes, the estimate is one array
// of positions and `copies` copies of the text. For wider symbols, `copies` is ignored.
template <class Work>
void with_alphabet(Text text, std::span<std::byte> out, const BwtOptions& options,
                   std::size_t copies, const Work& work) {
  const std::size_t n = text.size();
  if (out.size() != n * text.width()) throw std::invalid_argument("the buffers differ in size");
  if (n == 0) return;
  // The transform and its inverse use the top bit of an Index as a mark, so Index must hold 2n.
  with_index_type(2 * n, [&]<class Index>(Index) {
    const std::size_t bytes =
        n * (text.width() == 1 ? sizeof(Index) + copies : 8 + 3 * sizeof(Index));
    try {
      // The operating system may grant more memory than it has, so check before allocating.
      if (bytes > 32 * kMegabyte && bytes > available_memory()) throw std::bad_alloc();
      const Stage stage(options.on_progress);
      text.width() == 1 ? work(circles::ByteAlphabet(text, options.order), Index{}, stage)
                        : work(circles::WideAlphabet<Index>(text, options.order), Index{}, stage);
    } catch (const std::bad_alloc&) {
      throw OutOfMemory("the transform of " + std::to_string(n) + " symbols needs about " +
                        std::to_string(bytes / kMegabyte + 1) + " MB beside them");
    }
  });
}

template <class Index, class Alphabet>
void transform(std::span<const typename Alphabet::Rank> ranks, const Alphabet& alphabet,
               std::span<std::byte> out, const Stage& stage) {
  const Uninitialized<Index> table(ranks.size());
  circles::sort_rotations<circles::Goal::symbols>(ranks, alphabet.size(), circles::Shape::factors,
                                                  table.data(), stage);
  alphabet.spell(std::span<const Index>(table.span()), out.data());
}

// Replaces each word by its least rotation, and concatenates these in non-increasing order of their
// primitive roots. The Lyndon factors of the result are those roots, so its bijective transform is
// the extended transform of the words.
template <class Rank>
Uninitialized<Rank> as_factors(std::span<const Rank> words, std::span<const std::size_t> ends) {
  struct Circle {
    std::span<const Rank> root;
    std::size_t size;
  };
  const Uninitialized<Rank> turned(words.size());
  std::vector<Circle> all;
  for (std::size_t k = 0, start = 0; k < ends.size(); start = ends[k++]) {
    const std::span<const Rank> word = words.subspan(start, ends[k] - start);
    if (word.empty()) continue;
    const Rotation least = canonical_rotation(word);
    std::rotate_copy(word.data(), word.data() + least.offset, word.data() + word.size(),
                     &turned[start]);
    all.push_back({{&turned[start], least.period}, word.size()});
  }
  radix_sort(all, [](const Circle& circle) { return circle.root; });
  Uninitialized<Rank> text(words.size());
  Rank* place = text.data() + text.size();
  for (const Circle& circle : all) {
    std::copy_n(circle.root.data(), circle.size, place -= circle.size);
  }
  return text;
}

}  // namespace

void bwt(Text text, std::span<std::byte> out, const BwtOptions& options) {
  with_alphabet(text, out, options, 1, [&](const auto& alphabet, auto index, const Stage& stage) {
    transform<decltype(index)>(alphabet.ranks(), alphabet, out, stage);
  });
}

void extended_bwt(Text words, std::span<const std::size_t> ends, std::span<std::byte> out,
                  const BwtOptions& options) {
  if (!std::is_sorted(ends.begin(), ends.end()) ||
      (ends.empty() ? 0 : ends.back()) != words.size()) {
    throw std::invalid_argument("the ends of the words do not rise to the end of the text");
  }
  with_alphabet(words, out, options, 2, [&](const auto& alphabet, auto index, const Stage& stage) {
    transform<decltype(index)>(as_factors(alphabet.ranks(), ends).span(), alphabet, out, stage);
  });
}

void inverse_bwt(Text text, std::span<std::byte> out, const BwtOptions& options) {
  with_alphabet(
      text, out, options, 1,
      [&]<class Alphabet, class Index>(const Alphabet& alphabet, Index, const Stage& stage) {
        using Rank = typename Alphabet::Rank;
        const Uninitialized<Rank> ranks(text.size());
        circles::Cycles<Rank, Index>(alphabet.ranks(), alphabet.size(), stage).spell(ranks.data());
        alphabet.spell(std::span<const Rank>(ranks.span()), out.data());
      });
}

}  // namespace lyndon
