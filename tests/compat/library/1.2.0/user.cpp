// A C++ program written for 1.2.0. It calls every new function, and sets every new field.
#undef NDEBUG
#include <cassert>

#include "lyndon/lyndon.hpp"

using namespace lyndon;

int main() {
  const std::string text = "TTCAGCAGCAGCAGCAGCAACAGCAGCAGCAGCAGCAGTT";
  RepeatOptions options = RepeatOptions::approximate();
  const SearchOptions search{.align = {"CTG"}, .max_chance = 1000, .keep_traces = true};
  std::vector<Run> rows;
  const auto keep = [&](const Repeat& repeat, std::optional<MotifMatch> unit) {
    assert(unit && unit->motif == 0 && unit->is_reversed);
    assert(!check_aligned_repeat(text, repeat, options, search));
    rows.push_back(repeat.run);
  };
  search_repeats(text, keep, options, search, 2);
  assert(rows == (std::vector<Run>{{2, 38, 3}}));

  Team team(1);
  const RepeatBlocks blocks(text, options, search, team);
  const Trace trace = blocks.trace(rows[0]);
  assert(blocks.aligned_unit(rows[0]) && trace.first_phase == 0 && trace.differences.size() == 1);
  assert(trace.differences[0].position() == 19 &&
         trace.differences[0].kind() == Difference::mismatch);

  assert(!beyond_the_search(options));
  options.filter.min_copies = kFewestApproximateCopies / 2;
  options.filter.max_period = kLongestApproximatePeriod;
  assert(beyond_the_search(options));
}
