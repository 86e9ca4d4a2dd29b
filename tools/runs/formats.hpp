// The output formats of lyndon-runs.
#pragma once

#include <array>
#include <span>
#include <string_view>

#include "io/input/batch.hpp"
#include "io/output/output.hpp"
#include "lyndon/runs.hpp"

namespace lyndon::tools {

// Some of a record's runs, in order.
struct RunRows {
  const io::Record& record;
  const Order& order;
  std::span<const Run> runs;
};

void write_runs_bed(const RunRows& rows, io::Output& out);
void write_runs_tsv(const RunRows& rows, io::Output& out);
void write_runs_gff3(const RunRows& rows, io::Output& out);

// The row of the summary format. It takes a record's runs in order.
class RunSummary {
 public:
  void add(std::span<const Run> runs);
  void write(const io::Record& record, io::Output& out) const;

 private:
  std::size_t runs_ = 0;
  std::size_t covered_ = 0;
  std::size_t reach_ = 0;
};

struct RunFormat {
  std::string_view name;
  void (*write)(const RunRows&, io::Output&);  // null for the summary
  std::string_view header;
};

inline constexpr auto kRunFormats = std::to_array<RunFormat>({
    {"bed", write_runs_bed, ""},
    {"tsv", write_runs_tsv,
     "#name\tstart\tend\tperiod\tlength\tcopies\tunit\trotation\tcanonical\n"},
    {"gff3", write_runs_gff3, "##gff-version 3\n"},
    {"summary", nullptr, "#name\tlength\truns\tcovered\n"},
});

}  // namespace lyndon::tools
