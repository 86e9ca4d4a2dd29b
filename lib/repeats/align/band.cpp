#include "lib/repeats/align/band.hpp"

#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <bit>
#include <cstdlib>

#include "lib/core/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using approximate::Band;
using approximate::BandTask;
using approximate::kBandZero;
using approximate::kStripRows;

struct Peak {
  int value;  // the cell's value minus its tilt, gap * j
  std::size_t cell;
};

#if HWY_TARGET == HWY_SCALAR

// The scalar version, which defines what the vector version below has to compute.
template <std::size_t kWidth>
class Strips {
 public:
  explicit Strips(const BandTask& task) : task_(task) {}

  // Fills the `count` rows after `row`, and returns the best cell among them: in a tie, the cell
  // with the lowest j.
  Peak fill(std::int16_t* row, std::size_t count, const std::uint8_t* text,
            const std::int16_t* unit) const {
    const auto [match, mismatch, gap, unused] = task_.scoring;
    Peak peak{INT16_MIN, 0};
    for (std::size_t r = 0; r < count; ++r, row += kWidth) {
      const int symbol = task_.codes[text[task_.step * static_cast<std::ptrdiff_t>(r)]];
      int value = 0;
      for (std::size_t j = 0; j < kWidth; ++j) {
        value = std::max({value, row[j] + (symbol == unit[r + j] ? match : -mismatch),
                          j + 1 < kWidth ? row[j + 1] - 2 * gap : 0});
        row[kWidth + j] = static_cast<std::int16_t>(value);
        const int own = value - gap * static_cast<int>(j);
        if (own > peak.value || (own == peak.value && j < peak.cell)) peak = {own, j};
      }
    }
    return peak;
  }

 private:
  const BandTask& task_;
};

#else

// The vectors have 128 bits even where wider ones exist. Moving lanes across 128-bit boundaries is
// slow, and the delay cannot be hidden because each row depends on the row before. Four alignments
// side by side in 512 bits would be twice as fast, but that saves under a tenth of the search, and
// needs alignments to be started speculatively.
template <std::size_t kWidth>
class Strips {
 public:
  explicit Strips(const BandTask& task)
      : task_(task),
        swing_(all(task.scoring.match + task.scoring.mismatch)),
        mismatch_(all(task.scoring.mismatch)),
        two_gaps_(all(2 * task.scoring.gap)) {
    for (std::size_t v = 0; v < kVectors; ++v) {
      tilt_[v] = hn::Mul(hn::Iota(Tag(), static_cast<std::int16_t>(8 * v)), all(task.scoring.gap));
    }
  }

  HWY_INLINE Peak fill(std::int16_t* HWY_RESTRICT row, std::size_t count, const std::uint8_t* text,
                       const std::int16_t* unit) const {
    Vector cells[kVectors + 1];
    Vector peaks[kVectors];
    for (std::size_t v = 0; v < kVectors; ++v) {
      cells[v] = hn::LoadU(Tag(), row + 8 * v);
      peaks[v] = all(0);
    }
    cells[kVectors] = all(0);
    for (std::size_t r = 0; r < count; ++r) {
      const Vector symbol = all(task_.codes[text[task_.step * static_cast<std::ptrdiff_t>(r)]]);
      row += kWidth;
      for (std::size_t v = 0; v < kVectors; ++v) {
        const auto equal = hn::Eq(symbol, hn::LoadU(Tag(), unit + r + 8 * v));
        const Vector paired =
            hn::Add(cells[v], hn::Sub(hn::IfThenElseZero(equal, swing_), mismatch_));
        const Vector above = hn::CombineShiftRightBytes<2>(Tag(), cells[v + 1], cells[v]);
        Vector best = hn::Max(paired, hn::Sub(above, two_gaps_));
        best = hn::Max(
            hn::Max(best, hn::ShiftLeftLanes<1>(Tag(), best)),
            hn::Max(hn::ShiftLeftLanes<2>(Tag(), best), hn::ShiftLeftLanes<3>(Tag(), best)));
        best = hn::Max(best, hn::ShiftLeftLanes<4>(Tag(), best));
        cells[v] = v == 0 ? best : hn::Max(best, last_lane(cells[v - 1]));
        peaks[v] = hn::Max(peaks[v], cells[v]);
        hn::StoreU(cells[v], Tag(), row + 8 * v);
      }
    }
    return first_best(peaks);
  }

 private:
  using Tag = hn::Full128<std::int16_t>;
  using Vector = hn::Vec<Tag>;
  static constexpr std::size_t kVectors = kWidth / 8;

  static HWY_INLINE Vector all(int value) {
    return hn::Set(Tag(), static_cast<std::int16_t>(value));
  }

  static HWY_INLINE Vector last_lane(Vector lanes) {
    return hn::TableLookupBytes(lanes, all(0x0F0E));
  }

