#include "verify/records.hpp"

#include <algorithm>

namespace lyndon::tools {

BinaryValues::BinaryValues(const std::string& path, unsigned width,
                           std::atomic<std::uint64_t>* byte_counter)
    : path_(io::place(io::display_name(path), 0)), width_(width) {
  try {
    source_ = io::open_file(path, byte_counter);
  } catch (const std::runtime_error& error) {
    throw io::Fault(path_ + ": " + error.what());
  }
}

Text BinaryValues::next(std::size_t count) {
  constexpr std::size_t kStep = std::size_t{1} << 17;
  bytes_.truncate(0);
  try {
    while (bytes_.size() / width_ < count) {
      const std::size_t wanted =
          std::min(count - bytes_.size() / width_, kStep) * width_ - bytes_.size() % width_;
      char* const end = bytes_.room(wanted);
      const std::size_t got = source_->read({end, wanted});
      if (got == 0) break;
      bytes_.commit(end + got);
    }
  } catch (const std::exception& error) {
    throw io::Fault(path_ + ": " + io::cause_of(error));
  }
  values_read_ += bytes_.size() / width_;
  if (bytes_.size() % width_ != 0) {
    throw io::Fault(path_ + ": ends inside value " + std::to_string(values_read_ + 1) +
                    ", so it is cut short or in another --format");
  }
  return {bytes_.data(), bytes_.size() / width_, width_, false};
}

}  // namespace lyndon::tools
