// A temporary file that is mapped into memory, for a record that outgrows --buffer-size. The kernel
// pages it in and out, and counts it neither against `ulimit -d` nor as a control group's fixed
// use. It has no name, so nothing is left behind however the process ends.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

#include "tools/io/output/file/descriptor.hpp"

namespace lyndon::io {

// The folder is missing, full or not writable. The message names it.
class SpillError : public std::runtime_error {
 public:
  using runtime_error::runtime_error;
};

class SpillFile {
 public:
  explicit SpillFile(std::string folder);
  ~SpillFile();
  SpillFile(const SpillFile&) = delete;
  SpillFile& operator=(const SpillFile&) = delete;

  [[nodiscard]] const std::string& folder() const { return folder_; }

  // Lengthens the file to `size` bytes, and returns where they all are now.
  char* grow(std::size_t size);

  // Space is reserved before it is used, but a disk can fail, and a file system that copies on
  // write may not keep its word. The kernel then sends SIGBUS, and this is the message for that;
  // empty if there has been no file. Safe in a signal handler.
  static std::string_view message_for_bus_error();

 private:
  [[noreturn]] void fail(int error) const;

  std::string folder_;
  Descriptor file_;
  void* data_ = nullptr;
  std::size_t size_ = 0;
};

// Whether the files of this folder are kept in memory, as on a tmpfs.
bool lives_in_memory(const std::string& folder);

// TMPDIR; without that /tmp, or /var/tmp if only /tmp lives in memory.
std::string default_temporary_folder();

}  // namespace lyndon::io
