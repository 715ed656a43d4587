#pragma once

#include <sys/types.h>

#include <cstdint>
#include <vector>

namespace rescheck {

struct ProcessInfo {
  pid_t id;
  pid_t parent;
  pid_t session;
  std::uint64_t resident_bytes;
};

/// The processes of the session that `leader` began, and all of their descendants.
std::vector<ProcessInfo> family_of(pid_t leader);

/// While one lives, a descendant that outlives its parent becomes our child, even after leaving its session. The
/// destructor ends every child that is left, so only a program whose children are all targets may have one.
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
