// Aligns text to a unit repeated without end, in a band of cells that follows the best one.
//
// Row r has taken r symbols of the text, and its cell j has taken r + j - width / 2 of the unit,
// plus however far the band has moved. A cell holds its score plus gap * j, so that skipping
// symbols of the unit costs nothing along a row, and is a running maximum.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "runs/approximate/rules.hpp"

namespace lyndon::approximate {

// The band moves, and the end is looked for, once for this many rows: a strip.
inline constexpr std::size_t kStripRows = 8;
inline constexpr std::size_t kWidestBand = 32;

// What the start counts for. Cells that no alignment reaches hold 0.
inline constexpr int kBandZero = 12'000;
inline constexpr int kMostDrop = 4000;
inline constexpr int kEarnedShare = 8;  // one part in so many

// So many rows cannot overflow a cell.
constexpr std::size_t most_rows(const Scoring& scoring) {
  const int room = INT16_MAX - kBandZero - int{kWidestBand} * Scoring::kMost;
  return std::min<std::size_t>(4096, static_cast<std::size_t>(room / scoring.match));
}

struct BandTask {
  const std::uint8_t* text;  // its first symbol
  std::ptrdiff_t step;       // 1, or -1 to go left
  std::size_t rows;
  const std::int16_t* ring;  // the unit, and kWidestBand + kStripRows more of its repetition
  std::size_t period;
  std::size_t phase;  // where in the unit the alignment starts
  std::size_t width;  // 8, 16 or 32
  int drop;           // it ends once the score is this far below its best,
  bool earns;         // and, if this is set, further by a share of that best
  const Scoring& scoring;
  const std::int16_t* codes;
};

struct Band {
  // For each strip, the row before it as the band then lay, and its own rows.
  std::vector<std::int16_t> cells;
  std::vector<int> moves;  // of the band before each strip

  // The best cell, and the symbol of the unit that would come after it.
  int score = 0;
  std::size_t row = 0;
  std::size_t cell = 0;
  std::size_t phase = 0;
  bool dropped = false;  // or else it ran out of rows

  [[nodiscard]] std::int16_t* strip(std::size_t k, std::size_t width) {
    return &cells[k * (kStripRows + 1) * width];
  }
};

void fill_band(const BandTask& task, Band& band);

}  // namespace lyndon::approximate
