find_package(GTest REQUIRED)
# More takes longer to compile than it saves.
add_compile_options(-O1)

add_executable(library_tests
  array/algorithms_test.cpp
  array/compact_test.cpp
  array/engine_test.cpp
  array/interface_test.cpp
  array/inverse_test.cpp
  array/thresholds_test.cpp
  bwt/bwt_test.cpp
  c_interface_test.cpp
  core/limits_test.cpp
  factor/factor_test.cpp
  repeats/approximate_quality_test.cpp
  repeats/approximate_test.cpp
  repeats/given_units_test.cpp
  repeats/microsatellites_test.cpp
  repeats/select_test.cpp
  repeats/traces_test.cpp
  runs/repeats_test.cpp
  runs/runs_test.cpp
  runs/thresholds_test.cpp
  sort/hashing_test.cpp
  verify/verify_test.cpp)
target_link_libraries(library_tests PRIVATE lyndon_objects lyndon_support GTest::gtest_main)
set(targets "Targets/*")
if(LYNDON_SANITIZE)
  # That target is not compiled; see highway.cmake.
  string(APPEND targets "-*/sse4")
endif()
add_test(NAME library_targets COMMAND library_tests --gtest_brief=1 --gtest_filter=${targets})
add_test(NAME library_other COMMAND library_tests --gtest_brief=1 --gtest_filter=-Targets/*)
add_test(NAME library_64bit COMMAND library_tests --gtest_brief=1
  --gtest_filter=ArrayBlocks.*:Values.Suffix*:Bwt.*:Check*:Compact.Several*:Runs.Wide*:Factorize.Inverse:*RunsOnTarget.Nested*)
set_tests_properties(library_64bit PROPERTIES ENVIRONMENT LYNDON_FORCE_64BIT=1)

if(LYNDON_TOOLS)
  find_package(BZip2 REQUIRED)
  find_package(LibLZMA REQUIRED)
  find_package(ZLIB REQUIRED)
  add_library(io_test_objects OBJECT
    io/input/compression_test.cpp
    io/input/detect_test.cpp
    io/input/numbers_test.cpp
    io/input/parsers_test.cpp
    io/output/output_test.cpp)
  target_link_libraries(io_test_objects PUBLIC lyndon_io_support lyndon_support GTest::gtest_main
    ZLIB::ZLIB)
  add_executable(io_tests)
  target_link_libraries(io_tests PRIVATE io_test_objects)
  add_test(NAME io COMMAND io_tests --gtest_brief=1)
  # The same with the deflate of the portable tools, whose object file takes ISA-L's place.
  add_executable(io_zlib_tests)
  target_link_libraries(io_zlib_tests PRIVATE io_test_objects lyndon_deflate_zlib)
  add_test(NAME io_zlib COMMAND io_zlib_tests --gtest_brief=1)

  # Apart from the rest, so that ThreadSanitizer's build needs only these.
  add_executable(threads_tests core/team_test.cpp io/buffer_test.cpp io/input/parallel_test.cpp)
  target_link_libraries(threads_tests PRIVATE lyndon_io_support lyndon_support GTest::gtest_main)
  add_test(NAME threads_unit COMMAND threads_tests --gtest_brief=1)
endif()
