// Aligns text to a unit repeated without end. Only a narrow band of the alignment matrix is filled,
// and the band moves sideways to keep the best cell near its middle.
//
// Row r has taken r symbols of the text. Cell j of that row has taken r + j - width / 2 symbols of
// the unit, plus however far the band has moved. A cell holds its score plus a tilt of gap * j.
// With the tilt, skipping symbols of the unit costs nothing along a row, so that step of the
// recurrence is a running maximum.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "lib/repeats/rules.hpp"

namespace lyndon::approximate {

// A strip is this many rows. Once a strip, the band may move and the score is tested for the end of
// the alignment.
inline constexpr std::size_t kStripRows = 8;
inline constexpr std::size_t kWidestBand = 32;

// The cell value that stands for a score of 0, at the start of an alignment. Cells that no
// alignment reaches hold 0, far below.
inline constexpr int kBandZero = 12'000;
// The limit on BandTask::drop, which keeps the best cell of a live alignment well above 0.
inline constexpr int kMostDrop = 4000;

// The most rows in one BandTask: few enough that no 16-bit cell can overflow.
constexpr std::size_t most_rows(const Scoring& scoring) {
  const int room = INT16_MAX - kBandZero - int{kWidestBand} * scoring.gap;
  return std::min<std::size_t>(4096, static_cast<std::size_t>(room / scoring.match));
}

struct BandTask {
  const std::uint8_t* text;  // the first symbol to align
  std::ptrdiff_t step;       // 1, or -1 to go left
  std::size_t rows;
  const std::int16_t* ring;  // the unit, repeated for at least width + kStripRows more symbols
  std::size_t period;
  std::size_t phase;  // where in the unit the alignment starts
  std::size_t width;  // 8, 16 or 32
  int drop;           // the X-drop,
  int earned_share;   // to which the best score divided by this is added
  const Scoring& scoring;
  const std::int16_t* codes;
};

struct Band {
  // For each strip, kStripRows + 1 rows: the last row of the strip before, shifted by the band's
  // move, and then the strip's own rows.
  std::vector<std::int16_t> cells;
  std::vector<int> moves;  // how many cells the band moved before each strip

  // The best cell: its score, its row, its j, and the position in the unit that would come next.
  int score = 0;
  std::size_t row = 0;
  std::size_t cell = 0;
  std::size_t phase = 0;
  bool dropped = false;  // the alignment ended because its score fell, not for lack of rows

  [[nodiscard]] std::int16_t* strip(std::size_t k, std::size_t width) {
    return &cells[k * (kStripRows + 1) * width];
  }
};

void fill_band(const BandTask& task, Band& band);

}  // namespace lyndon::approximate
