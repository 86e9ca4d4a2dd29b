// Includes the whole C++ interface. No function needs its input to have a sentinel, padding or
// memory alignment, and each may be called from several threads at once.
//
// Bad arguments throw std::invalid_argument, a result too large for its type std::length_error,
// and a lack of memory std::bad_alloc.
//
// A `threads` argument is the most threads to use, and 0 means every processor that the process may
// use. The library starts its own threads, and does not use a thread pool of the caller's; see
// team.hpp.
#pragma once

#if __cplusplus <= 201703L
#error "lyndon's C++ headers need C++20: compile with -std=c++20"
#else
#include "lyndon/array.hpp"
#include "lyndon/bwt.hpp"
#include "lyndon/compact.hpp"
#include "lyndon/factor.hpp"
#include "lyndon/machine.hpp"
#include "lyndon/paper.hpp"
#include "lyndon/repeats.hpp"
#include "lyndon/runs.hpp"
#include "lyndon/team.hpp"
#include "lyndon/text.hpp"
#include "lyndon/units.hpp"
#include "lyndon/verify.hpp"
#include "lyndon/words.hpp"
#endif
