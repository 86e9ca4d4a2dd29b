#include "tools/common/pipeline/memory_need.hpp"

#include <cstdint>

#include "lib/core/memory.hpp"
#include "lib/core/values.hpp"
#include "lyndon/machine.hpp"
#include "tools/io/errors.hpp"

namespace lyndon::tools {
namespace {

MemoryNeed command_need;

// In bytes. Wide symbols are copied as ranks of 64 bits, and a huge record has positions as wide.
Interval need_for(Text text) {
  const MemoryNeed wide = text.width() > 1 ? MemoryNeed{8, 25} : MemoryNeed{};
  const std::size_t widening = text.size() > INT32_MAX && command_need.most > 2 ? 2 : 1;
  return {text.size() * (command_need.least + wide.least),
          text.size() * (command_need.most + wide.most) * widening};
}

std::string describe_need(Text text) {
  const auto [least, most] = need_for(text);
  const auto megabytes = [](std::size_t bytes) {
    return std::to_string((bytes + kMegabyte - 1) / kMegabyte);
  };
  return "for " + std::to_string(text.size()) + " symbols this command needs " +
         (least == most ? "about "
          : least == 0  ? "up to "
                        : megabytes(least) + " to ") +
         megabytes(most) + " MB beside the text";
}

}  // namespace

MemoryNeed need_of(Algorithm algorithm, Values values) {
  if (is_suffix_order(values)) return kSortingNeed;
  switch (algorithm) {
    case Algorithm::maxlyn:
      return {4, 4};
    case Algorithm::rduval:
      return {4, 12};
    case Algorithm::nsvisa:
      return kSortingNeed;
    case Algorithm::npnsv:
      return {12, 16};
    case Algorithm::pnsv:
      return {5, 21};
    default:  // dbf and pnsv-printed say for themselves how much they need
      return {};
  }
}

void add_memory_need(MemoryNeed need) {
  command_need = {command_need.least + need.least, command_need.most + need.most};
}

std::optional<std::string> doubt_about_memory(Text text) {
  // Asking the system takes as long as the work on a short record.
  constexpr std::size_t kSurelyFits = 32 * kMegabyte;
  if (command_need.least == 0 || need_for(text).start < kSurelyFits) return std::nullopt;
  const std::size_t allowed = memory_allowed();
  if (need_for(text).start <= allowed) return std::nullopt;
  return describe_need(text) + ", and may take only " + std::to_string(allowed / kMegabyte) + " MB";
}

std::string cause_for(Text text, const std::exception& error) {
  const bool is_unexplained = dynamic_cast<const std::bad_alloc*>(&error) != nullptr &&
                              dynamic_cast<const OutOfMemory*>(&error) == nullptr;
  return io::cause_of(error) +
         (is_unexplained && command_need.most > 0 ? ": " + describe_need(text) : "");
}

}  // namespace lyndon::tools
