#include "runs/formats.hpp"

#include <algorithm>
#include <cstring>
#include <vector>

#include "common/row_start.hpp"
#include "common/symbols.hpp"
#include "io/escape.hpp"
#include "io/unicode.hpp"
#include "lyndon/factor.hpp"

namespace lyndon::tools {
namespace {

// Thousands of BED rows in a row differ only in the last four digits of their start and end. This
// is such a row, with those digits left to fill in.
class RowTemplate {
 public:
  explicit RowTemplate(const RowStart& name) : name_(name) {}

  // Moves on to the run's start if need be, and says whether `write` can take the run.
  bool fits(const Run& run) {
    if (run.start - base_ >= kSpan) move_to(run.start);
    return usable_ && run.end - base_ < kSpan;
  }

  // Like RowStart::write_bed.
  char* write(const Run& run, io::Output& out) const {
    char* const row = out.room(kLongest + io::kNumberSize + 2);
    std::memcpy(row, text_.data(), kLongest);
    std::memcpy(row + start_digits_, &io::kFourDigits[run.start - base_], 4);
    std::memcpy(row + end_digits_, &io::kFourDigits[run.end - base_], 4);
    return row + end_digits_ + 4;
  }

 private:
  static constexpr std::size_t kSpan = 10'000;
  static constexpr std::size_t kLongest = 64;

  void move_to(std::size_t position) {
    base_ = position / kSpan * kSpan;
    usable_ = name_.size() < kLongest;
    if (!usable_) return;
    char* end = io::write_number(name_.write(text_.data()), base_);
    start_digits_ = static_cast<std::size_t>(end - text_.data()) - 4;
    *end++ = '\t';
    end_digits_ = static_cast<std::size_t>(io::write_number(end, base_) - text_.data()) - 4;
    usable_ = end_digits_ + 4 <= kLongest;
  }

  const RowStart& name_;
  std::array<char, 2 * kLongest> text_{};
  std::size_t base_ = 0;
  std::size_t start_digits_ = 0;
  std::size_t end_digits_ = 0;
  bool usable_ = false;
};

// Makes `out` the least rotation of `unit`.
Text rotated(Text unit, const Order& order, std::string& out) {
  const std::string_view bytes(static_cast<const char*>(unit.data()), unit.size() * unit.width());
  const std::size_t cut = unit.size() > 1 ? least_rotation(unit, order) * unit.width() : 0;
  out.assign(bytes.substr(cut)).append(bytes.substr(0, cut));
  return {out.data(), unit.size(), unit.width(), unit.is_signed()};
}

// Protein shares letters with DNA, so the record's start has a say as well as the unit.
bool has_only_bases(std::string_view symbols) {
  return std::all_of(symbols.begin(), symbols.end(), [](char symbol) {
    return std::string_view("ACGTUNRYKMBVDHSW-.").find(io::to_upper(symbol)) !=
           std::string_view::npos;
  });
}

// The lesser of two strings of one length.
std::string_view lesser(std::string_view a, std::string_view b, const Order& order) {
  const auto [x, y] = std::mismatch(a.begin(), a.end(), b.begin());
  if (x == a.end()) return a;
  const std::array pair{*x, *y};
  return least_rotation(pair, order) == 0 ? a : b;
}

std::string percent_encoded(std::string_view text, std::string_view allowed) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string out;
  for (const char byte : text) {
    const char upper = io::to_upper(byte);
    if ((upper >= 'A' && upper <= 'Z') || (byte >= '0' && byte <= '9') ||
        allowed.find(byte) != std::string_view::npos) {
      out += byte;
    } else {
      out += {'%', kDigits[(byte >> 4) & 15], kDigits[byte & 15]};
    }
  }
  return out;
}

// What GFF3 allows in a sequence's name, beside letters and digits.
constexpr std::string_view kGffPunctuation = ".:^*$@!+_?-|";

}  // namespace

void write_runs_bed(const RunRows& rows, io::Output& out) {
  std::string storage;
  const RowStart name(io::plain_name(rows.record.name, storage));
  RowTemplate row(name);
  for (const Run& run : rows.runs) {
    char* end = row.fits(run) ? row.write(run, out) : name.write_bed(run.start, run.end, out);
    *end++ = '\t';
    if (run.period < 10) {
      *end++ = static_cast<char>('0' + run.period);
    } else {
      end = io::write_number(end, run.period);
    }
    *end++ = '\n';
    out.commit(end);
  }
}

void write_runs_tsv(const RunRows& rows, io::Output& out) {
  constexpr std::size_t kSample = 256;
  const io::Record& record = rows.record;
  const RowStart name(io::escaped(record.name));
  const std::string_view sample =
      record.encoding == io::Encoding::bytes ? bytes_of(record.text).substr(0, kSample) : "?";
  const bool is_dna = has_only_bases(sample);
  const bool is_rna =
      sample.find_first_of("Uu") < sample.size() && sample.find_first_of("Tt") > sample.size();
  std::string rotation;
  std::string other_rotation;
  std::vector<std::uint8_t> other;
  for (const Run& run : rows.runs) {
    const Text unit = record.text.subtext(run.start, run.period);
    out.commit(name.write_bed(run.start, run.end, out));
    out.put('\t')
        .number(run.period)
        .put('\t')
        .number(run.size())
        .put('\t')
        .ratio(run.size(), run.period);
    put_symbols(unit, record.encoding, out.put('\t'));
    put_symbols(rotated(unit, rows.order, rotation), record.encoding, out.put('\t'));
    out.put('\t');
    if (is_dna && has_only_bases(rotation)) {
      other.resize(run.period);
      reverse_complement({static_cast<const std::uint8_t*>(unit.data()), run.period}, other);
      for (std::uint8_t& base : other) {
        if (is_rna && (base == 'T' || base == 't')) ++base;  // a unit with no U of its own
      }
      rotated(other, rows.order, other_rotation);
      out.put(lesser(rotation, other_rotation, rows.order));
    } else {
      out.put('.');
    }
    out.put('\n');
  }
}

void write_runs_gff3(const RunRows& rows, io::Output& out) {
  const io::Record& record = rows.record;
  const std::string name = percent_encoded(record.name, kGffPunctuation);
  io::Output unit;
  for (const Run& run : rows.runs) {
    unit.clear();
    put_bare_symbols(record.text.subtext(run.start, run.period), record.encoding, unit);
    out.put(name)
        .put("\tlyndon-runs\ttandem_repeat\t")
        .number(run.start + 1)
        .put('\t')
        .number(run.end);
    out.put("\t.\t.\t.\tperiod=").number(run.period).put(";copies=").ratio(run.size(), run.period);
    out.put(";unit=").put(percent_encoded(unit.view(), kGffPunctuation)).put('\n');
  }
}

void RunSummary::add(std::span<const Run> runs) {
  runs_ += runs.size();
  for (const Run& run : runs) {
    const std::size_t from = std::max(reach_, run.start);
    reach_ = std::max(reach_, run.end);
    covered_ += reach_ - from;
  }
}

void RunSummary::write(const io::Record& record, io::Output& out) const {
  out.put(io::escaped(record.name)).put('\t').number(record.text.size());
  out.put('\t').number(runs_).put('\t').number(covered_).put('\n');
}

}  // namespace lyndon::tools
