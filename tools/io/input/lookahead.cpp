#include "tools/io/input/lookahead.hpp"

#include <algorithm>
#include <stdexcept>

#include "tools/io/errors.hpp"
#include "tools/io/input/guessing/detect.hpp"
#include "tools/io/text.hpp"

namespace lyndon::io {

Kind Lookahead::decide() {
  while (true) {
    read_more();
    pass_blank_lines();
    // Lines of blanks have to be kept, unlike empty ones, so their number is bounded.
    if (scanned_ >= kLookahead) return detect_("", Rest::nothing).value();
    if (scanned_ == bytes_.size() && !ended_) continue;
    try {
      if (const std::optional<Kind> kind = detect()) return *kind;
    } catch (const std::runtime_error&) {
      // The input is refused, but the true cause may be a corrupt compressed stream, whose checksum
      // comes later. Read on, and report the source's error if there is one.
      constexpr std::size_t kMostToSee = std::size_t{1} << 20;
      while (!ended_ && bytes_.size() < kMostToSee && source_->wait({})) read_more();
      if (failure_) std::rethrow_exception(failure_);
      throw;
    }
    if ((guess_ = guess_in_pause())) return *guess_;
  }
}

void Lookahead::read_more() {
  const std::size_t size = bytes_.size();
  bytes_.resize(size + std::clamp<std::size_t>(size, 4096, 256 << 10));
  std::size_t count = 0;
  try {
    count = source_->read(std::span(bytes_).subspan(size));
  } catch (const std::runtime_error&) {
    failure_ = std::current_exception();
  }
  bytes_.resize(size + count);
  ended_ = count == 0;
}

void Lookahead::pass_blank_lines() {
  std::size_t dropped = 0;
  for (; scanned_ < bytes_.size(); ++scanned_) {
    const char byte = bytes_[scanned_];
    if (is_blank(byte)) continue;
    // A CR at the very end may be half of a CRLF.
    if (byte != '\n' && (byte != '\r' || (scanned_ + 1 == bytes_.size() && !ended_))) break;
    const bool is_empty = scanned_ == dropped;
    if (bytes_.compare(scanned_, 2, "\r\n") == 0) ++scanned_;
    blank_bytes_ = scanned_ + 1;
    if (is_empty) {
      dropped = blank_bytes_;
      ++empty_lines_;
    }
  }
  bytes_.erase(0, dropped);
  blank_bytes_ -= dropped;
  scanned_ -= dropped;
}

std::optional<Kind> Lookahead::guess_in_pause() {
  // How long to wait for more input from a slow pipe before guessing its kind.
  constexpr std::chrono::milliseconds kPause(250);
  // Guess only if there is a line other than comments, and the first such line is not a header.
  // Comments alone are likely to be followed by FASTA, and a record under a header is unfinished.
  std::string_view rest = whole_lines();
  for (std::size_t text = 0; (text = rest.find_first_not_of(" \t\r\n")) < rest.size();) {
    if (rest[text] == '>') break;
    if (!starts_comment(rest[text])) {
      return source_->wait(kPause) ? std::nullopt : detect_(whole_lines(), Rest::pause);
    }
    rest.remove_prefix(rest.find_first_of("\r\n", text));
  }
  return std::nullopt;
}

void Lookahead::check_guess() {
  const std::optional<Kind> kind = detect();
  if ((kind ? kind : detect_(whole_lines(), Rest::nothing)) != guess_) {
    throw WrongKind(
        {"the input paused, and its first lines were taken for another kind than it turns out to "
         "be",
         "; name the kind with --input"});
  }
  if (kind) guess_.reset();
}

std::size_t Lookahead::read(std::span<char> out) {
  if (empty_lines_ > 0) {
    const std::size_t count = std::min(empty_lines_, out.size());
    std::fill_n(out.begin(), count, '\n');
    empty_lines_ -= count;
    return count;
  }
  if (guess_ && sent_ == bytes_.size() && !ended_) {
    read_more();
    if (!failure_) check_guess();
  }
  if (sent_ < bytes_.size()) {
    const std::size_t count = bytes_.copy(out.data(), out.size(), sent_);
    sent_ += count;
    return count;
  }
  if (failure_) std::rethrow_exception(failure_);
  return ended_ ? 0 : source_->read(out);
}

bool Lookahead::wait(std::chrono::milliseconds patience) {
  return empty_lines_ > 0 || sent_ < bytes_.size() || ended_ || source_->wait(patience);
}

SeekableFile* Lookahead::seekable() {
  const bool caught_up = empty_lines_ == 0 && sent_ == bytes_.size() && !guess_ && !ended_;
  return caught_up ? source_->seekable() : nullptr;
}

}  // namespace lyndon::io
