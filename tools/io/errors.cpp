#include "tools/io/errors.hpp"

#include <cerrno>
#include <new>
#include <system_error>

#include "tools/io/escape.hpp"

namespace lyndon::io {

std::string place(std::string_view file, std::size_t line) {
  return escaped(file) + (line == 0 ? "" : ':' + std::to_string(line));
}

std::string cause_of(const std::exception& error) {
  if (dynamic_cast<const std::bad_alloc*>(&error) == nullptr) return error.what();
  const std::string detail = error.what();
  return detail.starts_with("std::") ? "out of memory" : "out of memory: " + detail;
}

std::string system_cause() { return std::generic_category().message(errno); }

}  // namespace lyndon::io
