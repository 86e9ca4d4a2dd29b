find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS program_options)

add_subdirectory(io)

add_library(lyndon_tools STATIC
  common/options/command_line.cpp
  common/options/common_options.cpp
  common/options/given_units.cpp
  common/options/readings.cpp
  common/options/repeat_options.cpp
  common/pipeline/console.cpp
  common/pipeline/joined.cpp
  common/pipeline/name_warnings.cpp
  common/pipeline/pipeline.cpp
  common/pipeline/progress.cpp
  common/pipeline/session.cpp
  common/pipeline/turns.cpp
  common/writing/records.cpp
  common/writing/symbols.cpp)
target_link_libraries(lyndon_tools PUBLIC lyndon lyndon_io Boost::program_options)

add_library(lyndon_run_processor STATIC runs/motif_warning.cpp runs/processor.cpp)
target_link_libraries(lyndon_run_processor PUBLIC lyndon_tools)

add_executable(lyndon-array
  array/formats/binary.cpp
  array/formats/bp.cpp
  array/formats/column.cpp
  array/formats/diagram.cpp
  array/formats/row.cpp
  array/formats/summary.cpp
  array/formats/tsv.cpp
  array/formats/wig.cpp
  array/main.cpp
  array/processor.cpp)
add_executable(lyndon-factor
  factor/formats/bed.cpp
  factor/formats/fasta.cpp
  factor/formats/lengths.cpp
  factor/formats/offset.cpp
  factor/formats/rotation.cpp
  factor/formats/tree.cpp
  factor/formats/words.cpp
  factor/main.cpp)
add_executable(lyndon-runs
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
add_executable(lyndon-trf
  trf/arguments.cpp
  trf/main.cpp
  trf/realign.cpp
  trf/row.cpp
  trf/writer.cpp)
add_executable(lyndon-bwt
  bwt/main.cpp
  bwt/result.cpp)
add_executable(lyndon-verify
  verify/approximate.cpp
  verify/arrays.cpp
  verify/intervals.cpp
  verify/main.cpp
  verify/records.cpp
  verify/words.cpp)

foreach(tool array factor bwt verify)
  target_link_libraries(lyndon-${tool} PRIVATE lyndon_tools)
endforeach()
foreach(tool runs trf)
  target_link_libraries(lyndon-${tool} PRIVATE lyndon_run_processor)
endforeach()

# Pipelines call lyndon-trf once for each locus, and loading shared libraries would take most of
# such a call. So whatever exists as an archive is linked in. The archives come first, and the
# linker then drops the shared libraries that have become needless.
if(NOT LYNDON_SANITIZE)
  set(archives)
  foreach(name boost_program_options bz2 lzma zstd)
    find_library(LYNDON_ARCHIVE_${name} lib${name}.a)
    if(LYNDON_ARCHIVE_${name})
      list(APPEND archives ${LYNDON_ARCHIVE_${name}})
    endif()
  endforeach()
  set_property(TARGET lyndon-trf PROPERTY LINK_LIBRARIES $<TARGET_FILE:lyndon_run_processor> $<TARGET_FILE:lyndon_tools> $<TARGET_FILE:lyndon_io> lyndon_archive ${archives} lyndon_run_processor)
  target_link_options(lyndon-trf PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed)
endif()
add_custom_target(lyndon_suite DEPENDS ${LYNDON_TOOL_NAMES})
