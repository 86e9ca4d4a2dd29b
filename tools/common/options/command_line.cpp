#include "tools/common/options/command_line.hpp"

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/value_semantic.hpp>
#include <boost/program_options/variables_map.hpp>
#include <sstream>

#include "lyndon/lyndon.h"
#include "tools/io/escape.hpp"
#include "tools/io/output/sink.hpp"
#include "tools/io/text.hpp"

namespace lyndon::tools {
namespace {

namespace po = boost::program_options;

constexpr unsigned kHelpWidth = 80;
constexpr unsigned kDescriptionWidth = 50;

}  // namespace

void print(const std::string& text) {
  io::Sink out(std::nullopt);
  out.write(text);
  out.commit();
}

void print_version(std::string_view more_lines) {
  print((std::string(tool_name()) + ' ' + lyndon_version() + '\n').append(more_lines));
}

void refuse_value(const std::string& option, std::string_view value, const std::string& wanted) {
  throw UsageError("--" + option + " takes " + wanted + ", not " + io::quoted(value));
}

std::size_t to_count(const std::string& option, std::string_view text) {
  const std::optional<std::size_t> count = io::to_integer<std::size_t>(text);
  if (!count) refuse_value(option, text, "a whole number from 0 to " + std::to_string(SIZE_MAX));
  return *count;
}

std::vector<std::string_view> split_at_commas(std::string_view text) {
  std::vector<std::string_view> parts = io::fields_of(text, ',');
  for (std::string_view& part : parts) part = io::trimmed(part);
  return parts;
}

CommandLine::CommandLine(const Help& help) : help_(help) { group("Options"); }

void CommandLine::group(const std::string& caption) { groups_.push_back({caption}); }

void CommandLine::add_flag(const char* names, const std::string& help) {
  add_option(names, nullptr, help);
}

void CommandLine::add_option(const char* names, const char* argument, const std::string& help) {
  groups_.back().options.push_back({names, argument, help});
}

bool CommandLine::parse(int argc, const char* const* argv) {
  add_flag("help,h", "show this help");
  add_flag("version", "show the version");
  po::options_description all(kHelpWidth, kDescriptionWidth);
  for (const Group& group : groups_) {
    po::options_description some(group.caption, kHelpWidth, kDescriptionWidth);
    for (const auto& [names, argument, help] : group.options) {
      argument == nullptr
          ? some.add_options()(names, help.c_str())
          : some.add_options()(names, po::value<std::string>()->value_name(argument), help.c_str());
    }
    all.add(some);
  }
  try {
    // No abbreviated options: adding an option could make an abbreviation ambiguous.
    const int style = po::command_line_style::unix_style ^ po::command_line_style::allow_guessing;
    const auto parsed = po::command_line_parser(argc, argv).options(all).style(style).run();
    po::variables_map given;
    po::store(parsed, given);
    for (const auto& [name, value] : given) {
      values_[name] = value.empty() ? "" : value.as<std::string>();
    }
    files_ = po::collect_unrecognized(parsed.options, po::include_positional);
  } catch (const po::unknown_option& error) {
    std::string valid;
    for (const auto& option : all.options()) valid += " --" + option->long_name();
    throw UsageError("unknown option " + io::quoted(error.get_option_name()) + "; the options are" +
                     valid);
  } catch (const po::error& error) {
    throw UsageError(io::escaped(error.what()));
  }
  if (has("help")) {
    std::ostringstream text;
    text << "Usage: " << tool_name() << ' ' << help_.usage << '\n'
         << help_.summary << all << "\nThe manual: man " << tool_name()
         << ", and man lyndon\n\nExamples:\n"
         << help_.examples;
    print(text.str());
  } else if (has("version")) {
    print_version();
  }
  return !has("help") && !has("version");
}

std::optional<std::string> CommandLine::text(const std::string& option) const {
  return has(option) ? std::optional(values_.at(option)) : std::nullopt;
}

std::size_t CommandLine::count(const std::string& option, std::size_t otherwise) const {
  const std::optional<std::string> digits = text(option);
  return digits ? to_count(option, *digits) : otherwise;
}

void CommandLine::forbid(const std::vector<std::string>& options, const std::string& what) const {
  const auto given = std::find_if(options.begin(), options.end(),
                                  [&](const std::string& option) { return has(option); });
  if (given != options.end()) throw UsageError("--" + *given + " cannot go with " + what);
}

}  // namespace lyndon::tools
