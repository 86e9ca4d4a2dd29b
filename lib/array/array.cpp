// The entry points of lyndon/array.hpp. They apply the alphabet's order, compute the Lyndon array,
// and convert its lengths to the Values that were asked for.
#include "lyndon/array.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <stdexcept>
#include <utility>
#include <variant>

#include "lib/array/algorithms.hpp"
#include "lib/array/engine/engine.hpp"
#include "lib/array/engine/parents.hpp"
#include "lib/array/inverse.hpp"
#include "lib/array/suffix_sort.hpp"
#include "lib/core/index.hpp"
#include "lib/core/memory.hpp"
#include "lib/core/ranked.hpp"
#include "lib/core/values.hpp"

namespace lyndon {
namespace {

// Converts lengths to Values::end or Values::nss, in place. array[0] belongs to position `first` of
// the text.
template <class Index>
void lengths_to_ends(std::span<Index> array, std::size_t first, Values values) {
  const std::size_t offset = first + (values == Values::nss ? 1 : 0);
  for (std::size_t i = 0; i < array.size(); ++i) array[i] += static_cast<Index>(offset + i);
}

// Converts lengths to Values::pss, in place. The previous smaller suffix of position p starts at
// the greatest i < p whose longest Lyndon word covers p. Call p a child of i. The children of i are
// the starts of the Lyndon factors of that word without its first symbol.
//
// From right to left, each i writes i + 1 (results count from 1) over the lengths of its children,
// which are no longer needed. Last, the positions that are no one's child get 0.
template <class Index>
void lengths_to_pss(std::span<Index> array) {
  const auto adopt = [&](std::size_t parent, std::size_t end) {
    for (std::size_t child = parent; child < end;) {
      child += std::exchange(array[child], static_cast<Index>(parent));
    }
  };
  for (std::size_t i = array.size(); i-- > 0;) adopt(i + 1, i + array[i]);
  adopt(0, array.size());
}

template <class Index>
void check_fits(std::size_t size, Values values) {
  if (values < Values::length || values > Values::isa) {
    throw std::invalid_argument("unknown values");
  }
  if (size > std::numeric_limits<Index>::max() - (values == Values::nss ? 1 : 0)) {
    throw std::length_error("the text is too long for 32-bit results");
  }
}

template <class Index>
void fill_inverse(Text text, std::span<Index> out, ArrayOptions options, Team& team, Poll poll) {
  options.order = options.order.opposite();
  const OrderedText ordered(text, options.order);
  if (options.algorithm == Algorithm::automatic && text.size() > engine::kTiny) {
    return engine::solve_inverse(ordered, out, team);
  }
  run_algorithm(text, out, options, team, poll);
  lengths_to_inverse(ordered, out.data());
}

}  // namespace

template <class Index>
void fill_array(Text text, std::span<Index> out, const ArrayOptions& options, Team& team,
                Poll poll) {
  if (out.size() != text.size()) throw std::invalid_argument("text and array differ in size");
  check_fits<Index>(text.size(), options.values);
  if (!can_give(options.algorithm, options.values)) {
    throw std::invalid_argument("this algorithm sorts no suffixes");
  }
  if (is_suffix_order(options.values)) {
    return RankedText(text, options.order).visit([&](auto symbols) {
      suffix_array(symbols, out, options.values == Values::isa);
    });
  }
  if (options.values == Values::inverse) return fill_inverse(text, out, options, team, poll);
  if (options.values == Values::pss && options.algorithm == Algorithm::automatic &&
      text.size() > engine::kTiny) {
    return engine::solve_pss(OrderedText(text, options.order), out, team);
  }
  run_algorithm(text, out, options, team, poll);
  if (options.values == Values::pss) {
    lengths_to_pss(out);
  } else if (options.values != Values::length) {
    lengths_to_ends(out, 0, options.values);
  }
}

template void fill_array(Text, std::span<std::uint32_t>, const ArrayOptions&, Team&, Poll);
template void fill_array(Text, std::span<std::uint64_t>, const ArrayOptions&, Team&, Poll);

void lyndon_array(Text text, std::span<std::uint32_t> out, const ArrayOptions& options) {
  Team team(options.threads);
  fill_array(text, out, options, team);
}

void lyndon_array(Text text, std::span<std::uint64_t> out, const ArrayOptions& options) {
  Team team(options.threads);
  fill_array(text, out, options, team);
}

void lyndon_array(Text text, std::span<std::uint32_t> out, const ArrayOptions& options,
                  Team& team) {
  fill_array(text, out, options, team);
}

void lyndon_array(Text text, std::span<std::uint64_t> out, const ArrayOptions& options,
                  Team& team) {
  fill_array(text, out, options, team);
}

const char* OutOfMemory::what() const noexcept { return message_.c_str(); }

// With the default engine this class keeps an Outline (engine/outline.hpp) instead of the array,
// and computes each block on demand. With any other algorithm, and for Values::sa and Values::isa,
// it computes and keeps the whole array.
class ArrayBlocks::State {
 public:
  State(Text text, const ArrayOptions& options, Team& team)
      : size_(text.size()), values_(options.values) {
    if (options.algorithm == Algorithm::automatic && !is_suffix_order(values_)) {
      const Order order = values_ == Values::inverse ? options.order.opposite() : options.order;
      outline_.emplace(OrderedText(text, order), team);
      if (values_ == Values::pss) find_parents(team);
      return;
    }
    with_index_type(size_, [&]<class Index>(Index) {
      fill_array(text, whole_.emplace<Uninitialized<Index>>(size_).span(), options, team);
    });
  }

