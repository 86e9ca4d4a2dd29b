# Reading and writing, for the tools. None of it is in liblyndon.so.
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)
find_library(LYNDON_ISAL isal REQUIRED)
find_library(LYNDON_ZSTD zstd REQUIRED)

add_library(lyndon_io STATIC
  buffer.cpp
  compression/bgzf_encoder.cpp
  compression/bzip2.cpp
  compression/gzip_decoder.cpp
  compression/xz.cpp
  compression/zstd.cpp
  errors.cpp
  escape.cpp
  input/batch.cpp
  input/bgzf_file.cpp
  input/decompress.cpp
  input/guessing/column.cpp
  input/guessing/detect.cpp
  input/guessing/foreign.cpp
  input/guessing/misread.cpp
  input/guessing/positions.cpp
  input/guessing/residues.cpp
  input/guessing/results.cpp
  input/guessing/stray_lines.cpp
  input/guessing/titles.cpp
  input/long_record.cpp
  input/lookahead.cpp
  input/many_records.cpp
  input/parsers/array.cpp
  input/parsers/bed.cpp
  input/parsers/fasta.cpp
  input/parsers/fastq.cpp
  input/parsers/ints.cpp
  input/parsers/parser.cpp
  input/parsers/sequence.cpp
  input/parsers/text.cpp
  input/parsers/tsv.cpp
  input/reader.cpp
  input/source.cpp
  input/spilling.cpp
  input/spelling.cpp
  input/utf16.cpp
  numbers/decimal.cpp
  output/file/descriptor.cpp
  output/file/destination.cpp
  output/file/replacement.cpp
  output/file/temporary.cpp
  output/output.cpp
  output/sink.cpp
  spill_file.cpp
  unicode.cpp)
lyndon_vector_sources(lyndon_io io_kernels
  input/parsers/number_scan.cpp
  input/parsers/scan.cpp
  numbers/short_numbers.cpp)
# The filter chain of Boost.Iostreams is header-only.
target_link_libraries(lyndon_io PUBLIC lyndon_base PRIVATE Boost::headers)
target_include_directories(lyndon_io SYSTEM PRIVATE ${BZIP2_INCLUDE_DIRS} ${LIBLZMA_INCLUDE_DIRS})

add_library(lyndon_deflate_isal STATIC compression/deflate_isal.cpp)
target_link_libraries(lyndon_deflate_isal PUBLIC ${LYNDON_ISAL} PRIVATE lyndon_base)
add_library(lyndon_deflate_zlib OBJECT EXCLUDE_FROM_ALL compression/deflate_zlib.cpp)
target_link_libraries(lyndon_deflate_zlib PRIVATE lyndon_base)

# A program links these shared libraries after lyndon_io, or else archives of them.
add_library(lyndon_io_needs INTERFACE)
target_link_libraries(lyndon_io_needs INTERFACE
  lyndon lyndon_deflate_isal BZip2::BZip2 LibLZMA::LibLZMA ${LYNDON_ZSTD})
