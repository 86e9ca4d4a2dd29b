// Short ways to say what the reader should give.
#pragma once

#include <ostream>

#include "tests/support/fixtures.hpp"
#include "tests/support/memory_input.hpp"

namespace lyndon::testing {

using Records = std::vector<PlainRecord>;

inline std::ostream& operator<<(std::ostream& out, const PlainRecord& record) {
  return out << record.name << ' ' << ::testing::PrintToString(record.symbols) << ' '
             << ::testing::PrintToString(record.values);
}

inline PlainRecord record(const std::string& name, std::string_view symbols) {
  const auto bytes = exact_bytes(symbols);
  return {name, {bytes.begin(), bytes.end()}};
}

// Also checks that it makes no difference if the bytes come one at a time.
inline Reading read(std::string_view bytes, const io::ReadOptions& options = {}) {
  Reading whole = read_all(bytes, options);
  const Reading slowly = read_all(bytes, options, in_reads_of(1));
  EXPECT_EQ(slowly.records, whole.records) << bytes;
  EXPECT_EQ(slowly.fault, whole.fault) << bytes;
  EXPECT_EQ(slowly.warnings, whole.warnings) << bytes;
  return whole;
}

inline Records records_of(std::string_view bytes, const io::ReadOptions& options = {}) {
  Reading reading = read(bytes, options);
  EXPECT_EQ(reading.fault, "") << bytes;
  return reading.records;
}

// Whether reading ends in a fault at this line, with these words in its cause.
inline ::testing::AssertionResult refused(std::string_view bytes, int line, std::string_view words,
                                          const io::ReadOptions& options = {}) {
  const std::string fault = read(bytes, options).fault;
  if (fault.starts_with("in:" + std::to_string(line) + ": ") &&
      fault.find(words) != std::string::npos) {
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure() << "the fault was \"" << fault << '"';
}

}  // namespace lyndon::testing
