# Test programs stay out of bin/, which holds the tools alone.
unset(CMAKE_RUNTIME_OUTPUT_DIRECTORY)

add_library(lyndon_support STATIC support/definitions.cpp support/local_alignment.cpp
  support/repeats.cpp support/strings.cpp ../tools/gen/families.cpp)
target_link_libraries(lyndon_support PUBLIC lyndon_base)
if(LYNDON_SANITIZE)
  # The definitions are slow enough as they are.
  target_compile_options(lyndon_support PRIVATE -O2 -fno-sanitize=all -U_GLIBCXX_ASSERTIONS)
endif()

if(LYNDON_TOOLS)
  add_library(lyndon_io_support STATIC support/memory_input.cpp)
  target_link_libraries(lyndon_io_support PUBLIC lyndon_io lyndon_io_needs)
  if(LYNDON_FUZZ OR NOT LYNDON_SANITIZE)
    add_subdirectory(fuzz)
  endif()
endif()

if(LYNDON_TESTS)
  add_subdirectory(unit)
endif()

if(LYNDON_BENCH)
  add_subdirectory(bench)
endif()

if(LYNDON_TESTS AND LYNDON_TOOLS)
  find_program(Python3_EXECUTABLE python3 HINTS /usr/bin REQUIRED)
  function(lyndon_pytest name)
    add_test(NAME ${name} COMMAND ${Python3_EXECUTABLE} -B -m pytest ${ARGN}
      WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES
      ENVIRONMENT "LYNDON_BUILD=${PROJECT_BINARY_DIR};LYNDON_SANITIZE=${LYNDON_SANITIZE}")
  endfunction()
  lyndon_pytest(pipelines cli --ignore-glob=cli/test_threads* --ignore=cli/test_many_records.py
    --ignore=cli/test_shared_data.py --ignore=cli/test_changing_files.py)
  lyndon_pytest(threads_formats cli/test_threads_formats.py)
  lyndon_pytest(changing_files cli/test_changing_files.py)
  lyndon_pytest(threads_records cli/test_many_records.py)
  lyndon_pytest(threads_array cli/test_threads.py -k array)
  lyndon_pytest(threads_other cli/test_threads.py -k "not array")
  lyndon_pytest(compat_commands compat/test_commands.py)
  # The longest start first. Looking for leaks as each tool ends is left to the other groups.
  set_tests_properties(pipelines threads_other PROPERTIES COST 100)
  set_property(TEST pipelines APPEND PROPERTY ENVIRONMENT LSAN_OPTIONS=detect_leaks=0)
  lyndon_pytest(shared_data cli/test_shared_data.py)
  # Pytest ends with 5 when it has skipped everything.
  set_tests_properties(shared_data PROPERTIES SKIP_RETURN_CODE 5)
  # These load the library into programs that have no sanitizer.
  if(NOT LYNDON_SANITIZE)
    lyndon_pytest(manual manual)
    lyndon_pytest(installation package)
    lyndon_pytest(compat_library compat/test_library.py)
  endif()
  if(LYNDON_PYTHON_MODULE)
    lyndon_pytest(python python)
  endif()
endif()
