#pragma once

#include <sys/types.h>

#include <chrono>
#include <cstdint>
#include <vector>

namespace rescheck {

struct ProcessInfo {
  pid_t id;
  pid_t parent;
  pid_t session;
  std::uint64_t resident_bytes;
};

// These three are defined in linux/ and in posix/.

/// Every process that we can see.
std::vector<ProcessInfo> all_processes();

/// How often it is worth calling `all_processes` to watch a target's memory.
std::chrono::milliseconds memory_check_interval();

/// From now on, a descendant that outlives its parent becomes our child. Only Linux can do this.
void adopt_orphans();

/// The processes of the session that `leader` began, and all of their descendants.
std::vector<ProcessInfo> family_of(pid_t leader);

/// Adopts orphans, even those that have left their session, where the system can. The destructor ends every child that
/// is left, so only a program whose children are all targets may have one.
class OrphanReaper {
 public:
  OrphanReaper();
  ~OrphanReaper();
  OrphanReaper(const OrphanReaper&) = delete;
  OrphanReaper& operator=(const OrphanReaper&) = delete;

 private:
  /// A shell that replaces itself with us hands over its children, which are not ours to end.
  std::vector<ProcessInfo> inherited_;
};

}  // namespace rescheck
