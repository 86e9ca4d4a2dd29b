// diagram: positions, symbols and values, with the Lyndon words of a Lyndon array drawn beneath.
//
//   pos     1 2 3 4 5
//   symbol  a a b a b
//   length  5 2 1 2 1
//           [-------]
//             [-] [-]
//
// A long record is cut into bands. A band draws the words that start or end in it, and leaves out
// those that pass right through, so that deep nesting does not make the output quadratic.
#include <algorithm>
#include <string>
#include <vector>

#include "lib/core/values.hpp"
#include "tools/array/formats.hpp"
#include "tools/common/writing/symbols.hpp"

namespace lyndon::tools {
namespace {

constexpr std::size_t kLabelWidth = 7;
constexpr std::size_t kBandWidth = 72;

class Diagram {
 public:
  explicit Diagram(Values values) : values_(values) {}

  template <class Index>
  void write(const ArrayPart<Index>& part, io::Output& out) {
    if (part.is_first()) put_name(part.record.name, out.put('>')).put('\n');
    std::size_t i = part.first;
    for (const Index value : part.values) {
      if (is_lyndon_array(values_)) {
        add_cell(part.record, i, value_of({i, i + value}), out);
        add_word({i, i + value});
      } else {
        add_cell(part.record, i, value, out);
      }
      ++i;
    }
    if (part.is_last()) draw_band(out);
  }

 private:
  struct Field {
    std::string text;
    std::size_t columns;
  };
  using Cell = std::array<Field, 3>;

  struct Word {
    Interval span;
    std::size_t depth;
  };

  static Field number(std::size_t value) {
    const std::string digits = std::to_string(value);
    return {digits, digits.size()};
  }

  [[nodiscard]] std::size_t value_of(Interval word) const {
    if (values_ == Values::pss) return open_.empty() ? 0 : open_.back().start + 1;
    return values_ == Values::length ? word.size() : word.end + (values_ == Values::nss ? 1 : 0);
  }

  void add_cell(const io::Record& record, std::size_t i, std::size_t value, io::Output& out) {
    const std::int64_t symbol = record.text[i];
    Cell cell{number(i + 1), Field{}, number(value)};
    append_symbol(symbol, record.encoding, cell[1].text);
    cell[1].columns = columns_of(symbol, record.encoding, cell[1].text);
    const std::size_t width = 1 + std::max({cell[0].columns, cell[1].columns, cell[2].columns});
    if (std::max(width, width_) * (cells_.size() + 1) > kBandWidth) draw_band(out);
    if (cells_.empty()) first_ = i;
    width_ = std::max(width, width_);
    cells_.push_back(std::move(cell));
  }

  void add_word(Interval word) {
    if (word.size() > 1) words_.push_back({word, open_.size()});
    open_.push_back(word);
    for (; !open_.empty() && open_.back().end == word.start + 1; open_.pop_back()) {
      if (open_.back().start < first_ && words_.size() < kMostWords) {
        words_.push_back({open_.back(), open_.size() - 1});
      }
    }
  }

  void draw_band(io::Output& out) {
    const std::array<std::string_view, 3> labels{"pos", "symbol",
                                                 io::kValueNames[static_cast<int>(values_)]};
    for (std::size_t row = 0; row < labels.size() && !cells_.empty(); ++row) {
      out.put(labels[row]).repeat(' ', kLabelWidth - labels[row].size());
      for (const Cell& cell : cells_) {
        out.repeat(' ', width_ - cell[row].columns).put(cell[row].text);
      }
      out.put('\n');
    }
    draw_words(out);
    out.put('\n');
    cells_.clear();
    words_.clear();
    width_ = 0;
  }

  // Draws a line for each depth of nesting. A word's brackets stand under its first and last
  // symbols.
  void draw_words(io::Output& out) {
    std::sort(words_.begin(), words_.end(), [](const Word& a, const Word& b) {
      return std::pair(a.depth, a.span.start) < std::pair(b.depth, b.span.start);
    });
    const auto column = [&](std::size_t i) { return kLabelWidth + (i - first_ + 1) * width_ - 1; };
    const std::size_t end = first_ + cells_.size();
    std::string line;
    for (std::size_t k = 0; k < words_.size(); ++k) {
      const Interval word = words_[k].span;
      line.resize(word.start < first_ ? kLabelWidth : column(word.start), ' ');
      if (word.start >= first_) line += '[';
      line.resize(word.end > end ? column(end - 1) + 1 : column(word.end - 1), '-');
      line += word.end > end ? '-' : ']';
      if (k + 1 < words_.size() && words_[k + 1].depth == words_[k].depth) continue;
      out.put(line).put('\n');
      line.clear();
    }
  }

  // Any number of words can end at one position. Once a band has this many words, it leaves out
  // further words that started in earlier bands; the innermost come first.
  static constexpr std::size_t kMostWords = 64;

  Values values_;
  std::vector<Interval> open_;  // the words that have started and not ended, outermost first
  std::size_t first_ = 0;       // the band's first position
  std::size_t width_ = 0;       // the width of each cell of the band
  std::vector<Cell> cells_;
  std::vector<Word> words_;
};

}  // namespace

std::unique_ptr<Writer> make_diagram_writer(const WriterOptions& options) {
  return writer_of(Diagram(options.values));
}

}  // namespace lyndon::tools
