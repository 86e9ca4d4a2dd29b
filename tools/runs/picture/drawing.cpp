#include "tools/runs/picture/drawing.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <utility>

#include "tools/io/escape.hpp"

namespace lyndon::tools {
namespace {

// In pixels.
constexpr std::size_t kLeft = 64;
constexpr std::size_t kPlotWidth = 2 * Panel::kMostColumns;
constexpr std::size_t kWidth = kLeft + kPlotWidth + 32;
constexpr std::size_t kTop = 62;
constexpr std::size_t kAbovePlot = 52;  // a line for the record's name, and one for labels
constexpr std::size_t kBelowPlot = 22;
constexpr std::size_t kLetterWidth = 7;  // at most, in the monospace font of the labels

// Repeats cover a few per cent of a genome, and all of a satellite, so the shades go by ratios.
struct Shade {
  double from;
  std::string_view label;
  std::string_view colour;
};
constexpr auto kShades = std::to_array<Shade>({
    {0, "&gt;0", "#e4edf5"},
    {0.01, "1%", "#b9d3e8"},
    {0.03, "3%", "#7aadd4"},
    {0.1, "10%", "#3277b5"},
    {0.25, "25%", "#123f80"},
    {0.6, "60%", "#050a24"},
});
constexpr std::string_view kGapColour = "#f6e7c8";
constexpr std::string_view kLabelColour = "#b3261e";

// With commas: 1,234,567.
std::string grouped(std::size_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t end = digits.size(); end > 3;) digits.insert(end -= 3, ",");
  return digits;
}

// 250, 1.5 k, 20 M. The distance between two ticks, `step`, decides the unit.
std::string abbreviated(std::size_t number, std::size_t step) {
  constexpr std::array kUnits{"", " k", " M", " G"};
  std::size_t unit = 0;
  auto value = static_cast<double>(number);
  for (; number > 0 && step >= (unit == 0 ? 1000 : 100) && unit + 1 < kUnits.size(); ++unit) {
    value /= 1000;
    step /= 1000;
  }
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%g%s", value, kUnits[unit]);
  return text.data();
}

// Escapes whatever XML would take for markup. `plain` has no control characters.
std::string as_xml(std::string_view plain) {
  std::string xml;
  for (std::size_t i = 0; i < plain.size(); ++i) {
    if (plain.compare(i, 2, "\xEF\xBF") == 0 && (plain[i + 2] & 0xFE) == 0xBE) {
      xml += '?';  // XML allows neither U+FFFE nor U+FFFF
      i += 2;
    } else if (std::string_view("&<>").find(plain[i]) != std::string_view::npos) {
      xml += plain[i] == '&' ? "&amp;" : plain[i] == '<' ? "&lt;" : "&gt;";
    } else {
      xml += plain[i];
    }
  }
  return xml;
}

struct PlacedLabel {
  Label label;
  std::size_t x;  // of the array's middle
  std::size_t width;
  std::size_t left = 0;
};

// Takes the most important labels that fit in one line, and puts each as near to its array as the
// others allow. The labels keep the order of their arrays, so that no two lines to arrays cross.
std::vector<PlacedLabel> place_labels(const Panel& panel) {
  constexpr std::size_t kMostLabels = 7;  // more would crowd the plot with lines
  std::vector<PlacedLabel> placed;
  std::size_t room = kPlotWidth;
  for (Label& label : panel.labels().by_importance()) {
    const std::size_t width = (label.text.size() + 2) * kLetterWidth;
    if (width > room || placed.size() == kMostLabels) continue;
    room -= width;
    const std::size_t middle = (label.run.start + label.run.size() / 2) % panel.size();
    placed.push_back({std::move(label), kLeft + middle * kPlotWidth / panel.size(), width});
  }
  std::ranges::stable_sort(
      placed, {}, [](const PlacedLabel& one) { return std::pair(one.x, one.label.run.start); });
  std::size_t edge = kLeft;
  for (PlacedLabel& one : placed) {
    one.left = std::max(edge, one.x - std::min(one.x, one.width / 2));
    edge = one.left + one.width;
  }
  edge = kLeft + kPlotWidth;
  std::for_each(placed.rbegin(), placed.rend(),
                [&](PlacedLabel& one) { edge = one.left = std::min(one.left, edge - one.width); });
  return placed;
}

class Drawing {
 public:
  Drawing(std::size_t levels, std::size_t level_height, io::Output& out)
      : level_height_(level_height), height_(levels * level_height), out_(out) {}

