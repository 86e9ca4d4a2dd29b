// Any command line of lyndon-gen is refused with a UsageError, or else writes lines that are made
// of its alphabet.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <string>
#include <vector>

#include "tools/gen/writers.hpp"

using namespace lyndon::tools;

// Thrown once a call has written enough.
struct Enough {};

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  std::string bytes =
      "lyndon-gen " + std::string(kFamilies[data[0] % kFamilies.size()].name) + " -n ";
  bytes.append(data + 1, data + size);
  std::replace(bytes.begin(), bytes.end(), ' ', '\0');
  std::vector<const char*> words;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (i == 0 || bytes[i - 1] == '\0') words.push_back(&bytes[i]);
  }
  // Help and version print, and then close standard output, which a process can do only once.
  // Boost also takes "---h" for "-h".
  for (const std::string_view word : words) {
    for (const std::string_view option : {"-h", "---h", "--help", "--version"}) {
      if (word.starts_with(option)) return 0;
    }
  }

  try {
    CommandLine line({});
    GenRequest::declare(line);
    line.parse(static_cast<int>(words.size()), words.data());
    const GenRequest request(line);
    if (request.longest > 100'000) return 0;
    std::string allowed = "\n";
    for (const std::string& symbol : request.alphabet) allowed += symbol;
    lyndon::io::Output out;
    out.set_drain([&](lyndon::io::Output& full, bool /*must*/) {
      if (full.view().find_first_not_of(allowed) != std::string_view::npos) std::abort();
      throw Enough();
    });
    request.family->write(request, out);
    out.take_turn();
  } catch (const UsageError&) {
  } catch (const Enough&) {
  }
  return 0;
}
