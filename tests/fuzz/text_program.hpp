// A fuzzer's input as a small program that builds a text, so that a few bytes make long repeats.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>

namespace lyndon::testing {

// A byte below 192 is a symbol. Another, with the two after it, copies from some way back, or, if
// it is the greatest, adds a stretch of increasing symbols. With no `letters`, symbols are any
// bytes.
inline std::string build_text(std::span<const std::uint8_t> program, unsigned letters,
                              std::size_t longest) {
  std::string text;
  for (std::size_t k = 0; k < program.size() && text.size() < longest; ++k) {
    const unsigned step = program[k];
    if (step < 192 || text.empty() || k + 2 >= program.size()) {
      text += static_cast<char>(letters > 0 ? 'a' + step % letters : step * 255 / 191);
      continue;
    }
    if (step == 255) {
      for (std::size_t count = 0; count < program[k + 2]; ++count) {
        text += static_cast<char>(text.back() + (count % (1U + program[k + 1]) == 0 ? 1 : 0));
      }
      k += 2;
      continue;
    }
    const std::size_t distance = 1 + (step % 4 * 256 + program[k + 1]) % text.size();
    for (std::size_t count = (1 + step / 4 % 4) * std::size_t{program[k + 2]}; count > 0; --count) {
      text += text[text.size() - distance];
    }
    k += 2;
  }
  return text.substr(0, longest);
}

}  // namespace lyndon::testing
