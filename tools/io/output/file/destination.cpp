#include "tools/io/output/file/destination.hpp"

#include <fcntl.h>
#include <linux/magic.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <filesystem>
#include <optional>

#include "tools/io/output/file/descriptor.hpp"
#include "tools/io/pipe_size.hpp"

namespace lyndon::io {
namespace {

namespace fs = std::filesystem;

// Opening /proc/self/fd/N does not give descriptor N: it opens the same file anew, with a separate
// offset, and fails on a socket. So the functions below recognise a path that names a descriptor,
// directly or through links, and descriptor N is duplicated instead.

std::optional<int> final_number(const fs::path& path) {
  const std::string name = path.filename();
  int number = -1;
  std::from_chars(name.data(), name.data() + name.size(), number);
  return number >= 0 && name == std::to_string(number) ? std::optional(number) : std::nullopt;
}

// The descriptor that `path` names in one of the usual spellings. Works even without /proc.
std::optional<int> number_by_spelling(const fs::path& path) {
  if (path == "/dev/stdin") return STDIN_FILENO;
  if (path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  for (const char* folder : {"/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"}) {
    if (path.parent_path() == folder) return final_number(path);
  }
  return std::nullopt;
}

// N, if `path` is entry N in the fd folder of any process or thread under /proc.
std::optional<int> number_by_place(const std::string& path) {
  const std::string folder = folder_of(path);
  struct statfs system = {};
  std::error_code error;
  const bool listed = statfs(folder.c_str(), &system) == 0 && system.f_type == PROC_SUPER_MAGIC &&
                      fs::canonical(folder, error).filename() == "fd";
  return listed ? final_number(path) : std::nullopt;
}

bool is_open_on(int number, const std::string& path) {
  struct stat ours = {};
  struct stat named = {};
  return fstat(number, &ours) == 0 && stat(path.c_str(), &named) == 0 &&
         ours.st_dev == named.st_dev && ours.st_ino == named.st_ino;
}

bool only_reads_a_file(int number) {
  struct stat status = {};
  return fstat(number, &status) == 0 && S_ISREG(status.st_mode) &&
         (fcntl(number, F_GETFL) & O_ACCMODE) == O_RDONLY;
}

// Follows symbolic links, also to a file that does not exist yet. Stops at a descriptor's name.
std::string link_target(std::string path) {
  for (int hops = 0; hops < 40 && !number_by_spelling(path) && !number_by_place(path); ++hops) {
    std::error_code error;
    const fs::path next = fs::read_symlink(path, error);
    if (error) break;
    path = fs::path(path).parent_path() / next;
  }
  return path;
}

// Opens the descriptor that `target` names, if it names any. `target` is a result of link_target.
std::optional<Descriptor> open_named_descriptor(const std::string& target) {
  const std::optional<int> spelled = number_by_spelling(target);
  const std::optional<int> number = spelled ? spelled : number_by_place(target);
  if (!number) return std::nullopt;
  // Another process's descriptor counts as ours if we have the same file open under the same
  // number, as when it is inherited from the calling shell.
  const bool ours = spelled || is_open_on(*number, target);
  if (ours && !only_reads_a_file(*number)) return Descriptor::duplicate(*number);
  return Descriptor::for_writing(target, O_APPEND);
}

// A descriptor, a device or a FIFO.
class StreamDestination : public Destination {
 public:
  explicit StreamDestination(Descriptor file) : file_(std::move(file)) {
    enlarge_pipe(file_.number());
  }

  void write(std::string_view bytes) override { file_.write(bytes); }
  void commit() override { file_.close(); }
  [[nodiscard]] bool is_terminal() const override { return isatty(file_.number()) != 0; }

 private:
  Descriptor file_;
};

// A regular file, written as by the shell's `>`, but emptied only once there is output.
class FileInPlace : public Destination {
 public:
  explicit FileInPlace(const std::string& path) : file_(Descriptor::for_writing(path, O_CREAT)) {}

  void write(std::string_view bytes) override {
    empty_once();
    file_.write(bytes);
  }

  void commit() override {
    empty_once();
    file_.close();
  }

 private:
  void empty_once() {
    if (std::exchange(emptied_, true)) return;
    if (ftruncate(file_.number(), 0) != 0) throw_system_cause("cannot write");
  }

  Descriptor file_;
  bool emptied_ = false;
};

}  // namespace

std::string folder_of(const std::string& path) {
  const std::string folder = fs::path(path).parent_path();
  return folder.empty() ? "." : folder;
}

std::unique_ptr<Destination> standard_output() {
  return std::make_unique<StreamDestination>(Descriptor(STDOUT_FILENO));
}

std::unique_ptr<Destination> open_destination(const std::string& path) {
  const std::string target = link_target(path);
  if (std::optional<Descriptor> named = open_named_descriptor(target)) {
    return std::make_unique<StreamDestination>(*std::move(named));
  }
  struct stat old = {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    return std::make_unique<StreamDestination>(Descriptor::for_writing(path, O_APPEND));
  }
  const bool allowed = exists ? access(path.c_str(), W_OK) == 0
                              : errno == ENOENT && !path.empty() && !path.ends_with('/');
  if (!allowed) throw_system_cause("cannot write");
  if (auto replacement = make_replacement(target, exists ? &old : nullptr)) return replacement;
  return std::make_unique<FileInPlace>(target);
}

}  // namespace lyndon::io
