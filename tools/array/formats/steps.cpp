// steps: an algorithm of the paper at work. The first field says what a line is.
#include "lyndon/paper.hpp"
#include "tools/array/formats.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/io/escape.hpp"

namespace lyndon::tools {

void write_steps(const io::Record& record, const ArrayOptions& options, io::Output& out) {
  out.put("#name\t").put(io::escaped(record.name)).put("\npos");
  for (std::size_t i = 0; i < record.text.size(); ++i) out.put('\t').number(i + 1);
  out.put("\nsymbol");
  for (std::size_t i = 0; i < record.text.size(); ++i) {
    put_symbols(record.text.subtext(i, 1), record.encoding, out.put('\t'));
  }
  out.put('\n');
  watch_algorithm(record.text, options, [&](const Step& step) {
    out.put(step.kind);
    for (const std::string& field : step.fields) out.put('\t').put(field);
    out.put('\n');
  });
}

}  // namespace lyndon::tools
