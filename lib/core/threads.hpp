// Parallel loops and pipelines. oneTBB schedules them, and appears in no other file.
#pragma once

#include <cstddef>
#include <functional>

namespace lyndon {

// Calls `body` with a team of up to `threads` threads behind it, and tells it how many there are:
// fewer if the system refuses more. Loops and pipelines inside `body` run on that team.
void with_threads(unsigned threads, const std::function<void(unsigned)>& body);

void spread_over_threads(std::size_t count, unsigned threads,
                         const std::function<void(std::size_t)>& body);

// Calls body(0) ... body(count - 1) on up to `threads` threads; 0 means every processor.
template <class Body>
void parallel_for(std::size_t count, unsigned threads, const Body& body) {
  if (threads != 1 && count > 1) return spread_over_threads(count, threads, std::cref(body));
  for (std::size_t i = 0; i < count; ++i) body(i);
}

// Passes items through three stages on the current team. An item lives in one of `slots` slots,
// so a slow last stage holds the first one back.
struct PipelineStages {
  std::function<bool(std::size_t slot)> produce;  // one at a time; false ends the pipeline
  std::function<void(std::size_t slot)> work;     // concurrently
  std::function<void(std::size_t slot)> consume;  // one at a time, in the order produced
};
void run_pipeline(std::size_t slots, const PipelineStages& stages);

}  // namespace lyndon
