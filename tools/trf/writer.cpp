#include "tools/trf/writer.hpp"

#include <algorithm>

#include "lyndon/lyndon.h"
#include "tools/common/writing/symbols.hpp"
#include "tools/runs/coverage.hpp"
#include "tools/trf/row.hpp"

namespace lyndon::tools {
namespace {

constexpr std::size_t kFlank = 50;
constexpr std::size_t kMaskWidth = 60;

class TrfWriter : public RunWriter {
 public:
  TrfWriter(const TrfArguments& arguments, io::Sink* mask)
      : arguments_(arguments), parameters_(arguments.parameters(' ')), mask_sink_(mask) {}

  // Scripts count the lines of a .dat file, so these are six, as in TRF's.
  void begin(io::Output& out) override {
    if (!arguments_.writes_dat) return;
    out.put("Tandem repeats found by lyndon-trf\n\n");
    out.put("The layout is that of Tandem Repeats Finder\nThe search is that of lyndon-runs\n");
    out.put("The manual page lyndon-trf describes the columns\n");
    out.put("Version ").put(lyndon_version()).put('\n');
  }

  void write(const RunRows& rows, io::Output& out) override {
    const std::vector<TrfRow> table = trf_rows(rows);
    if (arguments_.writes_dat) put_dat(rows, table, out);
    if (arguments_.writes_ngs) put_ngs(rows, table, out);
    if (mask_sink_ == nullptr) return;
    put_mask(rows, table);
    if (mask_.view().size() < io::Output::kDrainSize) return;
    out.take_turn();
    write_mask();
  }

  void absorb(RunWriter& other) override { static_cast<TrfWriter&>(other).write_mask(); }

 private:
  void put_dat(const RunRows& rows, std::span<const TrfRow> table, io::Output& out) const {
    if (rows.is_first()) {
      out.put("\n\nSequence: ").put(rows.record.spelling->header);
      out.put("\n\n\n\nParameters: ").put(parameters_).put("\n\n\n");
    }
    for (const TrfRow& row : table) {
      put_trf_row(row, bytes_of(rows.text), out);
      out.put('\n');
    }
  }

  void put_ngs(const RunRows& rows, std::span<const TrfRow> table, io::Output& out) {
    if (rows.is_first()) has_rows_ = false;
    const std::string_view text = bytes_of(rows.text);
    const auto put_flank = [&](std::string_view flank) {
      out.put(' ').put(flank.empty() ? "." : flank);
    };
    for (const TrfRow& row : table) {
      if (!has_rows_) out.put('@').put(rows.record.spelling->header).put('\n');
      has_rows_ = true;
      put_trf_row(row, bytes_of(rows.text), out);
      const std::size_t before = std::min(row.run.start, kFlank);
      put_flank(text.substr(row.run.start - before, before));
      put_flank(text.substr(row.run.end, kFlank));
      out.put('\n');
    }
  }

  void put_mask(RunRows rows, std::span<const TrfRow> table) {
    if (rows.is_first()) {
      mask_.put('>').put(rows.record.spelling->header).put('\n');
    }
    std::vector<Run> runs(table.size());
    std::ranges::transform(table, runs.begin(), &TrfRow::run);
    rows.runs = runs;
    const Interval part = rows.part;
    std::string bases(bytes_of(rows.text).substr(part.start, part.size()));
    coverage_.for_each(rows, [&](std::size_t i) { bases[i] = 'N'; });
    for (std::size_t at = part.start; at < part.end;) {
      const std::size_t count = std::min(kMaskWidth - at % kMaskWidth, part.end - at);
      mask_.put(std::string_view(bases).substr(at - part.start, count));
      at += count;
      if (at % kMaskWidth == 0 || at == rows.text.size()) mask_.put('\n');
    }
    if (rows.is_last()) mask_.put('\n');
  }

  // Only once it is this job's turn.
  void write_mask() {
    if (mask_sink_ != nullptr) mask_sink_->write(mask_.view());
    mask_.clear();
  }

  const TrfArguments& arguments_;
  std::string parameters_;
  io::Sink* mask_sink_;
  io::Output mask_;  // not yet written to mask_sink_
  Coverage coverage_;
  bool has_rows_ = false;  // of the current record
};

}  // namespace

std::unique_ptr<RunWriter> make_trf_writer(const TrfArguments& arguments, io::Sink* mask) {
  return std::make_unique<TrfWriter>(arguments, mask);
}

}  // namespace lyndon::tools
