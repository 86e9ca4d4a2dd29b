// What lyndon-verify reads, one item at a time: records, rows of BED, and values of a binary array.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "lyndon/runs.hpp"
#include "tools/io/input/reader.hpp"
#include "tools/verify/backlog.hpp"
#include "tools/verify/checks.hpp"

namespace lyndon::tools {

// A record lasts until the next call. Checks in `backlog` may keep records longer: the backlog is
// run before each batch of records is freed, the last batch included.
class Records {
 public:
  Records(const std::string& path, io::ReadOptions options, Backlog* backlog = nullptr)
      : reader_(path, std::move(options)), backlog_(backlog) {}

  std::optional<io::Record> next() {
    if (!batch_ || next_ == batch_->size()) {
      if (backlog_ != nullptr) backlog_->run();
      batch_.reset();
      batch_ = ahead_ ? std::move(ahead_) : reader_.next();
      next_ = 0;
    }
    return batch_ ? std::optional((*batch_)[next_++]) : std::nullopt;
  }

  // Whether the last record has been returned. That record stays valid.
  bool is_at_end() {
    if (batch_ && next_ < batch_->size()) return false;
    if (!ahead_) ahead_ = reader_.next();
    return !ahead_;
  }

 private:
  io::Reader reader_;
  Backlog* backlog_;
  std::unique_ptr<io::Batch> batch_;
  std::unique_ptr<io::Batch> ahead_;
  std::size_t next_ = 0;
};

// How to read TEXT, where standard input may be taken by the result.
io::ReadOptions text_options(Session& session);

// Whether a result gives the name of the record `text`, as any format writes that name. Raw input
// is named after its file, and a file can be given in many ways, so there every name matches.
bool names_record(std::string_view name, const io::Record& text);

// The rows of a result in BED, or of approximate repeats in tsv, or the lines of factor_lines.hpp.
class ResultRows {
 public:
  // Without `detect`, the format is request.row_format, or else BED.
  ResultRows(const std::string& path, const io::ReadOptions& options, const Request& request,
             decltype(io::ReadOptions::detect) detect = {})
      : rows_(path, {.kind = request.row_format.value_or(io::Kind::bed),
                     .detect = std::move(detect),
                     .warn = options.warn,
                     .byte_counter = options.byte_counter,
                     .team = options.team,
                     .spill = options.spill}),
        request_(request) {}

  // The row that comes next, or null at the end. The row lasts until the first call after `take`.
  const io::Record* peek() {
    if (std::exchange(is_taken_, false)) row_ = rows_.next();
    return row_ ? &*row_ : nullptr;
  }
  void take() { is_taken_ = true; }

  // The numbers of the next row, which has to exist. A factor has period 0.
  Run numbers();

  // "FILE:LINE: found ...", for a message about the next row.
  std::string found();

 private:
  Records rows_;
  const Request& request_;
  std::optional<io::Record> row_;
  bool is_taken_ = true;
};

// The formats u32 and u64, in which only the text says where a record ends. The file may be
// compressed.
class BinaryValues {
 public:
  BinaryValues(const std::string& path, unsigned width, Values values,
               std::atomic<std::uint64_t>* byte_counter);

  // Up to `count` more values, which last until the next call.
  Text next(std::size_t count);

 private:
  void undo_compression(std::size_t first_size);

  std::string path_;
  unsigned width_;
  Values values_;
  bool is_started_ = false;
  std::unique_ptr<io::Source> source_;
  io::Buffer bytes_;
  std::size_t values_read_ = 0;
};

}  // namespace lyndon::tools
