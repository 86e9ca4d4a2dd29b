#include "tools/common/options/readings.hpp"

#include "tools/common/options/command_line.hpp"
#include "tools/io/escape.hpp"
#include "tools/io/text.hpp"
#include "tools/io/unicode.hpp"

namespace lyndon::tools {

std::vector<std::int64_t> parse_symbols(const std::string& option, std::string_view text,
                                        Reading reading) {
  std::vector<std::int64_t> symbols;
  if (reading == Reading::integers) {
    for (const std::string_view part : split_at_commas(text)) {
      io::Words().split(part, true, [&](std::string_view word) {
        const std::optional<std::int64_t> value = io::to_integer<std::int64_t>(word);
        if (!value) refuse_value(option, text, "integers with commas between them for this input");
        symbols.push_back(*value);
      });
    }
  } else {
    std::optional<std::string> bytes = io::unescaped(text);
    if (!bytes) refuse_value(option, text, R"(symbols, with \t, \n, \r, \\ and \xHH as escapes)");
    if (reading == Reading::folded_characters) bytes = io::in_capitals(*bytes);
    // Bytes given as \xHH escapes stay separate bytes, even if together they are valid UTF-8.
    const bool spelled = io::is_ascii(text) && text.find("\\u") == std::string_view::npos;
    if (const auto characters = spelled ? std::nullopt : io::decode_utf8(*bytes)) {
      symbols.assign(characters->begin(), characters->end());
    } else {
      for (const char byte : *bytes) symbols.push_back(static_cast<unsigned char>(byte));
    }
  }
  if (symbols.empty()) refuse_value(option, text, "at least one symbol");
  return symbols;
}

}  // namespace lyndon::tools
