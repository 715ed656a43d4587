#include "harness/system/spawn.hpp"

#include <gmock/gmock.h>

#include <csignal>
#include <cstdlib>

#include "harness/system/files.hpp"
#include "harness/system/parallel.hpp"
#include "harness/system/process.hpp"
#include "interp/core/errors.hpp"

namespace rescheck {
namespace {

std::string output_of_command(const Command& command) {
  Process process(command);
  EXPECT_EQ(process.run_to_exit("", {Seconds(60)}), Process::Event::exited);
  return process.output();
}

auto refuses_to_start(const std::string& reason) {
  return testing::ThrowsMessage<UserError>(testing::HasSubstr(reason));
}

class Spawn : public testing::Test {
 protected:
  ~Spawn() override { setenv("PATH", saved_path_.c_str(), 1); }

  [[nodiscard]] std::string place(const std::string& name) const { return folder_.path() / name; }

  void write_script(const std::string& name, const std::string& text, bool is_executable = true) const {
    namespace fs = std::filesystem;
    create_folder(fs::path(place(name)).parent_path());
    create_file(place(name), text);
    if (is_executable) fs::permissions(place(name), fs::perms::owner_all);
  }

 private:
  TemporaryFolder folder_;
  std::string saved_path_ = std::getenv("PATH");
};

TEST_F(Spawn, TakesTheFirstExecutableFileOnThePath) {
  write_script("a/tool", "#!/bin/sh\necho a", false);
  write_script("b/tool", "#!/bin/sh\necho b");
  write_script("c/tool", "#!/bin/sh\necho c");
  setenv("PATH", (place("absent") + ':' + place("a") + ':' + place("b") + ':' + place("c")).c_str(), 1);
  EXPECT_EQ(output_of_command({{"tool"}}), "b\n");
  setenv("PATH", (place("a") + ':' + place("absent")).c_str(), 1);
  EXPECT_THAT([] { spawn({{"tool"}}); }, refuses_to_start("make it executable"));
  EXPECT_THAT([] { spawn({{"other"}}); }, refuses_to_start("check the path"));
}

TEST_F(Spawn, UsesTheStandardFoldersWhenThereIsNoPath) {
  unsetenv("PATH");
  EXPECT_EQ(output_of_command({{"sh", "-c", "echo found"}}), "found\n");
}

TEST_F(Spawn, LooksForTheProgramFromTheCommandsFolder) {
  write_script("a/tool", "#!/bin/sh\necho *");
  EXPECT_EQ(output_of_command({{"./tool"}, place("a")}), "tool\n");
  setenv("PATH", (place("absent") + ':').c_str(), 1);
  EXPECT_EQ(output_of_command({{"tool"}, place("a")}), "tool\n");
  EXPECT_THAT([&] { spawn({{place("a/tool")}, place("absent")}); }, refuses_to_start("cannot start"));
}

TEST_F(Spawn, DoesNotHandAPlainFileToAShell) {
  write_script("tool", "echo ran");
  EXPECT_THAT([&] { spawn({{place("tool")}}); }, refuses_to_start("start a script with a #! line"));
}

TEST_F(Spawn, RestoresTheSignalForAFileThatIsTooBig) {
  const auto before = std::signal(SIGXFSZ, SIG_IGN);
  Process process({{"sh", "-c", "ulimit -c 0; kill -s XFSZ $$"}});
  std::signal(SIGXFSZ, before);
  ASSERT_EQ(process.run_to_exit("", {Seconds(60)}), Process::Event::exited);
  EXPECT_EQ(process.exit_status().signal, SIGXFSZ);
}

TEST_F(Spawn, NoChildInheritsAnotherChildsPipes) {
  const Command list_pipes = {{"bash", "-c", "for n in {0..60}; do [ -p /dev/fd/$n ] && echo $n; done"}};
  const std::string alone = output_of_command(list_pipes);
  ASSERT_THAT(alone, testing::StartsWith("0\n1\n2\n"));
  const Process other({{"cat"}});
  run_in_parallel(80, 4, [&] {
    return [&](std::size_t /*index*/) {
      EXPECT_EQ(output_of_command(list_pipes), alone);
      return true;
    };
  });
}

}  // namespace
}  // namespace rescheck
