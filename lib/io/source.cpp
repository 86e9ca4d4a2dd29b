#include "io/source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <stdexcept>

#include "io/errors.hpp"

namespace lyndon::io {
namespace {

class FileSource : public Source {
 public:
  FileSource(const std::string& path, std::atomic<std::uint64_t>* counter)
      : owned_(path != "-"),
        descriptor_(owned_ ? open(path.c_str(), O_RDONLY | O_CLOEXEC) : STDIN_FILENO),
        counter_(counter) {
    if (descriptor_ < 0) throw std::runtime_error(system_cause());
    if (struct stat status{}; fstat(descriptor_, &status) == 0 && S_ISDIR(status.st_mode)) {
      if (owned_) close(descriptor_);
      throw std::runtime_error("Is a directory");
    }
    fcntl(descriptor_, F_SETPIPE_SZ, 256 << 10);  // fewer wake-ups, if it is a pipe
  }

  ~FileSource() override {
    if (owned_) close(descriptor_);
  }

  FileSource(const FileSource&) = delete;
  FileSource& operator=(const FileSource&) = delete;

  std::size_t read(std::span<char> out) override {
    // A terminal would wait again after its end.
    while (!ended_) {
      const ssize_t count = ::read(descriptor_, out.data(), out.size());
      if (count > 0) {
        if (counter_ != nullptr) *counter_ += static_cast<std::size_t>(count);
        return static_cast<std::size_t>(count);
      }
      ended_ = count == 0;
      if (count < 0 && errno != EINTR && errno != EAGAIN) throw std::runtime_error(system_cause());
      wait(std::chrono::milliseconds(-1));
    }
    return 0;
  }

  bool wait(std::chrono::milliseconds patience) override {
    pollfd request{descriptor_, POLLIN, 0};
    return ended_ || poll(&request, 1, static_cast<int>(patience.count())) != 0;
  }

 private:
  bool owned_;
  int descriptor_;
  std::atomic<std::uint64_t>* counter_;
  bool ended_ = false;
};

}  // namespace

std::unique_ptr<Source> open_file(const std::string& path, std::atomic<std::uint64_t>* counter) {
  return std::make_unique<FileSource>(path, counter);
}

bool PeekSource::starts_with(std::string_view pattern) {
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (i == seen_.size() && !ended_) {
      std::array<char, 64> more{};
      const std::size_t count = source_->read(more);
      seen_.append(more.data(), count);
      ended_ = count == 0;
    }
    if (i == seen_.size() || (pattern[i] != '?' && pattern[i] != seen_[i])) return false;
  }
  return true;
}

std::size_t PeekSource::read(std::span<char> out) {
  if (seen_.empty()) return ended_ ? 0 : source_->read(out);
  const std::size_t count = seen_.copy(out.data(), out.size());
  skip(count);
  return count;
}

bool PeekSource::wait(std::chrono::milliseconds patience) {
  return !seen_.empty() || ended_ || source_->wait(patience);
}

}  // namespace lyndon::io
