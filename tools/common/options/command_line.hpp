// The command line: Boost.ProgramOptions, plus strict numbers and named choices.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tools/common/console.hpp"

namespace lyndon::tools {

// A row of a table of choices. The functions below also take tables of any other struct that has a
// `name`.
template <class Value>
struct Choice {
  std::string_view name;
  Value value;
};

// The names in `table`, as "a, b or c".
template <class Table>
std::string names_of(const Table& table, const std::string& last = "or") {
  std::string names;
  for (std::size_t k = 0; k < std::size(table); ++k) {
    if (k > 0) names += k + 1 < std::size(table) ? ", " : ' ' + last + ' ';
    names += table[k].name;
  }
  return names;
}

// Throws the UsageError "--OPTION takes WANTED, not 'VALUE'".
[[noreturn]] void refuse_value(const std::string& option, std::string_view value,
                               const std::string& wanted);

template <class Table>
const auto& choose(const Table& table, std::string_view option, std::string_view name) {
  const auto row = std::find_if(std::begin(table), std::end(table),
                                [&](const auto& candidate) { return candidate.name == name; });
  if (row == std::end(table)) refuse_value(std::string(option), name, names_of(table));
  return *row;
}

std::size_t to_count(const std::string& option, std::string_view text);

// The fields of `text` between commas, each trimmed of white space.
std::vector<std::string_view> split_at_commas(std::string_view text);

// Writes the answer to --help or --version.
void print(const std::string& text);
void print_version(std::string_view more_lines = "");

struct Help {
  std::string_view usage;    // after the tool's name
  std::string_view summary;  // before the options
  std::string_view examples;
};

class CommandLine {
 public:
  explicit CommandLine(const Help& help);

  // `group` starts a new heading in the help, for the options added after it. `names` is in Boost's
  // form, the long name and then the letter: "format,f".
  void group(const std::string& caption);
  void add_flag(const char* names, const std::string& help);
  void add_option(const char* names, const char* argument, const std::string& help);

  // Returns false if it has answered --help or --version, and the tool has nothing more to do.
  bool parse(int argc, const char* const* argv);

  // For a tool with a command line of another form: gives an option, or names a file, in place of
  // `parse`.
  void set(const std::string& option, const std::string& text = "") { values_[option] = text; }
  void add_file(const std::string& path) { files_.push_back(path); }

  [[nodiscard]] bool has(const std::string& option) const { return values_.count(option) > 0; }
  [[nodiscard]] std::optional<std::string> text(const std::string& option) const;
  [[nodiscard]] std::size_t count(const std::string& option, std::size_t otherwise) const;
  [[nodiscard]] const std::vector<std::string>& files() const { return files_; }

  // The row of `table` that the option's argument names, or null if the option was not given.
  template <class Table>
  [[nodiscard]] auto choice(const std::string& option, const Table& table) const {
    const std::optional<std::string> name = text(option);
    return name ? &choose(table, option, *name) : nullptr;
  }

  // The `value` of the row that `choice` finds, or of the first row if the option was not given.
  template <class Table>
  [[nodiscard]] auto value(const std::string& option, const Table& table) const {
    const auto* row = choice(option, table);
    return row != nullptr ? row->value : table[0].value;
  }

  // Throws the UsageError "--OPTION cannot go with WHAT" if any of `options` was given.
  void forbid(const std::vector<std::string>& options, const std::string& what) const;

 private:
  struct Option {
    const char* names;
    const char* argument;  // null for a flag
    std::string help;
  };
  struct Group {
    std::string caption;
    std::vector<Option> options{};
  };

  // These members use no Boost types. Only parse() does, because Boost's headers would add seconds
  // to the build of every file that includes this header.
  Help help_;
  std::vector<Group> groups_;
  std::map<std::string, std::string> values_;
  std::vector<std::string> files_;
};

}  // namespace lyndon::tools
