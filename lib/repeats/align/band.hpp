// Banded alignment with X-drop, of text to a unit repeated without end. Only a narrow band of the
// alignment matrix is filled, and the band moves sideways to keep the best cell near its middle.
//
// Cell j of row r is for r symbols of the text and r + j - width / 2 symbols of the unit, plus
// however far the band has moved. A cell holds kBandZero plus its score plus gap * j, where gap is
// the cost of a gap symbol. The term gap * j is called the tilt. A deletion leads from cell j to
// cell j + 1 of the same row, and the tilt cancels its cost. So the deletions of a row are computed
// by a prefix maximum.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "lib/repeats/rules.hpp"

namespace lyndon::approximate {

// The rows are filled in strips of this many. After each strip the band may move, and the X-drop is
// tested.
inline constexpr std::size_t kStripRows = 8;
inline constexpr std::size_t kWidestBand = 32;

// The cell value that stands for a score of 0, at the start of an alignment. Cells that no
// alignment reaches start at 0, far below this value.
inline constexpr int kBandZero = 12'000;
// The greatest X-drop. It keeps the best cell of an alignment well above the unreached cells.
inline constexpr int kMostXDrop = 4000;

// The most rows in one BandTask: few enough that no 16-bit cell can overflow.
constexpr std::size_t most_rows(const Scoring& scoring) {
  const int room = INT16_MAX - kBandZero - int{kWidestBand} * scoring.gap;
  return std::min<std::size_t>(4096, static_cast<std::size_t>(room / scoring.match));
}

struct BandTask {
  const std::uint8_t* text;  // the first symbol to align
  std::ptrdiff_t step;       // this is 1 to read rightwards, or -1 to read leftwards
  std::size_t rows;
  // The unit, followed by width + kStripRows more symbols of its repetition.
  const std::int16_t* ring;
  std::size_t period;
  std::size_t phase;   // where in the unit the alignment starts
  std::size_t width;   // a row has this many cells: 8, 16 or 32
  int x_drop;          // the X-drop at a score of 0
  int x_drop_divisor;  // the X-drop grows by the best score divided by this
  const Scoring& scoring;
  const std::int16_t* codes;
};

struct Band {
  // For each strip, kStripRows + 1 rows: the last row of the strip before, shifted by the band's
  // move, and then the strip's own rows.
  std::vector<std::int16_t> cells;
  std::vector<int> moves;  // how many cells the band moved before each strip

  // The next four fields describe the best cell: its score, its row, its j, and the position in the
  // unit that would come next.
  int score = 0;
  std::size_t row = 0;
  std::size_t cell = 0;
  std::size_t phase = 0;
  bool dropped = false;  // the X-drop stopped the alignment before it ran out of rows

  [[nodiscard]] std::int16_t* strip(std::size_t k, std::size_t width) {
    return &cells[k * (kStripRows + 1) * width];
  }
};

void fill_band(const BandTask& task, Band& band);

}  // namespace lyndon::approximate
