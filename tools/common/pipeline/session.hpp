// One run of a tool: its threads, its output, and its progress display.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "lib/core/listed_symbols.hpp"
#include "tools/common/options/common_options.hpp"
#include "tools/common/pipeline/memory_need.hpp"
#include "tools/common/pipeline/progress.hpp"
#include "tools/io/input/reader.hpp"
#include "tools/io/output/sink.hpp"

namespace lyndon::tools {

class Session {
 public:
  // Refuses an output that is also one of `inputs`, and binary output to a terminal.
  Session(const CommonOptions& options, const std::vector<std::string>& inputs,
          bool binary = false);

  [[nodiscard]] const CommonOptions& options() const { return options_; }
  [[nodiscard]] Team& team() { return team_; }
  [[nodiscard]] io::ReadOptions read_options(io::ArrayGuess arrays = io::ArrayGuess::never);

  // The total size of the input files; 0 if any of them is not a regular file.
  [[nodiscard]] std::uint64_t input_bytes() const { return input_bytes_; }

  void write(std::string_view bytes);
  void show_share_done(double share) { progress_.share_done = share; }
  void count_records(std::size_t count) { progress_.records_done += count; }

  // Call after the last result. Stops the progress display, and commits the output.
  void finish();

 private:
  void look_at(const io::Batch& batch);
  void look_for_listed_symbols(const io::Batch& batch);

  const CommonOptions& options_;
  Team team_;
  io::Sink sink_;
  bool to_terminal_;
  std::uint64_t input_bytes_;
  Progress progress_;
  bool warned_of_memory_ = false;
  std::optional<ListedSymbols> listed_;  // those of --order, as the first record of text reads them
};

// Returns work(). A Fault or a UsageError passes through unchanged; any other std::exception
// becomes a Fault that names the record.
template <class Work>
auto on_record(const io::Record& record, const Work& work) {
  try {
    return work();
  } catch (const io::Fault&) {
    throw;
  } catch (const UsageError&) {
    throw;
  } catch (const std::exception& error) {
    throw io::Fault(place_of(record) + ": " + cause_for(record.text, error));
  }
}

// The callback for ArrayOptions::on_quadratic. Only the first call in the process prints a warning.
std::function<void()> quadratic_warning(const io::Record& record, Algorithm algorithm);

}  // namespace lyndon::tools
