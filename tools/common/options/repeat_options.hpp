// The options of lyndon-runs that say which repeats are meant. lyndon-verify takes them too.
#pragma once

#include "tools/common/options/common_options.hpp"
#include "tools/common/options/given_units.hpp"

namespace lyndon::tools {

void declare_repeat_options(CommandLine& line);

// Throws UsageError if any of these options is given, saying that it cannot go with `what`.
void forbid_repeat_options(const CommandLine& line, const std::string& what);

// Whether the command line has --approximate, or an option that implies it.
bool is_approximate(const CommandLine& line);

// `scoring` replaces the default scores.
ByReading<RepeatOptions> read_repeat_options(const CommandLine& line, const CommonOptions& common,
                                             const std::optional<Scoring>& scoring = {});

// --max-chance, and `units` with their case folded as each reading asks.
ByReading<SearchOptions> read_search_options(const CommandLine& line, const CommonOptions& common,
                                             const std::vector<GivenUnit>& units,
                                             bool keep_traces = false);

// The UNITs of --motif, as typed.
std::vector<std::string> typed_motifs(const CommandLine& line);

// The symbols of a record. Throws if repeats cannot be sought in the record with these options.
Text symbols_for_repeats(const io::Record& record, const RepeatOptions& options,
                         const SearchOptions& search = {});

}  // namespace lyndon::tools
