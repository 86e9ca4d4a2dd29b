find_package(Threads REQUIRED)

# What all code of the project compiles with. An #include names a file by its path from the top of
# the source tree, except for the installed headers.
add_library(lyndon_base INTERFACE)
target_include_directories(lyndon_base INTERFACE ${PROJECT_SOURCE_DIR} include)
target_link_libraries(lyndon_base INTERFACE lyndon_flags Threads::Threads)
include(core/highway.cmake)

# Compiled once, for the shared library and for the tests that look inside it.
add_library(lyndon_objects OBJECT
  array/algorithms.cpp
  array/array.cpp
  array/compact/compact.cpp
  array/compact/parentheses.cpp
  array/engine/engine.cpp
  array/engine/far_pass.cpp
  array/engine/outline.cpp
  array/engine/parents.cpp
  array/engine/periodic_block.cpp
  array/paper/observer.cpp
  array/suffix_sort.cpp
  bwt/bwt.cpp
  c_interface.cpp
  core/limits.cpp
  core/ordered.cpp
  core/ranked.cpp
  core/simd.cpp
  core/team.cpp
  factor/bracketing.cpp
  factor/complement.cpp
  factor/factorize.cpp
  factor/rotation.cpp
  factor/words.cpp
  repeats/align/aligner.cpp
  repeats/align/table.cpp
  repeats/chance.cpp
  repeats/complete/best_first.cpp
  repeats/complete/given_units.cpp
  repeats/complete/microsatellites.cpp
  repeats/search.cpp
  repeats/seeded/consensus.cpp
  repeats/seeded/growth.cpp
  repeats/seeded/joining.cpp
  repeats/seeded/long_seeds.cpp
  repeats/seeded/seeded_search.cpp
  repeats/select.cpp
  runs/exact_runs.cpp
  runs/finder.cpp
  runs/long_periods.cpp
  runs/repeats.cpp
  runs/runs.cpp
  runs/sampling.cpp
  runs/selection.cpp
  runs/sieve.cpp
  runs/units.cpp
  verify/alignment.cpp
  verify/array.cpp
  verify/factors.cpp
  verify/given_units.cpp
  verify/runs.cpp
  verify/word.cpp)
lyndon_vector_sources(lyndon_objects array_kernels
  array/engine/far_list.cpp
  array/engine/key_pass.cpp
  array/engine/near_pass.cpp
  array/inverse.cpp
  core/digits.cpp
  core/lce.cpp
  factor/duval.cpp)
lyndon_vector_sources(lyndon_objects repeat_kernels
  repeats/align/band.cpp
  repeats/complete/hits.cpp
  repeats/complete/short_units.cpp
  repeats/seeded/short_seeds.cpp
  runs/short_periods.cpp
  verify/nesting.cpp)
# This stores a few numbers side by side and soon loads them one by one. Gathering the numbers into a
# vector, as the compiler would, makes pnsv a fifth slower.
set_source_files_properties(array/algorithms.cpp
  PROPERTIES COMPILE_OPTIONS -fno-tree-slp-vectorize)
# A tight loop that straddles a cache line is slower: MaxLyn by a tenth, and the far pass on a long
# repetition by a quarter.
target_compile_options(lyndon_objects PRIVATE -falign-loops=32)
# Fused multiply-adds round differently, and approximate repeats are the same on every processor.
target_compile_options(lyndon_objects PRIVATE -ffp-contract=off)
target_compile_definitions(lyndon_objects PRIVATE LYNDON_VERSION="${PROJECT_VERSION}")
target_link_libraries(lyndon_objects PUBLIC lyndon_base)

# For lyndon-trf, which has to start fast, and for the portable tools. It is not installed.
add_library(lyndon_archive STATIC EXCLUDE_FROM_ALL)
target_link_libraries(lyndon_archive PRIVATE lyndon_objects)

add_library(lyndon SHARED)
add_library(lyndon::lyndon ALIAS lyndon)
target_link_libraries(lyndon PRIVATE lyndon_objects)
target_include_directories(lyndon PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(lyndon PUBLIC cxx_std_20)
# With nodelete, dlclose leaves the code that frees each thread's scratch space.
target_link_options(lyndon PRIVATE LINKER:-z,nodelete
  LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(lyndon PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 1)
