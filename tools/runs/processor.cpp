#include "tools/runs/processor.hpp"

#include <algorithm>

#include "lib/core/nucleotides.hpp"
#include "lib/core/per_thread.hpp"
#include "lyndon/units.hpp"
#include "tools/common/console.hpp"
#include "tools/common/options/repeat_options.hpp"
#include "tools/common/pipeline/joined.hpp"
#include "tools/common/writing/records.hpp"
#include "tools/common/writing/symbols.hpp"

namespace lyndon::tools {

// The repeats of one record, a block at a time.
class RunProcessor::RecordRuns {
 public:
  RecordRuns(const RunProcessor& owner, const io::Record& record, Team& team)
      : record_(record),
        order_(owner.order_[record]),
        options_(owner.options_[record]),
        search_(owner.search_[record]),
        blocks_(symbols_for_repeats(record, options_, search_), options_, search_, team) {}

  [[nodiscard]] std::size_t count() const { return blocks_.count(); }

  // The rows last until this thread's next call.
  [[nodiscard]] RunRows rows(std::size_t part) const {
    static const PerThread<Found> each_found;
    auto& [runs, alignments, aligned_units, traces] = *each_found;
    blocks_.compute(part, runs, alignments);
    aligned_units.clear();
    if (!search_.align.empty()) {
      for (const Run& run : runs) aligned_units.push_back(blocks_.aligned_unit(run).value());
    }
    traces.clear();
    if (options_.scoring && search_.keep_traces) {
      for (const Run& run : runs) traces.push_back(blocks_.trace(run));
    }
    return {record_,
            order_,
            options_,
            blocks_.text(),
            blocks_.overhang(),
            blocks_.positions(part),
            runs,
            alignments,
            aligned_units,
            traces};
  }

 private:
  struct Found {
    std::vector<Run> runs;
    std::vector<Alignment> alignments;
    std::vector<MotifMatch> aligned_units;
    std::vector<Trace> traces;
  };

