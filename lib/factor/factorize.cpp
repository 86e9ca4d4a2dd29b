#include <optional>
#include <stdexcept>
#include <vector>

#include "lib/core/ranked.hpp"
#include "lib/factor/duval.hpp"
#include "lib/factor/inverse.hpp"
#include "lib/factor/strand.hpp"
#include "lyndon/factor.hpp"

namespace lyndon {
namespace {

using Visitor = std::function<void(Interval)>;

// The vectors below reserve this many entries, usually enough for the factors of a sequencing read.
constexpr std::size_t kFewFactors = 48;

template <class Visit>
void cut_one_strand(Text text, const FactorOptions& options, const Visit& visit) {
  std::optional<RankedText> inverted;
  std::vector<InversePiece> pieces;
  const auto cut_inversely = [&](Interval part) {
    if (!inverted) {
      inverted.emplace(text, options.order.opposite());
      pieces.reserve(kFewFactors);
    }
    inverted->visit([&](auto all) {
      for_each_inverse_factor(all.subspan(part.start, part.size()), pieces,
                              [&](std::size_t start, std::size_t end) {
                                visit(Interval{part.start + start, part.start + end});
                              });
    });
  };
  if (options.kind == Factorization::icfl) return cut_inversely({0, text.size()});
  const std::size_t longest = options.kind == Factorization::cfl ? SIZE_MAX : options.split;
  RankedText(text, options.order).visit([&](auto symbols) {
    for_each_factor_group(symbols, [&](std::size_t start, std::size_t length, std::size_t copies) {
      for (; copies > 0; --copies, start += length) {
        const Interval factor{start, start + length};
        length > longest ? cut_inversely(factor) : visit(factor);
      }
    });
  });
}

// Factorizes the reverse complement of `text`. For each factor, returns the position in `text` that
// mirrors the factor's end. These positions come in decreasing order.
std::vector<std::size_t> mirrored_cuts(Text text, const FactorOptions& options) {
  const Uninitialized<std::uint8_t> other = other_strand(text);
  std::vector<std::size_t> cuts;
  cuts.reserve(kFewFactors);
  cut_one_strand({other.data(), text.size(), 1, text.is_signed()}, options,
                 [&](Interval factor) { cuts.push_back(text.size() - factor.end); });
  return cuts;
}

}  // namespace

void factorize(Text text, const Visitor& visit, const FactorOptions& options) {
  if (options.kind < Factorization::cfl || options.kind > Factorization::cfl_icfl) {
    throw std::invalid_argument("unknown factorization");
  }
  if (!options.both_strands) return cut_one_strand(text, options, visit);
  std::vector<std::size_t> cuts = mirrored_cuts(text, options);
  cut_one_strand(text, options, [&](Interval factor) {
    for (; !cuts.empty() && cuts.back() < factor.end; cuts.pop_back()) {
      if (cuts.back() > factor.start) visit({factor.start, cuts.back()});
      factor.start = cuts.back();
    }
    visit(factor);
  });
}

}  // namespace lyndon
