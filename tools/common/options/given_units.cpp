#include "tools/common/options/given_units.hpp"

#include <algorithm>

#include "tools/common/writing/symbols.hpp"
#include "tools/io/errors.hpp"
#include "tools/io/escape.hpp"
#include "tools/io/input/reader.hpp"

namespace lyndon::tools {
namespace {

GivenUnit typed_unit(std::string_view typed) {
  const std::size_t symbols = parse_symbols("align", typed, Reading::characters).size();
  std::string bytes = io::unescaped(typed).value_or("");
  // A character beyond ASCII is one symbol of several bytes.
  if (bytes.size() != symbols) {
    refuse_value("align", typed, R"(units in ASCII, with \xHH for any other byte)");
  }
  return {std::move(bytes), std::string(typed), false};
}

bool is_standard_input(const std::string& path) {
  return path == "-" || path == "/dev/stdin" || path == "/dev/fd/0";
}

void add_records(const std::string& path, std::vector<GivenUnit>& units) {
  const std::size_t earlier = units.size();
  // The case is kept here, and folded later for each record of the input that is folded itself.
  io::Reader reader(path, {.fold = false, .warn = report, .has_input_option = false});
  while (const std::unique_ptr<io::Batch> batch = reader.next()) {
    for (std::size_t k = 0; k < batch->size(); ++k) {
      const io::Record record = (*batch)[k];
      if (batch->origin.kind != io::Kind::fasta) {
        throw io::Fault(io::place(batch->origin.file, record.line) +
                        ": --align-file takes FASTA, with a line '>NAME' before each unit");
      }
      if (record.text.empty()) throw io::Fault(place_of(record) + ": the unit is empty");
      units.push_back({std::string(bytes_of(record.text)), std::string(record.name), true});
    }
  }
  if (units.size() == earlier) {
    throw io::Fault(io::place(io::display_name(path), 0) + ": the --align-file has no units");
  }
}

}  // namespace

bool has_given_units(const CommandLine& line) {
  return line.has("align") || line.has("align-file");
}

std::vector<GivenUnit> read_given_units(const CommandLine& line, const CommonOptions& common,
                                        const std::vector<std::string>& inputs) {
  std::vector<GivenUnit> units;
  if (const auto list = line.text("align")) {
    for (const std::string_view typed : split_at_commas(*list)) units.push_back(typed_unit(typed));
  }
  if (const auto path = line.text("align-file")) {
    if (path->empty()) refuse_value("align-file", *path, "the name of a FASTA file");
    if (is_standard_input(*path) && std::ranges::any_of(inputs, is_standard_input)) {
      throw UsageError("--align-file and another input cannot both be standard input");
    }
    refuse_output_among(common, {*path});
    add_records(*path, units);
  }
  return units;
}

}  // namespace lyndon::tools
