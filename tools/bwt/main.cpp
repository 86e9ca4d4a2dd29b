// lyndon-bwt: its options, and the Processor that transforms each record or, with --extended, the
// whole input.
#include "lib/core/memory.hpp"
#include "tools/bwt/collection.hpp"
#include "tools/bwt/result.hpp"
#include "tools/common/pipeline/pipeline.hpp"
#include "tools/common/writing/symbols.hpp"

namespace lyndon::tools {
namespace {

constexpr Help kHelp{
    .usage = "[OPTION]... [FILE]...",
    .summary =
        "Write the bijective Burrows-Wheeler transform of each record, or undo it. Input\n"
        "is text, FASTA or FASTQ, compressed or not, or any file with --input raw. With\n"
        "no FILE, or when FILE is -, read standard input.\n",
    .examples =
        "  echo banana | lyndon-bwt | lyndon-bwt -d\n"
        "  lyndon-bwt -i raw book.txt -o book.bwt\n"
        "  lyndon-bwt --extended reads.fq.gz\n"};

class BwtProcessor : public Processor {
 public:
  BwtProcessor(const CommandLine& line, const CommonOptions& common)
      : order_(common.order), inverse_(line.has("inverse")), extended_(line.has("extended")) {
    add_memory_need(kSortingNeed);
  }

  void adjust(io::ReadOptions& reading) const override { reading.keep_spelling = !extended_; }

  void attach(Session& session) override { session_ = &session; }

  void process(const io::Batch& batch, Interval records, io::Output& out) override {
    if (collects()) out.take_turn();
    for_each_record(batch, records, out, [&](const io::Record& record) {
      collects() ? collection_.add(record) : transform(record, out);
    });
  }

  void end(io::Output& out, Team& /*team*/) override {
    if (!collects()) return;
    extended_bwt(collection_.text(), collection_.ends(), collection_.bytes(),
                 options_for(collection_.reading()));
    session_->show_share_done(0);
    put_line(collection_.text(), collection_.kind(), collection_.encoding(), out);
  }

 private:
  // Whether the records are gathered in collection_, to be transformed together in `end`.
  [[nodiscard]] bool collects() const { return extended_ && !inverse_; }

  [[nodiscard]] BwtOptions options_for(Reading reading) const {
    return {order_[reading], [this](double share) { session_->show_share_done(share); }};
  }

  void transform(const io::Record& record, io::Output& out) const {
    const Text text = record.text;
    const BwtOptions options = options_for(reading_of(record));
    const Uninitialized<std::byte> room(text.size() * text.width());
    inverse_ ? inverse_bwt(text, room.span(), options) : bwt(text, room.span(), options);
    session_->show_share_done(0);
    const Text result(room.data(), text.size(), text.width(), text.is_signed());
    if (!extended_) return put_like(record, result, out);
    const auto put_circle = [&](Interval circle) {
      put_bare_symbols(result.subtext(circle.start, circle.size()), record.encoding, out);
      out.put('\n');
    };
    factorize(result, put_circle, {.order = options.order});
  }

  ByReading<Order> order_;
  bool inverse_;
  bool extended_;
  Session* session_ = nullptr;
  Collection collection_;
};

void declare_options(CommandLine& line) {
  line.add_flag("inverse,d", "undo the transform");
  line.add_flag("extended",
                "one line for the whole input, with each record as a circle; with -d, a line for "
                "each circle");
}

std::unique_ptr<Processor> make_processor(const CommandLine& line, const CommonOptions& common) {
  return std::make_unique<BwtProcessor>(line, common);
}

}  // namespace
}  // namespace lyndon::tools

int main(int argc, char** argv) {
  using namespace lyndon::tools;
  return run_filter({"lyndon-bwt", kHelp, declare_options, make_processor}, argc, argv);
}