  HWY_INLINE Peak first_best(Vector* peaks) const {
    Vector most = all(INT16_MIN);
    for (std::size_t v = 0; v < kVectors; ++v) {
      peaks[v] = hn::Sub(peaks[v], tilt_[v]);
      most = hn::Max(most, peaks[v]);
    }
    most = hn::Max(most, hn::CombineShiftRightBytes<8>(Tag(), most, most));
    most = hn::Max(most, hn::CombineShiftRightBytes<4>(Tag(), most, most));
    most = hn::Max(most, hn::CombineShiftRightBytes<2>(Tag(), most, most));
    std::uint32_t bits = 0;
    for (std::size_t v = 0; v < kVectors; ++v) {
      std::uint8_t some[8];
      hn::StoreMaskBits(Tag(), hn::Eq(peaks[v], most), some);
      bits |= std::uint32_t{some[0]} << (8 * v);
    }
    return {hn::GetLane(most), static_cast<std::size_t>(std::countr_zero(bits))};
  }

  const BandTask& task_;
  Vector swing_;
  Vector mismatch_;
  Vector two_gaps_;
  Vector tilt_[kVectors];
};

#endif

template <std::size_t kWidth>
void follow_best(const BandTask task, Band& band) {
  constexpr std::size_t kMiddle = kWidth / 2;
  const int gap = task.scoring.gap;
  const auto period = static_cast<std::uint32_t>(task.period);
  const auto wrapped = [&](std::size_t phase) {
    return static_cast<std::uint32_t>(phase) % period;
  };
  const std::size_t strip_step = wrapped(kStripRows);
  const Strips<kWidth> strips(task);

  std::int16_t* row = band.cells.data();
  std::fill_n(row, kMiddle, 0);
  std::fill_n(row + kMiddle, kMiddle, kBandZero + gap * int{kMiddle});
  // The position in the unit that comes next for cell 0 of `row`.
  std::size_t phase = wrapped(task.phase + (period - 1) * kMiddle);
  Peak best{kBandZero, kMiddle};
  std::size_t best_strip = 0;
  std::size_t best_phase = phase;
  band.dropped = false;
  for (std::size_t done = 0, k = 0; done < task.rows; done += kStripRows, ++k) {
    const std::uint8_t* const text = task.text + task.step * static_cast<std::ptrdiff_t>(done);
    const Peak peak =
        strips.fill(row, std::min(kStripRows, task.rows - done), text, task.ring + phase);
    if (peak.value > best.value) {
      best = peak;
      best_strip = k;
      best_phase = phase;
    }
    const std::int64_t beyond = best.value - task.x_drop - peak.value;
    band.dropped = beyond * task.x_drop_divisor > best.value - kBandZero;
    if (band.dropped) break;

    phase += strip_step - (phase + strip_step >= period ? period : 0);
    const std::int16_t* const last = row + kStripRows * kWidth;
    row += (kStripRows + 1) * kWidth;
    const int move = static_cast<int>(peak.cell) - int{kMiddle};
    // While the best cell stays near the middle, the band is not moved, and a plain copy is enough.
    if (HWY_LIKELY(std::abs(move) <= int{kWidth / 8})) {
      band.moves[k + 1] = 0;
      std::copy_n(last, kWidth, row);
      continue;
    }
    band.moves[k + 1] = move;
    for (std::size_t j = 0; j < kWidth; ++j) {
      const std::size_t from = j + peak.cell - kMiddle;
      row[j] = static_cast<std::int16_t>(from < kWidth ? last[from] - gap * move : 0);
    }
    phase = wrapped(phase + peak.cell + (period - 1) * kMiddle);
  }

  const std::int16_t* cell = band.strip(best_strip, kWidth) + best.cell;
  std::size_t r = best.value > kBandZero ? 1 : 0;
  while (cell[r * kWidth] != best.value + gap * static_cast<int>(best.cell)) ++r;
  band.score = best.value - kBandZero;
  band.row = best_strip * kStripRows + r;
  band.cell = best.cell;
  band.phase = wrapped(best_phase + r + best.cell);
}

}  // namespace

void band_kernel(const BandTask& task, Band& band) {
  if (task.width == 8) return follow_best<8>(task, band);
  task.width == 16 ? follow_best<16>(task, band) : follow_best<32>(task, band);
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::approximate {

void fill_band(const BandTask& task, Band& band) {
  const std::size_t strips = task.rows / kStripRows + 2;
  if (band.moves.size() < strips) {
    band.moves.resize(strips);
    band.cells.resize(strips * (kStripRows + 1) * kWidestBand);
  }
  LYNDON_DISPATCH(band_kernel)(task, band);
}

}  // namespace lyndon::approximate
#endif
