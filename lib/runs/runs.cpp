// The public entry points.
#include "lyndon/runs.hpp"

#include <algorithm>
#include <utility>

#include "core/limits.hpp"
#include "core/threads.hpp"
#include "runs/finder.hpp"

namespace lyndon {

class RunBlocks::State : public runs::Finder {
  using Finder::Finder;
};

RunBlocks::RunBlocks(Text text, const RunFilter& filter, unsigned threads)
    : state_(std::make_unique<State>(text, filter, threads)) {}
RunBlocks::~RunBlocks() = default;
RunBlocks::RunBlocks(RunBlocks&&) noexcept = default;
RunBlocks& RunBlocks::operator=(RunBlocks&&) noexcept = default;

std::size_t RunBlocks::count() const { return state_->block_count(); }

void RunBlocks::compute(std::size_t block, std::vector<Run>& out) const {
  state_->find(block, out);
}

void find_runs(Text text, const std::function<void(const Run&)>& visit, const RunFilter& filter,
               unsigned threads) {
  const runs::Finder finder(text, filter, threads);
  const std::size_t count = finder.block_count();
  // Rounds of a few blocks a thread, so that `visit` stays on this thread and memory stays small.
  if (threads == 0) threads = count > 1 ? available_processors() : 1;
  const std::size_t round = threads == 1 ? 1 : std::size_t{8} * threads;
  std::vector<std::vector<Run>> found(std::min(round, count));
  for (std::size_t first = 0; first < count; first += round) {
    found.resize(std::min(round, count - first));
    parallel_for(found.size(), threads, [&](std::size_t k) { finder.find(first + k, found[k]); });
    for (const std::vector<Run>& runs : found) {
      std::for_each(runs.begin(), runs.end(), std::cref(visit));
    }
  }
}

}  // namespace lyndon
