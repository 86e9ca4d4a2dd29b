// The one way out: standard output, or a file that is written whole or not at all.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "tools/io/compression/codecs.hpp"
#include "tools/io/output/file/descriptor.hpp"
#include "tools/io/output/file/destination.hpp"

namespace lyndon::io {

// Errors are thrown as a Fault, or as BrokenPipe.
class Sink {
 public:
  // No path, or "-", is standard output. A descriptor, a device, a FIFO and a file that cannot be
  // replaced are written in place. A name such as x.gz asks for compression.
  explicit Sink(const std::optional<std::string>& path);

  void write(std::string_view bytes);

  // Ends the output, and gives the new file its name. A file that is being replaced is untouched
  // until this call.
  void commit();

  [[nodiscard]] bool is_terminal() const { return destination_->is_terminal(); }

 private:
  void write_encoded();

  std::string name_;
  std::unique_ptr<Destination> destination_;
  std::unique_ptr<Encoder> encoder_;  // null for plain output
  Buffer encoded_;
};

}  // namespace lyndon::io