  io::Record record_;
  const Order& order_;
  const RepeatOptions& options_;
  const SearchOptions& search_;
  RepeatBlocks blocks_;
};

RunProcessor::RunProcessor(const CommandLine& line, const CommonOptions& common,
                           const RunFormat& format, const std::optional<Scoring>& scoring)
    : options_(read_repeat_options(line, common, scoring)),
      order_(common.order),
      format_(format),
      writing_{is_approximate(line), line.has("raw-names"), line.has("unmask"), typed_motifs(line),
               read_given_units(line, common, common.files)},
      search_(read_search_options(line, common, writing_.given_units, format_.needs_traces)) {
  if (!format.needs_spelling) {
    line.forbid({"unmask"}, "--format " + std::string(format.name) + "; it is for soft and hard");
  }
  if (writing_.unmask) line.forbid({"keep-case"}, "--unmask");
  if (line.has("circular")) add_memory_need({2, 5});
  if (!writing_.approximate || has_given_units(line)) return;
  const Reading reading = common.input == io::Kind::ints ? Reading::integers : Reading::characters;
  if (const auto warning = beyond_the_search(options_[reading])) report("warning: " + *warning);
}

void RunProcessor::adjust(io::ReadOptions& reading) const {
  reading.arrays = io::ArrayGuess::strict;
  reading.keep_spelling = format_.needs_spelling;
  if (writing_.unmask) reading.fold = true;
}

Naming RunProcessor::naming(const io::Origin& /*origin*/) const {
  return format_.naming == Naming::gff3 && writing_.raw_names ? Naming::raw_gff3 : format_.naming;
}

void RunProcessor::end(io::Output& out, Team& /*team*/) {
  whole_->end(out);
  motif_warning_.report_if_due();
  if (seen_lower_case_ && !seen_upper_case_) {
    report(
        "warning: the input is all in lower case, so all of it stays masked; with --unmask only "
        "the repeats are");
  }
}

// Searches many short records as one text, which saves the library's set-up for each record.
// Returns false, having written nothing, if the records or the options do not allow that.
bool RunProcessor::process_joined(const io::Batch& batch, Interval records, RunWriter& writer,
                                  io::Output& out) {
  const io::Record first = batch[records.start];
  const RepeatOptions& options = options_[first];
  if (options.scoring || options.circular || options.outermost || !options.motifs.empty()) {
    return false;
  }
  static const PerThread<std::vector<Run>> each_runs;
  std::vector<Run>& runs = *each_runs;
  const bool is_joined = on_record(first, [&] {
    const std::optional<Joined> joined = join(batch, records, {});
    if (!joined) return false;
    // The pipeline gives a job less than one block of short records.
    const RunBlocks blocks(joined->text, options.filter);
    if (blocks.count() == 1) blocks.compute(0, runs);
    return blocks.count() == 1;
  });
  if (!is_joined) return false;

  std::size_t start = 0;
  auto next = runs.begin();
  for_each_record(batch, records, out, [&](const io::Record& record) {
    const std::size_t end = start + record.text.size();
    auto kept = runs.begin();
    for (; next != runs.end() && next->start <= end; ++next) {
      if (next->end <= end) *kept++ = {next->start - start, next->end - start, next->period};
    }
    const Interval whole{0, record.text.size()};
    const std::span<const Run> own(runs.begin(), kept);
    if (!own.empty()) check_nucleotides(record, out);
    note_case(record, whole);
    writer.write({record, order_[record], options, record.text, 0, whole, own, {}}, out);
    start = end + 1;
  });
  return true;
}

// For each record, whether --align may find a row there. One read is too short for the library's
// vectors, so reads are first searched as one text. Each alignment that reaches the least score
// overlaps a row of that search.
std::vector<bool> RunProcessor::records_with_hits(const io::Batch& batch, Interval records) const {
  const io::Record first = batch[records.start];
  const RepeatOptions& options = options_[first];
  std::vector<bool> has_hit(records.size(), true);
  if (search_[first].align.empty() || options.circular || records.size() < 2) return has_hit;
  std::string joined;
  std::vector<std::size_t> ends;
  for (std::size_t k = records.start; k < records.end; ++k) {
    if (batch.encoding(k) != io::Encoding::bytes || batch.origin.kind == io::Kind::array) {
      return has_hit;
    }
    const std::string_view text = bytes_of(batch[k].text);
    if (!are_nucleotide_codes(text.substr(0, kNucleotideSample))) return has_hit;
    ends.push_back(joined.append(text).append("N").size());
  }
  has_hit.flip();
  const auto mark = [&](const Repeat& hit, std::optional<MotifMatch> /*unit*/) {
    std::fill(has_hit.begin() + (std::ranges::upper_bound(ends, hit.run.start) - ends.begin()),
              has_hit.begin() + (std::ranges::lower_bound(ends, hit.run.end) - ends.begin()) + 1,
              true);
  };
  on_record(first, [&] {
    search_repeats(joined, mark,
                   {.filter = {.exclude = options.filter.exclude}, .scoring = options.scoring},
                   {.align = search_[first].align});
  });
  return has_hit;
}

void RunProcessor::process(const io::Batch& batch, Interval records, io::Output& out) {
  Team alone(1);
  const std::unique_ptr<RunWriter> writer = make_writer();
  if (process_joined(batch, records, *writer, out)) return hand_over(*writer, out);
  const std::vector<bool> may_have_rows = records_with_hits(batch, records);
  std::size_t k = 0;
  for_each_record(batch, records, out, [&](const io::Record& record) {
    if (!may_have_rows[k++]) {
      const RunRows none{
          record, order_[record], options_[record], record.text, 0, {0, record.text.size()}, {},
          {}};
      check_rows(none, out);
      return writer->write(none, out);
    }
    const RecordRuns runs(*this, record, alone);
    for (std::size_t part = 0; part < runs.count(); ++part) {
      const RunRows rows = runs.rows(part);
      check_rows(rows, out);
      writer->write(rows, out);
    }
    motif_warning_.note_record(record.text, options_[record], search_[record], alone);
  });
  hand_over(*writer, out);
}

std::vector<Job> RunProcessor::split(const io::Record& record, Team& team) {
  const auto runs = std::make_shared<const RecordRuns>(*this, record, team);
  const std::shared_ptr<RunWriter> shared = format_.in_order ? make_writer() : nullptr;
  const auto parts_left = std::make_shared<std::atomic<std::size_t>>(runs->count());
  return jobs_for(runs->count(), [=, this, &team](std::size_t part, io::Output& out) {
    const RunRows rows = runs->rows(part);
    check_rows(rows, out);
    if (shared) out.take_turn();
    const std::shared_ptr<RunWriter> writer = shared ? shared : make_writer();
    writer->write(rows, out);
    if (!shared || rows.is_last()) hand_over(*writer, out);
    if (--*parts_left > 0) return;
    motif_warning_.note_record(rows.record.text, rows.options, search_[rows.record], team);
  });
}

void RunProcessor::check_rows(const RunRows& rows, io::Output& out) {
  motif_warning_.note_rows(rows.runs.size());
  note_case(rows.record, rows.part);
  if (rows.is_first()) check_nucleotides(rows.record, out);
  const auto wraps = [&](const Run& run) { return run.end > rows.record.text.size(); };
  if (rows.overhang > 0 && format_.naming == Naming::bed && std::ranges::any_of(rows.runs, wraps)) {
    warn_once(warned_of_origin_, rows.record,
              "a repeat crosses the origin, so its row ends past the record, which bedtools "
              "maskfasta then lengthens; mask with -f soft, or annotate with -f gff3",
              out);
  }
  const auto is_gap = [](const Alignment& row) {
    return row.unit.size() == 1 && (row.unit[0] | 0x20) == 'n';
  };
  // The unit N of --align stands for any base, and matches no gap.
  if (rows.aligned_units.empty() && std::ranges::any_of(rows.alignments, is_gap) &&
      Units(rows.record.text, rows.order).has_bases()) {
    warn_once(warned_of_gap_, rows.record,
              "a gap of N is reported as a repeat; use --exclude N (Nn with --keep-case) to leave "
              "gaps out",
              out);
  }
}

void RunProcessor::note_case(const io::Record& record, Interval part) {
  if (!format_.masks_by_case || writing_.unmask || seen_upper_case_ ||
      record.encoding != io::Encoding::bytes) {
    return;
  }
  // Gaps of N are often in upper case whatever the rest is.
  bool has_lower = false;
  bool has_upper = false;
  for (const char symbol : spelled<char>(record, part)) {
    has_lower |= symbol >= 'a' && symbol <= 'z';
    has_upper |= symbol >= 'A' && symbol <= 'Z' && symbol != 'N';
  }
  if (has_lower) seen_lower_case_ = true;
  if (has_upper) seen_upper_case_ = true;
}

void RunProcessor::check_nucleotides(const io::Record& record, io::Output& out) {
  const RepeatOptions& options = options_[record];
  const bool matters = format_.has_strands || options.scoring || !options.motifs.empty();
  if (!matters || warned_of_nucleotides_ || record.encoding != io::Encoding::bytes) return;
  const bool is_searched = options.scoring && search_[record].align.empty() &&
                           !format_.has_strands && options.motifs.empty();
  if (is_searched && counts_as_nucleotides(bytes_of(record.text), options.filter.exclude)) return;
  if (const auto doubt = doubt_about_nucleotides(bytes_of(record.text), search_[record].align)) {
    warn_once(warned_of_nucleotides_, record, *doubt, out);
  }
}

void RunProcessor::hand_over(RunWriter& writer, io::Output& out) {
  if (!format_.gathers) return;
  out.take_turn();
  whole_->absorb(writer);
}

}  // namespace lyndon::tools
