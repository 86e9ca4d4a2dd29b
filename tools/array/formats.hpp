// The output formats of lyndon-array. Each is a file in formats/, and a row of kFormats.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <string_view>

#include "tools/common/pipeline/name_warnings.hpp"
#include "tools/io/input/batch.hpp"
#include "tools/io/output/output.hpp"

namespace lyndon::tools {

// The values of a record from position `first` on. An empty record is one empty part.
template <class Index>
struct ArrayPart {
  const io::Record& record;
  std::size_t first;
  std::span<const Index> values;

  [[nodiscard]] bool is_first() const { return first == 0; }
  [[nodiscard]] bool is_last() const { return first + values.size() == record.text.size(); }
};

// `one_file` says that the tool has exactly one input.
struct WriterOptions {
  Values values;
  bool one_file;
};

class Writer {
 public:
  virtual ~Writer() = default;
  virtual void write(const ArrayPart<std::uint32_t>& part, io::Output& out) = 0;
  virtual void write(const ArrayPart<std::uint64_t>& part, io::Output& out) = 0;
};

// Wraps `layout`, whose `write` is a template on the index type, as a Writer.
template <class Layout>
std::unique_ptr<Writer> writer_of(Layout layout) {
  class Adapter : public Writer {
   public:
    explicit Adapter(Layout layout) : layout_(std::move(layout)) {}
    void write(const ArrayPart<std::uint32_t>& part, io::Output& out) override {
      layout_.write(part, out);
    }
    void write(const ArrayPart<std::uint64_t>& part, io::Output& out) override {
      layout_.write(part, out);
    }

   private:
    Layout layout_;
  };
  return std::make_unique<Adapter>(std::move(layout));
}

std::unique_ptr<Writer> make_row_writer(const WriterOptions& options);
std::unique_ptr<Writer> make_column_writer(const WriterOptions& options);
std::unique_ptr<Writer> make_wig_writer(const WriterOptions& options);
std::unique_ptr<Writer> make_tsv_writer(const WriterOptions& options);
std::unique_ptr<Writer> make_u32_writer(const WriterOptions& options);
std::unique_ptr<Writer> make_u64_writer(const WriterOptions& options);
std::unique_ptr<Writer> make_bp_writer(const WriterOptions& options);
std::unique_ptr<Writer> make_diagram_writer(const WriterOptions& options);
std::unique_ptr<Writer> make_summary_writer(const WriterOptions& options);

// These two show the algorithm rather than the array, so each runs the algorithm itself.
void write_steps(const io::Record& record, const ArrayOptions& options, io::Output& out);
void write_counts(const io::Record& record, const ArrayOptions& options, io::Output& out);

// Writes the `>name` line of row and bp, if records of this input or of an earlier file have names.
void put_row_header(const io::Record& record, io::Output& out);

struct Format {
  std::string_view name;
  std::unique_ptr<Writer> (*make_writer)(const WriterOptions&) = nullptr;
  void (*watch)(const io::Record&, const ArrayOptions&,
                io::Output&) = nullptr;  // in place of a Writer
  std::string_view header{};  // before the first record; "{}" stands for the name of the values
  Naming naming = Naming::label;
  bool binary = false;
  std::uint64_t largest = UINT64_MAX;  // the largest value that the format can hold
  // If true, the writer gets the parts of a record in order, and gets lengths in place of end, nss
  // or pss. If false, the writer must keep no state, since several threads call it at once.
  bool follows_nesting = false;
  bool takes_values = true;  // false if the format allows no --values but length
};

inline constexpr auto kFormats = std::to_array<Format>({
    {.name = "row", .make_writer = make_row_writer},
    {.name = "column", .make_writer = make_column_writer},
    {.name = "tsv", .make_writer = make_tsv_writer, .header = "#name\tpos\tsymbol\t{}\n"},
    {.name = "u32", .make_writer = make_u32_writer, .binary = true, .largest = UINT32_MAX},
    {.name = "u64", .make_writer = make_u64_writer, .binary = true},
    {.name = "bp", .make_writer = make_bp_writer, .follows_nesting = true, .takes_values = false},
    {.name = "wig",
     .make_writer = make_wig_writer,
     .header = "track type=wiggle_0 name=lyndon_{}\n",
     .naming = Naming::wig},
    {.name = "diagram", .make_writer = make_diagram_writer, .follows_nesting = true},
    {.name = "summary",
     .make_writer = make_summary_writer,
     .header = "#name\tlength\tfactors\tlargest\tmean\n",
     .follows_nesting = true,
     .takes_values = false},
    {.name = "steps", .watch = write_steps, .takes_values = false},
    {.name = "counts",
     .watch = write_counts,
     .header = "#name\talgorithm\tlength\tletters\tmatches\tdepth\n",
     .takes_values = false},
});

}  // namespace lyndon::tools
