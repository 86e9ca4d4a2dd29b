// The size of the pipes that the tools read and write.
#pragma once

#include <fcntl.h>

namespace lyndon::io {

// Enlarges a pipe, so that the processes at its ends wake less often. Does nothing if `descriptor`
// is not a pipe, or is a pipe that is large enough.
inline void enlarge_pipe(int descriptor) {
  constexpr int kWanted = 256 << 10;
  const int size = fcntl(descriptor, F_GETPIPE_SZ);
  if (size >= 0 && size < kWanted) fcntl(descriptor, F_SETPIPE_SZ, kWanted);
}

}  // namespace lyndon::io
