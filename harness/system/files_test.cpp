#include "harness/system/files.hpp"

#include <fcntl.h>
#include <gmock/gmock.h>
#include <sys/resource.h>

#include "harness/system/descriptor.hpp"
#include "interp/core/errors.hpp"

namespace rescheck {
namespace {

/// Lets the process open only so many more files, for as long as it lives.
class DescriptorLimit {
 public:
  explicit DescriptorLimit(int spare) {
    getrlimit(RLIMIT_NOFILE, &saved_);
    const int lowest_free = Descriptor(open("/dev/null", O_RDONLY | O_CLOEXEC)).get();
    const rlimit lowered = {static_cast<rlim_t>(lowest_free + spare), saved_.rlim_max};
    setrlimit(RLIMIT_NOFILE, &lowered);
  }
  ~DescriptorLimit() { setrlimit(RLIMIT_NOFILE, &saved_); }
  DescriptorLimit(const DescriptorLimit&) = delete;
  DescriptorLimit& operator=(const DescriptorLimit&) = delete;

 private:
  rlimit saved_ = {};
};

void clear_with_spare_descriptors(const TemporaryFolder& folder, int spare) {
  const DescriptorLimit limit(spare);
  folder.clear();
}

TEST(TemporaryFolder, SaysWhenItHasNoDescriptorToClearWith) {
  const TemporaryFolder folder;
  create_file(folder.path() / "program", "1p");
  EXPECT_THAT([&] { clear_with_spare_descriptors(folder, 0); },
              testing::ThrowsMessage<UserError>(testing::HasSubstr("out of file descriptors")));
}

TEST(TemporaryFolder, ClearsAnyDepthWithOneDescriptor) {
  const TemporaryFolder folder;
  create_folder(folder.path() / "a/b/c/d");
  create_file(folder.path() / "a/b/c/d/program", "1p");
  clear_with_spare_descriptors(folder, 1);
  EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

}  // namespace
}  // namespace rescheck
