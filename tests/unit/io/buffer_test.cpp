#include "tools/io/buffer.hpp"

#include <gtest/gtest.h>

#include <string>

#include "lyndon/team.hpp"

namespace lyndon::io {
namespace {

// A buffer often moves to the addresses that another thread's buffer has just left.
TEST(Buffer, KeepsItsContentWhileOtherThreadsGrowTheirs) {
  Team team(4);
  team.for_each(16, [](std::size_t number) {
    const std::string part(1 << 20, static_cast<char>('a' + number));
    Buffer buffer;
    for (int k = 0; k < 12; ++k) buffer.append(part);
    ASSERT_EQ(buffer.size(), 12 * part.size());
    for (std::size_t at = 0; at < buffer.size(); at += part.size()) {
      EXPECT_TRUE(buffer.view().substr(at, part.size()) == part) << at;
    }
  });
}

}  // namespace
}  // namespace lyndon::io
