// Watches input that was detected as lines of text, for signs that it is something else: a foreign
// format, results of these tools, integers, or FASTA whose first header is missing or damaged.
// Watching delays no line, and on most input ends after a few lines.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "tools/io/errors.hpp"
#include "tools/io/input/guessing/column.hpp"
#include "tools/io/input/guessing/residues.hpp"
#include "tools/io/input/guessing/titles.hpp"

namespace lyndon::io {

class MisreadWatch {
 public:
  // Takes each line in one or more fragments. Returns a warning at most once.
  std::optional<Doubt> add(std::string_view text, bool ends_line);

  // Call at the end of the input, which may give the warning.
  [[nodiscard]] std::optional<Doubt> finish() const;

  [[nodiscard]] bool is_over() const { return stage_ == Stage::over && !column_; }

 private:
  enum class Stage {
    opening,   // nothing but comments yet; the next line may show a foreign format
    titles,    // lines that may be a title above FASTA
    sequence,  // sequence with no good header; with none at all, FASTA only if a header follows
    over,
  };

  std::optional<Doubt> look_at(std::string_view line);
  std::optional<Doubt> look_at_number(std::string_view line);
  std::optional<Doubt> look_at_title(std::string_view line);
  std::optional<Doubt> look_at_sequence(std::string_view line);

  Stage stage_ = Stage::opening;
  LineStart line_;
  Titles titles_;
  bool may_be_factors_ = true;                         // each line so far is a Lyndon word
  std::optional<NumberColumn> column_{std::in_place};  // while the lines may be values of an array
  std::size_t count_ = 0;    // of the lines that are neither blank nor comments
  std::size_t symbols_ = 0;  // in the lines that are surely sequence
};

}  // namespace lyndon::io
