// Where the file system allows, the temporary file has no name, so that not even SIGKILL leaves it
// behind. Elsewhere its name is kept in temporary_names, for abandon() to remove.
#include "tools/io/output/file/temporary.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <stdexcept>

namespace lyndon::io {

// Where a signal handler finds the name of one TemporaryFile.
struct TemporaryName {
  std::array<char, PATH_MAX> path{};
  std::atomic<bool> exists = false;
  std::atomic<bool> has_owner = false;

  // Calls `create` with unused names in `folder` until it succeeds or fails for another cause.
  template <class Create>
  bool make(const std::string& folder, const Create& create) {
    for (unsigned attempt = 0;; ++attempt) {
      const int size = std::snprintf(path.data(), path.size(), "%s/.lyndon-%d-%u", folder.c_str(),
                                     getpid(), attempt);
      if (size >= PATH_MAX) {
        errno = ENAMETOOLONG;
        return false;
      }
      exists = create(path.data());
      if (exists || errno != EEXIST) return exists;
    }
  }

  void remove() {
    if (!exists) return;
    unlink(path.data());
    exists = false;
  }
};

namespace {

// A lock that a signal handler can take. `ending` is never left, so no temporary name can be made
// after abandon().
enum class Phase { free, uninterrupted, ending };
std::atomic<Phase> process_phase = Phase::free;

std::array<TemporaryName, TemporaryFile::kMostAtOnce> temporary_names;

void enter_phase(Phase wanted) {
  for (Phase seen = Phase::free; !process_phase.compare_exchange_strong(seen, wanted);) {
    if (seen == Phase::ending && wanted == Phase::ending) return;
    seen = Phase::free;
    poll(nullptr, 0, 1);
  }
}

TemporaryName& unowned_name() {
  for (TemporaryName& name : temporary_names) {
    if (!name.has_owner.exchange(true)) return name;
  }
  throw std::logic_error("too many temporary files");
}

std::string path_in_proc(const Descriptor& file) {
  return "/proc/self/fd/" + std::to_string(file.number());
}

}  // namespace

Uninterrupted::Uninterrupted() {
  // Signals are blocked, since a handler on this thread would wait for ever for the lock.
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &blocked_before_);
  enter_phase(Phase::uninterrupted);
}

Uninterrupted::~Uninterrupted() {
  process_phase = Phase::free;
  pthread_sigmask(SIG_SETMASK, &blocked_before_, nullptr);
}

TemporaryFile::TemporaryFile() : name_(unowned_name()) {}

TemporaryFile::~TemporaryFile() {
  file_ = Descriptor();  // close first: NFS renames an open file instead of removing it
  name_.remove();
  name_.has_owner = false;
}

bool TemporaryFile::create(const std::string& folder, mode_t mode) {
  folder_ = folder;
  file_ = Descriptor(open(folder.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, mode));
  // A file with no name can be given a name later only through /proc.
  if (file_.is_open() && access(path_in_proc(file_).c_str(), F_OK) == 0) return true;
  file_ = Descriptor();
  const Uninterrupted guard;
  return name_.make(folder, [&](const char* path) {
    file_ = Descriptor(open(path, O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, mode));
    return file_.is_open();
  });
}

bool TemporaryFile::give_name() {
  return name_.exists || name_.make(folder_, [&](const char* path) {
    const std::string unnamed = path_in_proc(file_);
    return linkat(AT_FDCWD, unnamed.c_str(), AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
  });
}

bool TemporaryFile::rename_to(const std::string& path, const Uninterrupted& /*guard*/) {
  if (!give_name() || rename(name_.path.data(), path.c_str()) != 0) return false;
  name_.exists = false;
  return true;
}

std::optional<std::string> TemporaryFile::keep(const Uninterrupted& /*guard*/) {
  if (!give_name() || access(name_.path.data(), F_OK) != 0) return std::nullopt;
  name_.exists = false;
  return name_.path.data();
}

void TemporaryFile::abandon() {
  enter_phase(Phase::ending);
  for (TemporaryName& name : temporary_names) name.remove();
}

}  // namespace lyndon::io
