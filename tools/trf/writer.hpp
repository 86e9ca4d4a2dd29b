// TRF's results: the table, as a .dat file or in the form of -ngs, and the mask.
#pragma once

#include <memory>

#include "tools/io/output/sink.hpp"
#include "tools/runs/formats.hpp"
#include "tools/trf/arguments.hpp"

namespace lyndon::tools {

// The table goes to the pipeline's output, and the mask to `mask` unless that is null.
std::unique_ptr<RunWriter> make_trf_writer(const TrfArguments& arguments, io::Sink* mask);

}  // namespace lyndon::tools
