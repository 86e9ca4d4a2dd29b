// The output formats of lyndon-runs. Each is a RunWriter in formats/, and a row of kRunFormats.
#pragma once

#include <array>
#include <memory>
#include <span>
#include <string_view>

#include "common/names.hpp"
#include "io/input/batch.hpp"
#include "io/output/output.hpp"
#include "lyndon/runs.hpp"

namespace lyndon::tools {

// The runs of one part of a record, in order. Every record has at least one part.
struct RunRows {
  const io::Record& record;
  const Order& order;
  std::span<const Run> runs;
  bool is_last;
};

struct RunWriterOptions {
  bool raw_names;
};

class RunWriter {
 public:
  virtual ~RunWriter() = default;
  virtual void write(const RunRows& rows, io::Output& out) = 0;
};

std::unique_ptr<RunWriter> make_run_bed_writer(const RunWriterOptions& options);
std::unique_ptr<RunWriter> make_run_tsv_writer(const RunWriterOptions& options);
std::unique_ptr<RunWriter> make_run_gff3_writer(const RunWriterOptions& options);
std::unique_ptr<RunWriter> make_run_summary_writer(const RunWriterOptions& options);

struct RunFormat {
  std::string_view name;
  std::unique_ptr<RunWriter> (*make_writer)(const RunWriterOptions&);
  std::string_view header{};
  Naming naming = Naming::label;
  // Its writer gets the parts of a record in order. The others keep no state, and are called from
  // several threads.
  bool in_order = false;
};

inline constexpr auto kRunFormats = std::to_array<RunFormat>({
    {.name = "bed", .make_writer = make_run_bed_writer, .naming = Naming::bed},
    {.name = "tsv",
     .make_writer = make_run_tsv_writer,
     .header = "#name\tstart\tend\tperiod\tlength\tcopies\tunit\trotation\tcanonical\n"},
    {.name = "gff3",
     .make_writer = make_run_gff3_writer,
     .header = "##gff-version 3\n",
     .naming = Naming::gff3},
    {.name = "summary",
     .make_writer = make_run_summary_writer,
     .header = "#name\tlength\truns\tcovered\n",
     .in_order = true},
});

}  // namespace lyndon::tools
