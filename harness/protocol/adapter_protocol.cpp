#include "harness/protocol/adapter_protocol.hpp"

#include <fmt/format.h>

#include "harness/protocol/json_bytes.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"

namespace rescheck::adapter {
namespace {

/// Pure ASCII, so that no reader splits a line at U+2028 or depends on its locale.
std::string to_line(const Json& message) { return message.dump(-1, ' ', true, Json::error_handler_t::replace) + "\n"; }

std::uint64_t get_count(const Json& message, const std::string& key) {
  const auto found = message.find(key);
  if (found == message.end() || !found->is_number_unsigned()) throw UserError("`" + key + "` must be a whole number");
  return found->get<std::uint64_t>();
}

bool get_flag(const Json& message, const std::string& key, bool fallback) {
  const auto found = message.find(key);
  if (found == message.end()) return fallback;
  if (!found->is_boolean()) throw UserError("`" + key + "` must be true or false");
  return found->get<bool>();
}

}  // namespace

std::string encode_greeting(std::string_view language) {
  return to_line({{"protocol", kProtocolVersion}, {"language", language}});
}

std::string encode_answer(const Hello& hello) {
  return to_line({{"protocol", kProtocolVersion}, {"language", hello.language}, {"stack", hello.shows_stack}});
}

Hello decode_hello(std::string_view line) {
  const Json message = parse_json_object(line);
  if (const std::uint64_t version = get_count(message, "protocol"); version != kProtocolVersion) {
    throw UserError(fmt::format("it speaks protocol {}, and this program speaks {}", version, kProtocolVersion));
  }
  return {get_text(message, "language").value_or(""), get_flag(message, "stack", true),
          get_flag(message, "isolated", false)};
}

std::string encode_job(const Job& job) {
  Json message = {{"id", job.id}};
  put_bytes(message, "code", job.program.code);
  put_bytes(message, "stdin", job.program.input);
  put_files(message, job.program.files);
  message["wants_stack"] = job.wants_stack;
  return to_line(message);
}

Job decode_job(std::string_view line) {
  const Json message = parse_json_object(line);
  Job job = {get_count(message, "id"), {}, get_flag(message, "wants_stack", true)};
  const auto code = get_text(message, "code");
  if (!code) throw UserError("`code` is missing");
  job.program.code = *code;
  job.program.input = get_bytes(message, "stdin").value_or("");
  job.program.files = get_files(message);
  return job;
}

std::string encode_reply(std::uint64_t id, const Outcome& outcome) {
  Json message = {{"id", id}, {"status", to_string(outcome.status)}};
  put_bytes(message, "stdout", outcome.output);
  if (outcome.stack) put_bytes(message, "stack", *outcome.stack);
  if (outcome.status == Status::error) message["error"] = outcome.fault.kind;
  if (outcome.status != Status::finished) message["message"] = outcome.fault.message;
  return to_line(message);
}

Outcome decode_reply(std::string_view line, std::uint64_t id) {
  constexpr std::size_t kMaxMessageBytes = 400;
  const Json message = parse_json_object(line);
  if (get_count(message, "id") != id) {
    throw UserError("it has the wrong id: a reply must repeat the `id` of its request");
  }
  const auto status = parse_status(get_text(message, "status").value_or(""));
  if (!status) throw UserError("`status` must be finished, error, limit, timeout or crash");
  Outcome outcome;
  outcome.status = *status;
  outcome.output = get_bytes(message, "stdout").value_or("");
  if (*status == Status::finished) outcome.stack = get_bytes(message, "stack");
  if (*status == Status::error) outcome.fault.kind = clipped(get_text(message, "error").value_or(""), kMaxMessageBytes);
  outcome.fault.message = clipped(get_text(message, "message").value_or(""), kMaxMessageBytes);
  return outcome;
}

}  // namespace rescheck::adapter
