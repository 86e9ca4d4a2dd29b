#include "tools/io/input/source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <stdexcept>
#include <tuple>

#include "tools/io/errors.hpp"
#include "tools/io/pipe_size.hpp"

namespace lyndon::io {
namespace {

class FileSource : public Source, SeekableFile {
 public:
  FileSource(const std::string& path, std::atomic<std::uint64_t>* counter, Warn warn)
      : owned_(path != "-"),
        descriptor_(owned_ ? open(path.c_str(), O_RDONLY | O_CLOEXEC) : STDIN_FILENO),
        counter_(counter),
        warn_(std::move(warn)) {
    if (descriptor_ < 0 && errno == ENOENT) throw NoSuchFile(system_cause());
    if (descriptor_ < 0) throw std::runtime_error(system_cause());
    // The files of /proc claim to be empty, and count as streams.
    regular_ = fstat(descriptor_, &opened_) == 0 && S_ISREG(opened_.st_mode) && opened_.st_size > 0;
    if (S_ISDIR(opened_.st_mode)) {
      if (owned_) close(descriptor_);
      throw std::runtime_error("Is a directory");
    }
    regular_ ? void(opened_tail_ = tail()) : enlarge_pipe(descriptor_);
  }

  ~FileSource() override {
    if (owned_) close(descriptor_);
  }

  FileSource(const FileSource&) = delete;
  FileSource& operator=(const FileSource&) = delete;

  std::size_t read(std::span<char> out) override {
    // The end is remembered, since another read of a terminal would wait for more typing.
    while (!ended_) {
      const ssize_t count = ::read(descriptor_, out.data(), out.size());
      if (count > 0) {
        if (counter_ != nullptr) *counter_ += static_cast<std::size_t>(count);
        return static_cast<std::size_t>(count);
      }
      ended_ = count == 0;
      if (ended_ && regular_) check_unchanged();
      if (count < 0 && errno != EINTR && errno != EAGAIN) throw std::runtime_error(system_cause());
      wait(std::chrono::milliseconds(-1));
    }
    return 0;
  }

  bool wait(std::chrono::milliseconds patience) override {
    pollfd request{descriptor_, POLLIN, 0};
    return ended_ || poll(&request, 1, static_cast<int>(patience.count())) != 0;
  }

  SeekableFile* seekable() override { return regular_ ? this : nullptr; }

 private:
  // The bytes that now stand where the file ended when it was opened.
  [[nodiscard]] std::array<char, 4096> tail() const {
    std::array<char, 4096> bytes{};
    const off_t size = std::min<off_t>(opened_.st_size, bytes.size());
    std::ignore =
        pread(descriptor_, bytes.data(), static_cast<std::size_t>(size), opened_.st_size - size);
    return bytes;
  }

  // A file that another program empties or overwrites seems to end like any other. Appending leaves
  // the old tail in place, and so gets only a warning.
  void check_unchanged() const {
    struct stat now = {};
    if (fstat(descriptor_, &now) != 0 ||
        (now.st_size == opened_.st_size && now.st_mtim.tv_sec == opened_.st_mtim.tv_sec &&
         now.st_mtim.tv_nsec == opened_.st_mtim.tv_nsec)) {
      return;
    }
    if (std::min(now.st_size, lseek(descriptor_, 0, SEEK_CUR)) < opened_.st_size) {
      throw std::runtime_error("the stream is cut short: the file shrank while it was being read");
    }
    if (tail() != opened_tail_) {
      throw std::runtime_error("the file was overwritten while it was being read");
    }
    warn_("the file changed while it was being read");
  }

  [[nodiscard]] std::size_t peek(std::size_t offset, std::span<char> out) const override {
    const off_t start = lseek(descriptor_, 0, SEEK_CUR) + static_cast<off_t>(offset);
    return static_cast<std::size_t>(
        std::max<ssize_t>(pread(descriptor_, out.data(), out.size(), start), 0));
  }

  // A second thread and its buffers take 1.5 ms, and save less than 0.1 ms a megabyte.
  [[nodiscard]] bool repays_threads() const override { return opened_.st_size >= 48 << 20; }

  void skip(std::size_t bytes) override {
    if (lseek(descriptor_, static_cast<off_t>(bytes), SEEK_CUR) < 0) {
      throw std::runtime_error(system_cause());
    }
    if (counter_ != nullptr) *counter_ += bytes;
  }

  bool owned_;
  int descriptor_;
  std::atomic<std::uint64_t>* counter_;
  Warn warn_;
  struct stat opened_ = {};
  std::array<char, 4096> opened_tail_{};
  bool regular_ = false;
  bool ended_ = false;
};

}  // namespace

std::unique_ptr<Source> open_file(const std::string& path, std::atomic<std::uint64_t>* counter,
                                  const Warn& warn) {
  return std::make_unique<FileSource>(path, counter, warn);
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
