// Computes the standard bracketing from the Lyndon array. Write a Lyndon word as its first symbol c
// followed by the Lyndon factors v1, ..., vk of the rest. Its bracketing is [...[[c v1] v2]... vk],
// with each factor bracketed likewise. So each factor opens one bracket before c, and closes one
// after itself.
#include <algorithm>
#include <stdexcept>

#include "lyndon/array.hpp"
#include "lyndon/factor.hpp"

namespace lyndon {
namespace {

template <class Index>
void bracket(Text text, std::span<Index> opens, std::span<Index> closes, const Order& order) {
  if (closes.size() != text.size()) throw std::invalid_argument("text and array differ in size");
  // `opens` holds the Lyndon array until the loop overwrites it.
  const std::span<Index> lambda = opens;
  lyndon_array(text, lambda, {.order = order});
  std::fill(closes.begin(), closes.end(), 0);
  for (std::size_t i = 0; i < text.size(); ++i) {
    Index inner = 0;
    for (std::size_t j = i + 1; j < i + lambda[i]; ++inner) {
      j += lambda[j];
      ++closes[j - 1];
    }
    opens[i] = inner;
  }
}

}  // namespace

void standard_bracketing(Text text, std::span<std::uint32_t> opens, std::span<std::uint32_t> closes,
                         const Order& order) {
  bracket(text, opens, closes, order);
}

void standard_bracketing(Text text, std::span<std::uint64_t> opens, std::span<std::uint64_t> closes,
                         const Order& order) {
  bracket(text, opens, closes, order);
}

}  // namespace lyndon
