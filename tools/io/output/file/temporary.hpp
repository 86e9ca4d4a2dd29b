// A temporary file, which is removed when the process ends unless it has been renamed or kept.
#pragma once

#include <sys/types.h>

#include <csignal>
#include <optional>
#include <string>

#include "tools/io/output/file/descriptor.hpp"

namespace lyndon::io {

// While an Uninterrupted exists, neither a signal nor a fault on another thread ends the process:
// both wait until it is destroyed.
class Uninterrupted {
 public:
  Uninterrupted();
  ~Uninterrupted();
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;

 private:
  sigset_t blocked_before_{};
};

struct TemporaryName;

class TemporaryFile {
 public:
  static constexpr std::size_t kMostAtOnce = 2;  // lyndon-trf writes a table and a mask

  TemporaryFile();
  ~TemporaryFile();
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;

  // On failure, create and rename_to return false and leave the cause in errno.
  bool create(const std::string& folder, mode_t mode);
  bool rename_to(const std::string& path, const Uninterrupted& guard);

  // Leaves the file on disk under a temporary name. Returns the name, or nothing on failure.
  std::optional<std::string> keep(const Uninterrupted& guard);

  // Open for reading too.
  [[nodiscard]] const Descriptor& file() const { return file_; }

  // Removes every temporary file, for a process that is about to end. Safe in a signal handler.
  static void abandon();

 private:
  bool give_name();

  TemporaryName& name_;
  std::string folder_;
  Descriptor file_;
};

}  // namespace lyndon::io
