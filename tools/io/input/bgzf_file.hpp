// BGZF in a regular file. Each block says how long it is, packed and unpacked, so any thread can
// inflate any part, and the reader can treat the content as a file of its own.
#pragma once

#include <functional>
#include <memory>

#include "tools/io/input/source.hpp"

namespace lyndon::io {

using OpenStream = std::function<std::unique_ptr<Source>(std::unique_ptr<Source>)>;

// Whether this is a regular file that starts with two blocks of BGZF.
bool is_bgzf_file(Source& source);

// The file's last block, or else its first block that is damaged or unusual, goes to `as_stream`
// with all that follows. So the ordinary gzip decoder finds the faults and gives the warnings.
std::unique_ptr<Source> open_bgzf_file(std::unique_ptr<Source> source, OpenStream as_stream);

}  // namespace lyndon::io
