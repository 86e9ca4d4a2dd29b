// Implements reference_factors. To be an independent check of factorize, it avoids Duval's
// algorithm. The Lyndon factors are read from the Lyndon array that Algorithm::pnsv computes. The
// factors of the inverse Lyndon factorization are groups of consecutive Lyndon factors under the
// opposite order. The groups are formed from right to left: a Lyndon factor joins the group on its
// right if either is a prefix of the other.
#include <algorithm>
#include <stdexcept>

#include "lib/core/index.hpp"
#include "lib/core/memory.hpp"
#include "lyndon/verify.hpp"

namespace lyndon {
namespace {

using Cuts = std::vector<std::size_t>;  // where each factor starts, then the end of the text

Cuts lyndon_cuts(Text text, const Order& order) {
  return with_index_type(text.size(), [&]<class Index>(Index) {
    const Uninitialized<Index> lambda(text.size());
    lyndon_array(text, lambda.span(), {.algorithm = Algorithm::pnsv, .order = order});
    Cuts cuts{0};
    while (cuts.back() < text.size()) cuts.push_back(cuts.back() + lambda[cuts.back()]);
    return cuts;
  });
}

Cuts inverse_cuts(Text text, const Order& order) {
  const Cuts parts = lyndon_cuts(text, order.opposite());
  Cuts cuts{text.size()};
  for (std::size_t k = parts.size() - 1; k-- > 1;) {
    const std::size_t shorter = std::min(parts[k] - parts[k - 1], cuts.back() - parts[k]);
    std::size_t same = 0;
    while (same < shorter && text[parts[k - 1] + same] == text[parts[k] + same]) ++same;
    if (same < shorter) cuts.push_back(parts[k]);
  }
  if (!text.empty()) cuts.push_back(0);
  std::reverse(cuts.begin(), cuts.end());
  return cuts;
}

Cuts strand_cuts(Text text, const FactorOptions& options) {
  if (options.kind == Factorization::icfl) return inverse_cuts(text, options.order);
  Cuts outer = lyndon_cuts(text, options.order);
  if (options.kind == Factorization::cfl) return outer;
  Cuts cuts = outer;
  for (std::size_t k = 1; k < outer.size(); ++k) {
    const Text factor = text.subtext(outer[k - 1], outer[k] - outer[k - 1]);
    if (factor.size() <= options.split) continue;
    for (const std::size_t cut : inverse_cuts(factor, options.order)) {
      cuts.push_back(outer[k - 1] + cut);
    }
  }
  return cuts;
}

}  // namespace

std::vector<Interval> reference_factors(Text text, const FactorOptions& options) {
  Cuts cuts = strand_cuts(text, options);
  if (options.both_strands) {
    if (text.width() != 1) throw std::invalid_argument("only a text of bytes has two strands");
    std::vector<std::uint8_t> other(text.size());
    reverse_complement({static_cast<const std::uint8_t*>(text.data()), text.size()}, other);
    for (const std::size_t cut :
         strand_cuts({other.data(), other.size(), 1, text.is_signed()}, options)) {
      cuts.push_back(text.size() - cut);
    }
  }
  std::sort(cuts.begin(), cuts.end());
  std::vector<Interval> factors;
  for (std::size_t k = 1; k < cuts.size(); ++k) {
    if (cuts[k - 1] < cuts[k]) factors.push_back({cuts[k - 1], cuts[k]});
  }
  return factors;
}

}  // namespace lyndon
