// A thread takes the next slice of the file, reads it and drops its line ends. Once the slices
// before it are counted, the thread knows where its symbols go, and copies them while they are
// still in its cache.
#include <sys/mman.h>

#include <algorithm>
#include <atomic>
#include <thread>

#include "core/memory.hpp"
#include "core/per_thread.hpp"
#include "io/input/parallel.hpp"

namespace lyndon::io {
namespace {

// MADV_POPULATE_WRITE, which the headers of older systems lack.
constexpr int kPopulate = 23;

struct Slice {
  Buffer bytes;
  Buffer symbols;
  Copied copied{};
  char last_byte = 0;
};

// So many slices from the file's position on. The round stops after the first slice that has a byte
// for the parser.
class Round {
 public:
  Round(const SeekableFile& file, const Parser& parser, bool fold, const ReaderSizes& sizes,
        std::span<char> room, std::size_t threads)
      : file_(file),
        parser_(parser),
        fold_(fold),
        sizes_(sizes),
        room_(room),
        lead_(threads * sizes.slice) {}

  // Several threads call this.
  void work() {
    static const PerThread<Slice> each_slice;
    Slice& slice = *each_slice;
    for (std::size_t k = 0; !stopped_ && (k = taken_++) < room_.size() / sizes_.slice;) {
      try {
        digest(k * sizes_.slice, slice);
      } catch (...) {
        stopped_ = true;
        throw;
      }
      // The slice before this one is being read, so the wait is short.
      while (counted_ != k && !stopped_) std::this_thread::yield();
      if (stopped_) return;
      const std::size_t place = total_.written;
      total_ += slice.copied;
      if (slice.copied.read > 0) last_byte_ = slice.last_byte;
      slice.copied.read < sizes_.slice ? void(stopped_ = true) : void(++counted_);
      std::copy_n(slice.symbols.data(), slice.copied.written, room_.data() + place);
      prepare_page(place + lead_, slice.copied.written);
    }
  }

  [[nodiscard]] Copied total() const { return total_; }
  [[nodiscard]] char last_byte() const { return last_byte_; }

 private:
  void digest(std::size_t offset, Slice& slice) const {
    slice.copied = {};
    char* const symbols = slice.symbols.room(sizes_.slice);
    char* const bytes = slice.bytes.room(sizes_.chunk + 1);
    for (bool whole = true; whole && slice.copied.read < sizes_.slice;) {
      // One byte more shows whether a final CR is half of a CRLF.
      const std::size_t count = file_.peek(offset + slice.copied.read, {bytes, sizes_.chunk + 1});
      const std::string_view chunk(bytes, std::min(count, sizes_.chunk));
      Copied copied = parser_.bypass(chunk, symbols + slice.copied.written, fold_);
      if (copied.read + 1 == sizes_.chunk && count > sizes_.chunk && bytes[copied.read] == '\r' &&
          bytes[sizes_.chunk] == '\n') {
        ++copied.read;
      }
      if (copied.read > 0) slice.last_byte = bytes[copied.read - 1];
      slice.copied += copied;
      whole = copied.read == sizes_.chunk;
    }
  }

  // Has the kernel zero the huge page that starts among these `size` places, if one does. If two
  // threads came to a fresh page together, it would zero a page for each. Old kernels refuse.
  void prepare_page(std::size_t place, std::size_t size) const {
    const std::size_t skipped =
        -(reinterpret_cast<std::uintptr_t>(room_.data()) + place) % kHugePage;
    if (skipped < size && place + skipped < room_.size()) {
      madvise(room_.data() + place + skipped, 1, kPopulate);
    }
  }

  const SeekableFile& file_;
  const Parser& parser_;
  bool fold_;
  const ReaderSizes& sizes_;
  std::span<char> room_;  // after the record's symbols
  std::size_t lead_;      // no thread writes so far ahead of another
  std::atomic<std::size_t> taken_ = 0;
  std::atomic<std::size_t> counted_ =
      0;  // the thread with this slice may change the last two fields
  std::atomic<bool> stopped_ = false;
  Copied total_{};
  char last_byte_ = 0;
};

}  // namespace

void LongRecordReader::read(SeekableFile& file, Parser& parser, Batch& batch, Team& team) {
  Buffer& record = batch.symbols.buffer();
  calls_to_skip_ -= std::min<std::size_t>(calls_to_skip_, 1);
  while (calls_to_skip_ == 0 && parser.allows_bypass(batch)) {
    const std::size_t shown = batch.symbols.open_count() / sizes_.slice;
    if (shown < sizes_.least_slices || team.size() < 2) return;
    // Slices past the record's end are read in vain, so a round at most doubles the record. A long
    // record grows by a quarter, which limits the addresses that it reserves.
    const std::size_t count = std::max(std::min(shown, std::size_t{8} * team.size()), shown / 4);
    const std::size_t threads = std::min<std::size_t>(team.size(), count);
    const std::span<char> room(record.room(count * sizes_.slice), count * sizes_.slice);
    Round round(file, parser, batch.origin.folds_at_once(), sizes_, room, threads);
    team.for_each(threads, [&](std::size_t /*thread*/) { round.work(); });

    const Copied total = round.total();
    record.commit(room.data() + total.written);
    file.skip(total.read);
    if (total.read > 0) parser.bypassed(total, round.last_byte());
    // If every line needs the parser, trying again at once would cost more than it gains.
    if (total.read < room.size())
      calls_to_skip_ = sizes_.least_slices * sizes_.slice / sizes_.chunk;
  }
}

}  // namespace lyndon::io