  [[nodiscard]] std::size_t panel_height() const { return kAbovePlot + height_ + kBelowPlot; }

  void text(std::size_t x, std::size_t y, std::string_view xml, std::string_view style = "") {
    out_.put("<text x='").number(x).put("' y='").number(y).put('\'').put(style).put('>');
    out_.put(xml).put("</text>\n");
  }

  void legend(bool has_gaps) {
    constexpr std::size_t kBox = 34;
    std::size_t x = kLeft + kPlotWidth - kShades.size() * kBox;
    if (has_gaps) {
      box(x - 2 * kBox, kGapColour);
      text(x - 2 * kBox, 50, "gap (N)");
    }
    text(x, 20, "Share of positions covered");
    for (const Shade& shade : kShades) {
      box(x, shade.colour);
      text(x, 50, shade.label);
      x += kBox;
    }
  }

  void panel(const Panel& panel, std::size_t top) {
    out_.put("<g transform='translate(0 ").number(top + kAbovePlot).put(")'>\n");
    out_.put("<text x='")
        .number(kLeft)
        .put("' y='-37' font-weight='bold'>")
        .put(as_xml(io::escaped_start(panel.name())));
    out_.put("</text>\n<text x='")
        .number(kLeft + kPlotWidth)
        .put("' y='-37' text-anchor='end'>length ");
    out_.put(grouped(panel.size())).put("</text>\n");
    cells(panel);
    axes(panel.size());
    labels(panel);
    out_.put("</g>\n");
  }

 private:
  void box(std::size_t x, std::string_view colour) {
    out_.put("<rect x='")
        .number(x)
        .put("' y='26' width='34' height='11' fill='")
        .put(colour)
        .put("'/>\n");
  }

  // The columns that pass a test, as the horizontal strokes of a path.
  template <class Test>
  static std::string strokes(std::size_t columns, std::size_t y, const Test& test) {
    std::string path;
    for (std::size_t start = 0, end = 0, pen = 0; start < columns; start = end + 1) {
      for (end = start; end < columns && test(end);) ++end;
      if (end == start) continue;
      path += pen == 0 ? 'M' + std::to_string(start) + ' ' + std::to_string(y)
                       : 'm' + std::to_string(start - pen) + " 0";
      path += 'h' + std::to_string(end - start);
      pen = end;
    }
    return path;
  }

  void path(std::string_view colour, std::size_t thickness, std::string_view strokes) {
    if (strokes.empty()) return;
    out_.put("<path stroke='").put(colour).put("' stroke-width='").number(thickness);
    out_.put("' d='").put(strokes).put("'/>\n");
  }

  // Draws the shaded cells, in coordinates where 1 is a column across and half a level up.
  void cells(const Panel& panel) {
    const std::size_t columns = panel.columns();
    out_.put("<g fill='none' shape-rendering='crispEdges' transform='translate(")
        .number(kLeft)
        .put(' ');
    out_.number(height_).put(") scale(").ratio(kPlotWidth, columns).put(" -");
    out_.ratio(level_height_, 2).put(")'>\n");
    const std::size_t levels = height_ / level_height_;
    path(kGapColour, 2 * levels, strokes(columns, levels, [&](auto k) { return panel.is_gap(k); }));
    for (std::size_t shade = 0; shade < kShades.size(); ++shade) {
      std::string all;
      for (std::size_t level = 0; level < std::max<std::size_t>(panel.levels(), 2); ++level) {
        all += strokes(columns, 2 * level + 1, [&](std::size_t column) {
          const double share = panel.share(level == 1 ? 0 : level, column);
          return share > 0 && share >= kShades[shade].from &&
                 (shade + 1 == kShades.size() || share < kShades[shade + 1].from);
        });
      }
      path(kShades[shade].colour, 2, all);
    }
    out_.put("</g>\n");
  }

