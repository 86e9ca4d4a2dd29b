// The tools as whole processes, from a file in the page cache to /dev/null.
#include <algorithm>
#include <filesystem>

#include "tests/bench/bench.hpp"

namespace lyndon::bench {
namespace {

struct Job {
  std::string name;
  std::string command;
};

const Job kArray{"array", "lyndon-array"};
const Job kFactor{"factor", "lyndon-factor"};
const Job kRuns{"runs", "lyndon-runs"};
const Job kPnsv{"pnsv", "lyndon-array --algo pnsv"};
const Job kMicrosatellites{"microsatellites",
                           "lyndon-runs --min-copies 1:10,2:6,3:5,4:5,5:5,6:5 --exclude N"};
const Job kApproximate{"approximate", "lyndon-runs --approximate --exclude N"};

std::string command_line(const Job& job, const Input& input, unsigned threads) {
  return LYNDON_BIN "/" + job.command + " --no-progress -t " + std::to_string(threads) +
         (input.is_raw ? " -i raw '" : " '") + input.path() + "' > /dev/null";
}

// Measured by time(1): a direct child would inherit this process's own peak.
double peak_megabytes(const std::string& command) {
  const std::string report = scratch_path("peak");
  run_shell("/usr/bin/time -f %M -o '" + report + "' " + command);
  return std::stod(content_of(report)) * 1024 / 1e6;
}

void add_job(const Job& job, const Input& input, unsigned threads) {
  add(
      "process/" + job.name + '/' + input.name + '/' + std::to_string(threads),
      [=](benchmark::State& state) {
        const std::string command = command_line(job, input, threads);
        compare_with_baseline(state, symbols_in(input), [&] { run_shell(command); });
        state.counters["peak MB"] = peak_megabytes(command);
      },
      job.name == kPnsv.name ? 3 : 5);
}

// The time of `work` over that of `other`, in turns.
void add_comparison(const std::string& name, const std::function<void()>& work,
                    const std::function<void()>& other) {
  add(name, [=](benchmark::State& state) {
    work();
    double own = 0;
    double others = 0;
    while (state.KeepRunning()) {
      const double seconds = seconds_of(work);
      state.SetIterationTime(seconds);
      own += seconds;
      others += seconds_of(other);
    }
    state.counters["ratio"] = own / others;
  });
}

void add_shapes(const std::vector<Input>& inputs) {
  const auto array_of = [](const Input& input) {
    return [=] { run_shell(command_line(kArray, input, 1)); };
  };
  for (const Input& input : inputs) {
    if (!input.name.ends_with(".fa")) continue;
    const Input packed = piped_input(input.name + ".gz", "gzip < {}", input);
    add_comparison("shape/gzip over zcat/" + input.name, array_of(packed),
                   [=] { run_shell("zcat '" + packed.path() + "' > /dev/null"); });
    add_comparison(
        "shape/reading over all/" + input.name, [=] { symbols_in(input); }, array_of(input));
  }
  for (const Job& job : {kArray, kFactor, kRuns}) add_job(job, reads_input(), 1);
  add(
      "shape/start-up",
      [](benchmark::State& state) {
        while (state.KeepRunning()) {
          state.SetIterationTime(seconds_of(
              [] { run_shell("echo banana | " LYNDON_BIN "/lyndon-array > /dev/null"); }));
        }
      },
      200);
}

// Pipes and slower formats, on one thread a tool. A `$F` stands for the file.
void add_pipes(const Input& genome) {
  const std::vector<Job> jobs{
      {"array -f bp", "lyndon-array -t1 -f bp $F"},
      {"array --values pss", "lyndon-array -t1 --values pss $F"},
      {"array to factor", "lyndon-array -t1 $F | lyndon-factor -t1"},
      {"array to verify", "lyndon-array -t1 $F | lyndon-verify -t1 $F"},
      {"array -f tsv to runs", "lyndon-array -t1 -f tsv $F | lyndon-runs -t1"},
      {"runs -f tsv", "lyndon-runs -t1 -f tsv $F"},
      {"runs to verify", "lyndon-runs -t1 $F | lyndon-verify -t1 --what runs $F"},
  };
  for (const Job& job : jobs) {
    add(
        "pipe/" + job.name + '/' + genome.name,
        [=](benchmark::State& state) {
          const std::string command = "PATH='" LYNDON_BIN "'; F='" + genome.path() + "'; IFS=; " +
                                      job.command + " > /dev/null";
          compare_with_baseline(state, symbols_in(genome), [&] { run_shell(command); });
        },
        3);
  }
}

// Each shape of file at the size of a chromosome, and at ten times that.
void add_growth(const Input& dna) {
  const std::vector<Job> shapes{
      {"one line", "echo '>s'; while cat {}; do :; done | head -c $((70000000 * k))"},
      {"a symbol a line",
       "echo '>s'; yes GATTACACCGT | tr -d '\\n' | fold -w 1 | head -n $((70000000 * k))"},
      {"short records", "yes '>s\nGATTACAGATTACACCGT' | head -n $((2000000 * k))"},
      {"blank lines", "yes '' | head -n $((70000000 * k)); echo '>s'"},
      {"compressed", "(echo '>s'; yes GATTACAGGTCCATGAC | head -c $((70000000 * k))) | gzip -1"},
  };
  for (const Job& shape : shapes) {
    for (const std::string times : {"1", "10"}) {
      const Input input = piped_input("growth", "k=" + times + "; " + shape.command, dna);
      add(
          "growth/" + shape.name + '/' + times,
          [=](benchmark::State& state) {
            const std::string command = command_line(kArray, input, 1);
            state.counters["peak MB"] = peak_megabytes(command);
            while (state.KeepRunning()) {
              state.SetIterationTime(seconds_of([&] { run_shell(command); }));
            }
            std::filesystem::remove(input.path());
          },
          3);
    }
  }
}

}  // namespace

void add_process_benchmarks(const std::vector<Input>& inputs) {
  for (const Input& input : inputs) {
    for (const Job& job : {kArray, kFactor, kRuns, kPnsv}) add_job(job, input, 1);
    if (input.is_raw) continue;
    for (const Job& job : {kMicrosatellites, kApproximate}) add_job(job, input, 1);
    for (const Job& job : {kArray, kFactor, kRuns, kApproximate}) add_job(job, input, 2);
  }
  add_pipes(*std::find_if_not(inputs.begin(), inputs.end(), std::mem_fn(&Input::is_raw)));
  add_shapes(inputs);
  add_growth(ordinary_inputs().front());
}

}  // namespace lyndon::bench
