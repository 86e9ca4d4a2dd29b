#include "tools/common/pipeline/progress.hpp"

#include <unistd.h>

#include <array>
#include <cstdio>
#include <system_error>

#include "tools/common/console.hpp"

namespace lyndon::tools {
namespace {

using namespace std::chrono_literals;

std::string size_in_words(double bytes) {
  constexpr std::array kUnits{"B", "kB", "MB", "GB", "TB"};
  std::size_t unit = 0;
  for (; bytes >= 1000 && unit + 1 < kUnits.size(); ++unit) bytes /= 1000;
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.*f %s", unit == 0 ? 0 : 1, bytes, kUnits[unit]);
  return text.data();
}

}  // namespace

void Progress::start(std::chrono::milliseconds delay, std::uint64_t total_bytes) {
  started_ = std::chrono::steady_clock::now();
  total_bytes_ = total_bytes;
  try {
    thread_ = std::thread([this, delay] { run(delay); });
  } catch (const std::system_error&) {
    // If the system refuses the thread, the tool runs on without a display.
  }
}

void Progress::stop() {
  if (!thread_.joinable()) return;
  {
    const std::lock_guard lock(lock_);
    stopping_ = true;
  }
  wake_.notify_one();
  thread_.join();
  const auto hidden = hide_status();
}

void Progress::run(std::chrono::milliseconds delay) {
  const bool terminal = isatty(STDERR_FILENO) != 0;
  std::unique_lock lock(lock_);
  for (; !wake_.wait_for(lock, delay, [&] { return stopping_; }); delay = terminal ? 200ms : 1s) {
    if (!terminal) {
      report(describe());
    } else if (const pid_t front = tcgetpgrp(STDERR_FILENO);
               !suspended && (front < 0 || front == getpgrp())) {
      // Only a process in the shell's foreground draws on the terminal.
      show_status(std::string(tool_name()) + ": " + describe());
    }
  }
}

std::string Progress::describe() const {
  const auto read = static_cast<double>(bytes_read);
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - started_;
  std::string text = "read " + size_in_words(read);
  if (total_bytes_ >= bytes_read && total_bytes_ > 0) {
    text += " (" + std::to_string(100 * bytes_read / total_bytes_) + "%)";
  }
  const auto percent = static_cast<int>(100 * share_done);
  const std::string at_work = percent > 0 ? ", " + std::to_string(percent) + "% of the next" : "";
  return text + " at " + size_in_words(read / elapsed.count()) + "/s, " +
         std::to_string(records_done) + " records, wrote " +
         size_in_words(static_cast<double>(bytes_written)) + at_work;
}

}  // namespace lyndon::tools
