#include "tools/array/processor.hpp"

#include <algorithm>

#include "lib/core/index.hpp"
#include "lib/core/memory.hpp"
#include "lib/core/per_thread.hpp"
#include "lib/core/values.hpp"
#include "tools/common/pipeline/joined.hpp"

namespace lyndon::tools {
namespace {

// Room for `size` values, valid until this thread's next call.
template <class Index>
std::span<Index> scratch(std::size_t size) {
  static const PerThread<Uninitialized<Index>> each_values;
  auto& values = *each_values;
  values.require(size);
  return values.span().first(size);
}

// The array of one long record, computed and written a part at a time. Each part is one job.
template <class Index>
class LongArray {
 public:
  LongArray(const io::Record& record, const ArrayOptions& options, const Format& format,
            const WriterOptions& writing, Team& team)
      : record_(record),
        blocks_(record.text, options, team),
        format_(format),
        writer_(format.make_writer(writing)) {
    if (record.text.size() >= format.largest) check_range();
  }

  [[nodiscard]] std::size_t count() const { return blocks_.count(); }

  void operator()(std::size_t part, io::Output& out) {
    const std::span<Index> values = compute(part);
    if (format_.follows_nesting) out.take_turn();
    writer_->write(ArrayPart<Index>{record_, blocks_.positions(part).start, values}, out);
  }

 private:
  [[nodiscard]] std::span<Index> compute(std::size_t part) const {
    const std::span<Index> values = scratch<Index>(blocks_.positions(part).size());
    blocks_.compute(part, values);
    return values;
  }

  // Throws if a value is too large for the format. This computes every part an extra time, so that
  // the error comes before any of the record is written.
  void check_range() const {
    for (std::size_t part = 0; part < count(); ++part) {
      const std::span<Index> values = compute(part);
      const std::uint64_t largest = *std::max_element(values.begin(), values.end());
      if (largest <= format_.largest) continue;
      throw std::range_error("the value " + std::to_string(largest) + " does not fit " +
                             std::string(format_.name) + "; use --format u64");
    }
  }

  io::Record record_;
  ArrayBlocks blocks_;
  const Format& format_;
  std::unique_ptr<Writer> writer_;
};

}  // namespace

ArrayProcessor::ArrayProcessor(const CommonOptions& common, Algorithm algorithm, Values values,
                               const Format* format)
    : common_(common),
      algorithm_(algorithm),
      format_(format),
      writing_{values, common.files.size() == 1} {}

const Format& ArrayProcessor::format_for(const io::Origin& origin) const {
  if (format_ != nullptr) return *format_;
  return choose(kFormats, "format", io::is_line_input(origin.kind) ? "row" : "column");
}

ArrayOptions ArrayProcessor::options_for(const io::Record& record) const {
  const bool lengths =
      format_ != nullptr && format_->follows_nesting && is_lyndon_array(writing_.values);
  return {.algorithm = algorithm_,
          .values = lengths ? Values::length : writing_.values,
          .order = common_.order[record],
          .on_quadratic = quadratic_warning(record, algorithm_)};
}

void ArrayProcessor::begin(io::Output& out) {
  if (format_ == nullptr) return;
  const std::size_t hole = format_->header.find("{}");
  out.put(format_->header.substr(0, hole));
  if (hole == std::string_view::npos) return;
  out.put(io::kValueNames[static_cast<int>(writing_.values)]).put(format_->header.substr(hole + 2));
}

template <class Index>
void ArrayProcessor::process_as(const io::Batch& batch, Interval records, io::Output& out) const {
  const std::unique_ptr<Writer> writer = format_for(batch.origin).make_writer(writing_);
  const io::Record first = batch[records.start];
  // Short records are joined to save a call of the library for each. A named algorithm gets each
  // record by itself, and so do sa and isa, whose ranks would mix the records.
  const std::optional<Joined> joined = on_record(first, [&] {
    return algorithm_ == Algorithm::automatic && !is_suffix_order(writing_.values)
               ? join(batch, records, common_.order[first])
               : std::nullopt;
  });
  if (!joined) {
    return for_each_record(batch, records, out, [&](const io::Record& record) {
      const std::span<Index> values = scratch<Index>(record.text.size());
      lyndon_array(record.text, values, options_for(record));
      writer->write(ArrayPart<Index>{record, 0, values}, out);
    });
  }
  ArrayOptions options = options_for(first);
  options.order = joined->order;
  const std::span<Index> all = on_record(first, [&] {
    const std::span<Index> values = scratch<Index>(joined->text.size());
    lyndon_array(joined->text, values, options);
    return values;
  });
  std::size_t offset = 0;
  for_each_record(batch, records, out, [&](const io::Record& record) {
    const std::span<Index> values = all.subspan(offset, record.text.size());
    if (options.values == Values::inverse) {
      // An inverse Lyndon word can run on past a separator. Each prefix of such a word is an
      // inverse Lyndon word too, so cutting the word at the record's end gives the right length.
      auto rest = static_cast<Index>(values.size());
      for (Index& length : values) length = std::min(length, rest--);
    } else if (options.values != Values::length) {
      for (Index& position : values) position -= static_cast<Index>(offset);
    }
    writer->write(ArrayPart<Index>{record, 0, values}, out);
    offset += values.size() + 1;
  });
}

void ArrayProcessor::process(const io::Batch& batch, Interval records, io::Output& out) {
  if (const auto watch = format_for(batch.origin).watch) {
    return for_each_record(batch, records, out, [&](const io::Record& record) {
      watch(record, options_for(record), out);
    });
  }
  with_index_type(batch.weight(records.start),
                  [&]<class Index>(Index) { process_as<Index>(batch, records, out); });
}

std::vector<Job> ArrayProcessor::split(const io::Record& record, Team& team) {
  if (format_for(*record.origin).watch != nullptr) return {};
  return with_index_type(record.text.size(), [&]<class Index>(Index) {
    LongArray<Index> array(record, options_for(record), format_for(*record.origin), writing_, team);
    const std::size_t count = array.count();
    return jobs_for(count, std::move(array));
  });
}

}  // namespace lyndon::tools
