// The output formats of lyndon-runs. Each is a RunWriter in formats/, and a row of kRunFormats.
#pragma once

#include <array>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lyndon/repeats.hpp"
#include "tools/common/options/given_units.hpp"
#include "tools/common/pipeline/name_warnings.hpp"
#include "tools/io/input/batch.hpp"
#include "tools/io/output/output.hpp"

namespace lyndon::tools {

// The repeats that start in one part of a record, in order. Every record has at least one part.
struct RunRows {
  const io::Record& record;
  const Order& order;
  const RepeatOptions& options;
  Text text;             // the record's symbols; unrolled if the record is a circle
  std::size_t overhang;  // how far the repeats of a circle reach over its start
  Interval part;
  std::span<const Run> runs;
  std::span<const Alignment> alignments;  // none for exact runs
  // With --align, each row's unit in RunWriterOptions::given_units, and its strand; else none.
  std::span<const MotifMatch> aligned_units{};
  std::span<const Trace> traces{};  // none for exact runs, or unless the format `needs_traces`

  [[nodiscard]] bool is_first() const { return part.start == 0; }
  [[nodiscard]] bool is_last() const { return part.end == record.text.size(); }
  [[nodiscard]] Text unit(std::size_t k) const {
    return alignments.empty() ? text.subtext(runs[k].start, runs[k].period) : alignments[k].unit;
  }
  [[nodiscard]] Trace trace(std::size_t k) const { return traces.empty() ? Trace() : traces[k]; }
};

struct RunWriterOptions {
  bool approximate;
  bool raw_names;
  bool unmask;
  std::vector<std::string> motifs;  // as typed
  std::vector<GivenUnit> given_units;
};

// Each job has a writer of its own, except that the jobs of a long record share one if the format
// is `in_order`. One further writer stands for the whole input, and is never given rows.
class RunWriter {
 public:
  virtual ~RunWriter() = default;
  virtual void write(const RunRows& rows, io::Output& out) = 0;

  // Only the writer for the whole input gets these calls: `begin` first, then, if the format
  // `gathers`, `absorb` with each other writer in the order of the input, and `end` last.
  virtual void begin(io::Output& /*out*/) {}
  virtual void absorb(RunWriter& /*other*/) {}
  virtual void end(io::Output& /*out*/) {}
};

std::unique_ptr<RunWriter> make_run_bed_writer(const RunWriterOptions& options);
std::unique_ptr<RunWriter> make_run_tsv_writer(const RunWriterOptions& options);
std::unique_ptr<RunWriter> make_run_copies_writer(const RunWriterOptions& options);
std::unique_ptr<RunWriter> make_run_gff3_writer(const RunWriterOptions& options);
std::unique_ptr<RunWriter> make_run_summary_writer(const RunWriterOptions& options);
std::unique_ptr<RunWriter> make_run_bed6_writer(const RunWriterOptions& options);
std::unique_ptr<RunWriter> make_run_soft_writer(const RunWriterOptions& options);
std::unique_ptr<RunWriter> make_run_hard_writer(const RunWriterOptions& options);
std::unique_ptr<RunWriter> make_run_motifs_writer(const RunWriterOptions& options);
std::unique_ptr<RunWriter> make_run_svg_writer(const RunWriterOptions& options);

struct RunFormat {
  std::string_view name;
  std::unique_ptr<RunWriter> (*make_writer)(const RunWriterOptions&);
  Naming naming = Naming::label;
  bool in_order = false;  // a writer gets a record's parts in order, and not from several threads
  bool gathers = false;   // the format has one result for the whole input
  bool needs_spelling = false;
  bool needs_traces = false;
  bool masks_by_case = false;
  bool has_strands = false;  // the output depends on whether a record counts as nucleotides
};

inline constexpr auto kRunFormats = std::to_array<RunFormat>({
    {.name = "bed", .make_writer = make_run_bed_writer, .naming = Naming::bed},
    {.name = "bed6",
     .make_writer = make_run_bed6_writer,
     .naming = Naming::bed,
     .has_strands = true},
    {.name = "tsv", .make_writer = make_run_tsv_writer, .has_strands = true},
    {.name = "copies",
     .make_writer = make_run_copies_writer,
     .in_order = true,
     .needs_traces = true},
    {.name = "gff3", .make_writer = make_run_gff3_writer, .naming = Naming::gff3},
    {.name = "soft",
     .make_writer = make_run_soft_writer,
     .in_order = true,
     .needs_spelling = true,
     .masks_by_case = true},
    {.name = "hard", .make_writer = make_run_hard_writer, .in_order = true, .needs_spelling = true},
    {.name = "summary", .make_writer = make_run_summary_writer, .in_order = true},
    {.name = "motifs", .make_writer = make_run_motifs_writer, .gathers = true, .has_strands = true},
    {.name = "svg",
     .make_writer = make_run_svg_writer,
     .in_order = true,
     .gathers = true,
     .has_strands = true},
});

}  // namespace lyndon::tools
