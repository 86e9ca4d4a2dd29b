#include "tools/io/input/parsers/parser.hpp"

namespace lyndon::io {

void LineParser::parse(std::string_view bytes, Batch& batch) {
  while (!bytes.empty()) {
    if (!after_cr_) take_plain_lines(bytes, batch);
    if (!bytes.empty()) take_fragment(bytes, batch);
  }
}

void LineParser::take_fragment(std::string_view& bytes, Batch& batch) {
  if (after_cr_) {
    after_cr_ = false;
    if (bytes[0] == '\n') return bytes.remove_prefix(1);
  }
  const std::size_t end = find_line_end(bytes);
  const bool ends_line = end < bytes.size();
  fragment({bytes.data(), end}, ends_line, batch);
  inside_line_ = !ends_line;
  if (ends_line) {
    after_cr_ = bytes[end] == '\r';
    ++line_;
  }
  bytes.remove_prefix(ends_line ? end + 1 : end);
}

void LineParser::finish(Batch& batch) {
  if (inside_line_) {
    fragment({}, true, batch);
  } else if (line_ > 1) {
    --line_;  // a fault at the end names the last line, not the one after it
  }
  end_input(batch);
}

bool LineParser::collect(std::string_view& text, bool ends_line, std::string_view what) {
  if (!collecting_) collected_.clear();
  if (collected_.size() + text.size() > kLongestHeader) {
    fail(std::string(what) + " is longer than the limit of 1 MiB");
  }
  if (collecting_ || !ends_line) text = collected_.append(text);
  collecting_ = !ends_line;
  return ends_line;
}

}  // namespace lyndon::io
