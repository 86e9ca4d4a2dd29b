// Implements check_lyndon_word, by the test of Franek, Islam, Rahman and Smyth ("Algorithms to
// Compute the Lyndon Array", section 3.1). For a position i > 0, let k be the length of the longest
// common prefix of the text x and its suffix at i. Then x is a Lyndon word if and only if, for
// every such i, x[i + k] exists and is greater than x[k].
#include "lib/core/index.hpp"
#include "lib/core/ranked.hpp"
#include "lib/verify/prefix_table.hpp"
#include "lyndon/verify.hpp"

namespace lyndon {
namespace {

template <class Index, class Symbols>
std::optional<std::size_t> first_smaller_suffix(Symbols x) {
  const Uninitialized<Index> table(x.size());
  verify::prefix_table(x, table.span());
  for (std::size_t i = 1; i < x.size(); ++i) {
    const std::size_t k = table[i];
    if (i + k == x.size() || x[i + k] < x[k]) return i;
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::size_t> check_lyndon_word(Text text, const Order& order) {
  if (text.empty()) return 0;
  return RankedText(text, order).visit([](auto x) {
    return with_index_type(x.size(),
                           [&]<class Index>(Index) { return first_smaller_suffix<Index>(x); });
  });
}

}  // namespace lyndon
