// summary: one row for each record, with its length, its number of Lyndon factors, and the largest
// and the mean value of its Lyndon array.
#include <algorithm>

#include "tools/array/formats.hpp"
#include "tools/io/escape.hpp"

namespace lyndon::tools {
namespace {

class Summary {
 public:
  template <class Index>
  void write(const ArrayPart<Index>& part, io::Output& out) {
    if (part.is_first()) *this = {};
    std::uint64_t sum = 0;
    for (const Index length : part.values) sum += length;
    sum_ += sum;
    // The longest Lyndon word is a Lyndon factor, so only the starts of the factors need a look.
    for (; next_factor_ < part.first + part.values.size(); ++factors_) {
      const std::uint64_t length = part.values[next_factor_ - part.first];
      largest_ = std::max(largest_, length);
      next_factor_ += length;
    }
    if (!part.is_last()) return;
    const std::size_t size = part.record.text.size();
    out.put(io::escaped(part.record.name)).put('\t').number(size).put('\t').number(factors_);
    out.put('\t').number(largest_).put('\t').ratio(sum_, size).put('\n');
  }

 private:
  std::size_t next_factor_ = 0;
  std::uint64_t factors_ = 0;
  std::uint64_t largest_ = 0;
  __extension__ unsigned __int128 sum_ = 0;
};

}  // namespace

std::unique_ptr<Writer> make_summary_writer(const WriterOptions& /*options*/) {
  return writer_of(Summary());
}

}  // namespace lyndon::tools
