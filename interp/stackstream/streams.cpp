#include "interp/stackstream/builtins.hpp"
#include "interp/stackstream/operands.hpp"

namespace rescheck::stackstream {
namespace {

constexpr Number kReadAtEnd = 255;

void push_stdio(Machine& m) { m.push(Stream{}); }

void push_buffer(Machine& m) { m.push(Stream{std::allocate_shared<Buffer>(Metered<Buffer>())}); }

Buffer& buffer_of(const Machine& m, const Stream& stream, std::string_view rule_if_stdio) {
  if (!stream.buffer) m.fail(rule_if_stdio, "seek-failed", "standard input and output have no cursor");
  return *stream.buffer;
}

std::size_t cursor_of(const Machine& m, const Buffer& buffer) {
  m.rely_if(buffer.was_moved_by_access, "buffer.access-moves");
  return buffer.cursor;
}

void place_cursor(const Machine& m, Buffer& buffer, Number location) {
  if (location < 0) m.fail("buffer.negative", "seek-failed", "a location cannot be negative");
  buffer.cursor = static_cast<std::size_t>(location);
  buffer.was_moved_by_access = false;
}

/// The byte at the cursor, which moves past it. The buffer grows to have one there.
unsigned char& next_byte(const Machine& m, Buffer& buffer) {
  if (cursor_of(m, buffer) >= buffer.bytes.size()) buffer.bytes.resize(buffer.cursor + 1);
  return buffer.bytes[buffer.cursor++];
}

Number read_buffer_byte(const Machine& m, Buffer& buffer) {
  m.rely("buffer.reads");
  m.rely_if(buffer.cursor >= buffer.bytes.size(), "buffer.read-extends");
  return next_byte(m, buffer);
}

unsigned char low_byte(const Machine& m, Number value) {
  m.rely_if(!std::in_range<std::int8_t>(value) || value < 0, "stream.bytes");
  return static_cast<unsigned char>(value);
}

void write_buffer_byte(const Machine& m, Buffer& buffer, Number value) {
  m.rely("buffer.writes");
  m.rely_if(buffer.cursor < buffer.bytes.size(), "buffer.overwrites");
  m.rely_if(buffer.cursor > buffer.bytes.size(), "buffer.write-extends");
  next_byte(m, buffer) = low_byte(m, value);
}

void rely_on_stdio_byte(const Machine& m, unsigned char byte) {
  m.rely_if(byte < ' ' && byte != '\n' && byte != '\t', "stdio.control-bytes");
  m.rely_if(byte > 0x7F, "stdio.raw");
  m.rely_if(byte > 0x7F, "stream.bytes");
}

Token read_input(Machine& m) {
  m.rely("stdio.reads");
  if (const auto byte = m.environment.input.read_byte()) {
    rely_on_stdio_byte(m, *byte);
    return {Number{*byte}};
  }
  m.has_input_ended = true;
  return {.value = kReadAtEnd, .is_from_end_of_input = true};
}

void read_stream(Machine& m) {
  const auto [stream] = take<Stream>(m);
  m.stack.push_back(stream.buffer ? Token{read_buffer_byte(m, *stream.buffer)} : read_input(m));
}

void write_stream(Machine& m) {
  const auto [stream, value] = take<Stream, Number>(m);
  if (stream.buffer) return write_buffer_byte(m, *stream.buffer, value);
  const unsigned char byte = low_byte(m, value);
  m.rely("stdio.writes");
  rely_on_stdio_byte(m, byte);
  m.print(std::string{static_cast<char>(byte)});
}

void tell_stream(Machine& m) {
  const auto [stream] = take<Stream>(m);
  m.push(static_cast<Number>(cursor_of(m, buffer_of(m, stream, "stdio.no-cursor"))));
}

void seek_stream(Machine& m) {
  const auto [stream, location] = take<Stream, Number>(m);
  Buffer& buffer = buffer_of(m, stream, "stdio.no-cursor");
  place_cursor(m, buffer, location);
  m.rely_if(buffer.cursor > buffer.bytes.size(), "buffer.seek-beyond");
}

bool is_at_end(const Machine& m, const Stream& stream) {
  if (stream.buffer) {
    const bool at_end = cursor_of(m, *stream.buffer) >= stream.buffer->bytes.size();
    m.rely_if(at_end, "buffer.end");
    return at_end;
  }
  m.rely("stdio.end");
  m.rely_if(m.is_recording() && !m.has_input_ended && !m.environment.input.peek_byte(), "stdio.no-lookahead");
  return m.has_input_ended;
}

void eof_stream(Machine& m) {
  const auto [stream] = take<Stream>(m);
  m.push(is_at_end(m, stream) ? 1 : 0);
}

void read_at(Machine& m) {
  const auto [stream, location] = take<Stream, Number>(m);
  Buffer& buffer = buffer_of(m, stream, "stdio.no-access");
  place_cursor(m, buffer, location);
  m.push(read_buffer_byte(m, buffer));
  buffer.was_moved_by_access = true;
}

void write_at(Machine& m) {
  const auto [stream, location, value] = take<Stream, Number, Number>(m);
  Buffer& buffer = buffer_of(m, stream, "stdio.no-access");
  place_cursor(m, buffer, location);
  write_buffer_byte(m, buffer, value);
  buffer.was_moved_by_access = true;
}

}  // namespace

Builtins stream_builtins() {
  return {
      {"stdinout", "stdio.stream", push_stdio},      {"new-buffer", "buffer.new", push_buffer},
      {"read-stream", "stream.read", read_stream},   {"write-stream", "stream.write", write_stream},
      {"tell-stream", "stream.tell", tell_stream},   {"seek-stream", "stream.seek", seek_stream},
      {"eof-stream", "stream.eof", eof_stream},      {"read-buffer", "buffer.read-at", read_at},
      {"write-buffer", "buffer.write-at", write_at},
  };
}

}  // namespace rescheck::stackstream