  [[nodiscard]] std::size_t count() const {
    return (size_ + engine::kBlockSize - 1) / engine::kBlockSize;
  }

  [[nodiscard]] Interval positions(std::size_t block) const {
    if (block >= count()) throw std::invalid_argument("no such block");
    return {block * engine::kBlockSize, std::min(size_, (block + 1) * engine::kBlockSize)};
  }

  template <class Index>
  void compute(std::size_t block, std::span<Index> out) const {
    const Interval range = positions(block);
    if (out.size() != range.size()) throw std::invalid_argument("block and array differ in size");
    check_fits<Index>(size_, values_);
    if (parents_) {
      parents_->write_inner<Index>(block, engine::lengths_of<Index>(*outline_, block), out.data());
      return parents_->write_outer(block, out.data());
    }
    if (outline_) {
      engine::solve_block(*outline_, block, out.data());
      if (values_ == Values::inverse) return lengths_to_inverse(*outline_, block, out.data());
      if (values_ != Values::length) lengths_to_ends(out, range.start, values_);
      return;
    }
    std::visit(
        [&](const auto& whole) {
          std::transform(whole.data() + range.start, whole.data() + range.end, out.begin(),
                         [](auto value) { return static_cast<Index>(value); });
        },
        whole_);
  }

 private:
  // Finds the previous smaller suffix of each position for which that suffix starts in an earlier
  // block. This needs the Lyndon array in every block but the last. `compute` finds those values
  // again, which is faster than storing them.
  void find_parents(Team& team) {
    parents_.emplace(*outline_);
    with_index_type(size_, [&]<class Index>(Index) {
      team.for_each(count() - std::min<std::size_t>(count(), 1), [&](std::size_t block) {
        parents_->adopt<Index>(block, engine::lengths_of<Index>(*outline_, block));
      });
    });
  }

  std::size_t size_;
  Values values_;
  std::optional<engine::Outline> outline_;
  std::optional<engine::Parents> parents_;
  std::variant<Uninitialized<std::uint32_t>, Uninitialized<std::uint64_t>> whole_;
};

ArrayBlocks::ArrayBlocks(Text text, const ArrayOptions& options) {
  Team team(options.threads);
  state_ = std::make_unique<State>(text, options, team);
}

ArrayBlocks::ArrayBlocks(Text text, const ArrayOptions& options, Team& team)
    : state_(std::make_unique<State>(text, options, team)) {}
ArrayBlocks::~ArrayBlocks() = default;
ArrayBlocks::ArrayBlocks(ArrayBlocks&&) noexcept = default;
ArrayBlocks& ArrayBlocks::operator=(ArrayBlocks&&) noexcept = default;

std::size_t ArrayBlocks::count() const { return state_->count(); }
Interval ArrayBlocks::positions(std::size_t block) const { return state_->positions(block); }

void ArrayBlocks::compute(std::size_t block, std::span<std::uint32_t> out) const {
  state_->compute(block, out);
}

void ArrayBlocks::compute(std::size_t block, std::span<std::uint64_t> out) const {
  state_->compute(block, out);
}

}  // namespace lyndon
