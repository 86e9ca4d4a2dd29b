// The Lyndon array: for each position, the length of the longest Lyndon word that starts there.
//
//   std::vector<std::uint32_t> lambda(10);
//   lyndon::lyndon_array("abaababaab", lambda);  // 2 1 5 2 1 2 1 3 2 1
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <new>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "lyndon/export.h"
#include "lyndon/team.hpp"
#include "lyndon/text.hpp"

namespace lyndon {

// `automatic` is the library's own linear-time algorithm, and the default. The others are those of
// Franek, Islam, Rahman and Smyth. All give the same array. See lyndon(7).
enum class Algorithm { automatic, maxlyn, rduval, nsvisa, npnsv, pnsv, dbf, pnsv_printed };

struct AlgorithmInfo {
  std::string_view name;
  Algorithm value;
};

// Every algorithm, with its name on the command line.
LYNDON_API std::span<const AlgorithmInfo> algorithms();

// What the array holds for each position of a text of n symbols. Values that are positions or ranks
// count from 1.
enum class Values {
  length,   // the length of the longest Lyndon word that starts there
  end,      // the last position of the longest Lyndon word that starts there
  nss,      // where the next smaller suffix starts, or n + 1
  pss,      // where the previous smaller suffix starts, or 0
  inverse,  // the length of the longest word there that is greater than all its proper suffixes
  sa,       // the suffix array; needs Algorithm::nsvisa or Algorithm::automatic
  isa,      // the inverse suffix array (the rank of each suffix); needs nsvisa or automatic
};

struct ArrayOptions {
  Algorithm algorithm = Algorithm::automatic;
  Values values = Values::length;
  Order order{};
  unsigned threads = 1;
  // Called once if maxlyn, rduval, npnsv or pnsv_printed turns out to take quadratic time on this
  // text. The callback may throw to abandon the computation.
  std::function<void()> on_quadratic{};
};

// Fills `out` with the values that `options` ask for. `out` has the size of `text`.
LYNDON_API void lyndon_array(Text text, std::span<std::uint32_t> out,
                             const ArrayOptions& options = {});
LYNDON_API void lyndon_array(Text text, std::span<std::uint64_t> out,
                             const ArrayOptions& options = {});

// As above, but on the threads of `team`; options.threads is ignored.
LYNDON_API void lyndon_array(Text text, std::span<std::uint32_t> out, const ArrayOptions& options,
                             Team& team);
LYNDON_API void lyndon_array(Text text, std::span<std::uint64_t> out, const ArrayOptions& options,
                             Team& team);

// Computes the array of lyndon_array one block of consecutive positions at a time. Blocks may be
// computed in any order and from any number of threads. With the default algorithm, the whole array
// never exists in memory, unless the values are `sa` or `isa`.
class LYNDON_API ArrayBlocks {
 public:
  // `text` has to outlive this object.
  explicit ArrayBlocks(Text text, const ArrayOptions& options = {});
  ArrayBlocks(Text text, const ArrayOptions& options, Team& team);
  ~ArrayBlocks();
  ArrayBlocks(ArrayBlocks&& other) noexcept;
  ArrayBlocks& operator=(ArrayBlocks&& other) noexcept;

  [[nodiscard]] std::size_t count() const;
  [[nodiscard]] Interval positions(std::size_t block) const;

  // Fills `out` with the values of one block. `out` has the size of positions(block).
  void compute(std::size_t block, std::span<std::uint32_t> out) const;
  void compute(std::size_t block, std::span<std::uint64_t> out) const;

 private:
  class __attribute__((visibility("hidden"))) State;
  std::unique_ptr<const State> state_;
};

// A std::bad_alloc whose what() says how much memory was needed.
class LYNDON_API OutOfMemory : public std::bad_alloc {
 public:
  explicit OutOfMemory(std::string message) : message_(std::move(message)) {}
  [[nodiscard]] const char* what() const noexcept override;

 private:
  std::string message_;
};

}  // namespace lyndon
