# Reading and writing, for the tools. None of it is in liblyndon.so.
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)
find_library(LYNDON_ISAL isal REQUIRED)
find_library(LYNDON_ZSTD zstd REQUIRED)

add_library(lyndon_io STATIC
  batch.cpp
  buffer.cpp
  bulk.cpp
  compression/bzip2.cpp
  compression/chain.cpp
  compression/gzip.cpp
  compression/xz.cpp
  compression/zstd.cpp
  decimal.cpp
  detect.cpp
  errors.cpp
  escape.cpp
  lookahead.cpp
  output.cpp
  parsers/array.cpp
  parsers/fasta.cpp
  parsers/fastq.cpp
  parsers/ints.cpp
  parsers/parser.cpp
  parsers/sequence.cpp
  parsers/table.cpp
  parsers/text.cpp
  reader.cpp
  sink.cpp
  source.cpp
  unicode.cpp
  utf16.cpp)
lyndon_vector_sources(lyndon_io parsers/scan.cpp)
# The filter chain of Boost.Iostreams is header-only.
target_link_libraries(lyndon_io PUBLIC lyndon_base
  PRIVATE Boost::headers BZip2::BZip2 LibLZMA::LibLZMA ${LYNDON_ISAL} ${LYNDON_ZSTD})
