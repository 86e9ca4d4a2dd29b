// A compact form of the Lyndon array, which takes 2.3 bits per symbol and answers each query in
// logarithmic time.
//
//   const lyndon::CompactArray array("abaababaab");
//   array.length(2);  // 5
//   array.nss(2);     // 7
//   array.pss(5);     // 2
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "lyndon/export.h"
#include "lyndon/team.hpp"
#include "lyndon/text.hpp"

namespace lyndon {

// Positions count from 0, in arguments and in results, and `i` has to be below size(). Any number
// of threads may query one array at once.
class LYNDON_API CompactArray {
 public:
  static constexpr std::size_t kNone = SIZE_MAX;

  // The array keeps no reference to `text`, and is built without ever holding the uncompressed
  // Lyndon array in memory.
  explicit CompactArray(Text text, const Order& order = {}, unsigned threads = 1);
  CompactArray(Text text, const Order& order, Team& team);
  ~CompactArray();
  CompactArray(CompactArray&& other) noexcept;
  CompactArray& operator=(CompactArray&& other) noexcept;

  // The length of the text.
  [[nodiscard]] std::size_t size() const;

  // The memory that this array takes, in bytes.
  [[nodiscard]] std::size_t bytes() const;

  // The length of the longest Lyndon word that starts at i.
  [[nodiscard]] std::size_t length(std::size_t i) const;

  // Where the first suffix after i that is smaller than the suffix at i starts, or size().
  [[nodiscard]] std::size_t nss(std::size_t i) const;

  // Where the last suffix before i that is smaller than the suffix at i starts, or kNone.
  [[nodiscard]] std::size_t pss(std::size_t i) const;

 private:
  class __attribute__((visibility("hidden"))) State;
  std::unique_ptr<const State> state_;
};

}  // namespace lyndon
