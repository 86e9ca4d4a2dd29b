// The one way out: standard output, or a file that is written whole or not at all.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/output/descriptor.hpp"

namespace lyndon::io {

// Trouble is a Fault.
class Sink {
 public:
  // No path, or "-", is standard output. A device or FIFO is written in place.
  explicit Sink(const std::optional<std::string>& path);
  ~Sink();
  Sink(const Sink&) = delete;
  Sink& operator=(const Sink&) = delete;

  void write(std::string_view bytes);

  // Puts the file in its place. Until then an older one is untouched.
  void commit();

  [[nodiscard]] bool is_terminal() const;

  // Removes the temporary file, if there is one. Safe in a signal handler.
  static void abandon();

 private:
  void open_temporary();
  void name_temporary();
  [[noreturn]] void fail(const std::string& action) const;

  std::string name_ = "stdout";
  std::string target_;  // the regular file to replace, if any
  int descriptor_;
};

}  // namespace lyndon::io
