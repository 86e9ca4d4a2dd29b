#include "tools/common/pipeline/turns.hpp"

#include <utility>

#include "tools/common/console.hpp"

namespace lyndon::tools {
namespace {

// A job goes on before its turn until its results have this size.
constexpr std::size_t kMostWaiting = std::size_t{6} << 20;

}  // namespace

// What escapes from a noexcept function reaches die() too, through std::terminate.
void Turns::run(std::size_t number, Job job) noexcept {
  std::unique_ptr<io::Output> out = take_spare();
  out->set_drain([this, number](io::Output& full, bool must) {
    if (!must && !has_come(number) && full.view().size() < kMostWaiting) return;
    wait_for(number);
    write(full);
  });
  try {
    std::exchange(job, nullptr)(*out);
  } catch (...) {
    out->take_turn();
    die(std::current_exception());
  }
  hand_in(number, std::move(out));
}

void Turns::wait_for(std::size_t number) {
  if (has_come(number)) return;
  std::unique_lock lock(lock_);
  advanced_.wait(lock, [&] { return has_come(number); });
}

std::unique_ptr<io::Output> Turns::take_spare() {
  const std::lock_guard lock(lock_);
  if (spare_.empty()) return std::make_unique<io::Output>();
  std::unique_ptr<io::Output> out = std::move(spare_.back());
  spare_.pop_back();
  return out;
}

void Turns::hand_in(std::size_t number, std::unique_ptr<io::Output> out) {
  std::unique_lock lock(lock_);
  advanced_.wait(lock, [&] { return number < current_ + most_ahead_; });
  waiting_.emplace(number, std::move(out));
  if (number != current_) return;
  while (auto next = waiting_.extract(current_)) {
    lock.unlock();
    write(*next.mapped());
    lock.lock();
    spare_.push_back(std::move(next.mapped()));
    ++current_;
    advanced_.notify_all();
  }
}

void Turns::write(io::Output& out) noexcept {
  try {
    session_.write(out.view());
  } catch (...) {
    die(std::current_exception());
  }
  out.clear();
}

}  // namespace lyndon::tools
