#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "interp/core/input.hpp"
#include "interp/core/limits.hpp"
#include "interp/core/outcome.hpp"
#include "interp/core/output.hpp"
#include "interp/core/run_record.hpp"
#include "interp/core/step_meter.hpp"
#include "interp/core/view.hpp"

namespace rescheck {

/// One step of a traced run, with the stack as that step left it.
struct TraceStep {
  static constexpr std::size_t kMaxItems = 32;
  static constexpr std::size_t kMaxBytes = 400;

  Origin origin;
  std::size_t depth;
  std::string text;
  /// The top of the stack, within the two bounds above.
  std::string stack = {};
  std::size_t items_left_out = 0;
};

/// The world as a session sees it. Everything here must outlive the session.
struct Environment {
  Input& input;
  Output& output;
  Limits limits = {};
  Poll poll = {};
  std::function<void(const TraceStep&)> trace = {};
  /// Filled in by reference interpreters only.
  RunRecord* record = nullptr;
  /// What lies beside a program that is not on disk.
  std::span<const Program::File> files = {};
  /// The folders on disk that a program may load modules from, in order. They come after `files`.
  std::span<const std::string> module_roots = {};
  /// For a language with a random operator.
  std::uint32_t seed = 0;
  /// For a debugger, which looks at the machine itself: reference interpreters then leave the stack out of the trace,
  /// and call this once the code is loaded.
  std::function<void()> before_first_step = {};
  /// An engine that compiles passes this a listing of its code, at the end of a run and whenever it discards code.
  std::function<void(std::string_view)> dump_code = {};
};

struct Ending {
  Status status = Status::finished;
  Fault fault = {};
};

/// A machine whose stacks and definitions last from one piece of code to the next.
class Session {
 public:
  virtual ~Session() = default;

  /// Runs the code to its end or to a `Stop`, and stays usable either way. Origins go on counting where the previous
  /// code ended.
  virtual Ending run(std::string_view code) = 0;

  /// Writes the current stack in the language's notation. Throws `LimitReached` when `output` is full.
  virtual void write_stack(Output& output) = 0;

  /// Writes all that later code could see, in a form that the language's engines have in common.
  virtual void write_state(Output& output) { write_stack(output); }

  /// Only a reference interpreter shows anything. It can be asked from within a trace.
  virtual MachineView view() { return {}; }

  /// Checks the engine's own bookkeeping, and says what is wrong with it. The session cannot be used afterwards.
  virtual std::string audit_and_close() { return {}; }
};

struct RunOptions {
  Limits limits = {};
  bool wants_stack = true;
  Poll poll = {};
  std::function<void(const TraceStep&)> trace = {};
  RunRecord* record = nullptr;
};

/// Runs whole programs in another process, for any number of threads. It has no sessions, and records no rules.
class ExternalEngine {
 public:
  virtual ~ExternalEngine() = default;

  virtual Outcome run(const Program& program, const RunOptions& options) = 0;
};

/// One implementation of a language. It holds no state, so threads can share it.
struct Engine {
  std::string_view name;
  std::unique_ptr<Session> (*start)(const Environment& environment);
  /// In place of `start`, for an implementation that is another program.
  ExternalEngine* external = nullptr;

  /// Runs a program in a fresh session, with its input and output in memory.
  [[nodiscard]] Outcome run(const Program& program, const RunOptions& options = {}) const;
};

}  // namespace rescheck
