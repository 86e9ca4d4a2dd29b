find_package(GTest REQUIRED)

add_executable(library_tests
  array/algorithms_test.cpp
  array/engine_test.cpp
  array/interface_test.cpp
  c_interface_test.cpp
  factor/factor_test.cpp
  runs/runs_test.cpp
  verify/verify_test.cpp)
target_link_libraries(library_tests PRIVATE lyndon_objects lyndon_support GTest::gtest_main)
add_test(NAME library COMMAND library_tests --gtest_brief=1)
