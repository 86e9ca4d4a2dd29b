// Finds lines among those of a FASTA record that are no sequence, and yet count as symbols: a
// program's messages, FASTQ, and the `--` that grep puts between matches.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace lyndon::io {

// Whether a line with a blank in it is a message. Of `line`'s first word, the end is enough.
// `symbols` is the record so far.
bool is_message(std::string_view line, std::string_view symbols);

// A record's last line `--` may be grep's, or two gaps at the end of a row of an alignment. The
// rows of an alignment have one length, so the next record decides.
class GrepSeparators {
 public:
  struct Found {
    std::size_t line;
    std::string name;
    std::size_t size;  // of the record
  };

  // Call at the end of each record. `last_bytes` are the input's last eight before `next_line`, the
  // latest in the lowest byte. Returns a separator of an earlier record, if this record proves it.
  std::optional<Found> end_record(std::string_view name, std::string_view symbols,
                                  std::uint64_t last_bytes, std::size_t next_line);

  [[nodiscard]] bool is_undecided() const { return undecided_.has_value(); }

 private:
  std::optional<Found> undecided_;
};

}  // namespace lyndon::io
