# Test programs stay out of bin/, which holds the tools alone.
unset(CMAKE_RUNTIME_OUTPUT_DIRECTORY)
include_directories(.)

add_library(lyndon_support STATIC support/definitions.cpp support/strings.cpp)
target_link_libraries(lyndon_support PUBLIC lyndon_base)

if(LYNDON_TOOLS)
  add_library(lyndon_io_support STATIC support/memory_input.cpp)
  target_link_libraries(lyndon_io_support PUBLIC lyndon_io)
  add_subdirectory(fuzz)
endif()

if(LYNDON_TESTS)
  add_subdirectory(unit)
endif()
