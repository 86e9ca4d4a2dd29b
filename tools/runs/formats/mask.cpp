// soft and hard: the records as they came, with their repeats in lower case, or as N or X.
#include "lib/core/nucleotides.hpp"
#include "tools/common/writing/records.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/runs/coverage.hpp"
#include "tools/runs/formats.hpp"

namespace lyndon::tools {
namespace {

// In a protein N is asparagine, and X is the unknown. X itself says nothing: some programs mask DNA
// with it.
bool is_protein(const io::Record& record) {
  return io::has_names(record.origin->kind) && record.encoding == io::Encoding::bytes &&
         bytes_of(record.text).substr(0, kNucleotideSample).find_first_of("EFIJLOPQZefijlopqz") !=
             std::string_view::npos;
}

class RunMask : public RunWriter {
 public:
  RunMask(bool is_hard, const RunWriterOptions& options)
      : is_hard_(is_hard), unmask_(options.unmask) {}

  void write(const RunRows& rows, io::Output& out) override {
    const io::Record& record = rows.record;
    if (record.encoding == io::Encoding::integers) {
      throw std::runtime_error("integers have no case and no N to mask them with");
    }
    if (rows.is_first()) hard_mask_ = is_protein(record) ? 'X' : 'N';
    record.encoding == io::Encoding::bytes ? put_part<char>(rows, out)
                                           : put_part<char32_t>(rows, out);
    if (rows.is_last()) put_record_end(record, record.spelling->qualities, out);
  }

 private:
  template <class Symbol>
  void put_part(const RunRows& rows, io::Output& out) {
    const Interval part = rows.part;
    std::basic_string<Symbol> symbols = spelled<Symbol>(rows.record, part, unmask_);
    coverage_.for_each(
        rows, [at = symbols.data(), is_hard = is_hard_, hard = hard_mask_](std::size_t i) {
          const bool is_upper = at[i] >= 'A' && at[i] <= 'Z';
          at[i] = static_cast<Symbol>(is_hard ? hard : is_upper ? at[i] - 'A' + 'a' : at[i]);
        });
    put_record_part(rows.record, part.start, symbols, out);
  }

  bool is_hard_;
  bool unmask_;
  unsigned char hard_mask_ = 'N';
  Coverage coverage_;
};

}  // namespace

std::unique_ptr<RunWriter> make_run_soft_writer(const RunWriterOptions& options) {
  return std::make_unique<RunMask>(false, options);
}

std::unique_ptr<RunWriter> make_run_hard_writer(const RunWriterOptions& options) {
  return std::make_unique<RunMask>(true, options);
}

}  // namespace lyndon::tools
