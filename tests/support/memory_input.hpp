// Runs the reader over bytes in memory.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "tools/io/input/reader.hpp"

namespace lyndon::testing {

struct PlainRecord {
  std::string name;
  std::vector<std::int64_t> symbols;
  std::vector<std::int64_t> values{};

  friend bool operator==(const PlainRecord&, const PlainRecord&) = default;
};

struct Reading {
  std::vector<PlainRecord> records;
  io::Kind kind = io::Kind::automatic;  // of the last record
  std::string fault;                    // empty if there was none
  std::vector<std::string> warnings;
  std::vector<std::string> details;  // of each record: its line, and its spelling if that is kept

  friend bool operator==(const Reading&, const Reading&) = default;
};

// How many bytes the next read gets, at most.
using ReadSizes = std::function<std::size_t()>;

inline ReadSizes in_reads_of(std::size_t size) {
  return [size] { return size; };
}

std::unique_ptr<io::Source> source_of(std::string_view bytes, const ReadSizes& sizes);

// Whether two readings of one input are the same up to their fault, or lack of one. Which of a
// line's faults shows first, and how far a corrupt stream is decoded, may depend on the reads.
bool fails_alike(const Reading& a, const Reading& b);

// The input is called "in". If it `pauses`, it never has more waiting.
Reading read_all(std::string_view bytes, io::ReadOptions options = {},
                 const ReadSizes& sizes = in_reads_of(SIZE_MAX), bool pauses = false);

// The same for a regular file, which the threads of options.team can share. Adds to `peeked` the
// bytes that did not come through plain reads.
Reading read_file(std::string_view bytes, io::ReadOptions options, std::size_t& peeked);

// BGZF with `block_size` bytes of content, at most 65,000, in each block.
std::string in_bgzf_blocks(std::string_view bytes, std::size_t block_size);

}  // namespace lyndon::testing
