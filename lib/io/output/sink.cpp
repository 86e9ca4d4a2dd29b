// The new content goes to a file with no name where the file system allows it, so that not even
// SIGKILL leaves one behind. Elsewhere it has a name that abandon() knows.
#include "io/output/sink.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <filesystem>

#include "io/errors.hpp"
#include "io/pipe_size.hpp"

namespace lyndon::io {
namespace {

std::array<char, PATH_MAX> temporary_path;
std::atomic<bool> temporary_exists = false;

// Follows symbolic links, also to a file that does not exist yet.
std::filesystem::path link_target(std::filesystem::path path) {
  std::error_code error;
  for (int hops = 0; hops < 40 && is_symlink(path, error); ++hops) {
    path = path.parent_path() / read_symlink(path, error);
  }
  return path;
}

std::string folder_of(const std::string& path) {
  const std::string folder = std::filesystem::path(path).parent_path();
  return folder.empty() ? "." : folder;
}

// Calls `create` with unused names beside `target` until it succeeds or fails for another cause.
template <class Create>
bool create_temporary(const std::string& target, const Create& create) {
  for (unsigned attempt = 0;; ++attempt) {
    std::snprintf(temporary_path.data(), temporary_path.size(), "%s/.lyndon-%d-%u",
                  folder_of(target).c_str(), getpid(), attempt);
    temporary_exists = true;
    if (create(temporary_path.data())) return true;
    temporary_exists = false;
    if (errno != EEXIST) return false;
  }
}

std::string descriptor_path(int descriptor) {
  return "/proc/self/fd/" + std::to_string(descriptor);
}

}  // namespace

Sink::Sink(const std::optional<std::string>& path) : descriptor_(STDOUT_FILENO) {
  enlarge_pipe(descriptor_);
  if (!path || *path == "-" || *path == "/dev/stdout") return;
  name_ = *path;
  struct stat old {};
  const bool exists = stat(path->c_str(), &old) == 0;
  if (!exists && (errno != ENOENT || path->empty() || path->ends_with('/'))) fail("cannot write");
  if (exists &&
      (!S_ISREG(old.st_mode) || path->starts_with("/dev/fd/") || *path == "/dev/stderr")) {
    descriptor_ = open(path->c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    if (descriptor_ < 0) fail("cannot write");
    return;
  }
  if (exists && access(path->c_str(), W_OK) != 0) fail("cannot write");
  target_ = link_target(*path);
  open_temporary();
  if (exists) {
    // Only some users may give a file away; for the others it becomes their own.
    [[maybe_unused]] const int given = fchown(descriptor_, old.st_uid, old.st_gid);
    fchmod(descriptor_, old.st_mode & 0777);
  }
}

Sink::~Sink() {
  if (descriptor_ != STDOUT_FILENO && descriptor_ >= 0) close(descriptor_);
  abandon();
}

void Sink::open_temporary() {
  descriptor_ = open(folder_of(target_).c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
  // Giving it a name later takes /proc.
  if (descriptor_ >= 0 && access(descriptor_path(descriptor_).c_str(), F_OK) == 0) return;
  if (descriptor_ >= 0) close(descriptor_);
  const bool created = create_temporary(target_, [&](const char* path) {
    descriptor_ = open(path, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
    return descriptor_ >= 0;
  });
  if (!created) fail("cannot write");
}

void Sink::name_temporary() {
  const bool named = create_temporary(target_, [&](const char* path) {
    return linkat(AT_FDCWD, descriptor_path(descriptor_).c_str(), AT_FDCWD, path,
                  AT_SYMLINK_FOLLOW) == 0;
  });
  if (!named) fail("cannot write");
}

void Sink::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(count));
    } else if (errno == EAGAIN) {
      pollfd request{descriptor_, POLLOUT, 0};
      poll(&request, 1, -1);
    } else if (errno == EPIPE) {
      throw BrokenPipe();
    } else if (errno != EINTR) {
      fail("write error");
    }
  }
}

void Sink::commit() {
  if (!target_.empty() && !temporary_exists) name_temporary();
  // Network file systems report a failed write only now.
  const int closing = descriptor_;
  descriptor_ = -1;
  if (close(closing) != 0 && errno != EBADF && errno != EINTR) fail("write error");
  if (target_.empty()) return;
  if (rename(temporary_path.data(), target_.c_str()) != 0) fail("cannot write");
  temporary_exists = false;
}

bool Sink::is_terminal() const { return isatty(descriptor_) != 0; }

void Sink::abandon() {
  if (temporary_exists.exchange(false)) unlink(temporary_path.data());
}

void Sink::fail(const std::string& action) const {
  const std::string cause = system_cause();
  throw Fault(place(name_, 0) + ": " + action + ": " + cause);
}

}  // namespace lyndon::io
