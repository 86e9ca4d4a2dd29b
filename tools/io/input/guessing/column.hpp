// Follows input that has a number on each line. It may be a Lyndon array in the format `column`, or
// lines of text that happen to be digits, such as binary strings.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace lyndon::io {

class NumberColumn {
 public:
  // Returns false, and changes nothing, unless `word` is a number as a program would print it.
  bool add(std::string_view word);

  // Whether some Lyndon array starts with these values, which is so if their words nest; and
  // whether the values are a whole Lyndon array.
  [[nodiscard]] bool starts_array() const { return misfits_ == 0 && !has_zero_; }
  [[nodiscard]] bool is_array() const { return count_ > 0 && starts_array() && ends_.empty(); }

  [[nodiscard]] std::size_t count() const { return count_; }
  [[nodiscard]] std::size_t misfits() const { return misfits_; }  // each starts the nesting afresh
  [[nodiscard]] std::size_t ones() const { return ones_; }
  [[nodiscard]] bool starts_with_one() const { return starts_with_one_; }
  [[nodiscard]] bool ends_in_one() const { return ends_in_one_; }
  [[nodiscard]] bool is_binary() const { return is_binary_; }  // no digit is above 1

 private:
  std::vector<std::uint64_t> ends_;  // of the words that reach past the last value, falling
  std::size_t count_ = 0;
  std::size_t misfits_ = 0;
  std::size_t ones_ = 0;
  bool starts_with_one_ = false;
  bool ends_in_one_ = false;
  bool has_zero_ = false;
  bool is_binary_ = true;
};

}  // namespace lyndon::io
