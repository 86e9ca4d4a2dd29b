// bed: name, start, end and period.
#include <cstring>

#include "tools/common/writing/row_start.hpp"
#include "tools/io/escape.hpp"
#include "tools/runs/formats.hpp"

namespace lyndon::tools {
namespace {

// Consecutive BED rows often differ only in the last four digits of their start and end. This class
// keeps the text of such a row and fills in those digits, so that a row costs three fixed-size
// copies rather than the conversion of two numbers to decimal.
class RowTemplate {
 public:
  explicit RowTemplate(const RowStart& name) : name_(name) {}

  // Returns whether `write` can take the run. First rebuilds the template if the run starts outside
  // the kSpan positions that the template covers.
  bool fits(const Run& run) {
    if (run.start - base_ >= kSpan) move_to(run.start);
    return usable_ && run.end - base_ < kSpan;
  }

  // Writes the name, the start and the end, as RowStart::write_bed does.
  char* write(const Run& run, io::Output& out) const {
    char* const row = out.room(kLongest + io::kNumberSize + 2);
    std::memcpy(row, text_.data(), kLongest);
    std::memcpy(row + start_digits_, &io::kFourDigits[run.start - base_], 4);
    std::memcpy(row + end_digits_, &io::kFourDigits[run.end - base_], 4);
    return row + end_digits_ + 4;
  }

 private:
  static constexpr std::size_t kSpan = 10'000;  // the positions that four digits tell apart
  // The bytes copied for each row. Longer names are left to RowStart::write_bed.
  static constexpr std::size_t kLongest = 64;

  void move_to(std::size_t position) {
    base_ = position / kSpan * kSpan;
    usable_ = name_.size() < kLongest;
    if (!usable_) return;
    char* end = io::write_number(name_.write(text_.data()), base_);
    start_digits_ = static_cast<std::size_t>(end - text_.data()) - 4;
    *end++ = '\t';
    end_digits_ = static_cast<std::size_t>(io::write_number(end, base_) - text_.data()) - 4;
    usable_ = end_digits_ + 4 <= kLongest;
  }

  const RowStart& name_;
  std::array<char, 2 * kLongest> text_{};
  std::size_t base_ = 0;
  std::size_t start_digits_ = 0;
  std::size_t end_digits_ = 0;
  bool usable_ = false;
};

class RunBed : public RunWriter {
  void write(const RunRows& rows, io::Output& out) override {
    if (rows.runs.empty()) return;
    std::string storage;
    const RowStart name(io::plain_name(rows.record.name, storage));
    RowTemplate row(name);
    for (const Run& run : rows.runs) {
      char* end = row.fits(run) ? row.write(run, out) : name.write_bed(run.start, run.end, out);
      *end++ = '\t';
      if (run.period < 10) {
        *end++ = static_cast<char>('0' + run.period);
      } else {
        end = io::write_number(end, run.period);
      }
      *end++ = '\n';
      out.commit(end);
    }
  }
};

}  // namespace

std::unique_ptr<RunWriter> make_run_bed_writer(const RunWriterOptions& /*options*/) {
  return std::make_unique<RunBed>();
}

}  // namespace lyndon::tools
