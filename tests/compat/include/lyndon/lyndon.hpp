// The whole C++ interface. No function asks for a sentinel, padding or alignment, and each may be
// called from several threads at once.
//
// Bad arguments throw std::invalid_argument, a result too large for its type std::length_error,
// and a lack of memory std::bad_alloc.
//
// `threads` is an upper bound, and 0 means every processor that the process may use. The
// threads are the library's own, whatever thread pool the caller uses; see team.hpp.
#pragma once

#include "lyndon/array.hpp"
#include "lyndon/bwt.hpp"
#include "lyndon/compact.hpp"
#include "lyndon/factor.hpp"
#include "lyndon/machine.hpp"
#include "lyndon/repeats.hpp"
#include "lyndon/runs.hpp"
#include "lyndon/team.hpp"
#include "lyndon/text.hpp"
#include "lyndon/units.hpp"
#include "lyndon/verify.hpp"
