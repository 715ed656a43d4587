#include "harness/system/parallel.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#include "interp/core/errors.hpp"
#include "interp/core/system_error.hpp"

namespace rescheck {
namespace {

/// Joins its threads when it is destroyed. `std::jthread` would do, but in g++ 12 it calls Linux's futex from our own
/// code.
struct JoinedThreads {
  std::vector<std::thread> threads;

  ~JoinedThreads() {
    for (std::thread& thread : threads) thread.join();
  }
};

}  // namespace

void run_in_parallel(std::size_t count, std::size_t jobs, const std::function<Worker()>& make_worker) {
  std::atomic<std::size_t> next = 0;
  std::mutex failure_mutex;
  std::exception_ptr failure;
  std::size_t failed_index = count;

  const auto work = [&] {
    std::size_t index = 0;
    try {
      const Worker worker = make_worker();
      while ((index = next++) < count) {
        if (!worker(index)) next = count;
      }
    } catch (...) {
      next = count;
      const std::lock_guard lock(failure_mutex);
      if (!failure || index < failed_index) {
        failure = std::current_exception();
        failed_index = index;
      }
    }
  };
  {
    JoinedThreads joined;
    auto& threads = joined.threads;
    try {
      while (threads.size() + 1 < std::min(jobs, count)) threads.emplace_back(work);
    } catch (const std::exception& error) {
      next = count;
      throw UserError(
          fmt::format("cannot start job {} of {}: {}", threads.size() + 2, jobs, describe_exception(error)));
    }
    work();
  }
  if (failure) std::rethrow_exception(failure);
}

void for_each_in_parallel(std::size_t count, std::size_t jobs, const std::function<void(std::size_t)>& task) {
  run_in_parallel(count, jobs, [&] {
    return [&](std::size_t index) {
      task(index);
      return true;
    };
  });
}

}  // namespace rescheck
