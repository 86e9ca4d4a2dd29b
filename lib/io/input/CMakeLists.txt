target_sources(lyndon_io PRIVATE
  batch.cpp
  bulk.cpp
  compression/bzip2.cpp
  compression/chain.cpp
  compression/gzip.cpp
  compression/xz.cpp
  compression/zstd.cpp
  detect.cpp
  lookahead.cpp
  parsers/array.cpp
  parsers/fasta.cpp
  parsers/fastq.cpp
  parsers/foreign.cpp
  parsers/ints.cpp
  parsers/misread.cpp
  parsers/parser.cpp
  parsers/positions.cpp
  parsers/residues.cpp
  parsers/sequence.cpp
  parsers/table.cpp
  parsers/text.cpp
  parsers/titles.cpp
  reader.cpp
  source.cpp
  spelling.cpp
  utf16.cpp)
lyndon_vector_sources(lyndon_io parsers/number_scan.cpp parsers/scan.cpp)
