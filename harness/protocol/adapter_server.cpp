#include "harness/protocol/adapter_server.hpp"

#include "harness/protocol/adapter_protocol.hpp"
#include "harness/system/files.hpp"
#include "interp/core/errors.hpp"

namespace rescheck {
namespace {

template <class Decoder>
auto decode_or_explain(Decoder decode, const std::string& line) {
  try {
    return decode(line);
  } catch (const UserError& error) {
    throw UserError(std::string("bad message on standard input: ") + error.what());
  }
}

}  // namespace

void serve_adapter(const Language& language, const std::function<Outcome(const Request&)>& run, Input& requests,
                   bool shows_stack) {
  const auto greeting = requests.read_line();
  if (!greeting) return;
  // The answer goes first, so that the other side learns our version even when we cannot speak its own.
  write_stdout(adapter::encode_answer({std::string(language.name), shows_stack}));
  decode_or_explain(adapter::decode_hello, *greeting);
  while (const auto line = requests.read_line()) {
    const adapter::Job job = decode_or_explain(adapter::decode_job, *line);
    write_stdout(adapter::encode_reply(job.id, run({job.program, job.wants_stack})));
  }
}

}  // namespace rescheck
