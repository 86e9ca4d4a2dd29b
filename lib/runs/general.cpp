#include "runs/general.hpp"

#include "array/general.hpp"
#include "core/index.hpp"
#include "runs/counting_sort.hpp"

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

}  // namespace

void find_general_runs(Text text, const Selection& selection, std::vector<Run>& out) {
  std::vector<Run> found;
  for (const Order& order : {Order(), Order::reverse()}) {
    const RankedText ranked(text, order);
    with_index_type(text.size(), [&]<class Index>(Index) {
      search<Index>(ranked.keys(), order.is_natural(), selection, found);
    });
  }
  std::vector<Run> by_period;
  counting_sort(found, &Run::period, {0, text.size()}, by_period);
  counting_sort(by_period, &Run::start, {0, text.size()}, out);
}

}  // namespace lyndon::runs
