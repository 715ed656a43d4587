#pragma once

#include <cstddef>
#include <functional>

namespace rescheck {

/// Does one task, and says whether to go on to later ones.
using Worker = std::function<bool(std::size_t index)>;

/// Hands out the indices below `count`, in order, to at most `jobs` threads, each with a worker of its own. When a
/// task says to stop or throws, all earlier tasks still finish. The exception of the earliest one is rethrown.
/// Throws `UserError` when the system has no room for a thread.
void run_in_parallel(std::size_t count, std::size_t jobs, const std::function<Worker()>& make_worker);

/// The same for a task that needs no state of its own, and never ends the work early.
void for_each_in_parallel(std::size_t count, std::size_t jobs, const std::function<void(std::size_t)>& task);

}  // namespace rescheck
