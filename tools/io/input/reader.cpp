#include "tools/io/input/reader.hpp"

#include <algorithm>
#include <utility>

#include "tools/io/escape.hpp"
#include "tools/io/input/lookahead.hpp"

namespace lyndon::io {
namespace {

std::unique_ptr<Parser> make_parser(Kind kind, const ParserOptions& options) {
  switch (kind) {
    case Kind::fasta:
      return make_fasta_parser(options);
    case Kind::fastq:
      return make_fastq_parser();
    case Kind::raw:
      return make_raw_parser();
    case Kind::ints:
      return make_ints_parser();
    case Kind::tsv:
      return make_tsv_parser(options);
    case Kind::array:
      return make_array_parser(options);
    case Kind::bp:
      return make_bp_parser();
    case Kind::bed:
      return make_bed_parser();
    case Kind::words:
    case Kind::lengths:
      return make_byte_lines_parser();
    default:
      return make_lines_parser(options);
  }
}

Lookahead::Detect detection_for(const ReadOptions& options) {
  return [&options](std::string_view head, Lookahead::Rest rest) -> std::optional<Kind> {
    const bool complete = rest != Lookahead::Rest::more;
    if (options.detect) return options.detect(head, complete);
    if (options.kind == Kind::any_array) return detect_array_format(head, complete);
    if (rest == Lookahead::Rest::pause && may_be_array_in_pause(head, options.arrays)) {
      return std::nullopt;
    }
    return detect_kind(head, complete, options.arrays);
  };
}

// What else to try after a parse error.
std::string way_out(Kind asked, Kind kind) {
  if (asked == Kind::any_array) return " (for factors or runs, say --what)";
  if (asked == Kind::bed) {
    return " (the result has to be written with --format bed, or tsv for --approximate, or words "
           "or lengths for factors; those two may have to be named with --format here too)";
  }
  if (asked != Kind::automatic) return "";
  if (kind == Kind::fastq) return " (if this is not FASTQ, use --input lines)";
  if (kind == Kind::array || kind == Kind::bp) {
    return " (if this is not an array, name its kind with --input)";
  }
  return "";
}

// A name with no folder and no suffix may have been meant as the text itself.
std::string how_to_give_text(const std::string& path, std::string example) {
  const std::size_t hole = example.find("{}");
  const auto is_plain = [](char byte) { return is_letter(byte) || is_digit(byte); };
  if (hole == std::string::npos || path.find_first_of("/.") < path.size()) return "";
  return "; to give a text rather than a file: " +
         example.replace(hole, 2,
                         !path.empty() && std::ranges::all_of(path, is_plain) ? escaped_start(path)
                                                                              : quoted(path));
}

}  // namespace

Reader::Reader(const std::string& path, ReadOptions options)
    : Reader(nullptr, path, std::move(options)) {}

Reader::Reader(std::unique_ptr<Source> source, const std::string& path, ReadOptions options)
    : path_(path), options_(std::move(options)), source_(std::move(source)) {
  batch_->origin.file = display_name(path);
  if (options_.with_filename) batch_->origin.name_prefix = batch_->origin.file + ':';
}

std::unique_ptr<Batch> Reader::next() {
  std::unique_ptr<Batch> batch = take_batch();
  if (batch && options_.on_batch) options_.on_batch(*batch);
  return batch;
}

std::unique_ptr<Batch> Reader::take_batch() {
  while (batch_->size() == 0 && ready_.empty() && !ended_) step();
  if (batch_->size() > 0) return std::exchange(batch_, batch_->split_off_open());
  if (!ready_.empty()) {
    std::unique_ptr<Batch> batch = std::move(ready_.front());
    ready_.pop_front();
    return batch;
  }
  if (failure_) std::rethrow_exception(failure_);
  return nullptr;
}

void Reader::read_ahead() {
  if (!parser_ || batch_->size() > 0 || !ready_.empty() || ended_) return;
  if (source_->seekable() == nullptr && source_->wait({})) step();
}

void Reader::warn(std::size_t line, const std::string& cause) const {
  options_.warn(place(display_name(path_), line) + ": warning: " + cause);
}

void Reader::start() {
  Origin& origin = batch_->origin;
  const Warn warn_of_file = [this](const std::string& cause) { warn(0, cause); };
  if (!source_) source_ = open_file(path_, options_.byte_counter, warn_of_file);
  origin.kind = options_.kind;
  if (origin.kind == Kind::raw) {
    source_ = left_compressed(std::move(source_), warn_of_file);
  } else {
    start_line_ = 1;
    const bool guessing = origin.kind == Kind::automatic;
    source_ = decompressed(std::move(source_), guessing, warn_of_file);
    source_ = as_utf8(std::move(source_), guessing);
  }
  ParserOptions parsing{options_.keep_values, options_.layout, options_.values,
                        std::bind_front(&Reader::warn, this), options_.zero_based};
  if (origin.kind == Kind::automatic || origin.kind == Kind::any_array || options_.detect) {
    auto lookahead = std::make_unique<Lookahead>(std::move(source_), detection_for(options_));
    origin.kind = lookahead->decide();
    parsing.doubt = [this](const Doubt& doubt) { warn(0, doubt.cause + advice(doubt.advice)); };
    if (const auto doubt = doubt_about(origin.kind, lookahead->head())) {
      std::exchange(parsing.doubt, nullptr)(*doubt);
    }
    source_ = std::move(lookahead);
  }
  origin.folded = options_.fold.value_or(is_sequence_input(origin.kind));
  origin.keeps_spelling = options_.keep_spelling;
  origin.letters_only = options_.letters_only && is_sequence_input(origin.kind);
  origin.values = options_.values;
  parser_ = make_parser(origin.kind, parsing);
}

void Reader::step() noexcept {
  const auto open_record = [this] {
    return batch_->is_open() ? "record " + quoted(batch_->open_name()) + ": " : "";
  };
  try {
    if (!parser_) start();
    if (SeekableFile* const file = source_->seekable();
        file != nullptr && options_.team != nullptr) {
      const auto make = [this](const ParserOptions& own) {
        return make_parser(batch_->origin.kind, own);
      };
      if (last_was_short_ &&
          many_records_.read(*file, *parser_, *batch_, make, *options_.team, ready_)) {
        return;
      }
      long_record_.read(*file, *parser_, *batch_, *options_.team, spilling_.room(*batch_));
    }
    char* const bytes = chunk_.room(chunk_size_);
    const std::size_t count = source_->read({bytes, chunk_size_});
    ended_ = count == 0;
    ended_ ? parser_->finish(*batch_) : parser_->parse({bytes, count}, *batch_);
    if (batch_->size() == 0) spilling_.check(*batch_, std::bind_front(&Reader::warn, this, line()));
    if (batch_->size() > 0) {
      last_was_short_ = batch_->weight(batch_->size() - 1) <= 2 * options_.sizes.share;
    }
    // Tiny records take many times their bytes in memory, so they get smaller chunks.
    const std::size_t roomy = 4 * options_.sizes.share_records * chunk_size_ / (batch_->size() + 1);
    chunk_size_ = std::clamp<std::size_t>(roomy, 1, options_.sizes.chunk);
  } catch (const ParseError& error) {
    keep_failure(error.line(), error.what() + advice(way_out(options_.kind, batch_->origin.kind)),
                 error.rows_out_of_step());
  } catch (const WrongKind& error) {
    keep_failure(line(), error.what() + (options_.has_input_option ? error.advice()
                                                                   : "; FASTA is wanted here"));
  } catch (const NoSuchFile& error) {
    keep_failure(line(), error.what() + how_to_give_text(path_, options_.text_example));
  } catch (const std::bad_alloc& error) {
    const auto& cause = spilling_.deferred_error();
    keep_failure(line(), open_record() + cause_of(error) + (cause ? ", and " + *cause : ""));
  } catch (const SpillError& error) {
    keep_failure(line(), open_record() + error.what());
  } catch (const std::exception& error) {
    keep_failure(line(), error.what());
  }
}

void Reader::keep_failure(std::size_t line, const std::string& cause, bool rows_out_of_step) {
  const std::string message = place(batch_->origin.file, line) + ": " + cause;
  failure_ = rows_out_of_step ? std::make_exception_ptr(RowsOutOfStep(message))
                              : std::make_exception_ptr(Fault(message));
  ended_ = true;
  batch_->symbols.clear_open();
  batch_->values.clear_open();
}

}  // namespace lyndon::io