  // The labels stand in one line above the plot, and a line leads from each to its array.
  void labels(const Panel& panel) {
    for (const auto& [label, x, width, left] : place_labels(panel)) {
      const Run& run = label.run;
      const std::size_t level = std::max<std::size_t>(Panel::level_of(run.period), 1);
      out_.put("<path fill='none' stroke='").put(kLabelColour).put("' stroke-width='0.6' d='M");
      out_.number(std::clamp(x, left + 2 * kLetterWidth, left + width - 2 * kLetterWidth));
      out_.put(" -19L")
          .number(x)
          .put(" 0V")
          .number(height_ - (level + 1) * level_height_)
          .put("'/>\n");
      out_.put("<text class='label' x='").number(left + width / 2);
      out_.put("' y='-22' text-anchor='middle' font-family='monospace' fill='").put(kLabelColour);
      out_.put("'>").put(as_xml(label.text)).put("<title>").put(grouped(run.start)).put(" to ");
      out_.put(grouped(run.end)).put(": ").ratio(run.size(), run.period).put(" copies, identity ");
      out_.ratio(label.matches, label.columns).put("</title></text>\n");
    }
  }

  void axes(std::size_t size) {
    // The frame stands three pixels outside the plot, so as to hide no repeat at a record's ends.
    const std::size_t left = kLeft - 3;
    out_.put("<rect x='").number(left).put("' y='0' width='").number(kPlotWidth + 6);
    out_.put("' height='").number(height_).put("' fill='none' stroke='#999'/>\n");
    std::string ticks;
    for (std::size_t period = 1; period <= 10'000; period *= 10) {
      const std::size_t up =
          period == 1 ? level_height_ : Panel::level_of(period) * level_height_ + level_height_ / 2;
      if (up >= height_) break;
      ticks += 'M' + std::to_string(left) + ' ' + std::to_string(height_ - up) + "h-4";
      text(left - 6, height_ - up + 4, grouped(period), " text-anchor='end'");
    }
    out_.put("<text transform='translate(14 ").number(height_ / 2);
    out_.put(") rotate(-90)' text-anchor='middle'>period</text>\n");

    std::size_t step = 1;  // 1, 2, 5, 10, 20 ...
    for (int k = 0; size / step > 10; ++k) step = k % 3 == 1 ? step / 2 * 5 : 2 * step;
    for (std::size_t position = 0; position <= size; position += step) {
      const std::size_t x = kLeft + position * kPlotWidth / size;
      ticks += 'M' + std::to_string(x) + ' ' + std::to_string(height_) + "v4";
      text(x, height_ + 15, abbreviated(position, step), " text-anchor='middle'");
    }
    path("#555", 1, ticks);
  }

  std::size_t level_height_;
  std::size_t height_;  // of a plot
  io::Output& out_;
};

std::string records_in_words(std::span<const Panel> panels, const Census& census) {
  const std::size_t left_out = census.records - panels.size();
  std::size_t symbols = census.symbols;
  for (const Panel& panel : panels) symbols -= panel.size();
  std::string all = grouped(census.records) + (census.records == 1 ? " record" : " records");
  if (left_out == 0) return all;
  return "The longest " + grouped(panels.size()) + " of " + all + "; " + grouped(left_out) +
         " left out, of total length " + grouped(symbols);
}

}  // namespace

void draw_picture(std::span<const Panel> panels, const Census& census, bool approximate,
                  io::Output& out) {
  std::size_t levels = Panel::level_of(16);
  bool has_gaps = false;
  for (const Panel& panel : panels) {
    levels = std::max(levels, panel.levels());
    for (std::size_t k = 0; k < panel.columns(); ++k) has_gaps = has_gaps || panel.is_gap(k);
  }
  Drawing drawing(levels + 1, panels.size() <= 4 ? 8 : 5, out);
  const std::size_t height = kTop + panels.size() * drawing.panel_height() + 18;
  out.put("<svg xmlns='http://www.w3.org/2000/svg' width='")
      .number(kWidth)
      .put("' height='")
      .number(height);
  out.put("' viewBox='0 0 ").number(kWidth).put(' ').number(height);
  out.put("' font-family='sans-serif' font-size='11'>\n");
  out.put("<rect width='100%' height='100%' fill='white'/>\n");
  drawing.text(kLeft, 26, approximate ? "Approximate tandem repeats" : "Exact tandem repeats",
               " font-size='16'");
  drawing.text(kLeft, 46, records_in_words(panels, census));
  drawing.legend(has_gaps);
  for (std::size_t k = 0; k < panels.size(); ++k) {
    drawing.panel(panels[k], kTop + k * drawing.panel_height());
  }
  drawing.text(kLeft + kPlotWidth / 2, height - 8, "position", " text-anchor='middle'");
  out.put("</svg>\n");
}

}  // namespace lyndon::tools
