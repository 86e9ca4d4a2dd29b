// The entry points of lyndon/runs.hpp, RunBlocks and find_runs: thin wrappers around Finder.
#include "lyndon/runs.hpp"

#include <algorithm>

#include "lib/runs/finder.hpp"
#include "lib/runs/rounds.hpp"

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
  runs::in_rounds<std::vector<Run>>(
      finder.block_count(), team, [&](std::size_t block, auto& out) { finder.find(block, out); },
      [&](const auto& found) { std::for_each(found.begin(), found.end(), std::cref(visit)); });
}

}  // namespace lyndon
