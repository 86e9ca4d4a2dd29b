#include "tools/io/output/file/descriptor.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <stdexcept>

#include "tools/io/errors.hpp"

namespace lyndon::io {

void throw_system_cause(const char* action) {
  const std::string cause = system_cause();
  throw std::runtime_error(action + (": " + cause));
}

Descriptor::~Descriptor() {
  if (number_ > STDERR_FILENO) ::close(number_);  // the standard streams are only borrowed
}

Descriptor Descriptor::for_writing(const std::string& path, int flags) {
  Descriptor file(open(path.c_str(), O_WRONLY | O_CLOEXEC | flags, 0666));
  if (!file.is_open()) throw_system_cause("cannot write");
  return file;
}

Descriptor Descriptor::duplicate(int number) {
  Descriptor file(fcntl(number, F_DUPFD_CLOEXEC, 0));
  if (!file.is_open()) throw_system_cause("cannot write");
  return file;
}

void Descriptor::write(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t count = ::write(number_, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(count));
    } else if (errno == EAGAIN) {
      pollfd request{number_, POLLOUT, 0};
      poll(&request, 1, -1);
    } else if (errno == EPIPE) {
      throw BrokenPipe();
    } else if (errno != EINTR) {
      throw_system_cause("write error");
    }
  }
}

void Descriptor::sync() const {
  const bool synced = fsync(number_) == 0;
  if (!synced && errno != EINVAL && errno != ENOTSUP) throw_system_cause("write error");
  duplicate(number_).close();  // some file systems send their data only on a close
}

void Descriptor::close() {
  if (::close(std::exchange(number_, -1)) != 0 && errno != EINTR) throw_system_cause("write error");
}

}  // namespace lyndon::io
