// Usage: lyndon-bench [BENCHMARK OPTION]... [--unit=FILE] [FILE]...
#include <algorithm>
#include <iostream>

#include "tests/bench/bench.hpp"

namespace lyndon::bench {

void add(const std::string& name, const std::function<void(benchmark::State&)>& body, int rounds) {
  benchmark::RegisterBenchmark(name.c_str(), body)
      ->UseManualTime()
      ->Iterations(rounds)
      ->Unit(benchmark::kMillisecond);
}

namespace {

void run(const std::vector<std::string>& arguments) {
  std::vector<Input> inputs;
  std::vector<Input> generated = ordinary_inputs();
  set_unit(generated.front());
  for (const std::string& argument : arguments) {
    if (argument.starts_with("--unit=")) {
      set_unit(named_input(argument.substr(argument.find('=') + 1)));
    } else {
      inputs.push_back(named_input(argument));
    }
  }
  for (const Input& input : periodic_inputs()) generated.push_back(input);
  // A file takes the place of the generated input of the same name.
  for (const Input& input : generated) {
    const auto same = [&](const Input& other) { return other.name == input.name; };
    if (std::none_of(inputs.begin(), inputs.end(), same)) inputs.push_back(input);
  }
  add_library_benchmarks(inputs);
  add_process_benchmarks(inputs);
  add_paper_benchmarks();
  benchmark::RunSpecifiedBenchmarks();
}

}  // namespace
}  // namespace lyndon::bench

int main(int argc, char** argv) {
  try {
    benchmark::Initialize(&argc, argv);
    lyndon::bench::run({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::cerr << "lyndon-bench: " << error.what() << '\n';
    return 2;
  }
}
