// The public entry points.
#include "lyndon/runs.hpp"

#include <algorithm>
#include <utility>

#include "runs/finder.hpp"

namespace lyndon {

class RunBlocks::State : public runs::Finder {
  using Finder::Finder;
};

RunBlocks::RunBlocks(Text text, const RunFilter& filter, unsigned threads) {
  Team team(threads);
  state_ = std::make_unique<State>(text, filter, team);
}

RunBlocks::RunBlocks(Text text, const RunFilter& filter, Team& team)
    : state_(std::make_unique<State>(text, filter, team)) {}
RunBlocks::~RunBlocks() = default;
RunBlocks::RunBlocks(RunBlocks&&) noexcept = default;
RunBlocks& RunBlocks::operator=(RunBlocks&&) noexcept = default;

std::size_t RunBlocks::count() const { return state_->block_count(); }

void RunBlocks::compute(std::size_t block, std::vector<Run>& out) const {
  state_->find(block, out);
}

void find_runs(Text text, const std::function<void(const Run&)>& visit, const RunFilter& filter,
               unsigned threads) {
  Team team(threads);
  const runs::Finder finder(text, filter, team);
  const std::size_t count = finder.block_count();
  // Rounds of a few blocks a thread, so that `visit` stays on this thread and memory stays small.
  const std::size_t round = count < 2 || team.size() == 1 ? 1 : std::size_t{8} * team.size();
  std::vector<std::vector<Run>> found(std::min(round, count));
  for (std::size_t first = 0; first < count; first += round) {
    found.resize(std::min(round, count - first));
    team.for_each(found.size(), [&](std::size_t k) { finder.find(first + k, found[k]); });
    for (const std::vector<Run>& runs : found) {
      std::for_each(runs.begin(), runs.end(), std::cref(visit));
    }
  }
}

}  // namespace lyndon
