// bp: a pair of parentheses a position, around those of the rest of its Lyndon word.
#include <vector>

#include "array/formats.hpp"

namespace lyndon::tools {
namespace {

class Parentheses {
 public:
  template <class Index>
  void write(const Piece<Index>& piece, io::Output& out) {
    if (piece.is_first()) put_row_header(piece.record, out);
    std::size_t i = piece.first;
    for (const Index length : piece.values) {
      out.put('(');
      if (open_.empty() || open_.back().end != i + length) open_.push_back({i + length, 0});
      ++open_.back().words;
      if (open_.back().end == ++i) {
        out.repeat(')', open_.back().words);
        open_.pop_back();
      }
    }
    if (piece.is_last()) out.put('\n');
  }

 private:
  // Words that end together share an entry, so a long gap takes no memory.
  struct Open {
    std::size_t end;
    std::size_t words;
  };

  std::vector<Open> open_;
};

}  // namespace

std::unique_ptr<Writer> make_bp_writer(const WriterOptions& /*options*/) {
  return writer_of(Parentheses());
}

}  // namespace lyndon::tools
