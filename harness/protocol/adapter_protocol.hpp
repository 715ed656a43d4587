#pragma once

// The messages of docs/adapters.md, for both sides. Each encoder gives one line with its line feed, and each decoder
// throws `UserError` with what is wrong.

#include <cstdint>
#include <string>
#include <string_view>

#include "interp/core/outcome.hpp"

namespace rescheck::adapter {

inline constexpr int kProtocolVersion = 1;

struct Hello {
  std::string language;
  /// In the adapter's answer: whether its replies have the final stack.
  bool shows_stack = true;
  /// In the adapter's answer: whether it is as good as new after it has replied with a crash.
  bool is_isolated = false;
};

struct Job {
  std::uint64_t id = 0;
  Program program;
  bool wants_stack = true;
};

std::string encode_greeting(std::string_view language);
std::string encode_answer(const Hello& hello);
Hello decode_hello(std::string_view line);

std::string encode_job(const Job& job);
Job decode_job(std::string_view line);

std::string encode_reply(std::uint64_t id, const Outcome& outcome);
Outcome decode_reply(std::string_view line, std::uint64_t id);

}  // namespace rescheck::adapter
