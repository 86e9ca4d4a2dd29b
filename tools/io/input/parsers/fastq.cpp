// The FASTQ parser. A quality line may start with '@' or '+', so the quality ends only when it is
// as long as the sequence. An entry is closed only when the next entry starts or the input ends:
// until then, a further line of quality could show the entry to be broken.
#include <algorithm>

#include "tools/io/escape.hpp"
#include "tools/io/input/guessing/foreign.hpp"
#include "tools/io/input/parsers/sequence.hpp"

namespace lyndon::io {
namespace {

class FastqParser : public SequenceParser {
 public:
  void parse(std::string_view bytes, Batch& batch) override {
    try {
      SequenceParser::parse(bytes, batch);
    } catch (const ParseError&) {
      refuse_sam();
      throw;
    }
  }

  // Looks for a line that starts with '@' and has a '+' line two lines below. A quality line may
  // start with '@' too, but two lines below a quality line is sequence.
  [[nodiscard]] std::size_t find_record(std::string_view bytes) const override {
    for (std::size_t feed = 0; (feed = bytes.find("\n@", feed)) < bytes.size(); ++feed) {
      const std::size_t second = bytes.find('\n', feed + 1);
      const std::size_t third = second < bytes.size() ? bytes.find('\n', second + 1) : second;
      if (third >= bytes.size() - 1) break;
      if (bytes[third + 1] == '+' && bytes[second + 1] != '@') return feed + 1;
    }
    return std::string_view::npos;
  }

  bool close_before_record(Batch& batch) override {
    return section_ == Section::between && close_at_margin(batch);
  }

 private:
  enum class Section { between, title, sequence, plus, quality };

  void fragment(std::string_view text, bool ends_line, Batch& batch) override {
    if (section_ == Section::between && skip_margin(text, ends_line)) begin_entry(text, batch);
    if (section_ == Section::sequence && !inside_line() && !text.empty()) {
      if (text[0] == '@') fail("read " + name(batch) + " has no '+' line");
      if (text[0] == '+') section_ = Section::plus;
    }
    if (section_ == Section::sequence) {
      add_symbols(text, batch);
    } else if (section_ == Section::quality) {
      add_quality(text, ends_line, batch);
    } else if (section_ == Section::title && collect(text, ends_line)) {
      title_ = trimmed(text.substr(1));
      open_record(title_, batch);
      section_ = Section::sequence;
    } else if (section_ == Section::plus && collect(text, ends_line)) {
      begin_quality(trimmed(text.substr(1)), batch);
    }
  }

  // Reports SAM input as such. Called only after a parse error or at the end of the input, since a
  // valid read may have a name that looks like a SAM header.
  void refuse_sam() const {
    if (record_count() == 1 && section_ == Section::sequence && is_sam_header(title_)) {
      fail("this is SAM, not FASTQ; convert it with 'samtools fasta'");
    }
  }

  static std::string name(const Batch& batch) { return quoted(batch.open_name()); }

  void begin_entry(std::string_view text, Batch& batch) {
    if (text[0] != '@') {
      fail(batch.is_open()
               ? "expected '@' after read " + name(batch) +
                     "; its quality has another length than its sequence, or stray text follows"
               : "expected '@' at the start of a FASTQ entry");
    }
    if (batch.is_open()) batch.close();
    section_ = Section::title;
  }

  void begin_quality(std::string_view title, Batch& batch) {
    if (!title.empty() && title != title_ && title != batch.open_name()) {
      fail("the '+' line names " + quoted(title) + ", but the read is " + io::quoted(title_));
    }
    if (Spelling* const spelling = batch.spelling()) spelling->second_header = title;
    bases_ = batch.symbols.open_bytes().size();
    quality_ = 0;
    quality_line_ = line() + 1;
    section_ = bases_ == 0 ? Section::between : Section::quality;
  }

  void add_quality(std::string_view text, bool ends_line, Batch& batch) {
    // If a line starts with '@' and makes the quality too long, it is most likely the next entry.
    // The error then gives the length of the quality before that line.
    if (!inside_line()) {
      before_at_sign_ = text.starts_with('@') && line() > quality_line_ ? quality_ : SIZE_MAX;
    }
    unsigned char worst = 0;
    for (const char byte : text) worst = std::max(worst, static_cast<unsigned char>(byte - '!'));
    quality_ += text.size();
    for (std::size_t i = 0; worst > '~' - '!' && i < text.size(); ++i) {
      if (is_blank(text[i])) {
        --quality_;
      } else if (text[i] < '!' || text[i] > '~') {
        fail("byte " + quoted(text.substr(i, 1)) + " in the quality of read " + name(batch));
      }
    }
    if (Spelling* const spelling = batch.spelling()) {
      std::remove_copy_if(text.begin(), text.end(), std::back_inserter(spelling->qualities),
                          is_blank);
    }
    if (!ends_line || quality_ < bases_) return;
    if (quality_ > bases_) refuse_length(std::min(quality_, before_at_sign_), batch, "");
    section_ = Section::between;
  }

  [[noreturn]] void refuse_length(std::size_t quality, const Batch& batch,
                                  const std::string& prefix) const {
    throw ParseError(std::min(quality_line_, line()),
                     prefix + "read " + name(batch) + " has " + std::to_string(bases_) +
                         " bases but " + std::to_string(quality) + " quality values");
  }

  void end_input(Batch& batch) override {
    refuse_sam();
    if (section_ == Section::quality) refuse_length(quality_, batch, "FASTQ is cut short: ");
    if (section_ != Section::between) {
      fail("FASTQ is cut short: read " + name(batch) + " has no '+' line");
    }
    if (batch.is_open()) batch.close();
  }

  Section section_ = Section::between;
  std::string title_;
  std::size_t bases_ = 0;
  std::size_t quality_ = 0;
  std::size_t quality_line_ = 0;
  std::size_t before_at_sign_ = SIZE_MAX;
};

}  // namespace

std::unique_ptr<Parser> make_fastq_parser() { return std::make_unique<FastqParser>(); }

}  // namespace lyndon::io
