#include "tools/io/input/spilling.hpp"

#include <algorithm>
#include <atomic>

#include "lyndon/machine.hpp"
#include "tools/io/escape.hpp"

namespace lyndon::io {

std::size_t SpillOptions::limit() const {
  if (size) return *size;
  static const std::size_t half = memory_allowed() / 2;
  return half;
}

std::size_t Spilling::room(const Batch& batch) const {
  // Asking the system for the limit takes longer than a whole run on a small input.
  constexpr std::size_t kSurelyFits = std::size_t{1} << 20;
  const std::size_t used = batch.symbols.open_bytes().size() + batch.values.open_bytes().size();
  if (batch.symbols.buffer().file() != nullptr || batch.values.buffer().file() != nullptr) {
    return SIZE_MAX;
  }
  if (!options_.size && used < kSurelyFits) return kSurelyFits - used;
  const std::size_t limit = options_.limit() + (deferred_ ? options_.limit() / 8 * 7 : 0);
  return used > limit ? 0 : std::max<std::size_t>(limit - used, 1);
}

// A user who gave neither option may have no folder to write to. The record then stays in memory
// for as long as it can, to nearly twice the limit.
void Spilling::check(Batch& batch, const Warn& warn) {
  if (room(batch) > 0) return;
  const std::string folder = options_.folder.value_or(default_temporary_folder());
  try {
    for (Column* const column : {&batch.symbols, &batch.values}) {
      if (column->open_count() > 0) column->buffer().spill(folder);
    }
  } catch (const SpillError& error) {
    if (options_.size || options_.folder || deferred_) throw;
    deferred_ = error.what();
    return;
  }
  static std::atomic_flag warned;
  if (!options_.folder && lives_in_memory(folder) && !warned.test_and_set()) {
    warn("record " + quoted(batch.open_name()) + " goes to a temporary file in '" +
         escaped(folder) + "', which itself lives in memory; set TMPDIR to a folder on a disk");
  }
}

}  // namespace lyndon::io
