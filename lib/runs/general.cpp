#include "runs/general.hpp"

#include <numeric>

#include "array/general.hpp"
#include "core/index.hpp"

namespace lyndon::runs {
namespace {

template <class Index>
void search(Keys x, bool keeps_final_runs, const Selection& selection, std::vector<Run>& out) {
  const std::size_t n = x.size();
  const Uninitialized<Index> lengths(n);
  const Uninitialized<Index> right(n);
  const Uninitialized<Index> left(n);
  general_lyndon_array(x, lengths.span(), right.span());

  std::size_t reach = n;  // the text from it on matches the text `shift` later
  std::size_t shift = 0;
  for (std::size_t i = n; i-- > 0;) {
    const std::size_t period = lengths[i];
    std::size_t matched = i > reach ? std::min<std::size_t>(left[i + shift], i - reach) : 0;
    if (i - matched <= reach) {
      while (matched < i && x[i - matched - 1] == x[i + period - matched - 1]) ++matched;
      reach = i - matched;
      shift = period;
    }
    left[i] = static_cast<Index>(matched);
    const Run run{i - matched, i + period + right[i], period};
    if (matched < period && (keeps_final_runs || run.end < n) && selection.admits(run)) {
      out.push_back(run);
    }
  }
}

// A stable counting sort by one field, whose values are below `limit`.
void sort_by(std::size_t Run::*field, std::size_t limit, std::span<const Run> runs, Run* out) {
  std::vector<std::size_t> places(limit + 1);
  for (const Run& run : runs) ++places[run.*field + 1];
  std::partial_sum(places.begin(), places.end(), places.begin());
  for (const Run& run : runs) out[places[run.*field]++] = run;
}

}  // namespace

void find_general_runs(Text text, const Selection& selection, std::vector<Run>& out) {
  std::vector<Run> found;
  for (const Order& order : {Order(), Order::reverse()}) {
    const RankedText ranked(text, order);
    with_index_type(text.size(), [&]<class Index>(Index) {
      search<Index>(ranked.keys(), order.is_natural(), selection, found);
    });
  }
  std::vector<Run> by_period(found.size());
  sort_by(&Run::period, text.size(), found, by_period.data());
  out.resize(out.size() + found.size());
  sort_by(&Run::start, text.size(), by_period, out.data() + out.size() - found.size());
}

}  // namespace lyndon::runs
