#include "tools/verify/records.hpp"

#include <algorithm>
#include <vector>

#include "lib/core/values.hpp"
#include "tools/common/console.hpp"
#include "tools/io/escape.hpp"

namespace lyndon::tools {
namespace {

// Whether the words that `array` describes nest, as the words of a Lyndon array always do.
bool words_nest(Text array, Values values) {
  std::vector<std::uint64_t> open_ends;
  for (std::size_t i = 0; i < array.size(); ++i) {
    const auto value = static_cast<std::uint64_t>(array[i]);
    const std::uint64_t end = values == Values::length ? i + value
                              : values == Values::nss  ? value - 1
                                                       : value;
    while (!open_ends.empty() && open_ends.back() <= i) open_ends.pop_back();
    if (end <= i || (!open_ends.empty() && end > open_ends.back())) return false;
    open_ends.push_back(end);
  }
  return true;
}

// Whether `array` could be the first `values` of a text of `size` symbols. An array of pss needs no
// test: it starts with 0, and no compression's magic does.
bool starts_an_array(Text array, Values values, std::size_t size) {
  if (is_lyndon_array(values)) {
    return words_nest(array, Values::length) || words_nest(array, Values::end) ||
           words_nest(array, Values::nss);
  }
  for (std::size_t i = 0; i < std::min(size, array.size()); ++i) {
    if (static_cast<std::uint64_t>(array[i]) - 1 >= size) return false;
  }
  return true;
}

io::Warn warning_about(const std::string& name) {
  return [name](const std::string& cause) { report(name + ": warning: " + cause); };
}

}  // namespace

io::ReadOptions text_options(Session& session) {
  io::ReadOptions options = session.read_options();
  options.text_example = "lyndon-verify <(echo {})";
  return options;
}

bool names_record(std::string_view name, const io::Record& text) {
  std::string storage;
  return text.origin->kind == io::Kind::raw || name == text.name ||
         name == io::plain_name(text.name, storage) || name == io::escaped(text.name);
}

Run ResultRows::numbers() {
  const bool has_periods = request_.subject == Subject::runs;
  const Text values = peek()->values;
  if (values.size() != (has_periods ? 3 : 2) && (values.size() != 4 || !request_.approximate)) {
    throw io::Fault(io::place(row_->origin->file, row_->line) + ": a row of " +
                    (has_periods ? "runs has 4 fields: name, start, end and period"
                                 : "factors has 3 fields: name, start and end") +
                    "; see --what");
  }
  const auto field = [&](std::size_t k) { return static_cast<std::size_t>(values[k]); };
  return {field(0), field(1), has_periods ? field(2) : 0};
}

std::string ResultRows::found() {
  const std::string row =
      peek()->origin->kind == io::Kind::bed ? describe(row_->name, numbers()) : "a line";
  return io::place(row_->origin->file, row_->line) + ": found " + row;
}

BinaryValues::BinaryValues(const std::string& path, unsigned width, Values values,
                           std::atomic<std::uint64_t>* byte_counter)
    : path_(io::place(io::display_name(path), 0)), width_(width), values_(values) {
  try {
    source_ = io::open_file(path, byte_counter, warning_about(path_));
  } catch (const std::runtime_error& error) {
    throw io::Fault(path_ + ": " + error.what());
  }
}

void BinaryValues::undo_compression(std::size_t first_size) {
  const auto is_plain = [&](std::string_view head) {
    return starts_an_array({head.data(), head.size() / width_, width_, false}, values_, first_size);
  };
  source_ = io::decompressed_binary(std::move(source_), is_plain, warning_about(path_));
}

Text BinaryValues::next(std::size_t count) {
  constexpr std::size_t kStep = std::size_t{1} << 17;
  bytes_.truncate(0);
  try {
    if (count > 0 && !std::exchange(is_started_, true)) undo_compression(count);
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
