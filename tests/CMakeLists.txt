# Test programs stay out of bin/, which holds the tools alone.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
include_directories(.)

if(LYNDON_TESTS)
  find_package(GTest REQUIRED)
  add_executable(library_tests
    unit/array/algorithms_test.cpp
    unit/array/engine_test.cpp
    unit/array/interface_test.cpp
    unit/c_interface_test.cpp
    unit/factor/factor_test.cpp
    unit/runs/runs_test.cpp
    unit/verify/verify_test.cpp)
  target_link_libraries(library_tests PRIVATE lyndon_objects lyndon_support GTest::gtest_main)
  add_test(NAME library COMMAND library_tests)
endif()

if(LYNDON_TESTS OR LYNDON_BENCH OR LYNDON_FUZZ)
  add_library(lyndon_support STATIC support/definitions.cpp support/strings.cpp)
  target_link_libraries(lyndon_support PUBLIC lyndon_base)
endif()
