// The fields of one repeat, as TRF's .dat file has them.
#pragma once

#include "runs/formats.hpp"

namespace lyndon::tools {

// Writes row k of `rows`, from its start to its bases, and leaves the line open.
void put_trf_row(const RunRows& rows, std::size_t k, io::Output& out);

}  // namespace lyndon::tools
