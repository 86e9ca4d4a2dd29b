// u32 and u64: little-endian values and nothing else.
#include <cstring>

#include "tools/array/formats.hpp"

namespace lyndon::tools {
namespace {

template <class Word>
struct Binary {
  template <class Index>
  void write(const ArrayPart<Index>& part, io::Output& out) const {
    char* end = out.room(part.values.size() * sizeof(Word));
    for (const Index value : part.values) {
      const auto word = static_cast<Word>(value);
      std::memcpy(end, &word, sizeof word);
      end += sizeof word;
    }
    out.commit(end);
  }
};

}  // namespace

std::unique_ptr<Writer> make_u32_writer(const WriterOptions& /*options*/) {
  return writer_of(Binary<std::uint32_t>());
}

std::unique_ptr<Writer> make_u64_writer(const WriterOptions& /*options*/) {
  return writer_of(Binary<std::uint64_t>());
}

}  // namespace lyndon::tools
