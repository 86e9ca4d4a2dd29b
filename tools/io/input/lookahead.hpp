// Reads ahead until the kind of input is known, then gives those bytes back in order.
#pragma once

#include <exception>
#include <functional>
#include <optional>

#include "tools/io/input/batch.hpp"
#include "tools/io/input/source.hpp"

namespace lyndon::io {

class Lookahead : public Source {
 public:
  // What comes after the bytes seen so far.
  enum class Rest { more, pause, nothing };
  // Returns nothing to see more of the input.
  using Detect = std::function<std::optional<Kind>(std::string_view head, Rest rest)>;

  Lookahead(std::unique_ptr<Source> source, Detect detect)
      : source_(std::move(source)), detect_(std::move(detect)) {}

  // Reads until the kind is known. If the input pauses after a whole line before then, guesses from
  // the lines so far, so that their results are not held back. If later bytes prove the guess
  // wrong, `read` throws.
  Kind decide();

  std::size_t read(std::span<char> out) override;
  bool wait(std::chrono::milliseconds patience) override;
  SeekableFile* seekable() override;

  // What has been seen, from the first line that is not blank.
  [[nodiscard]] std::string_view head() const {
    return std::string_view(bytes_).substr(blank_bytes_);
  }

 private:
  [[nodiscard]] std::string_view whole_lines() const {
    return head().substr(0, head().find_last_of("\r\n") + 1);
  }
  [[nodiscard]] std::optional<Kind> detect() const {
    return detect_(head(), ended_ ? Rest::nothing : Rest::more);
  }
  void read_more();
  void pass_blank_lines();
  std::optional<Kind> guess_in_pause();
  void check_guess();

  std::unique_ptr<Source> source_;
  Detect detect_;
  std::size_t empty_lines_ = 0;  // at the input's start; only counted, as they may be endless
  std::string bytes_;            // the input after the empty lines
  std::size_t blank_bytes_ = 0;  // the size of the blank lines at the start of bytes_
  std::size_t scanned_ = 0;
  std::size_t sent_ = 0;
  bool ended_ = false;
  std::optional<Kind> guess_;
  std::exception_ptr failure_;  // the source's error, thrown once bytes_ has been read
};

}  // namespace lyndon::io
