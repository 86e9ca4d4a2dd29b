// A thread takes the next slice of the file, reads it and drops its line ends. Once the slices
// before it are counted, the thread knows where its symbols go, and copies them while they are
// still in its cache.
#include <sys/mman.h>

#include <algorithm>
#include <atomic>
#include <thread>

#include "lib/core/memory.hpp"
#include "lib/core/per_thread.hpp"
#include "tools/io/input/parallel.hpp"

namespace lyndon::io {
namespace {

// MADV_POPULATE_WRITE, which the headers of older systems lack.
constexpr int kPopulate = 23;

struct Slice {
  Buffer bytes;
  Buffer symbols;
  Copied copied{};
};

// As many slices as fit `room`, from the file's position on. The round stops after the first slice
// that has a byte for the parser.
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
    for (std::size_t k = 0; counted_ != kStopped && (k = taken_++) < room_.size() / sizes_.slice;) {
      try {
        digest(k * sizes_.slice, slice);
      } catch (...) {
        count_up_to(kStopped);
        throw;
      }
      if (!wait_for_turn(k)) return;
      const std::size_t place = total_.written;
      total_ += slice.copied;
      count_up_to(slice.copied.read < sizes_.slice ? kStopped : k + 1);
      std::copy_n(slice.symbols.data(), slice.copied.written, room_.data() + place);
      prepare_page(place + lead_, slice.copied.written);
    }
  }

  [[nodiscard]] Copied total() const { return total_; }

 private:
  static constexpr std::size_t kStopped = SIZE_MAX;

  // Returns false if the round stops before slice k.
  [[nodiscard]] bool wait_for_turn(std::size_t k) const {
    // The wait is mostly shorter than it takes to wake a thread, but a disk may stall.
    constexpr int kYields = 200;
    std::size_t seen = 0;
    for (int yields = 0; (seen = counted_) < k; ++yields) {
      yields < kYields ? std::this_thread::yield() : counted_.wait(seen);
    }
    return seen == k;
  }

  // A round that has stopped stays so.
  void count_up_to(std::size_t slices) {
    std::size_t seen = counted_;
    while (seen < slices && !counted_.compare_exchange_weak(seen, slices)) continue;
    counted_.notify_all();
  }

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
        copied += {1, 0, 0, {'\r'}};
      }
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
  // The slices counted so far, or kStopped. Only the thread that holds the next slice may change
  // total_.
  std::atomic<std::size_t> counted_ = 0;
  Copied total_{};
};

}  // namespace

void LongRecordReader::read(SeekableFile& file, Parser& parser, Batch& batch, Team& team,
                            std::size_t most) {
  Buffer& record = batch.symbols.buffer();
  calls_to_skip_ -= std::min<std::size_t>(calls_to_skip_, 1);
  while (calls_to_skip_ == 0 && most >= sizes_.slice && parser.allows_bypass(batch)) {
    const std::size_t shown = batch.symbols.open_count() / sizes_.slice;
    if (shown < sizes_.least_slices || !file.repays_threads() || team.size() < 2) return;
    // A round reserves addresses that the record may never fill. So a round at most doubles the
    // record, and a very long record grows by an eighth.
    const std::size_t count = std::min(
        most / sizes_.slice, std::max(std::min(shown, std::size_t{8} * team.size()), shown / 8));
    const std::size_t threads = std::min<std::size_t>(team.size(), count);
    const std::span<char> room(record.room(count * sizes_.slice), count * sizes_.slice);
    Round round(file, parser, batch.origin.folds_at_once(), sizes_, room, threads);
    team.for_each(threads, [&](std::size_t /*thread*/) { round.work(); });

    const Copied total = round.total();
    record.commit(room.data() + total.written);
    most -= total.written;
    file.skip(total.read);
    if (total.read > 0) parser.bypassed(total);
    // If every line needs the parser, trying again at once would cost more than it gains.
    if (total.read < room.size()) {
      calls_to_skip_ = sizes_.least_slices * sizes_.slice / sizes_.chunk;
    }
  }
}

}  // namespace lyndon::io
