// Whatever the input, the parallel ways of reading give what the serial reader gives, also when the
// input is BGZF.
#include <array>
#include <cstdlib>

#include "tests/support/memory_input.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using lyndon::io::Kind;
  using namespace lyndon::testing;
  constexpr std::array kKinds{Kind::fasta, Kind::fastq, Kind::lines,
                              Kind::ints,  Kind::raw,   Kind::bed};
  if (size < 4) return 0;
  lyndon::io::ReadOptions options{.kind = kKinds[data[0] / 4 % kKinds.size()],
                                  .keep_spelling = (data[0] & 1) != 0};
  std::string file(reinterpret_cast<const char*>(data) + 4, size - 4);
  if ((data[0] & 2) != 0) file = in_bgzf_blocks(file, 16U + data[3]);
  const Reading serial = read_all(file, options);

  static lyndon::Team team(2);
  const std::size_t chunk = 1U + data[1] % 8;
  options.sizes = {chunk, chunk * (1U + data[1] / 8 % 4), 1U + data[2] % 32, 1U + data[2] / 32, 2};
  options.team = &team;
  std::size_t peeked = 0;
  const Reading parallel = read_file(file, options, peeked);
  if (serial.fault.empty() ? parallel != serial : !fails_alike(parallel, serial)) std::abort();
  return 0;
}
