find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS program_options)

# No archive or object file here has to wait for those that it links to.
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)

add_subdirectory(io)

add_library(lyndon_tools STATIC
  common/console.cpp
  common/options/command_line.cpp
  common/options/common_options.cpp
  common/options/given_units.cpp
  common/options/readings.cpp
  common/options/repeat_options.cpp
  common/pipeline/joined.cpp
  common/pipeline/memory_need.cpp
  common/pipeline/name_warnings.cpp
  common/pipeline/pipeline.cpp
  common/pipeline/progress.cpp
  common/pipeline/session.cpp
  common/pipeline/turns.cpp
  common/writing/records.cpp
  common/writing/symbols.cpp)
target_link_libraries(lyndon_tools PUBLIC lyndon_io Boost::headers)

add_library(lyndon_run_processor STATIC runs/motif_warning.cpp runs/processor.cpp)
target_link_libraries(lyndon_run_processor PUBLIC lyndon_tools)

add_library(lyndon-array_objects OBJECT
  array/formats/binary.cpp
  array/formats/bp.cpp
  array/formats/column.cpp
  array/formats/counts.cpp
  array/formats/diagram.cpp
  array/formats/row.cpp
  array/formats/steps.cpp
  array/formats/summary.cpp
  array/formats/tsv.cpp
  array/formats/wig.cpp
  array/main.cpp
  array/processor.cpp)
add_library(lyndon-factor_objects OBJECT
  factor/formats/bed.cpp
  factor/formats/fasta.cpp
  factor/formats/lengths.cpp
  factor/formats/offset.cpp
  factor/formats/rotation.cpp
  factor/formats/tree.cpp
  factor/formats/words.cpp
  factor/main.cpp)
add_library(lyndon-runs_objects OBJECT
  runs/formats/bed.cpp
  runs/formats/bed6.cpp
  runs/formats/copies.cpp
  runs/formats/gff3.cpp
  runs/formats/mask.cpp
  runs/formats/motifs.cpp
  runs/formats/summary.cpp
  runs/formats/svg.cpp
  runs/formats/tsv.cpp
  runs/main.cpp
  runs/picture/drawing.cpp
  runs/picture/labels.cpp
  runs/picture/panel.cpp)
add_library(lyndon-trf_objects OBJECT
  trf/arguments.cpp
  trf/main.cpp
  trf/row.cpp
  trf/writer.cpp)
add_library(lyndon-bwt_objects OBJECT
  bwt/main.cpp
  bwt/result.cpp)
add_library(lyndon-gen_objects OBJECT
  gen/families.cpp
  gen/main.cpp
  gen/request.cpp
  gen/writers.cpp)
add_library(lyndon-verify_objects OBJECT
  verify/approximate.cpp
  verify/arrays.cpp
  verify/explain.cpp
  verify/factor_lines.cpp
  verify/intervals.cpp
  verify/main.cpp
  verify/records.cpp
  verify/words.cpp)

# What the tools need, as archives where the system has them, and else as shared libraries.
# Boost's has to come from the same installation as its headers.
get_target_property(boost_library Boost::program_options LOCATION)
cmake_path(GET boost_library PARENT_PATH boost_folder)
find_library(LYNDON_ARCHIVE_boost_program_options NAMES libboost_program_options.a boost_program_options
  PATHS ${boost_folder} NO_DEFAULT_PATH REQUIRED)
set(archives ${LYNDON_ARCHIVE_boost_program_options})
foreach(name bz2 lzma zstd)
  find_library(LYNDON_ARCHIVE_${name} NAMES lib${name}.a ${name} REQUIRED)
  list(APPEND archives ${LYNDON_ARCHIVE_${name}})
endforeach()
set(LYNDON_ARCHIVES ${archives} PARENT_SCOPE)

foreach(tool IN LISTS LYNDON_TOOL_NAMES)
  target_link_libraries(${tool}_objects PRIVATE lyndon_tools)
  set(own ${tool}_objects lyndon_run_processor lyndon_tools lyndon_io)

  add_executable(${tool})
  if(tool STREQUAL "lyndon-trf" AND NOT LYNDON_SANITIZE)
    # Pipelines call lyndon-trf once for each locus, and loading shared libraries would take most of
    # such a call.
    target_link_libraries(${tool} PRIVATE ${own} lyndon_archive ${archives} lyndon_deflate_isal)
    target_link_options(${tool} PRIVATE -static-libstdc++ -static-libgcc)
  else()
    target_link_libraries(${tool} PRIVATE ${own} lyndon_io_needs Boost::program_options)
  endif()

  # For `make portable`: the same object files, with every library linked in.
  add_executable(${tool}_static EXCLUDE_FROM_ALL)
  target_link_libraries(${tool}_static PRIVATE ${own} lyndon_archive ${archives} lyndon_deflate_zlib z)
  target_link_options(${tool}_static PRIVATE -static)
  set_target_properties(${tool}_static PROPERTIES OUTPUT_NAME ${tool}
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/static)
endforeach()
add_custom_target(lyndon_suite DEPENDS ${LYNDON_TOOL_NAMES})
