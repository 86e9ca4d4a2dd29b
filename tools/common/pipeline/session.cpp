#include "tools/common/pipeline/session.hpp"

#include <unistd.h>

#include <algorithm>

#include "lib/core/values.hpp"
#include "tools/common/console.hpp"

namespace lyndon::tools {
namespace {

std::optional<std::string> checked_output(const CommonOptions& options,
                                          const std::vector<std::string>& inputs) {
  refuse_output_among(options, inputs);
  return options.output;
}

}  // namespace

Session::Session(const CommonOptions& options, const std::vector<std::string>& inputs, bool binary)
    : options_(options),
      team_(options.threads),
      sink_(checked_output(options, inputs)),
      to_terminal_(sink_.is_terminal()),
      input_bytes_(total_size(inputs)) {
  if (binary && to_terminal_) {
    throw UsageError("binary output is not written to a terminal; redirect it, or use -o FILE");
  }
  const bool typed = std::count(inputs.begin(), inputs.end(), "-") > 0 && isatty(STDIN_FILENO) != 0;
  if (typed) report("reading from the terminal; end with Ctrl-D, or see --help");
  if (options.progress.value_or(!typed && isatty(STDERR_FILENO) != 0)) {
    progress_.start(std::chrono::milliseconds(options.progress ? 200 : 2000), input_bytes_);
  }
}

io::ReadOptions Session::read_options(io::ArrayGuess arrays) {
  return {.kind = options_.input,
          .fold = options_.fold,
          .with_filename = options_.with_filename,
          .arrays = arrays,
          .warn = report,
          .on_batch = [this](const io::Batch& batch) { look_at(batch); },
          .text_example = "echo {} | " + std::string(tool_name()),
          .byte_counter = &progress_.bytes_read,
          .team = &team_,
          .spill = options_.spill};
}

// A record of any great length is the first of its batch.
void Session::look_at(const io::Batch& batch) {
  look_for_listed_symbols(batch);
  if (const auto doubt = warned_of_memory_ ? std::nullopt : doubt_about_memory(batch[0].text)) {
    warned_of_memory_ = true;
    report(place_of(batch[0]) + ": warning: " + *doubt);
  }
}

void Session::look_for_listed_symbols(const io::Batch& batch) {
  for (std::size_t k = 0; k < batch.size() && (!listed_ || listed_->are_mostly_missing()); ++k) {
    const Reading reading = reading_of(batch[k]);
    if (reading == Reading::integers || !options_.order.is_valid(reading)) return;
    if (!listed_) listed_.emplace(options_.order[reading]);
    listed_->look_at(batch[k].text);
  }
}

void Session::write(std::string_view bytes) {
  if (bytes.empty()) return;
  std::unique_lock<std::mutex> hidden;
  if (to_terminal_) {
    hidden = hide_status();
    progress_.suspended = bytes.back() != '\n';
  }
  sink_.write(bytes);
  progress_.bytes_written += bytes.size();
}

void Session::finish() {
  progress_.stop();
  if (listed_ && listed_->is_doubtful()) {
    report(std::string("warning: --order").append(ListedSymbols::kWarning));
  }
  sink_.commit();
}

std::function<void()> quadratic_warning(const io::Record& record, Algorithm algorithm) {
  return [&record, algorithm] {
    static std::atomic_flag warned;
    if (warned.test_and_set()) return;
    report(place_of(record) + ": warning: " + std::string(name_of(algorithm)) +
           " takes quadratic time on this input; --algo auto gives the same array in linear time");
  };
}

}  // namespace lyndon::tools
