// lyndon-gen: the source of a pipeline. It reads nothing, so it needs the Sink but not the
// pipeline.
#include "tools/common/console.hpp"
#include "tools/gen/writers.hpp"
#include "tools/io/output/sink.hpp"

namespace lyndon::tools {
namespace {

int run_gen(int argc, char** argv) {
  const std::string summary =
      "Write the strings of a FAMILY, one a line and shorter ones first. The families:\n"
      "  all, lyndon, necklaces           each string, Lyndon word or least rotation\n"
      "  de-bruijn                        the least de Bruijn sequence of order N\n"
      "  random                           the same strings on every system\n"
      "  fibonacci, thue-morse, run-rich  the start of these infinite words\n"
      "  worst                            the start of the paper's worst case for NSV*\n";
  CommandLine line({.usage = "FAMILY -n N[..M] [OPTION]...",
                    .summary = summary,
                    .examples = "  lyndon-gen lyndon -n 1..4\n"
                                "  lyndon-gen random -n 100 --count 5 -A ACGT\n"
                                "  lyndon-gen worst -n 32 | lyndon-array -a npnsv -f counts\n"});
  GenRequest::declare(line);
  if (!line.parse(argc, argv)) return 0;

  const GenRequest request(line);
  io::Sink sink(line.text("output"));
  io::Output out;
  out.set_drain([&](io::Output& full, bool /*must*/) {
    sink.write(full.view());
    full.clear();
  });
  request.family->write(request, out);
  out.take_turn();
  sink.commit();
  return 0;
}

}  // namespace
}  // namespace lyndon::tools

int main(int argc, char** argv) {
  return lyndon::tools::run_tool("lyndon-gen", [&] { return lyndon::tools::run_gen(argc, argv); });
}
