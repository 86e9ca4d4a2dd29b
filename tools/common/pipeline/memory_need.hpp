// How much memory a command needs, for the message when it cannot get that. lyndon(7) has the
// table.
#pragma once

#include <exception>
#include <optional>
#include <string>

#include "lyndon/array.hpp"

namespace lyndon::tools {

// Bytes a symbol beside the text, for a record of bytes with 32-bit positions.
struct MemoryNeed {
  unsigned least = 0;
  unsigned most = 0;
};

inline constexpr MemoryNeed kSortingNeed{5, 8};

MemoryNeed need_of(Algorithm algorithm, Values values);

// Adds to the need of this process's command. Call before any input is read.
void add_memory_need(MemoryNeed need);

// A warning if the command surely needs more for `text` than the process may take. The kernel might
// then end the process before any allocation fails.
std::optional<std::string> doubt_about_memory(Text text);

// io::cause_of(error), and for a lack of memory how much the command needs for `text`.
std::string cause_for(Text text, const std::exception& error);

}  // namespace lyndon::tools
