#include "harness/protocol/adapter_protocol.hpp"

#include <gtest/gtest.h>

#include "interp/core/errors.hpp"

namespace rescheck::adapter {
namespace {

TEST(AdapterProtocol, AJobKeepsEveryByte) {
  const Job sent = {7, {"'λ\n\"", std::string("\xff\0", 2), {{"a/b", "\xfe"}}}, false};
  const std::string line = encode_job(sent);
  EXPECT_EQ(line.find('\n'), line.size() - 1);
  const Job received = decode_job(line);
  EXPECT_EQ(received.id, 7);
  EXPECT_EQ(received.program.code, sent.program.code);
  EXPECT_EQ(received.program.input, sent.program.input);
  EXPECT_EQ(received.program.files.at(0).content, "\xfe");
  EXPECT_FALSE(received.wants_stack);
}

TEST(AdapterProtocol, AReplyMayHaveNullsAndKeysOfItsOwn) {
  const Outcome outcome = decode_reply(R"({"id":1,"status":"error","stack":null,"stdout":"[[[{","mine":[1]})", 1);
  EXPECT_EQ(outcome.status, Status::error);
  EXPECT_EQ(outcome.output, "[[[{");
}

TEST(AdapterProtocol, MalformedRepliesAreRefused) {
  for (const std::string& line : std::vector<std::string>{
           "", "[]", R"({"id":1)", R"({"id":"1","status":"error"})", R"({"id":2,"status":"error"})",
           R"({"id":1,"status":"ok"})", R"({"id":1,"status":"error","stdout":5})",
           R"({"id":1,"status":"error","stdout_base64":"?"})", std::string(1'000'000, '[')}) {
    EXPECT_THROW(decode_reply(line, 1), UserError) << line.substr(0, 60);
  }
}

}  // namespace
}  // namespace rescheck::adapter
