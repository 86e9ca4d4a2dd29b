#include "tools/io/spill_file.hpp"

#include <fcntl.h>
#include <linux/magic.h>
#include <sys/mman.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <new>
#include <system_error>
#include <utility>

#include "lib/core/memory.hpp"
#include "tools/io/escape.hpp"
#include "tools/io/output/file/temporary.hpp"

namespace lyndon::io {
namespace {

std::atomic<const std::string*> bus_error_message = nullptr;

// Leaves the cause of a failure in errno.
Descriptor open_unnamed(const std::string& folder) {
  Descriptor file(open(folder.c_str(), O_TMPFILE | O_EXCL | O_RDWR | O_CLOEXEC, 0600));
  if (file.is_open() || folder.empty()) return file;
  // Some file systems, such as NFS, make no file without a name.
  std::string path = folder + "/.lyndon-XXXXXX";
  const Uninterrupted guard;
  file = Descriptor(mkostemp(path.data(), O_CLOEXEC));
  if (file.is_open()) unlink(path.c_str());
  return file;
}

}  // namespace

SpillFile::SpillFile(std::string folder)
    : folder_(std::move(folder)), file_(open_unnamed(folder_)) {
  if (!file_.is_open()) fail(errno);
  static const std::string message =
      "the temporary file in '" + escaped(folder_) + "' failed; the disk may be full\n";
  bus_error_message = &message;
}

SpillFile::~SpillFile() {
  if (data_ != nullptr) munmap(data_, size_);
}

char* SpillFile::grow(std::size_t size) {
  int error = EINTR;
  while (error == EINTR) {
    error = posix_fallocate(file_.number(), static_cast<off_t>(size_),
                            static_cast<off_t>(size - size_));
  }
  if (error != 0) fail(error);
  void* const grown =
      data_ == nullptr ? mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_SHARED, file_.number(), 0)
                       : grow_mapping(data_, size_, size);
  if (grown == MAP_FAILED) errno == ENOMEM ? throw std::bad_alloc() : fail(errno);
  data_ = grown;
  size_ = size;
  return static_cast<char*>(data_);
}

void SpillFile::fail(int error) const {
  throw SpillError("cannot keep it in a temporary file in '" + escaped(folder_) +
                   "': " + std::generic_category().message(error));
}

std::string_view SpillFile::message_for_bus_error() {
  const std::string* const message = bus_error_message;
  return message != nullptr ? *message : std::string_view();
}

bool lives_in_memory(const std::string& folder) {
  struct statfs system = {};
  return statfs(folder.c_str(), &system) == 0 &&
         (system.f_type == TMPFS_MAGIC || system.f_type == RAMFS_MAGIC);
}

std::string default_temporary_folder() {
  if (const char* const named = std::getenv("TMPDIR"); named != nullptr && *named != 0) {
    return named;
  }
  const bool is_better =
      lives_in_memory("/tmp") && !lives_in_memory("/var/tmp") && access("/var/tmp", W_OK) == 0;
  return is_better ? "/var/tmp" : "/tmp";
}

}  // namespace lyndon::io
