// motifs: a row for each canonical unit in the whole input, or for each unit of --align that has
// repeats.
#include <algorithm>
#include <map>
#include <tuple>
#include <unordered_map>

#include "lyndon/units.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/runs/formats.hpp"

namespace lyndon::tools {
namespace {

class MotifTable : public RunWriter {
 public:
  explicit MotifTable(const std::vector<GivenUnit>& given_units) : given_units_(given_units) {}

 private:
  struct Sum {
    std::size_t period = 0;
    std::size_t count = 0;
    std::size_t bases = 0;

    void add(const Sum& more) { *this = {more.period, count + more.count, bases + more.bases}; }
  };

  void write(const RunRows& rows, io::Output& /*out*/) override {
    if (rows.runs.empty()) return;
    given_units_.empty() ? add_by_canonical_unit(rows) : add_by_given_unit(rows);
  }

  void add_by_given_unit(const RunRows& rows) {
    for (std::size_t k = 0; k < rows.runs.size(); ++k) {
      const Run& run = rows.runs[k];
      given_sums_[rows.aligned_units[k].motif].add({run.period, 1, run.size()});
    }
  }

  // A part has many repeats but few different units. So the repeats are first summed by the unit as
  // the text spells it, and the canonical form is computed only once for each different unit.
  void add_by_canonical_unit(const RunRows& rows) {
    const Text text = rows.text;
    std::unordered_map<std::string_view, Sum> by_unit;
    for (std::size_t k = 0; k < rows.runs.size(); ++k) {
      const Run& run = rows.runs[k];
      const std::string_view unit(static_cast<const char*>(rows.unit(k).data()),
                                  run.period * text.width());
      by_unit[unit].add({run.period, 1, run.size()});
    }
    Units units(rows.record.text, rows.order);
    for (const auto& [unit, sum] : by_unit) {
      const UnitForms forms =
          units.forms({unit.data(), sum.period, text.width(), text.is_signed()});
      motif_.clear();
      put_symbols(forms.canonical(), rows.record.encoding, motif_);
      sums_[std::string(motif_.view())].add(sum);
    }
  }

  void absorb(RunWriter& other) override {
    const auto& part = static_cast<MotifTable&>(other);
    for (const auto& [motif, sum] : part.sums_) sums_[motif].add(sum);
    for (const auto& [index, sum] : part.given_sums_) given_sums_[index].add(sum);
  }

  void end(io::Output& out) override {
    std::vector<std::pair<std::string_view, Sum>> rows(sums_.begin(), sums_.end());
    for (const auto& [index, sum] : given_sums_) rows.emplace_back(given_units_[index].label, sum);
    std::stable_sort(rows.begin(), rows.end(), [](const auto& a, const auto& b) {
      return std::tie(b.second.bases, a.first) < std::tie(a.second.bases, b.first);
    });
    out.put("#motif\tperiod\tcount\tbases\n");
    for (const auto& [motif, sum] : rows) {
      put_name(motif, out).put('\t').number(sum.period).put('\t').number(sum.count);
      out.put('\t').number(sum.bases).put('\n');
    }
  }

  const std::vector<GivenUnit>& given_units_;
  std::unordered_map<std::string, Sum> sums_;  // by the motif as it is printed
  std::map<std::size_t, Sum> given_sums_;  // by the index in given_units_, whose names may repeat
  io::Output motif_;
};

}  // namespace

std::unique_ptr<RunWriter> make_run_motifs_writer(const RunWriterOptions& options) {
  return std::make_unique<MotifTable>(options.given_units);
}

}  // namespace lyndon::tools
