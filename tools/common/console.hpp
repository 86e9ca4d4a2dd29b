// Standard error, and how the process ends.
#pragma once

#include <exception>
#include <functional>
#include <mutex>
#include <stdexcept>
#include <string_view>

namespace lyndon::tools {

inline constexpr int kWrongResult = 1;
inline constexpr int kTrouble = 2;

// A mistake in the command line.
class UsageError : public std::runtime_error {
 public:
  using runtime_error::runtime_error;
};

// Runs a tool's main work and returns its exit status. An exception from `work` goes to die().
int run_tool(const char* name, const std::function<int()>& work);

std::string_view tool_name();

// Prints "TOOL: message".
void report(std::string_view message);

// Reports this exception and ends the process at once, even if another thread waits for input.
[[noreturn]] void die(const std::exception_ptr& error);

// Shows a status line, in place of the one before. Other output removes the status line first.
void show_status(std::string_view line);

// Removes the status line, and keeps it away while the returned lock is held.
std::unique_lock<std::mutex> hide_status();

}  // namespace lyndon::tools
