// bp: balanced parentheses. Each position has a pair, which encloses the pairs of the other
// positions of the longest Lyndon word that starts there.
#include <algorithm>
#include <cstring>
#include <vector>

#include "tools/array/formats.hpp"

namespace lyndon::tools {
namespace {

class Parentheses {
 public:
  template <class Index>
  void write(const ArrayPart<Index>& part, io::Output& out) {
    if (part.is_first()) put_row_header(part.record, out);
    count_ends(part);
    // Room is reserved for this many positions at a time.
    constexpr std::size_t kStride = 2048;
    // One fixed-size copy writes a position's '(' and up to 15 ')', which saves a loop over the
    // ')'.
    constexpr std::string_view kOpenAndClose = "()))))))))))))))";
    for (std::size_t first = 0; first < ends_.size(); first += kStride) {
      char* end = out.room(kStride * kOpenAndClose.size());
      for (const std::size_t closed :
           std::span(ends_).subspan(first, std::min(kStride, ends_.size() - first))) {
        std::memcpy(end, kOpenAndClose.data(), kOpenAndClose.size());
        if (closed < kOpenAndClose.size()) [[likely]] {
          end += 1 + closed;
        } else {
          out.commit(end + 1);
          end = out.repeat(')', closed).room(kStride * kOpenAndClose.size());
        }
      }
      out.commit(end);
    }
    if (part.is_last()) out.put('\n');
  }

 private:
  // Fills ends_ for this part. Words that end in a later part wait in open_.
  template <class Index>
  void count_ends(const ArrayPart<Index>& part) {
    const std::size_t size = part.values.size();
    ends_.assign(size, 0);
    for (; !open_.empty() && open_.back().end <= part.first + size; open_.pop_back()) {
      ends_[open_.back().end - part.first - 1] = open_.back().words;
    }
    std::size_t* const ends = ends_.data();
    const Index* const lengths = part.values.data();
    for (std::size_t i = 0; i < size; ++i) {
      const std::size_t end = i + lengths[i];
      if (end <= size) [[likely]] {
        ++ends[end - 1];
        continue;
      }
      if (open_.empty() || open_.back().end != part.first + end) {
        open_.push_back({part.first + end, 0});
      }
      ++open_.back().words;
    }
  }

  // The words that end at `end`, in a later part. They share one entry, so a long gap of Ns, in
  // which the words of all positions may end together, needs no entry for each position.
  struct Open {
    std::size_t end;
    std::size_t words;
  };

  std::vector<Open> open_;
  std::vector<std::size_t> ends_;  // how many words end at each position of a part
};

}  // namespace

std::unique_ptr<Writer> make_bp_writer(const WriterOptions& /*options*/) {
  return writer_of(Parentheses());
}

}  // namespace lyndon::tools
