#include "factor/formats.hpp"

#include <algorithm>
#include <stdexcept>

#include "common/row_start.hpp"
#include "common/symbols.hpp"
#include "core/index.hpp"
#include "core/memory.hpp"
#include "io/escape.hpp"
#include "io/input/parsers/parser.hpp"
#include "lyndon/verify.hpp"

namespace lyndon::tools {
namespace {

template <class Visit>
void for_each_factor(const io::Record& record, const FactorOptions& options, const Visit& visit) {
  if (record.origin->kind != io::Kind::array) {
    return factorize(record.text, std::cref(visit), options);
  }
  if (const auto wrong = check_array_shape(record.values)) {
    throw std::runtime_error("no string has this Lyndon array, as the value at position " +
                             std::to_string(*wrong + 1) +
                             " shows; if it is text, name its kind with --input");
  }
  for (Interval factor; factor.end < record.values.size(); factor.start = factor.end) {
    factor.end += static_cast<std::size_t>(record.values[factor.start]);
    visit(factor);
  }
}

// Refuses symbols that would not come back from a FASTA line as they went in.
void check_fasta(const io::Record& record, Text line) {
  const auto is_symbol = [](char byte) { return byte > ' ' && byte <= '~' && byte != '>'; };
  const std::string_view bytes = record.encoding == io::Encoding::bytes ? bytes_of(line) : " ";
  if (line.empty()) return;
  if (io::starts_comment(bytes[0]) || (!io::is_sequence_input(record.origin->kind) &&
                                       !std::all_of(bytes.begin(), bytes.end(), is_symbol))) {
    throw std::runtime_error(
        "FASTA cannot hold these symbols: a line would start like a comment, or have a byte that "
        "no sequence has");
  }
}

// A header's name ends at its first space, and only a file's name can hold one.
io::Output& put_fasta_name(std::string name, io::Output& out) {
  std::replace(name.begin(), name.end(), ' ', '_');
  return put_name(name, out.put('>'));
}

template <class Index>
void put_tree(const io::Record& record, const Order& order, io::Output& out) {
  const std::size_t n = record.text.size();
  const Uninitialized<Index> opens(n);
  const Uninitialized<Index> closes(n);
  standard_bracketing(record.text, opens.span(), closes.span(), order);
  const bool integers = record.encoding == io::Encoding::integers;
  std::string symbol;
  std::size_t depth = 0;
  for (std::size_t i = 0; i < n; ++i) {
    if (i > 0 && (depth == 0 || integers)) out.put(depth == 0 ? '\t' : ' ');
    symbol = !integers && (record.text[i] == '[' || record.text[i] == ']') ? "\\" : "";
    append_symbol(record.text[i], record.encoding, symbol);
    out.repeat('[', opens[i]).put(symbol).repeat(']', closes[i]);
    depth = depth + opens[i] - closes[i];
  }
  out.put('\n');
}

}  // namespace

void write_words(const io::Record& record, const FactorOptions& options, io::Output& out) {
  for_each_factor(record, options, [&](Interval factor) {
    if (factor.start > 0) out.put('\t');
    put_symbols(record.text.subtext(factor.start, factor.size()), record.encoding, out);
  });
  out.put('\n');
}

void write_bed(const io::Record& record, const FactorOptions& options, io::Output& out) {
  std::string storage;
  const RowStart name(io::plain_name(record.name, storage));
  for_each_factor(record, options, [&](Interval factor) {
    char* const end = name.write_bed(factor.start, factor.end, out);
    *end = '\n';
    out.commit(end + 1);
  });
}

void write_lengths(const io::Record& record, const FactorOptions& options, io::Output& out) {
  put_name(record.name, out).put('\t');
  for_each_factor(record, options, [&](Interval factor) {
    if (factor.start > 0) out.put(' ');
    out.number(factor.size());
  });
  out.put('\n');
}

void write_fasta(const io::Record& record, const FactorOptions& options, io::Output& out) {
  // All of it is checked first, since a long record's output cannot be taken back.
  for_each_factor(record, options, [&](Interval factor) {
    check_fasta(record, record.text.subtext(factor.start, factor.size()));
  });
  for_each_factor(record, options, [&](Interval factor) {
    put_fasta_name(std::string(record.name), out)
        .put(':')
        .number(factor.start)
        .put('-')
        .number(factor.end);
    out.put('\n').put(bytes_of(record.text).substr(factor.start, factor.size())).put('\n');
  });
}

void write_tree(const io::Record& record, const FactorOptions& options, io::Output& out) {
  with_index_type(record.text.size(),
                  [&]<class Index>(Index) { put_tree<Index>(record, options.order, out); });
}

void write_rotation(const io::Record& record, const Order& order, bool as_fasta, io::Output& out) {
  const std::size_t start = least_rotation(record.text, order);
  const Text front = record.text.subtext(start, record.text.size() - start);
  if (as_fasta) {
    check_fasta(record, front);
    if (!io::is_sequence_input(record.origin->kind)) check_fasta(record, record.text);
    put_fasta_name(std::string(record.name), out).put('\n');
  }
  put_bare_symbols(front, record.encoding, out);
  if (start > 0 && record.encoding == io::Encoding::integers) out.put(' ');
  put_bare_symbols(record.text.subtext(0, start), record.encoding, out);
  out.put('\n');
}

}  // namespace lyndon::tools
