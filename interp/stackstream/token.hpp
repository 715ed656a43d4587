#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <variant>

#include "interp/core/outcome.hpp"
#include "interp/core/output.hpp"
#include "interp/core/shared.hpp"

namespace rescheck::stackstream {

using Number = std::int32_t;
using Name = Shared<MeteredString>;

struct Symbol {
  Name name;
};

struct Method {
  Name name;
};

struct Buffer {
  MeteredVector<unsigned char> bytes;
  std::size_t cursor = 0;
  /// Whether `read-buffer` or `write-buffer` was the last to place the cursor. It serves the record of rules only.
  bool was_moved_by_access = false;
};

/// A buffer, or with none the standard input and output. Copies are the same stream.
struct Stream {
  std::shared_ptr<Buffer> buffer;
};

struct Token;
using Tokens = MeteredVector<Token>;
using Block = Shared<Tokens>;

/// What both stacks hold.
struct Token {
  std::variant<Number, Symbol, Block, Stream, Method> value;
  /// The convenience methods are not part of the program's text, so their tokens have none.
  Origin origin = kNoOrigin;
  /// Whether it came from a read that found no input. It serves the record of rules only.
  bool is_from_end_of_input = false;
};

/// Writes tokens as a final stack.
void print_tokens(Output& output, std::span<const Token> tokens);

/// One token as a program would spell it, cut short if it is long.
std::string show_token(const Token& token);

}  // namespace rescheck::stackstream
