#include "tests/support/definitions.hpp"

#include <algorithm>
#include <cstring>
#include <numeric>
#include <set>
#include <utility>

namespace lyndon::testing {
namespace {

// Whether the suffix at i is smaller than another at j.
bool is_smaller_suffix(std::string_view text, std::size_t i, std::size_t j) {
#ifndef LYNDON_SANITIZED
  return text.substr(i) < text.substr(j);
#else
  // A sanitizer's memcmp would take most of the tests' time.
  const auto word_at = [&](std::size_t start) {
    std::uint64_t word = 0;
    std::memcpy(&word, &text[start], sizeof word);
    return word;
  };
  const std::size_t shorter = text.size() - std::max(i, j);
  std::size_t k = 0;
  while (k + 8 <= shorter && word_at(i + k) == word_at(j + k)) k += 8;
  while (k < shorter && text[i + k] == text[j + k]) ++k;
  return k == shorter ? i > j : std::char_traits<char>::lt(text[i + k], text[j + k]);
#endif
}

}  // namespace

Array array_by_definition(std::string_view text) {
  Array lambda(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::size_t j = i + 1;
    while (is_smaller_suffix(text, i, j)) ++j;
    lambda[i] = static_cast<std::uint32_t>(j - i);
  }
  return lambda;
}

Array pss_by_definition(std::string_view text) {
  Array pss(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::size_t j = i;
    while (j > 0 && is_smaller_suffix(text, i, j - 1)) --j;
    pss[i] = static_cast<std::uint32_t>(j);
  }
  return pss;
}

Array inverse_array_by_words(std::string_view text) {
  Array lengths(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    for (std::uint32_t length = 1; i + length <= text.size(); ++length) {
      const std::string_view word = text.substr(i, length);
      std::size_t k = 1;
      while (k < length && word.substr(k) < word) ++k;
      if (k == length) lengths[i] = length;
    }
  }
  return lengths;
}

Array inverse_array_by_definition(std::string_view text) {
  Array lengths(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::size_t end = i + 1;
    while (end < text.size() && is_smaller_suffix(text, end, i)) ++end;
    for (std::size_t k = i; end < text.size() && text[k] == text[end]; ++k) ++end;
    lengths[i] = static_cast<std::uint32_t>(end - i);
  }
  return lengths;
}

Array values_by_definition(std::string_view text, Values values) {
  if (values == Values::pss) return pss_by_definition(text);
  if (values == Values::inverse) return inverse_array_by_definition(text);
  if (values == Values::sa || values == Values::isa) {
    Array sa(text.size());
    std::iota(sa.begin(), sa.end(), 1U);
    std::sort(sa.begin(), sa.end(),
              [&](std::size_t i, std::size_t j) { return is_smaller_suffix(text, i - 1, j - 1); });
    Array isa(text.size());
    for (std::uint32_t rank = 0; rank < sa.size(); ++rank) isa[sa[rank] - 1] = rank + 1;
    return values == Values::sa ? sa : isa;
  }
  Array array = array_by_definition(text);
  for (std::uint32_t i = 0; values != Values::length && i < array.size(); ++i) {
    array[i] += values == Values::end ? i : i + 1;
  }
  return array;
}

bool is_lyndon_word(std::string_view word) {
  for (std::size_t i = 1; i < word.size(); ++i) {
    if (word.substr(i) < word) return false;
  }
  return !word.empty();
}

Words cfl_by_definition(std::string_view text) {
  Words factors;
  for (std::size_t start = 0, i = 1; i <= text.size(); ++i) {
    if (is_smaller_suffix(text, start, i)) continue;
    factors.emplace_back(text.substr(start, i - start));
    start = i;
  }
  return factors;
}

bool is_canonical_inverse(const Words& factors) {
  for (std::size_t k = 0; k < factors.size(); ++k) {
    const std::string_view word = factors[k];
    const bool has_next = k + 1 < factors.size();
    if (word.empty()) return false;
    if (has_next && (word >= factors[k + 1] || factors[k + 1].starts_with(word))) return false;
    for (std::size_t i = 1; i < word.size(); ++i) {
      const std::string_view suffix = word.substr(i);
      if (suffix > word) return false;
      if (has_next && word.starts_with(suffix) && factors[k + 1].starts_with(suffix)) return false;
    }
  }
  return true;
}

std::string bracketing_by_definition(std::string_view word) {  // NOLINT(misc-no-recursion)
  if (word.size() == 1) return std::string(word);
  std::size_t cut = 1;
  while (!is_lyndon_word(word.substr(cut))) ++cut;
  return '[' + bracketing_by_definition(word.substr(0, cut)) +
         bracketing_by_definition(word.substr(cut)) + ']';
}

std::vector<Run> runs_by_definition(std::string_view text) {
  std::vector<Run> runs;
  std::set<std::pair<std::size_t, std::size_t>> seen;  // with a smaller period
  for (std::size_t period = 1; 2 * period <= text.size(); ++period) {
    for (std::size_t start = 0; start + 2 * period <= text.size();) {
      std::size_t end = start + period;
      while (end < text.size() && text[end] == text[end - period]) ++end;
      if (end - start >= 2 * period && seen.emplace(start, end).second) {
        runs.push_back({start, end, period});
      }
      start = end - period + 1;
    }
  }
  std::sort(runs.begin(), runs.end());
  return runs;
}

std::vector<Run> circular_runs_by_definition(std::string_view text) {
  const std::size_t n = text.size();
  std::vector<Run> runs;
  std::set<std::pair<std::size_t, std::size_t>> seen;  // with a smaller period
  for (std::size_t period = 1; 2 * period <= n; ++period) {
    const auto goes_on = [&](std::size_t i) { return text[i % n] == text[(i + period) % n]; };
    for (std::size_t start = 0; start < n; ++start) {
      if (start > 0 && goes_on(start - 1)) continue;
      std::size_t matched = 0;
      while (matched < n && goes_on(start + matched)) ++matched;
      if (matched < period || (matched < n && goes_on(start + n - 1))) continue;
      const std::size_t end = matched == n ? SIZE_MAX : start + period + matched;
      if (seen.emplace(start, end).second) runs.push_back({start, matched == n ? n : end, period});
    }
  }
  std::sort(runs.begin(), runs.end());
  return runs;
}

std::string bwt_by_definition(const Words& circles) {
  using Turn = std::pair<std::string_view, std::size_t>;
  const auto symbol = [](const Turn& turn, std::size_t k) {
    return static_cast<unsigned char>(turn.first[(turn.second + k) % turn.first.size()]);
  };
  std::vector<Turn> turns;
  for (const std::string& circle : circles) {
    for (std::size_t i = 0; i < circle.size(); ++i) turns.emplace_back(circle, i);
  }
  // Two periodic words that agree for the sum of their periods are equal (Fine and Wilf).
  std::sort(turns.begin(), turns.end(), [&](const Turn& a, const Turn& b) {
    for (std::size_t k = 0; k < a.first.size() + b.first.size(); ++k) {
      if (symbol(a, k) != symbol(b, k)) return symbol(a, k) < symbol(b, k);
    }
    return false;
  });
  std::string last;
  for (const Turn& turn : turns) last += static_cast<char>(symbol(turn, turn.first.size() - 1));
  return last;
}

}  // namespace lyndon::testing
