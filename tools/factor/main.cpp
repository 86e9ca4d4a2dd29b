// lyndon-factor: its options, and the Processor that hands each record to a format.
#include "tools/common/pipeline/pipeline.hpp"
#include "tools/factor/formats.hpp"

namespace lyndon::tools {
namespace {

constexpr Help kHelp{
    .usage = "[OPTION]... [FILE]...",
    .summary =
        "Cut each record into its Lyndon factors, or print its least rotation. Input is\n"
        "text, FASTA or FASTQ, compressed or not, or the output of lyndon-array. With no\n"
        "FILE, or when FILE is -, read standard input.\n",
    .examples =
        "  echo banana | lyndon-factor\n"
        "  lyndon-factor --kind cfl-icfl --both-strands -f lengths reads.fq.gz\n"
        "  lyndon-factor --rotate --both-strands -f record plasmids.fa\n"};

class FactorProcessor : public Processor {
 public:
  FactorProcessor(const CommandLine& line, const CommonOptions& common)
      : options_(read_factor_options(line, common)),
        format_(line.choice("format", kFactorFormats)),
        rotate_(line.has("rotate")),
        checks_order_(!line.has("order") && !line.has("ignore-case")) {
    const bool plain = line.text("kind").value_or("cfl") == "cfl" && !line.has("both-strands");
    if (rotate_) line.forbid({"kind", "split"}, "--rotate");
    if (rotate_ && format_ != nullptr && format_->write_rotation == nullptr) {
      throw UsageError("--rotate takes no --format but fasta, record or offset");
    }
    if (!rotate_ && format_ != nullptr && format_->write == nullptr) {
      throw UsageError("--format " + std::string(format_->name) + " needs --rotate");
    }
    if (format_ != nullptr && format_->write == write_tree && !plain) {
      throw UsageError("--format tree brackets Lyndon words, so it needs --kind cfl on one strand");
    }
    const bool is_natural = line.text("order").value_or("natural") == "natural";
    needs_symbols_ =
        rotate_ || !plain || !is_natural || (format_ != nullptr && format_->needs_symbols);
    if (!is_natural) add_memory_need({1, 1});
    if (!plain || writes_record()) add_memory_need({1, 2});
    if (format_ != nullptr && format_->write == write_tree) add_memory_need({8, 8});
  }

  void adjust(io::ReadOptions& reading) const override {
    reading.arrays = io::ArrayGuess::strict;
    if (checks_order_) reading.keep_values = io::Keep::factor_lengths;
    reading.keep_spelling = writes_record();
  }

  [[nodiscard]] bool is_quick() const override { return !needs_symbols_; }

  void begin(io::Output& out) override {
    if (format_ != nullptr) out.put(format_->header);
  }

  [[nodiscard]] Naming naming(const io::Origin& origin) const override {
    return rotate_ ? Naming::label : format_for(origin).naming;
  }

  void process(const io::Batch& batch, Interval records, io::Output& out) override {
    const io::Kind kind = batch.origin.kind;
    const FactorFormat& format = format_for(batch.origin);
    const auto write_rotation = format_ != nullptr            ? format_->write_rotation
                                : io::is_sequence_input(kind) ? write_fasta_rotation
                                                              : write_bare_rotation;
    for_each_record(batch, records, out, [&](const io::Record& record) {
      if (kind == io::Kind::array && needs_symbols_) {
        throw std::runtime_error(
            "these options need the symbols, and this is a bare array; pipe 'lyndon-array -f tsv' "
            "or give the text itself (if these numbers are the text, use --input ints; if their "
            "digits are, --input lines)");
      }
      if (kind == io::Kind::tsv) check_order(record, out);
      const FactorOptions& options = options_[record];
      if (!rotate_) return format.write(record, options, out);
      if (options.both_strands && record.encoding == io::Encoding::integers) {
        throw std::runtime_error("integers have only one strand");
      }
      write_rotation(record, canonical_rotation(record.text, options.order, options.both_strands),
                     out);
    });
  }

 private:
  [[nodiscard]] bool writes_record() const {
    return format_ != nullptr && format_->write_rotation == write_turned_record;
  }

  // A bare array gives the factors of the order that it was computed with. A tsv stream gives those
  // of this tool's order, so the user is told if its lengths show other factors.
  void check_order(const io::Record& record, io::Output& out) {
    if (record.values.empty() || warned_of_order_) return;
    std::size_t count = 0;
    bool agree = true;
    factorize(record.text, [&](Interval factor) {
      agree = agree && count < record.values.size() &&
              static_cast<std::size_t>(record.values[count++]) == factor.size();
    });
    if (agree) return;
    warn_once(warned_of_order_, record,
              "the stream's lengths are not those of the natural order, which is used here; give "
              "--order as lyndon-array had it",
              out);
  }

  [[nodiscard]] const FactorFormat& format_for(const io::Origin& origin) const {
    if (format_ != nullptr) return *format_;
    return choose(kFactorFormats, "format", io::is_line_input(origin.kind) ? "words" : "bed");
  }

  ByReading<FactorOptions> options_;
  const FactorFormat* format_;
  bool rotate_;
  bool checks_order_;
  bool needs_symbols_;
  std::atomic<bool> warned_of_order_ = false;
};

void declare_options(CommandLine& line) {
  declare_factor_options(line);
  line.add_flag(
      "rotate",
      "print each record's least rotation instead; with --both-strands, of either strand");
  line.add_option("format,f", "FORMAT",
                  names_of(kFactorFormats) + "; default: words for lines and ints, else bed");
}

std::unique_ptr<Processor> make_processor(const CommandLine& line, const CommonOptions& common) {
  return std::make_unique<FactorProcessor>(line, common);
}

}  // namespace
}  // namespace lyndon::tools

int main(int argc, char** argv) {
  using namespace lyndon::tools;
  return run_filter({"lyndon-factor", kHelp, declare_options, make_processor}, argc, argv);
}
