find_package(benchmark REQUIRED)

add_executable(lyndon-bench baseline.cpp inputs.cpp library.cpp main.cpp paper.cpp processes.cpp)
target_compile_definitions(lyndon-bench PRIVATE LYNDON_BIN="${PROJECT_BINARY_DIR}/bin")
target_link_libraries(lyndon-bench PRIVATE lyndon_support lyndon_io lyndon_io_needs
  benchmark::benchmark)

add_executable(lyndon-loci repeats/loci.cpp)
target_compile_options(lyndon-loci PRIVATE -march=native)
target_link_libraries(lyndon-loci PRIVATE lyndon_flags)
