// The one way in: bytes, decompressed, decoded, detected, parsed into batches of records.
//
// Each step of the reader takes one of three ways, and all give the same records and messages.
//
//   serial        One parser gets one chunk. This is the only way for a pipe, for one thread, for
//                 UTF-16, and for gzip, bzip2, xz and zstd. The other two fall back on it.
//   many records  For a regular file, after its first megabyte, while the open record is short:
//                 each thread parses a share of the file (ManyRecordsReader).
//   long record   For a regular file of FASTA or raw bytes, once the open record has 4 MB: each
//                 thread copies a slice of its symbols (LongRecordReader).
//
// A regular file of BGZF counts as a regular file, since each thread can inflate the blocks that it
// needs (bgzf_file.hpp).
//
// After each step, a record that has grown too large for memory moves to a file (spilling.hpp).
#pragma once

#include <exception>
#include <memory>
#include <optional>
#include <string>

#include "tools/io/input/batch.hpp"
#include "tools/io/input/guessing/detect.hpp"
#include "tools/io/input/parallel.hpp"
#include "tools/io/input/parsers/parser.hpp"
#include "tools/io/input/source.hpp"
#include "tools/io/input/spilling.hpp"

namespace lyndon::io {

struct ReadOptions {
  Kind kind = Kind::automatic;
  // If set, it chooses the kind from the start of the input, as detect_kind does.
  std::function<std::optional<Kind>(std::string_view head, bool complete)> detect{};
  std::optional<bool> fold{};  // by default, only FASTA and FASTQ
  bool with_filename = false;  // records are named FILE:name
  bool keep_spelling = false;
  bool letters_only = false;  // FASTA and FASTQ lose every symbol that is no ASCII letter
  ArrayGuess arrays = ArrayGuess::never;
  Keep keep_values = Keep::nothing;  // this field and the next three are as in ParserOptions
  Layout layout = Layout::either;
  Values values = Values::length;
  bool zero_based = false;
  std::function<void(const std::string& message)> warn = [](const std::string& /*message*/) {};
  std::function<void(const Batch& batch)>
      on_batch{};                // if set, sees each batch that next() returns
  bool has_input_option = true;  // messages may advise --input
  // How to give the tool a text rather than a file, with "{}" for the text; for a missing file.
  std::string text_example{};
  std::atomic<std::uint64_t>* byte_counter = nullptr;
  Team* team = nullptr;  // if not null, its threads share the reading of a regular file
  SpillOptions spill{};
  ReaderSizes sizes{};
};

// What messages and raw records call a path.
inline std::string display_name(const std::string& path) { return path == "-" ? "stdin" : path; }

class Reader {
 public:
  // Nothing is opened or read until records are asked for.
  Reader(const std::string& path, ReadOptions options);
  Reader(std::unique_ptr<Source> source, const std::string& path, ReadOptions options);
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;

  // Reads until at least one record is finished, and returns the finished records; null at the end.
  // Trouble is a Fault, thrown once all the records before the trouble have been returned.
  std::unique_ptr<Batch> next();

  // Parses one chunk, if no record is finished yet and a stream has input waiting.
  // A regular file is left for next(), which can read it on many threads.
  void read_ahead();

  // Whether it is already known that next() has no more records.
  [[nodiscard]] bool is_done() const { return ended_ && batch_->size() == 0 && ready_.empty(); }

 private:
  std::unique_ptr<Batch> take_batch();
  void step() noexcept;
  void start();
  void warn(std::size_t line, const std::string& cause) const;
  void keep_failure(std::size_t line, const std::string& cause, bool rows_out_of_step = false);
  [[nodiscard]] std::string advice(const std::string& on_input) const {
    return options_.has_input_option ? on_input : "";
  }
  [[nodiscard]] std::size_t line() const { return parser_ ? parser_->line() : start_line_; }

  std::string path_;
  ReadOptions options_;
  std::unique_ptr<Source> source_;
  std::unique_ptr<Parser> parser_;
  std::unique_ptr<Batch> batch_ = std::make_unique<Batch>();
  Buffer chunk_;
  std::size_t chunk_size_ = options_.sizes.chunk;
  Spilling spilling_{options_.spill};
  LongRecordReader long_record_{options_.sizes};
  ManyRecordsReader many_records_{options_.sizes};
  ManyRecordsReader::Batches ready_;  // these batches follow the finished records of batch_
  std::size_t start_line_ = 0;
  bool last_was_short_ = false;  // the last finished record could have been in a share
  bool ended_ = false;
  std::exception_ptr failure_;
};

}  // namespace lyndon::io
