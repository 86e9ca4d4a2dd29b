#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <stdexcept>

#include "tests/bench/bench.hpp"
#include "tests/support/strings.hpp"
#include "tools/io/input/reader.hpp"

namespace lyndon::bench {
namespace {

namespace fs = std::filesystem;
using namespace testing;

constexpr std::size_t kSize = 32'000'000;

std::string random_text(std::string_view symbols) {
  Random random(1);
  return random_string(random, kSize, symbols);
}

std::string genome() {
  const std::string bases = random_text("ACGT");
  std::string file = ">random\n";
  for (std::size_t i = 0; i < bases.size(); i += 70) file.append(bases, i, 70) += '\n';
  return file;
}

std::string reads() {
  constexpr std::size_t kLength = 150;
  const std::string bases = random_text("ACGT");
  std::string file;
  for (std::size_t i = 0; i + kLength <= bases.size(); i += kLength) {
    file += "@run1." + std::to_string(i / kLength) + " instrument:8:1101:12345:67890/1\n" +
            bases.substr(i, kLength) + "\n+\n" + std::string(kLength, 'F') + '\n';
  }
  return file;
}

// Makes the file on the first call.
Input lazy_input(const std::string& name, const std::function<void(const std::string&)>& make) {
  return {name, name.ends_with(".raw"), [=] {
            std::string path = scratch_path(name);
            if (!fs::exists(path)) make(path);
            return path;
          }};
}

}  // namespace

std::string scratch_path(const std::string& name) {
  struct Folder {
    fs::path path = fs::temp_directory_path() / ("lyndon-bench-" + std::to_string(getpid()));
    Folder() { fs::create_directory(path); }
    ~Folder() {
      std::error_code ignored;
      fs::remove_all(path, ignored);
    }
  };
  static const Folder kFolder;
  return kFolder.path / name;
}

std::string content_of(const std::string& path) {
  std::string content(fs::file_size(path), '\0');
  std::ifstream(path, std::ios::binary)
      .read(content.data(), static_cast<std::streamsize>(content.size()));
  return content;
}

std::size_t symbols_in(const Input& input) {
  io::Reader reader(input.path(), {.kind = input.is_raw ? io::Kind::raw : io::Kind::automatic});
  std::size_t symbols = 0;
  while (const auto batch = reader.next()) {
    for (std::size_t k = 0; k < batch->size(); ++k) symbols += batch->weight(k);
  }
  return symbols;
}

void run_shell(const std::string& command) {
  if (std::system(command.c_str()) != 0) throw std::runtime_error("this failed: " + command);
}

// A file is taken byte for byte unless it is FASTA, FASTQ or compressed, going by its name.
Input named_input(const std::string& path) {
  const std::string name = fs::path(path).filename();
  const bool parsed = name.find(".fa") != std::string::npos ||
                      name.find(".fq") != std::string::npos ||
                      name.find(".fna") != std::string::npos || name.ends_with(".gz");
  return {name, !parsed, [=] { return path; }};
}

Input generated_input(const std::string& name, const std::function<std::string()>& content) {
  return lazy_input(
      name, [=](const std::string& path) { std::ofstream(path, std::ios::binary) << content(); });
}

Input piped_input(const std::string& name, const std::string& command, const Input& source) {
  return lazy_input(name, [=](const std::string& path) {
    std::string line = command;
    if (const std::size_t hole = line.find("{}"); hole != std::string::npos) {
      line.replace(hole, 2, '\'' + source.path() + '\'');
    }
    run_shell("(" + line + ") > '" + path + '\'');
  });
}

std::vector<Input> ordinary_inputs() {
  return {
      generated_input("random-dna.raw", [] { return random_text("ACGT"); }),
      generated_input("random-dna.fa", genome),
      generated_input("random-protein.raw", [] { return random_text("ACDEFGHIKLMNPQRSTVWY"); }),
      piped_input("source-code.raw",
                  "find /usr/include/boost -name '*.hpp' | LC_ALL=C sort | xargs cat 2>/dev/null | "
                  "head -c 32000000",
                  {}),
      generated_input("random-bytes.raw", [] { return random_text(alphabet(256)); }),
  };
}

std::vector<Input> periodic_inputs() {
  std::vector<Input> inputs;
  for (const Family& family : periodic_families()) {
    inputs.push_back(generated_input(std::string(family.name) + ".raw",
                                     [family] { return family.make(kSize); }));
  }
  return inputs;
}

Input reads_input() { return generated_input("random-reads.fq", reads); }

}  // namespace lyndon::bench
