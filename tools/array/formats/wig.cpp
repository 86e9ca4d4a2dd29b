// wig: a track for genome browsers.
#include "tools/array/formats.hpp"
#include "tools/array/formats/values.hpp"
#include "tools/common/writing/records.hpp"
#include "tools/common/writing/symbols.hpp"

namespace lyndon::tools {
namespace {

struct Wig {
  template <class Index>
  void write(const ArrayPart<Index>& part, io::Output& out) const {
    if (part.is_first() && !part.values.empty()) {
      put_name(without_spaces(part.record.name), out.put("fixedStep chrom="))
          .put(" start=1 step=1\n");
    }
    put_values('\n', part.values, out);
  }
};

}  // namespace

std::unique_ptr<Writer> make_wig_writer(const WriterOptions& /*options*/) {
  return writer_of(Wig());
}

}  // namespace lyndon::tools
