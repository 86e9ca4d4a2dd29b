// The two ways to parse a regular file on several threads. reader.hpp says when each is used.
#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <memory>

#include "lyndon/team.hpp"
#include "tools/io/input/parsers/parser.hpp"
#include "tools/io/input/source.hpp"

namespace lyndon::io {

// Tests make these tiny, so that a few bytes cross every boundary.
struct ReaderSizes {
  // Bytes for one read, which fit the second-level cache.
  std::size_t chunk = std::size_t{128} << 10;
  // Bytes of a long record for one thread: a multiple of `chunk` that fits the second-level cache.
  std::size_t slice = std::size_t{512} << 10;
  // Bytes of many records for one thread.
  std::size_t share = std::size_t{256} << 10;
  // A record takes some 70 bytes beside its symbols, so shares shrink to hold at most this many.
  std::size_t share_records = 1000;
  // A record counts as long once it fills this many slices, so that little is read past its end.
  std::size_t least_slices = 8;
};

// Reads the middle of a long record. On one thread that would take a sixth of a tool's time,
// however many threads did the rest.
class LongRecordReader {
 public:
  explicit LongRecordReader(const ReaderSizes& sizes) : sizes_(sizes) {}

  // Adds symbols to the open record, if the record is long and the parser allows a bypass. Stops
  // before any byte that needs the parser, or once it has added about `most` symbols.
  void read(SeekableFile& file, Parser& parser, Batch& batch, Team& team, std::size_t most);

 private:
  ReaderSizes sizes_;
  std::size_t calls_to_skip_ = 0;
};

// Parses many short records, a share of the file on each thread.
//
// A share runs from one place where a record seems to start to the next such place, and gets a
// fresh parser. A share counts only if the share before it ended there, between two records. A
// share with a fault or a warning is left to the reader's own parser, so that messages come as they
// would from one thread.
class ManyRecordsReader {
 public:
  using MakeParser = std::function<std::unique_ptr<Parser>(const ParserOptions&)>;
  using Batches = std::deque<std::unique_ptr<Batch>>;

  explicit ManyRecordsReader(const ReaderSizes& sizes) : sizes_(sizes), share_size_(sizes.share) {}

  // Returns false if it has read nothing. `batch` has the parser's open record, and the records
  // finished in `batch` come before the batches added to `out`.
  bool read(SeekableFile& file, Parser& parser, Batch& batch, const MakeParser& make_parser,
            Team& team, Batches& out);

 private:
  struct Share;

  [[nodiscard]] Share parse_share(const SeekableFile& file, std::size_t offset,
                                  const Origin& origin, const MakeParser& make_parser) const;

  // The chunks left to the serial parser at first, and after each share that fails. That keeps
  // small files on one thread, and limits the waste where shares keep failing.
  static constexpr std::size_t kRest = 8;

  ReaderSizes sizes_;
  std::size_t share_size_;  // at most sizes_.share
  // The most records, and bytes of symbols, in a share of the last round.
  std::size_t most_records_ = 0;
  std::size_t most_bytes_ = 0;
  std::size_t calls_to_skip_ = kRest;
  bool at_record_ = false;  // the last call ended where a record starts
};

}  // namespace lyndon::io
