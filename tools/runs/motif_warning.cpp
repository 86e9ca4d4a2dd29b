#include "tools/runs/motif_warning.hpp"

#include <new>

#include "tools/common/console.hpp"

namespace lyndon::tools {
namespace {

// A long record is searched in ever longer prefixes, so that an early repeat saves searching the
// rest. The first prefix has this many symbols, and each later prefix kGrowth times as many. Faster
// growth overshoots the first repeat by more; slower growth wastes more on a record that has none.
constexpr std::size_t kFirstPrefix = std::size_t{16} << 10;
constexpr std::size_t kGrowth = 8;

bool has_repeat(Text text, const RepeatOptions& options, const SearchOptions& search, Team& team) {
  const RepeatBlocks blocks(text, options, search, team);
  std::atomic<bool> is_found = false;
  team.for_each(blocks.count(), [&](std::size_t block) {
    if (is_found) return;
    std::vector<Run> runs;
    std::vector<Alignment> alignments;
    blocks.compute(block, runs, alignments);
    if (!runs.empty()) is_found = true;
  });
  return is_found;
}

}  // namespace

void MotifWarning::note_record(Text text, const RepeatOptions& options, const SearchOptions& search,
                               Team& team) {
  if (options.motifs.empty() || !search.align.empty() || is_settled()) return;
  RepeatOptions any_unit{.filter = options.filter, .scoring = options.scoring};
  try {
    for (std::size_t size = kFirstPrefix; !is_settled(); size *= kGrowth) {
      const bool is_whole = 4 * size > text.size();  // a prefix this long would save little
      any_unit.circular = options.circular && is_whole;
      if (has_repeat(is_whole ? text : text.subtext(0, size), any_unit, search, team)) {
        has_other_repeats_ = true;
      }
      if (is_whole) break;
    }
  } catch (const std::bad_alloc&) {
    // The wider search takes more memory, and a warning is no reason to fail.
  }
}

void MotifWarning::report_if_due() const {
  if (has_rows_ || !has_other_repeats_) return;
  report(
      "warning: there are repeats, but --motif keeps only those with exactly such a unit, and "
      "that left none; --align finds the repeats of a unit however far they have diverged");
}

}  // namespace lyndon::tools
