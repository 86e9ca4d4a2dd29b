// What a tool tells the pipeline: how records become results.
//
// Everything here may run on several threads at once. Work whose output outgrows its buffer is
// dropped and done again when its turn comes, so it must have no other effect.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>

#include "common/session.hpp"
#include "io/input/batch.hpp"
#include "io/output/output.hpp"

namespace lyndon::tools {

// The work on one long record, in parts whose results are written in order.
class Parts {
 public:
  // A step that has to follow the same step of the part before.
  using Sequel = std::function<void(io::Output&)>;

  virtual ~Parts() = default;
  [[nodiscard]] virtual std::size_t count() const = 0;
  virtual Sequel process(std::size_t part, io::Output& out) const = 0;
};

class Processor {
 public:
  virtual ~Processor() = default;

  // Before the first record, if there is one.
  virtual void header(io::Output& /*out*/) const {}

  virtual void process(const io::Batch& batch, Interval records, io::Output& out) const = 0;

  // For a long record, with several threads to prepare it. Null leaves it to `process`.
  [[nodiscard]] virtual std::unique_ptr<Parts> split(const io::Record& /*record*/,
                                                     unsigned /*threads*/) const {
    return nullptr;
  }
};

// Calls work(record) for each. If one fails, its output is taken back and the error names it.
template <class Work>
void for_each_record(const io::Batch& batch, Interval records, io::Output& out, const Work& work) {
  for (std::size_t k = records.start; k < records.end; ++k) {
    const io::Record record = batch[k];
    const std::uint64_t start = out.position();
    try {
      on_record(record, [&] { work(record); });
    } catch (const std::exception&) {
      out.rewind(start);
      throw;
    }
  }
}

// Reads the session's files, and writes the results in order.
void run_processor(Session& session, const Processor& processor, io::ArrayGuess arrays);

}  // namespace lyndon::tools
