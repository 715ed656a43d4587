#include "tools/interpreter/interpreter_main.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <charconv>
#include <filesystem>

#include "harness/protocol/adapter_server.hpp"
#include "interp/core/diagnostic.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/version.hpp"
#include "interp/core/visible.hpp"
#include "tools/interpreter/console.hpp"
#include "tools/interpreter/repl.hpp"
#include "tools/self_description.hpp"

namespace rescheck {
namespace {

enum ExitCode { kFinished = 0, kProgramError = 1, kBadUsage = 2, kLimitReached = 3 };

struct InterpreterOptions {
  std::optional<std::string> file;
  std::optional<std::string> code;
  std::string engine;
  Limits limits;
  std::vector<std::string> module_roots;
  std::uint32_t seed = 0;
  bool show_stack = false;
  bool trace = false;
  bool dump_code = false;
  bool adapter = false;
};

std::uint64_t parse_limit(const std::string& flag, std::string_view text, std::uint64_t unit) {
  if (text == "none") return kUnlimited;
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  if (error != std::errc() || end != text.end()) {
    throw UserError(fmt::format("{} needs a whole number from 0 up, or `none`, not `{}`", flag, visible(text)));
  }
  return number > kUnlimited / unit ? kUnlimited : number * unit;
}

void add_limit(CLI::App& app, const std::string& flag, std::uint64_t& limit, std::uint64_t unit, const char* help) {
  const auto store = [=, &limit](const std::string& text) { limit = parse_limit(flag, text, unit); };
  app.add_option_function<std::string>(flag, store, help)
      ->type_name(unit == 1 ? "N" : "MIB")
      ->default_str(limit == kUnlimited ? "none" : std::to_string(limit / unit));
}

void declare_options(CLI::App& app, const Language& language, InterpreterOptions& options) {
  std::vector<std::string_view> engines;
  for (const Engine& engine : language.engines) engines.push_back(engine.name);
  options.engine = engines.front();

  auto* file = app.add_option_function<std::string>(
      "FILE", [&](const std::string& path) { options.file = path; }, "The program. With none, start a REPL");
  auto* code = app.add_option_function<std::string>(
      "-e", [&](const std::string& text) { options.code = text; }, "Run this code in place of a file");
  code->type_name("CODE")->excludes(file);
  app.add_option("--engine", options.engine, "Which engine runs the program")
      ->type_name(fmt::format("{}", fmt::join(engines, "|")))
      ->capture_default_str();
  app.add_flag("--stack", options.show_stack, "Write the final stack to standard error");
  auto* trace = app.add_flag("--trace", options.trace, "Write each step, and the stack after it, to standard error");
  if (engines.size() > 1)
    app.add_flag("--dump-code", options.dump_code, "Write what the engine compiled to standard error")->excludes(trace);
  add_limit(app, "--max-steps", options.limits.steps, 1, "Limit the steps");
  add_limit(app, "--max-depth", options.limits.depth, 1, "Limit how many blocks are under way at once");
  add_limit(app, "--max-memory", options.limits.memory_bytes, kMebibyte, "Limit the memory");
  add_limit(app, "--max-output", options.limits.output_bytes, kMebibyte, "Limit the output");
  if (language.has_modules) {
    app.add_option("--module-path", options.module_roots,
                   "Look for modules here, after the program's folder; can be repeated")
        ->type_name("DIR")
        ->allow_extra_args(false)
        ->check(CLI::ExistingDirectory.description(""));
  }
  if (language.has_chance)
    app.add_option("--seed", options.seed, "Decides the random choices")->type_name("N")->capture_default_str();
  app.add_flag("--adapter", options.adapter, "Speak rescheck's adapter protocol")->excludes(file, code);
  app.set_version_flag("--version", describe_versions(language.name));
  self_description::add_flags(app);
  app.footer(fmt::format(
      "A limit can be `none`.\n"
      "Exit status: 0 finished, 1 error in the program, 2 bad usage or unreadable file, 3 limit reached.\n\n"
      "Example:\n  {} --stack -e '{}'",
      language.name, language.smoke_test.code));
}

Source load_source(const Language& language, const InterpreterOptions& options) {
  if (options.file) return decode_program(read_file(*options.file), *options.file, language.encoding);
  if (language.encoding == Encoding::text) require_utf8(*options.code, "-e");
  return {"-e", *options.code};
}

ExitCode run_source(const Engine& engine, Console& console, const Source& source, const InterpreterOptions& options) {
  std::optional<Diagnostics> tracer;
  if (options.trace) {
    tracer.emplace(source);
    console.environment().trace = [&](const TraceStep& step) { console.tell(tracer->describe(step)); };
  }
  const auto session = engine.start(console.environment());
  const Ending ending = session->run(source.code);
  console.environment().output.flush();
  if (ending.status != Status::finished) {
    console.tell(Diagnostics(source).describe(ending.fault));
    return ending.status == Status::error ? kProgramError : kLimitReached;
  }
  if (options.show_stack) {
    Output stack(options.limits.output_bytes);
    session->write_stack(stack);
    console.tell(stack.take() + "\n");
  }
  return kFinished;
}

ExitCode run_interpreter(const Language& language, int argc, char** argv) {
  CLI::App app(fmt::format("Runs a {} program.", language.title), std::string(language.name));
  InterpreterOptions options;
  declare_options(app, language, options);
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kFinished : kBadUsage;
  }
  const Engine& engine = language.engine(options.engine);
  if (options.file) {
    const std::filesystem::path folder = std::filesystem::path(*options.file).remove_filename() / ".";
    options.module_roots.insert(options.module_roots.begin(), folder.string());
  }
  Console console(options.limits);
  console.environment().module_roots = options.module_roots;
  console.environment().seed = options.seed;
  if (options.dump_code) {
    if (&engine == &language.reference())
      throw UserError("the reference compiles nothing; leave out --engine or --dump-code");
    console.environment().dump_code = [&](std::string_view listing) { console.tell(listing); };
  }
  if (options.file || options.code) return run_source(engine, console, load_source(language, options), options);
  if (options.adapter) {
    const auto run = [&](const Request& request) {
      return engine.run(request.program, {.limits = options.limits, .wants_stack = request.wants_stack});
    };
    serve_adapter(language, run, console.environment().input);
  } else {
    run_repl(language, engine, console, options.trace);
  }
  return kFinished;
}

}  // namespace

int interpreter_main(const Language& language, int argc, char** argv) {
  const auto complain = [&](ExitCode code, std::string_view message) {
    std::fputs(fmt::format("{}: {}\n", language.name, message).c_str(), stderr);
    return code;
  };
  try {
    return run_interpreter(language, argc, argv);
  } catch (const UserError& error) {
    return complain(kBadUsage, error.what());
  } catch (const LimitReached& limit) {
    return complain(kLimitReached, std::string("limit: ") + limit.what());
  } catch (const std::bad_alloc&) {
    return complain(kLimitReached,
                    "limit: the system ran out of memory before --max-memory was reached; raise its limit (`ulimit "
                    "-v`, or the container's)");
  }
}

}  // namespace rescheck
