// A C++ program written for 1.3.0. It calls every new function.
#undef NDEBUG
#include <cassert>

#include "lyndon/lyndon.hpp"

using namespace lyndon;

int main() {
  Step last;
  const Counts counts =
      watch_algorithm("aaab", {Algorithm::rduval}, [&](const Step& step) { last = step; });
  assert(counts.letters == 6 && !counts.matches && counts.depth == 4);
  assert(last.kind == "length" && last.fields == (std::vector<std::string>{"4", "3", "2", "1"}));

  std::string words;
  for_each_lyndon_word(4, "ab", [&](std::string_view word) { words += word; });
  assert(words == "aaabaabbabbb");
  Necklaces necklaces(2, 2);
  assert(necklaces.next() && necklaces.next() && necklaces.word()[1] == 1);
  assert(necklaces.period() == 2 && necklaces.unchanged() == 1);

  const std::string text = "TTCAGCAGCAGCAGCAGCAACAGCAGCAGCAGCAGCAGTT";
  const RepeatOptions options = RepeatOptions::sensitive();
  std::vector<Realignment> found;
  const auto keep = [&](const Repeat& repeat, std::optional<MotifMatch> /*unit*/) {
    found.push_back(realign(text, repeat, options));
  };
  search_repeats(text, keep, options, SearchOptions::sensitive());
  assert(found.size() == 1 && found[0].score == 35 * 2 - 3 && found[0].differences.size() == 1);

  std::size_t exact = 0;
  const Scoring no_edits{2, Scoring::kForbidden, Scoring::kForbidden, 30};
  find_repeats(
      text,
      [&](const Repeat& repeat) { exact += repeat.alignment.matches == repeat.run.size() ? 1 : 0; },
      RepeatOptions::approximate(no_edits));
  assert(exact == 2 && memory_allowed() > 0);
}
