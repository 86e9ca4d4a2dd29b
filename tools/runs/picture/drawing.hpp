// Draws panels as one SVG picture, with axes and a legend.
#pragma once

#include <span>

#include "tools/io/output/output.hpp"
#include "tools/runs/picture/panel.hpp"

namespace lyndon::tools {

// The totals of the whole input, including the records that have no panel.
struct Census {
  std::size_t records = 0;
  std::size_t symbols = 0;
};

void draw_picture(std::span<const Panel> panels, const Census& census, bool approximate,
                  io::Output& out);

}  // namespace lyndon::tools
