// Decides when the record that is being read moves from memory to a temporary file. The tools never
// learn of that: either way a record is one stretch of addresses.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "tools/io/input/batch.hpp"
#include "tools/io/input/source.hpp"

namespace lyndon::io {

struct SpillOptions {
  std::optional<std::size_t> size{};    // --buffer-size
  std::optional<std::string> folder{};  // --temporary-directory

  // `size`, or else half of the memory that the process was allowed at the first call.
  [[nodiscard]] std::size_t limit() const;
};

class Spilling {
 public:
  explicit Spilling(const SpillOptions& options) : options_(options) {}

  // How many more bytes the open record may take before `check` has to be called.
  [[nodiscard]] std::size_t room(const Batch& batch) const;

  // Moves the open record to a file if it has outgrown the limit. Throws SpillError.
  void check(Batch& batch, const Warn& warn);

  // If memory runs out, this is the true cause: why the record could not go to a file.
  [[nodiscard]] const std::optional<std::string>& deferred_error() const { return deferred_; }

 private:
  const SpillOptions& options_;
  std::optional<std::string> deferred_;
};

}  // namespace lyndon::io
