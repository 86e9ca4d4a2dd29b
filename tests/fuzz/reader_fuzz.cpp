// One program for each parser, chosen by LYNDON_FUZZ_KINDS. Whatever the input, reading must not
// crash, and must give the same records and the same fault however the bytes arrive.
#include <array>
#include <cstdlib>

#include "tests/support/memory_input.hpp"

namespace {

using lyndon::io::Kind;
using namespace lyndon::testing;

constexpr std::array kKinds{LYNDON_FUZZ_KINDS};

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 2) return 0;
  const unsigned flags = data[0];
  const lyndon::io::ReadOptions options{.kind = kKinds[flags / 16 % kKinds.size()],
                                        .arrays = static_cast<lyndon::io::ArrayGuess>(flags % 3),
                                        .keep_values = lyndon::io::Keep::everything,
                                        .layout = static_cast<lyndon::io::Layout>(flags / 3 % 3)};
  const std::string_view bytes(reinterpret_cast<const char*>(data) + 2, size - 2);
  const Reading whole = read_all(bytes, options);
  const Reading pieces = read_all(bytes, options, in_reads_of(1 + data[1] % 70));
  if (!fails_alike(whole, pieces)) std::abort();

  // Pauses may end in a fault, but never in other records.
  const Reading paused = read_all(bytes, options, in_reads_of(1 + data[1] % 70), true);
  if (paused.fault.empty() && (!whole.fault.empty() || paused.records != whole.records)) {
    std::abort();
  }
  return 0;
}
