#include <algorithm>
#include <utility>
#include <vector>

#include "lib/core/per_thread.hpp"
#include "tools/io/input/parallel.hpp"

namespace lyndon::io {
namespace {

// The bytes of the file from `offset` on, as far as they have been asked for.
class Window {
 public:
  Window(const SeekableFile& file, std::size_t offset, std::size_t share)
      : file_(file), offset_(offset), share_(share), bytes_(own_buffer()) {
    bytes_.truncate(0);
  }

  // Where the first record after `from` starts. Returns npos if none starts within two shares: so
  // long a record is better read by LongRecordReader.
  std::size_t find_record(const Parser& parser, std::size_t from) {
    for (std::size_t more = share_ / 64 + 1; more < 4 * share_; more *= 2) {
      if (const std::size_t have = bytes_.size(); have < from + more) {
        char* const end = bytes_.room(from + more - have);
        bytes_.commit(end + file_.peek(offset_ + have, {end, from + more - have}));
      }
      if (bytes_.size() <= from) break;
      const std::size_t found = parser.find_record(bytes_.view().substr(from));
      if (found != std::string_view::npos) return from + found;
      if (bytes_.size() < from + more) break;
    }
    return std::string_view::npos;
  }

  [[nodiscard]] std::string_view view(std::size_t start, std::size_t end) const {
    return bytes_.view().substr(start, end - start);
  }

 private:
  static Buffer& own_buffer() {
    static const PerThread<Buffer> each_buffer;
    return *each_buffer;
  }

  const SeekableFile& file_;
  std::size_t offset_;
  std::size_t share_;
  Buffer& bytes_;
};

}  // namespace

struct ManyRecordsReader::Share {
  Interval bytes{};
  std::size_t lines = 0;
  std::size_t records = 0;
  std::unique_ptr<Batch> batch{};  // null if the share failed
  bool is_crowded = false;         // the share failed because it has too many records
};

ManyRecordsReader::Share ManyRecordsReader::parse_share(const SeekableFile& file,
                                                        std::size_t offset, const Origin& origin,
                                                        const MakeParser& make_parser) const {
  bool warned = false;
  const std::unique_ptr<Parser> parser =
      make_parser({.warn = [&](std::size_t, const std::string&) { warned = true; }});
  Window window(file, offset, sizes_.share);
  const std::size_t start = offset == 0 ? 0 : window.find_record(*parser, 0);
  const std::size_t end =
      start == std::string_view::npos ? start : window.find_record(*parser, share_size_);
  if (end == std::string_view::npos) return {};
  auto batch = std::make_unique<Batch>();
  batch->origin = origin;
  batch->claim(most_records_ + most_records_ / 8, most_bytes_ + most_bytes_ / 8);
  try {
    // A record has at least one byte, so short steps find a crowded share before it grows large.
    const std::size_t step = 4 * sizes_.share_records;
    for (std::size_t at = start; at < end; at += step) {
      parser->parse(window.view(at, std::min(end, at + step)), *batch);
      if (batch->size() > sizes_.share_records) return {.is_crowded = true};
    }
    if ((start < end && !parser->close_before_record(*batch)) || warned) return {};
  } catch (const ParseError&) {
    return {};
  }
  return {
      {offset + start, offset + end}, parser->line() - 1, parser->record_count(), std::move(batch)};
}

bool ManyRecordsReader::read(SeekableFile& file, Parser& parser, Batch& batch,
                             const MakeParser& make_parser, Team& team, Batches& out) {
  if (calls_to_skip_ > 0) {
    --calls_to_skip_;
    return false;
  }
  calls_to_skip_ = kRest;
  const bool at_record = std::exchange(at_record_, false);
  if (!parser.allows_shares() || team.size() < 2 || batch.symbols.open_count() > sizes_.share) {
    return false;
  }
  if (!at_record) {
    Window window(file, 0, sizes_.share);
    const std::size_t start = window.find_record(parser, 0);
    if (start == std::string_view::npos) return false;
    parser.parse(window.view(0, start), batch);
    file.skip(start);
    if (!parser.close_before_record(batch)) return true;
  }

  // With four shares a thread, little time is lost to the slowest share.
  std::vector<Share> shares(std::size_t{4} * team.size());
  team.for_each(shares.size(), [&](std::size_t k) {
    shares[k] = parse_share(file, k * share_size_, batch.origin, make_parser);
  });
  std::size_t used = 0;
  std::size_t end = 0;
  most_records_ = most_bytes_ = 0;
  for (; used < shares.size() && shares[used].batch && shares[used].bytes.start == end; ++used) {
    Share& share = shares[used];
    end = share.bytes.end;
    most_records_ = std::max(most_records_, share.records);
    most_bytes_ = std::max(most_bytes_, share.batch->symbols.buffer().size());
    // The parser takes the share's counts of lines and records. In exchange, the share gets the
    // counts of the lines and records before it, with which renumber renumbers its records.
    const std::size_t lines = std::exchange(share.lines, parser.line() - 1);
    parser.passed(lines, std::exchange(share.records, parser.record_count()));
  }
  team.for_each(
      used, [&](std::size_t k) { shares[k].batch->renumber(shares[k].lines, shares[k].records); });
  for (Share& share : std::span(shares).first(used)) {
    if (share.batch->size() > 0) out.push_back(std::move(share.batch));
  }
  file.skip(end);
  at_record_ = used == shares.size();
  if (at_record_) calls_to_skip_ = 0;
  if (at_record_ && 3 * most_records_ < sizes_.share_records) {
    share_size_ = std::min(2 * share_size_, sizes_.share);
  } else if (!at_record_ && shares[used].is_crowded) {
    share_size_ = std::max(share_size_ / 2, std::min(sizes_.share_records / 2 + 1, sizes_.share));
  }
  return true;
}

}  // namespace lyndon::io
