#include "tools/io/input/guessing/column.hpp"

#include "tools/io/text.hpp"

namespace lyndon::io {

bool NumberColumn::add(std::string_view word) {
  // No record comes near 2^48 symbols, so a greater number is no length.
  constexpr std::uint64_t kLongest = std::uint64_t{1} << 48;
  const std::optional<std::uint64_t> value = to_integer<std::uint64_t>(word);
  if (!value || word[0] == '+' || (word[0] == '0' && word.size() > 1)) return false;
  const bool is_length = *value < kLongest;
  const std::uint64_t end = count_ + (is_length && *value > 0 ? *value : 1);
  if (!is_length || (!ends_.empty() && end > ends_.back())) {
    ++misfits_;
    ends_.clear();
  }
  if (ends_.empty() || end < ends_.back()) ends_.push_back(end);
  if (ends_.back() == count_ + 1) ends_.pop_back();
  has_zero_ = has_zero_ || *value == 0;
  ends_in_one_ = *value == 1;
  starts_with_one_ = ++count_ == 1 ? ends_in_one_ : starts_with_one_;
  ones_ += ends_in_one_ ? 1 : 0;
  is_binary_ = is_binary_ && is_made_of(word, "01");
  return true;
}

}  // namespace lyndon::io
