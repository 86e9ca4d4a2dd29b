// The Processor of lyndon-array: computes each record's array, and hands it to a format's Writer.
#pragma once

#include "tools/array/formats.hpp"
#include "tools/common/pipeline/processor.hpp"

namespace lyndon::tools {

class ArrayProcessor : public Processor {
 public:
  // If `format` is null, each kind of input gets its default format.
  ArrayProcessor(const CommonOptions& common, Algorithm algorithm, Values values,
                 const Format* format);

  [[nodiscard]] bool is_binary() const override { return format_ != nullptr && format_->binary; }
  [[nodiscard]] Naming naming(const io::Origin& origin) const override {
    return format_for(origin).naming;
  }
  void begin(io::Output& out) override;
  void process(const io::Batch& batch, Interval records, io::Output& out) override;
  std::vector<Job> split(const io::Record& record, Team& team) override;

 private:
  [[nodiscard]] const Format& format_for(const io::Origin& origin) const;
  [[nodiscard]] ArrayOptions options_for(const io::Record& record) const;

  template <class Index>
  void process_as(const io::Batch& batch, Interval records, io::Output& out) const;

  const CommonOptions& common_;
  Algorithm algorithm_;
  const Format* format_;
  WriterOptions writing_;
};

}  // namespace lyndon::tools
