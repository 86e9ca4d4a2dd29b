// A C++ program written for 1.0.0. It calls every function, and sets every field.
#include <algorithm>
#include <iostream>
#include <stdexcept>

#include "lyndon/lyndon.hpp"

using lyndon::Algorithm;
using lyndon::Factorization;
using lyndon::Interval;
using lyndon::Order;
using lyndon::Run;
using lyndon::Text;
using lyndon::Values;

namespace {

using Intervals = std::vector<Interval>;
using Runs = std::vector<Run>;

int failures = 0;

void check(bool holds, int line = __builtin_LINE()) {
  if (holds) return;
  std::cerr << __FILE__ << ':' << line << ": the check fails\n";
  ++failures;
}

template <class Error, class Work>
bool throws(const Work& work) {
  try {
    work();
  } catch (const Error&) {
    return true;
  }
  return false;
}

void check_texts_and_orders() {
  const std::vector<std::int16_t> symbols{-1, 300, 2};
  const Text text = symbols;
  check(text.data() == symbols.data() && text.size() == 3 && text.width() == 2);
  check(text.is_signed() && text[0] == -1 && text.subtext(1, 2)[0] == 300);
  check(Text().empty() && Text("\xff")[0] == 255 && Text(symbols.data(), 3, 2, false)[0] == 65535);
  const Order order = Order::starting_with("nb");
  check(Order().is_natural() && Order::reverse().is_reversed() && order.opposite().is_reversed());
  check(!order.is_reversed() && order.first().size() == 2 && order.first()[1] == 'b');
  check(throws<std::invalid_argument>([] { Order::starting_with("aa"); }));
}

template <class Index>
void check_arrays() {
  using Array = std::vector<Index>;
  const auto array_of = [](Text text, const lyndon::ArrayOptions& options) {
    Array out(text.size());
    lyndon::lyndon_array(text, out, options);
    return out;
  };
  Array out(10);
  lyndon::lyndon_array("abaababaab", out);
  check(out == Array{2, 1, 5, 2, 1, 2, 1, 3, 2, 1});
  check(throws<std::invalid_argument>([&] { lyndon::lyndon_array("ab", out); }));
  for (const auto& [name, value] : lyndon::algorithms()) {
    check(array_of("banana", {.algorithm = value}) == Array{1, 2, 1, 2, 1, 1});
  }
  check(array_of("banana", {.values = Values::end}) == Array{1, 3, 3, 5, 5, 6});
  check(array_of("banana", {.values = Values::nss, .threads = 0}) == Array{2, 4, 4, 6, 6, 7});
  check(array_of("banana", {.values = Values::pss}) == Array{0, 0, 2, 0, 4, 0});
  check(array_of("banana", {.order = Order::reverse()}) == Array{2, 1, 2, 1, 2, 1});
  check(array_of("banana", {.order = Order::starting_with("b")}) == Array{6, 2, 1, 2, 1, 1});
  check(array_of(std::vector<std::int16_t>{-1, 300, 2}, {}) == Array{3, 1, 1});
  check(array_of(std::vector<std::uint64_t>{UINT64_MAX, 300, 2}, {}) == Array{1, 1, 1});

  // In a^n b, each word reaches the end.
  const std::string text = std::string(150'000, 'a') + 'b';
  const auto give_up = [] { throw std::range_error("too slow"); };
  const lyndon::ArrayOptions giving_up{Algorithm::maxlyn, Values::length, Order(), 1, give_up};
  check(throws<std::range_error>([&] { array_of(text, giving_up); }));
  lyndon::ArrayBlocks first(text, {.values = Values::end});
  lyndon::ArrayBlocks second(std::move(first));
  lyndon::ArrayBlocks blocks("other");
  blocks = std::move(second);
  Array ends(text.size());
  for (std::size_t block = blocks.count(); block-- > 0;) {
    const Interval part = blocks.positions(block);
    blocks.compute(block, std::span(ends).subspan(part.start, part.size()));
  }
  check(ends == Array(text.size(), 150'001));

  Array opens(5);
  Array closes(5);
  lyndon::standard_bracketing("aabab", opens, closes);  // [[a[ab]][ab]]
  check(opens == Array{2, 1, 0, 1, 0} && closes == Array{0, 0, 2, 0, 2});
  lyndon::standard_bracketing("ababb", opens, closes, Order::reverse());  // a [ba] b b
  check(opens == Array{0, 1, 0, 0, 0} && closes == Array{0, 0, 1, 0, 0});
}

void check_algorithm_names() {
  const auto names = [](std::string_view name, Algorithm value) {
    return std::ranges::any_of(lyndon::algorithms(), [&](const lyndon::AlgorithmInfo& info) {
      return info.name == name && info.value == value;
    });
  };
  check(names("auto", Algorithm::automatic) && names("maxlyn", Algorithm::maxlyn));
  check(names("rduval", Algorithm::rduval) && names("nsvisa", Algorithm::nsvisa));
  check(names("npnsv", Algorithm::npnsv) && names("pnsv", Algorithm::pnsv));
  check(names("dbf", Algorithm::dbf));
}

bool has_factors(Text text, const lyndon::FactorOptions& options, const Intervals& wanted) {
  Intervals found;
  const auto keep = [&](Interval factor) { found.push_back(factor); };
  lyndon::factorize(text, keep, options);
  return found == wanted && lyndon::reference_factors(text, options) == wanted;
}

void check_factors() {
  check(has_factors("banana", {}, {{0, 1}, {1, 3}, {3, 5}, {5, 6}}));
  check(has_factors("banana", {.order = Order::reverse()}, {{0, 2}, {2, 4}, {4, 6}}));
  check(has_factors("dabadabdabdadac", {.kind = Factorization::icfl}, {{0, 4}, {4, 10}, {10, 15}}));
  check(has_factors("abc", {.kind = Factorization::cfl_icfl}, {{0, 3}}));
  check(has_factors("abc", {Factorization::cfl_icfl, 2}, {{0, 1}, {1, 2}, {2, 3}}));
  check(has_factors("AGC", {.both_strands = true}, {{0, 2}, {2, 3}}));
  check(lyndon::FactorOptions().split == 30 && lyndon::reference_factors("ba").size() == 2);
  check(throws<Interval>([] { lyndon::factorize("ab", [](Interval factor) { throw factor; }); }));
  check(lyndon::least_rotation("banana") == 5);
  check(lyndon::least_rotation("banana", Order::reverse()) == 2);

  const std::vector<std::uint8_t> bases{'A', 'c', 'R', '-'};
  std::vector<std::uint8_t> other(4);
  lyndon::reverse_complement(bases, other);
  check(other == std::vector<std::uint8_t>{'-', 'Y', 'g', 'T'});
}

bool mississippi_has(const lyndon::RunFilter& filter, const Runs& wanted) {
  Runs found;
  const auto keep = [&](const Run& run) { found.push_back(run); };
  lyndon::find_runs("mississippi", keep, filter, 2);

  lyndon::RunBlocks first("mississippi", filter, 2);
  lyndon::RunBlocks second(std::move(first));
  lyndon::RunBlocks blocks("other");
  blocks = std::move(second);
  Runs joined;
  Runs part(1);
  for (std::size_t block = 0; block < blocks.count(); ++block) {
    blocks.compute(block, part);
    joined.insert(joined.end(), part.begin(), part.end());
  }
  return found == wanted && joined == wanted &&
         lyndon::reference_runs("mississippi", filter, 2) == wanted;
}

void check_runs() {
  const Run ississi{.start = 1, .end = 8, .period = 3};
  check(mississippi_has({}, {ississi, {2, 4, 1}, {5, 7, 1}, {8, 10, 1}}));
  check(mississippi_has({.min_period = 2}, {ississi}));
  check(mississippi_has({.max_period = 2}, {{2, 4, 1}, {5, 7, 1}, {8, 10, 1}}));
  check(mississippi_has({.min_length = 7}, {ississi}));
  check(mississippi_has({.min_copies = 2.25}, {ississi}));
  check(mississippi_has({.min_copies_by_period = {{1, 3}, {3, 2}}}, {ississi}));
  check(mississippi_has({.exclude = {'s'}}, {{8, 10, 1}}));
  check(ississi.size() == 7 && ississi < Run{2, 4, 1} && Run{1, 9, 2} < ississi);
  check(lyndon::reference_runs("aa") == Runs{{0, 2, 1}});
  check(throws<Run>([] { lyndon::find_runs("aa", [](const Run& run) { throw Run(run); }); }));
}

void check_verifiers() {
  using lyndon::Mismatch;
  using Array = std::vector<int>;
  check(!lyndon::check_array("aba", Array{2, 1, 1}));
  check(!lyndon::check_array("aba", Array{1, 3, 3}, Values::end, Order::reverse()));
  check(lyndon::check_array("aba", Array{3, 1, 1}) == Mismatch{0, 3, 2});
  check(lyndon::check_array("aba", Array{2, 1}) == Mismatch{.position = 2, .expected = 1});
  check(lyndon::check_array("aba", Array{2, 1, 1, 7}) == Mismatch{.position = 3, .found = 7});
  check(!lyndon::check_array_shape(Array{2, 1, 1}));
  check(!lyndon::check_array_shape(Array{0, 1, 0}, Values::pss));
  check(lyndon::check_array_shape(Array{2, 2, 1}) == 1U);
  check(!lyndon::check_lyndon_word("aabab") && lyndon::check_lyndon_word("abaab") == 2U);
  check(!lyndon::check_lyndon_word("ba", Order::reverse()));
}

void check_errors() {
  try {
    throw lyndon::OutOfMemory("3 GB are needed");
  } catch (const std::bad_alloc& error) {
    check(std::string_view(error.what()) == "3 GB are needed");
  }
}

}  // namespace

int main() try {
  check_texts_and_orders();
  check_arrays<std::uint32_t>();
  check_arrays<std::uint64_t>();
  check_algorithm_names();
  check_factors();
  check_runs();
  check_verifiers();
  check_errors();
  return failures > 0 ? 1 : 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
