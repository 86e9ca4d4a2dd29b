#include <algorithm>
#include <array>
#include <numeric>
#include <stdexcept>
#include <string_view>

#include "lyndon/factor.hpp"

namespace lyndon {
namespace {

// Returns the complement of each byte. `pairs` lists the complementary letters side by side: "ATCG"
// pairs A with T and C with G, in both upper and lower case.
constexpr std::array<std::uint8_t, 256> complement_table(std::string_view pairs) {
  std::array<std::uint8_t, 256> table{};
  std::iota(table.begin(), table.end(), std::uint8_t{0});
  for (std::size_t k = 0; k < pairs.size(); k += 2) {
    for (const unsigned lower : {0U, 0x20U}) {
      std::swap(table[static_cast<std::uint8_t>(pairs[k]) | lower],
                table[static_cast<std::uint8_t>(pairs[k + 1]) | lower]);
    }
  }
  return table;
}

constexpr auto kDna = complement_table("ATCGRYKMBVDH");
constexpr auto kRna = complement_table("AUCGRYKMBVDH");

}  // namespace

void reverse_complement(std::span<const std::uint8_t> bases, std::span<std::uint8_t> out) {
  if (bases.size() != out.size()) throw std::invalid_argument("the buffers differ in size");
  const auto has = [&](char lower) {
    return std::any_of(bases.begin(), bases.end(),
                       [=](std::uint8_t base) { return (base | ('a' - 'A')) == lower; });
  };
  const auto& table = !has('t') && has('u') ? kRna : kDna;
  std::transform(bases.rbegin(), bases.rend(), out.begin(),
                 [&](std::uint8_t base) { return table[base]; });
}

}  // namespace lyndon
