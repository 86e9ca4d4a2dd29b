// The paper's test (section 3.1): x is a Lyndon word if and only if, at each later position i, the
// first symbol after its match with the prefix of x is greater than the one in that prefix.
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
