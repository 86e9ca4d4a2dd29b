// svg: a picture of the repeats in the longest records. The picture's size is bounded whatever the
// input.
#include <algorithm>

#include "lyndon/units.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/runs/formats.hpp"
#include "tools/runs/picture/drawing.hpp"

namespace lyndon::tools {
namespace {

// Enough panels for a human genome's chromosomes and its mitochondrion.
constexpr std::size_t kMostPanels = 25;

class RunPicture : public RunWriter {
 public:
  explicit RunPicture(bool approximate) : approximate_(approximate) {}

  void write(const RunRows& rows, io::Output& /*out*/) override {
    const Text text = rows.record.text;
    if (rows.is_first()) {
      census_ = {census_.records + 1, census_.symbols + text.size()};
      is_drawn_ = make_room(text.size());
      if (is_drawn_) panels_.emplace_back(std::string(rows.record.name), text.size());
      has_bases_ = is_drawn_ && Units(text, rows.order).has_bases();
    }
    if (!is_drawn_) return;
    for (const Run& run : rows.runs) panels_.back().add(run);
    panels_.back().labels().add(rows, has_bases_);
    if (!has_bases_) return;
    panels_.back().add_gaps(bytes_of(text).substr(rows.part.start, rows.part.size()),
                            rows.part.start);
  }

  void absorb(RunWriter& other) override {
    auto& part = static_cast<RunPicture&>(other);
    census_ = {census_.records + part.census_.records, census_.symbols + part.census_.symbols};
    for (Panel& panel : part.panels_) {
      if (make_room(panel.size())) panels_.push_back(std::move(panel));
    }
  }

  void end(io::Output& out) override { draw_picture(panels_, census_, approximate_, out); }

 private:
  // Returns whether a record of this size is among the longest so far and so gets a panel. If all
  // panels are taken, drops the shortest to make room. Of records of equal size, the earlier stay.
  bool make_room(std::size_t size) {
    if (panels_.size() < kMostPanels) return size > 0;
    const auto shorter = [](const Panel& a, const Panel& b) { return a.size() < b.size(); };
    const auto shortest = std::min_element(panels_.rbegin(), panels_.rend(), shorter);
    if (size <= shortest->size()) return false;
    panels_.erase(std::next(shortest).base());
    return true;
  }

  bool approximate_;
  std::vector<Panel> panels_;  // in the order of the input
  Census census_;
  bool is_drawn_ = false;   // the current record has a panel
  bool has_bases_ = false;  // the current record has a panel and is of nucleotides
};

}  // namespace

std::unique_ptr<RunWriter> make_run_svg_writer(const RunWriterOptions& options) {
  return std::make_unique<RunPicture>(options.approximate);
}

}  // namespace lyndon::tools
