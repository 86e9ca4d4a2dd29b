// Writes a regular file whole or not at all. The output goes to a temporary file in the target's
// folder, which is then renamed to the target. Other hard links to the old file keep the old
// content, as snapshots made of links expect.
//
// If the new file cannot be given the owner, group, mode and ACL of the old file, or if the rename
// is refused, the finished output is copied into the old file instead.
#include <fcntl.h>
#include <linux/limits.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cerrno>
#include <cstdint>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <vector>

#include "tools/io/escape.hpp"
#include "tools/io/output/file/destination.hpp"
#include "tools/io/output/file/temporary.hpp"

namespace lyndon::io {
namespace {

// The bytes that a call of the getxattr family fills in, or nothing if the call fails.
template <class Call>
std::optional<std::string> attribute_bytes(const Call& call) {
  std::string bytes(XATTR_SIZE_MAX, '\0');
  const ssize_t size = call(bytes.data(), bytes.size());
  if (size < 0) return std::nullopt;
  bytes.resize(static_cast<std::size_t>(size));
  return bytes;
}

// Copies the extended attribute `name` from the old file at `path` to the new file, `descriptor`.
// If only the new file has the attribute, inherited from its folder, removes it. Returns whether
// the two files then agree.
bool copy_attribute(const std::string& path, const char* name, int descriptor) {
  const auto wanted = attribute_bytes(
      [&](char* bytes, std::size_t size) { return getxattr(path.c_str(), name, bytes, size); });
  const auto present = attribute_bytes(
      [&](char* bytes, std::size_t size) { return fgetxattr(descriptor, name, bytes, size); });
  if (wanted == present) return true;
  if (!wanted) return fremovexattr(descriptor, name) == 0;
  return fsetxattr(descriptor, name, wanted->data(), wanted->size(), 0) == 0;
}

void copy_plain_attributes(const std::string& path, int descriptor) {
  const auto list = attribute_bytes(
      [&](char* bytes, std::size_t size) { return listxattr(path.c_str(), bytes, size); });
  std::istringstream names(list.value_or(""));
  for (std::string name; std::getline(names, name, '\0');) {
    const bool vouches_for_content =
        name == "security.capability" || name == "security.ima" || name == "security.evm";
    if (!vouches_for_content && !name.starts_with("system.")) {
      copy_attribute(path, name.c_str(), descriptor);
    }
  }
}

// Gives the new file, `descriptor`, the attributes of the file at `path`, whose status is `old`.
// Returns whether owner, group, mode and ACL then all agree. Other attributes are copied where the
// system allows.
bool copy_attributes(const std::string& path, const struct stat& old, int descriptor) {
  // fstat tells what took effect: some file systems refuse every change, and some ignore changes.
  struct stat now = {};
  [[maybe_unused]] const int given = fchown(descriptor, old.st_uid, old.st_gid);
  if (fstat(descriptor, &now) != 0 || now.st_uid != old.st_uid || now.st_gid != old.st_gid) {
    return false;  // before the old mode could give the wrong group access
  }
  copy_plain_attributes(path, descriptor);
  if (!copy_attribute(path, "system.posix_acl_access", descriptor)) return false;
  fchmod(descriptor, old.st_mode & 07777);
  return copy_attribute(path, "system.nfs4_acl", descriptor) && fstat(descriptor, &now) == 0 &&
         now.st_mode == old.st_mode;
}

bool has_file_attribute(const std::string& path, std::uint64_t attributes) {
  struct statx status = {};
  return statx(AT_FDCWD, path.c_str(), 0, 0, &status) == 0 &&
         (status.stx_attributes & attributes) != 0;
}

bool lacks_space() { return errno == ENOSPC || errno == EDQUOT; }

void copy_content(const Descriptor& from, const Descriptor& to) {
  const off_t size = lseek(from.number(), 0, SEEK_END);
  if (size < 0) throw_system_cause("cannot write");
  // A full disk should show before the old content is touched.
  if (fallocate(to.number(), FALLOC_FL_KEEP_SIZE, 0, size) != 0 && lacks_space()) {
    throw_system_cause("write error");
  }
  std::vector<char> chunk(std::size_t{256} << 10);
  for (off_t done = 0; done < size;) {
    errno = EIO;  // the cause to report if pread meets the end of the file early
    const ssize_t count = pread(from.number(), chunk.data(), chunk.size(), done);
    if (count <= 0) throw_system_cause("write error");
    to.write({chunk.data(), static_cast<std::size_t>(count)});
    done += count;
  }
  if (ftruncate(to.number(), size) != 0) throw_system_cause("write error");
  to.sync();
}

class Replacement : public Destination {
 public:
  explicit Replacement(std::string target) : target_(std::move(target)) {}

  // Creates the temporary file. Returns false if the folder allows none, but the target exists and
  // so may be written in place.
  bool prepare(const struct stat* old) {
    if (!temporary_.create(folder_of(target_), old != nullptr ? 0600 : 0666)) {
      if (old == nullptr || lacks_space()) throw_system_cause("cannot write");
      return false;
    }
    // O_CREAT is passed as by the shell's `>`, so that the kernel can refuse to open another user's
    // file in a shared folder such as /tmp.
    if (old != nullptr && !copy_attributes(target_, *old, temporary_.file().number())) {
      copy_to_ = Descriptor::for_writing(target_, O_CREAT);
    }
    return true;
  }

  void write(std::string_view bytes) override { temporary_.file().write(bytes); }

  void commit() override {
    // Without the sync, a system crash after the rename could leave the target empty.
    temporary_.file().sync();
    const Uninterrupted guard;
    if (!copy_to_.is_open() && temporary_.rename_to(target_, guard)) return;
    try {
      if (!copy_to_.is_open()) copy_to_ = Descriptor::for_writing(target_, O_CREAT | O_NONBLOCK);
      copy_content(temporary_.file(), copy_to_);
    } catch (const std::runtime_error& error) {
      const std::optional<std::string> kept = temporary_.keep(guard);
      if (!kept) throw;
      throw std::runtime_error(error.what() + ("; the whole output is in " + escaped(*kept)));
    }
  }

 private:
  std::string target_;
  TemporaryFile temporary_;
  Descriptor copy_to_;  // the old file, if the output is to be copied into it
};

}  // namespace

std::unique_ptr<Destination> make_replacement(const std::string& target, const struct stat* old) {
  // Nothing can be renamed onto or within what is append-only.
  if (has_file_attribute(target, STATX_ATTR_MOUNT_ROOT | STATX_ATTR_APPEND) ||
      has_file_attribute(folder_of(target), STATX_ATTR_APPEND)) {
    return nullptr;
  }
  auto replacement = std::make_unique<Replacement>(target);
  if (!replacement->prepare(old)) return nullptr;
  return replacement;
}

}  // namespace lyndon::io
