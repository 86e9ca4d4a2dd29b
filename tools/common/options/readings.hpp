// Options that name symbols, such as --order and --exclude.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "tools/io/input/batch.hpp"

namespace lyndon::tools {

// A way to read an option's text as symbols. "1,2" is three characters to a record of text, but two
// integers to a record of integers. Which reading applies is known only once a record is read.
enum class Reading { characters, folded_characters, integers };
inline constexpr std::array kReadings{Reading::characters, Reading::folded_characters,
                                      Reading::integers};

inline Reading reading_of(const io::Record& record) {
  if (record.encoding == io::Encoding::integers) return Reading::integers;
  return record.origin->folded ? Reading::folded_characters : Reading::characters;
}

// The symbols that an option lists. Throws UsageError if `text` is not valid in this reading.
std::vector<std::int64_t> parse_symbols(const std::string& option, std::string_view text,
                                        Reading reading);

// An option's value in each Reading, or the error that the reading gave. The error is thrown when a
// record asks for that reading.
template <class Value>
class ByReading {
 public:
  ByReading() = default;

  // Calls make(reading) for each reading. Throws at once if the option is invalid in every reading
  // that the kind of input allows.
  template <class Make>
  ByReading(io::Kind input, const Make& make) {
    for (const Reading reading : kReadings) {
      try {
        values_[index(reading)] = make(reading);
      } catch (const std::runtime_error&) {
        errors_[index(reading)] = std::current_exception();
      }
    }
    if (input == io::Kind::ints) {
      static_cast<void>((*this)[Reading::integers]);
    } else if (input != io::Kind::automatic || errors_[index(Reading::integers)]) {
      static_cast<void>((*this)[Reading::characters]);
    }
  }

  [[nodiscard]] bool is_valid(Reading reading) const { return !errors_[index(reading)]; }

  const Value& operator[](Reading reading) const {
    if (errors_[index(reading)]) std::rethrow_exception(errors_[index(reading)]);
    return values_[index(reading)];
  }

  const Value& operator[](const io::Record& record) const { return (*this)[reading_of(record)]; }

 private:
  static std::size_t index(Reading reading) { return static_cast<std::size_t>(reading); }

  std::array<Value, kReadings.size()> values_{};
  std::array<std::exception_ptr, kReadings.size()> errors_{};
};

}  // namespace lyndon::tools
