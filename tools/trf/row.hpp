// The fields of the repeats, as TRF's .dat file has them.
#pragma once

#include <string_view>
#include <vector>

#include "tools/runs/formats.hpp"

namespace lyndon::tools {

struct TrfRow {
  Run run;  // its period is the unit's length
  std::string_view unit;
  std::size_t period;  // the commonest distance between two bases that match in adjacent copies
  float copies;
  std::size_t percent_matches;
  std::size_t percent_gaps;
  std::int64_t score;
};

// A row for each of `rows`, except the weak ones that TRF's seeds cannot find.
std::vector<TrfRow> trf_rows(const RunRows& rows);

// Writes the row from its start to its bases, and leaves the line open.
void put_trf_row(const TrfRow& row, std::string_view text, io::Output& out);

}  // namespace lyndon::tools
