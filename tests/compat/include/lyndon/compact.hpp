// The Lyndon array in 2.3 bits a symbol, which answers a query in logarithmic time.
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

// Positions count from 0, in questions and in answers, and `i` is below size(). Any number of
// threads may ask at once.
class LYNDON_API CompactArray {
 public:
  static constexpr std::size_t kNone = SIZE_MAX;

  // It does not keep `text`, and the whole array of lengths never exists in memory.
  explicit CompactArray(Text text, const Order& order = {}, unsigned threads = 1);
  CompactArray(Text text, const Order& order, Team& team);
  ~CompactArray();
  CompactArray(CompactArray&& other) noexcept;
  CompactArray& operator=(CompactArray&& other) noexcept;

  // Of the text.
  [[nodiscard]] std::size_t size() const;

  // All the memory that it holds.
  [[nodiscard]] std::size_t bytes() const;

  // Of the longest Lyndon word that starts at i.
  [[nodiscard]] std::size_t length(std::size_t i) const;

  // Where the next smaller suffix starts, or size().
  [[nodiscard]] std::size_t nss(std::size_t i) const;

  // Where the previous smaller suffix starts, or kNone.
  [[nodiscard]] std::size_t pss(std::size_t i) const;

 private:
  class __attribute__((visibility("hidden"))) State;
  std::unique_ptr<const State> state_;
};

}  // namespace lyndon
