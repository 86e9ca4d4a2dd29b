#include "tools/io/input/parsers/sequence.hpp"

#include <algorithm>

#include "tools/io/escape.hpp"
#include "tools/io/unicode.hpp"

namespace lyndon::io {

void SequenceParser::open_record(std::string_view title, Batch& batch) {
  if (Spelling* const spelling = batch.spelling()) spelling->header = title;
  title = trimmed(title);
  const std::string_view name(title.begin(), std::find_if(title.begin(), title.end(), is_blank));
  ++record_count_;
  name.empty() ? batch.open(line(), record_count_) : batch.open(line(), name, true);
}

bool SequenceParser::close_at_margin(Batch& batch) {
  if (inside_line() || after_carriage_return() || record_count_ == 0) return false;
  if (batch.is_open()) batch.close();
  return true;
}

Copied SequenceParser::add_plain_symbols(std::string_view bytes, Batch& batch) {
  Buffer& symbols = batch.symbols.buffer();
  char* const end = symbols.room(bytes.size());
  const Copied copied = copy_plain_symbols(bytes, end, batch.origin.folds_at_once());
  symbols.commit(end + copied.written);
  return copied;
}

void SequenceParser::add_symbols(std::string_view text, Batch& batch) const {
  for (; !text.empty(); text.remove_prefix(1)) {
    text.remove_prefix(add_plain_symbols(text, batch).read);
    if (text.empty()) break;
    if (is_blank(text[0])) continue;
    if (text[0] == '>') {
      fail("'>' inside a sequence line; were two files joined without a newline?");
    }
    if (needs_escape(static_cast<unsigned char>(text[0]))) refuse_byte(text[0]);
    batch.symbols.buffer().append(text.substr(0, 1));
  }
}

bool SequenceParser::skip_margin(std::string_view& text, bool ends_line) {
  for (; !text.empty(); text.remove_prefix(1)) {
    if (text[0] == kByteOrderMark[mark_bytes_]) {
      mark_bytes_ = (mark_bytes_ + 1) % kByteOrderMark.size();
    } else if (inside_mark() || !is_blank(text[0])) {
      break;
    }
  }
  if (inside_mark() && (ends_line || !text.empty())) {
    mark_bytes_ = 0;
    if (record_count_ > 0) refuse_byte(kByteOrderMark[0]);
  }
  return !text.empty();
}

void SequenceParser::refuse_byte(char byte) const {
  fail(((byte & 0x80) != 0 ? "non-ASCII byte " : "control byte ") + quoted({&byte, 1}) +
       " in a sequence");
}

}  // namespace lyndon::io
