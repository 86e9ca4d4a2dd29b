cmake_minimum_required(VERSION 3.21)
project(lyndon VERSION 1.2.0 LANGUAGES CXX
  DESCRIPTION "Lyndon arrays, Lyndon factorizations and runs")

# A project that pulls this one in gets the library alone, and needs none of the other packages.
option(LYNDON_TOOLS "Build the tools" ${PROJECT_IS_TOP_LEVEL})
option(LYNDON_PYTHON_MODULE "Build the Python package" OFF)
option(LYNDON_TESTS "Build the tests" OFF)
option(LYNDON_BENCH "Build the benchmarks" OFF)
option(LYNDON_FUZZ "Build the fuzz targets (needs Clang)" OFF)
option(LYNDON_WERROR "Treat warnings as errors" OFF)
set(LYNDON_SANITIZE "" CACHE STRING "The value for -fsanitize=, if any")

set(LYNDON_TOOL_NAMES lyndon-array lyndon-factor lyndon-runs lyndon-trf lyndon-bwt lyndon-verify lyndon-gen)

include(GNUInstallDirs)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT LYNDON_SANITIZE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
endif()

add_library(lyndon_flags INTERFACE)
target_compile_options(lyndon_flags INTERFACE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
  $<$<BOOL:${LYNDON_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 sees an overlap in std::string's assignment from a literal, where there is none.
  target_compile_options(lyndon_flags INTERFACE -Wno-restrict)
endif()
if(LYNDON_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=${LYNDON_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${LYNDON_SANITIZE})
  add_compile_definitions(_GLIBCXX_ASSERTIONS LYNDON_SANITIZED)
endif()
if(LYNDON_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Joining each target's sources saves minutes, so that is done for all but the library, and in the
# lint and sanitizer builds for it too. A file that includes itself for each instruction set has to
# stay apart.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
function(lyndon_vector_sources target)
  target_sources(${target} PRIVATE ${ARGN})
  set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target}
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

add_subdirectory(lib)
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
if(LYNDON_TOOLS)
  add_subdirectory(tools)
endif()
if(LYNDON_PYTHON_MODULE)
  add_subdirectory(lib/python)
endif()
include(tools/packaging/install.cmake)
if(LYNDON_TESTS OR LYNDON_BENCH OR LYNDON_FUZZ)
  enable_testing()
  add_subdirectory(tests)
endif()
