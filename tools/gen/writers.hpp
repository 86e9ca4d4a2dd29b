// The families of lyndon-gen. Each is a function that writes its words, and a row of kFamilies.
#pragma once

#include <array>
#include <string_view>

#include "tools/gen/request.hpp"
#include "tools/io/output/output.hpp"

namespace lyndon::tools {

void write_all(const GenRequest& request, io::Output& out);
void write_lyndon_words(const GenRequest& request, io::Output& out);
void write_necklaces(const GenRequest& request, io::Output& out);
void write_de_bruijn(const GenRequest& request, io::Output& out);
void write_random(const GenRequest& request, io::Output& out);
void write_fibonacci(const GenRequest& request, io::Output& out);
void write_thue_morse(const GenRequest& request, io::Output& out);
void write_worst(const GenRequest& request, io::Output& out);
void write_run_rich(const GenRequest& request, io::Output& out);

struct Family {
  std::string_view name;
  void (*write)(const GenRequest&, io::Output&);
  bool is_binary = false;
};

inline constexpr auto kFamilies = std::to_array<Family>({
    {"all", write_all},
    {"lyndon", write_lyndon_words},
    {"necklaces", write_necklaces},
    {"de-bruijn", write_de_bruijn},
    {"random", write_random},
    {"fibonacci", write_fibonacci, true},
    {"thue-morse", write_thue_morse, true},
    {"worst", write_worst},
    {"run-rich", write_run_rich, true},
});

}  // namespace lyndon::tools
