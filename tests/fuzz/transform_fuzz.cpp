// Compares the bijective and the extended transform with their definitions, and undoes them. Also
// checks the sorter beneath the transforms, whose other result is the suffix array.
#include <cstdlib>

#include "lyndon/bwt.hpp"
#include "tests/fuzz/text_program.hpp"
#include "tests/support/definitions.hpp"
#include "tests/support/sorting.hpp"

namespace {

using namespace lyndon;

// Runs `transform` in place on the text as symbols of this type, in the natural order or, with
// their bits flipped, in the reverse one.
template <class Symbol, class Transform>
std::string through(const std::string& text, bool reversed, const Transform& transform) {
  constexpr unsigned kShift = 8 * (sizeof(Symbol) - 1);
  const unsigned flip = reversed ? 255 : 0;
  std::vector<Symbol> symbols;
  for (const char byte : text) {
    symbols.push_back(
        static_cast<Symbol>(std::uint64_t{static_cast<std::uint8_t>(byte) ^ flip} << kShift));
  }
  transform(symbols, std::as_writable_bytes(std::span(symbols)),
            BwtOptions{reversed ? Order::reverse() : Order()});
  std::string result;
  for (const Symbol symbol : symbols) result += static_cast<char>((symbol >> kShift) ^ flip);
  return result;
}

template <class Symbol>
void check_transforms(const std::string& text, bool reversed, std::span<const std::uint8_t> cuts) {
  const std::string turned = through<Symbol>(text, reversed, bwt);
  if (turned != testing::bwt_by_definition(testing::cfl_by_definition(text))) std::abort();
  if (through<Symbol>(turned, reversed, inverse_bwt) != text) std::abort();
  // Every string is the transform of one.
  const std::string original = through<Symbol>(text, reversed, inverse_bwt);
  if (testing::bwt_by_definition(testing::cfl_by_definition(original)) != text) std::abort();

  testing::Words words;
  std::vector<std::size_t> ends;
  for (std::size_t start = 0, k = 0; start < text.size(); start = ends.back(), ++k) {
    words.push_back(text.substr(start, k < 16 ? cuts[k % cuts.size()] : text.size()));
    ends.push_back(start + words.back().size());
  }
  const auto extended = [&](Text symbols, std::span<std::byte> out, const BwtOptions& options) {
    extended_bwt(symbols, ends, out, options);
  };
  if (through<Symbol>(text, reversed, extended) != testing::bwt_by_definition(words)) std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 4) return 0;
  const std::string text = testing::build_text({data + 4, size - 4}, data[0] % 4 * 2U, 400);
  const auto check = data[0] / 4 % 4 == 0   ? check_transforms<std::uint64_t>
                     : data[0] / 4 % 4 == 1 ? check_transforms<std::uint16_t>
                                            : check_transforms<std::uint8_t>;
  check(text, data[0] / 16 % 2 == 1, {data + 1, 3});
  const std::size_t symbols_per_hashed = std::size_t{1} << data[0] / 32;
  if (!testing::sorts_rightly<std::uint8_t, std::uint32_t>(text, symbols_per_hashed)) std::abort();
  return 0;
}
