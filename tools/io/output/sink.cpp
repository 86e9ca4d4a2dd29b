#include "tools/io/output/sink.hpp"

#include "tools/io/errors.hpp"

namespace lyndon::io {
namespace {

template <class Step>
void naming_faults(const std::string& name, const Step& step) {
  try {
    step();
  } catch (const std::runtime_error& error) {
    throw Fault(place(name, 0) + ": " + error.what());
  }
}

}  // namespace

Sink::Sink(const std::optional<std::string>& path) {
  const bool named = path && *path != "-" && *path != "/dev/stdout";
  name_ = named ? *path : "stdout";
  naming_faults(name_, [&] { destination_ = named ? open_destination(name_) : standard_output(); });
  for (const Compression& compression : kCompressions) {
    for (const std::string_view suffix : compression.suffixes) {
      if (!suffix.empty() && name_.ends_with(suffix)) encoder_ = compression.make_encoder();
    }
  }
}

void Sink::write(std::string_view bytes) {
  constexpr std::size_t kEncoderStep = std::size_t{1} << 20;  // bounds the size of encoded_
  naming_faults(name_, [&] {
    if (!encoder_ && !bytes.empty()) return destination_->write(bytes);
    for (std::size_t done = 0; done < bytes.size(); done += kEncoderStep) {
      encoder_->encode(bytes.substr(done, kEncoderStep), encoded_);
      write_encoded();
    }
  });
}

void Sink::commit() {
  naming_faults(name_, [&] {
    if (encoder_) encoder_->finish(encoded_);
    write_encoded();
    destination_->commit();
  });
}

void Sink::write_encoded() {
  if (encoded_.size() > 0) destination_->write(encoded_.view());
  encoded_.truncate(0);
}

}  // namespace lyndon::io
