#include "tools/common/console.hpp"

#include <fcntl.h>
#include <malloc.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <cstdio>
#include <string>

#include "tools/io/errors.hpp"
#include "tools/io/output/file/temporary.hpp"
#include "tools/io/spill_file.hpp"

namespace lyndon::tools {
namespace {

const char* name_of_tool = "lyndon";
std::mutex terminal_lock;
std::atomic<bool> status_shown = false;

// write_error and clean_up are safe in a signal handler.
void write_error(std::string_view text) {
  [[maybe_unused]] const auto written = write(STDERR_FILENO, text.data(), text.size());
}

void clean_up() {
  if (status_shown.exchange(false)) write_error("\r\x1b[K");
  io::TemporaryFile::abandon();
}

[[noreturn]] void end_by_signal(int signal_number) {
  clean_up();
  if (const auto message = io::SpillFile::message_for_bus_error();
      signal_number == SIGBUS && !message.empty()) {
    for (const std::string_view part : {tool_name(), std::string_view(": "), message}) {
      write_error(part);
    }
    _exit(kTrouble);
  }
  std::signal(signal_number, SIG_DFL);
  sigset_t just_this;
  sigemptyset(&just_this);
  sigaddset(&just_this, signal_number);
  pthread_sigmask(SIG_UNBLOCK, &just_this, nullptr);
  std::raise(signal_number);
  _exit(kTrouble);
}

bool needs_clean_up(int signal_number) {
#ifdef LYNDON_SANITIZED
  // ThreadSanitizer hides its handlers of these signals from sigaction.
  if (signal_number == SIGSEGV || signal_number == SIGBUS || signal_number == SIGFPE) return false;
#endif
  constexpr std::array kHarmless{SIGCHLD, SIGCONT, SIGSTOP, SIGTSTP,
                                 SIGTTIN, SIGTTOU, SIGURG,  SIGWINCH};
  return std::find(kHarmless.begin(), kHarmless.end(), signal_number) == kHarmless.end();
}

// Leaves alone a signal that is ignored, as under nohup, or that a profiler or sanitizer handles.
void catch_ending_signals() {
  struct sigaction ending = {};
  ending.sa_handler = end_by_signal;
  sigfillset(&ending.sa_mask);
  for (int signal_number = 1; signal_number <= SIGRTMAX; ++signal_number) {
    struct sigaction present = {};
    if (needs_clean_up(signal_number) && sigaction(signal_number, nullptr, &present) == 0 &&
        present.sa_handler == SIG_DFL) {
      sigaction(signal_number, &ending, nullptr);
    }
  }
}

void prepare_process() {
  // A closed standard stream must fail, not turn into the next file opened.
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(descriptor, F_GETFD) < 0) open("/dev/null", descriptor == 0 ? O_WRONLY : O_RDONLY);
  }
  // Ignored, a closed pipe and a file's size limit come back as errors from write.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  catch_ending_signals();
  std::set_terminate([] { die(std::current_exception()); });
#ifdef __GLIBC__
  // Batches come and go by the thousand. Keeping their memory saves faulting it in each time.
  mallopt(M_MMAP_THRESHOLD, 4 << 20);
  mallopt(M_TRIM_THRESHOLD, 16 << 20);
#endif
}

}  // namespace

int run_tool(const char* name, const std::function<int()>& work) {
  name_of_tool = name;
  prepare_process();
  try {
    return work();
  } catch (...) {
    die(std::current_exception());
  }
}

std::string_view tool_name() { return name_of_tool; }

void report(std::string_view message) {
  const auto hidden = hide_status();
  std::fprintf(stderr, "%s: %.*s\n", name_of_tool, static_cast<int>(message.size()),
               message.data());
}

void die(const std::exception_ptr& error) {
  try {
    if (error) std::rethrow_exception(error);
    report("internal error");
  } catch (const io::BrokenPipe&) {
    end_by_signal(SIGPIPE);
  } catch (const UsageError& usage) {
    report(std::string(usage.what()) + "\nTry '" + name_of_tool + " --help'.");
  } catch (const std::exception& trouble) {
    report(io::cause_of(trouble));
  }
  terminal_lock.lock();
  clean_up();
  _exit(kTrouble);
}

void show_status(std::string_view line) {
  const std::lock_guard lock(terminal_lock);
  status_shown = true;
  // With wrapping off, a narrow terminal cuts the line rather than scrolling.
  write_error(std::string("\r\x1b[?7l").append(line).append("\x1b[K\x1b[?7h"));
}

std::unique_lock<std::mutex> hide_status() {
  std::unique_lock lock(terminal_lock);
  if (status_shown.exchange(false)) write_error("\r\x1b[K");
  return lock;
}

}  // namespace lyndon::tools
