#include "tools/gen/request.hpp"

#include <bit>
#include <set>

#include "tools/common/options/common_options.hpp"
#include "tools/gen/writers.hpp"
#include "tools/io/escape.hpp"
#include "tools/io/text.hpp"
#include "tools/io/unicode.hpp"

namespace lyndon::tools {
namespace {

const Family& family_of(const CommandLine& line) {
  if (line.files().size() == 1) {
    for (const Family& family : kFamilies) {
      if (family.name == line.files()[0]) return family;
    }
  }
  throw UsageError("name one FAMILY: " + names_of(kFamilies));
}

Interval lengths_of(const CommandLine& line) {
  constexpr std::size_t kLongest = std::size_t{1} << 40;
  const std::optional<std::string> text = line.text("length");
  if (!text) throw UsageError("give a length, such as -n 8 or -n 1..8");
  const std::size_t dots = text->find("..");
  const auto first = io::to_integer<std::size_t>(text->substr(0, dots));
  const auto last =
      dots == std::string::npos ? first : io::to_integer<std::size_t>(text->substr(dots + 2));
  if (!first || !last || *first == 0 || *first > *last || *last > kLongest) {
    refuse_value("length", *text, "a whole number from 1 to 2^40, or two in order such as 1..8");
  }
  return {*first, *last};
}

// Symbols are characters, or bytes if the list is not UTF-8, as when the filters read a line.
std::vector<std::string> alphabet_of(const std::string& text) {
  const std::optional<std::string> bytes = io::unescaped(text);
  if (!bytes) refuse_value("alphabet", text, R"(symbols, with \t, \\ and \xHH as escapes)");
  if (bytes->empty()) refuse_value("alphabet", text, "at least one symbol");
  if (bytes->find_first_of("\r\n") < bytes->size()) {
    refuse_value("alphabet", text, "symbols that a line can hold");
  }
  std::vector<std::string> symbols;
  if (const auto characters = io::decode_utf8(*bytes)) {
    for (const char32_t character : *characters) io::append_utf8(character, symbols.emplace_back());
  } else {
    for (const char byte : *bytes) symbols.emplace_back(1, byte);
  }
  std::set<std::string> seen;
  for (const std::string& symbol : symbols) {
    if (!seen.insert(symbol).second) {
      throw UsageError("--alphabet lists " + io::quoted(symbol) + " twice");
    }
  }
  return symbols;
}

}  // namespace

void GenRequest::declare(CommandLine& line) {
  line.add_option("length,n", "N[..M]", "the length of the words, or each from N to M");
  line.add_option("alphabet,A", "SYMBOLS", "in their order; default: ab, and for worst abc...");
  line.add_option("count", "N", "for random, the strings of each length (default 1)");
  line.add_option("seed", "N", "for random (default 1)");
  line.add_option("height", "H", "for worst, the copies of a in a range (default 1)");
  declare_output_option(line);
}

GenRequest::GenRequest(const CommandLine& line)
    : family(&family_of(line)),
      shortest(lengths_of(line).start),
      longest(lengths_of(line).end),
      alphabet(alphabet_of(
          line.text("alphabet")
              .value_or(family->write == write_worst ? "abcdefghijklmnopqrstuvwxyz{|}~" : "ab"))),
      count(line.count("count", 1)),
      seed(line.count("seed", 1)),
      height(line.count("height", 1)) {
  const std::string name(family->name);
  if (family->write != write_random) line.forbid({"count", "seed"}, name);
  if (family->write != write_worst) line.forbid({"height"}, name);
  if (height == 0) refuse_value("height", "0", "a whole number from 1");
  const std::string symbols = std::to_string(alphabet.size());
  if (family->is_binary && alphabet.size() != 2) {
    throw UsageError(name + " takes 2 symbols, and --alphabet has " + symbols);
  }
  if (family->write != write_worst || height >= longest) return;
  if (const std::size_t needed = 1 + std::bit_width(longest / (height + 1));
      needed > alphabet.size()) {
    throw UsageError("worst takes " + std::to_string(needed) +
                     " symbols at this length, and --alphabet has " + symbols);
  }
}

}  // namespace lyndon::tools
