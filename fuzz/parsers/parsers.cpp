#include "fuzz/parsers/parsers.hpp"

#include "harness/protocol/adapter_protocol.hpp"
#include "harness/run/known_failures.hpp"
#include "harness/suite/case_file.hpp"
#include "harness/suite/case_writer.hpp"
#include "harness/target/manifest.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/source.hpp"
#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"
#include "interp/languages.hpp"

namespace rescheck::fuzz {
namespace {

/// What a parser gives, or nothing if it refuses.
template <class Parser>
auto unless_refused(Parser parse) -> std::optional<decltype(parse())> {
  try {
    return parse();
  } catch (const UserError&) {
    return std::nullopt;
  }
}

bool survives_writing(const Case& each) {
  return unless_refused([&] { return format_case_file(each); }).has_value();
}

bool survives_sending(const Outcome& outcome) {
  const std::string line = adapter::encode_reply(1, outcome);
  const Outcome again = adapter::decode_reply(line, 1);
  return line.find('\n') == line.size() - 1 && again.status == outcome.status && again.output == outcome.output;
}

Case case_holding(std::string_view bytes) {
  Case each;
  each.id = "bytes";
  each.language = languages().front();
  each.program = {to_utf8(to_utf32(bytes)), std::string(bytes), {}};
  each.expected.output = bytes;
  return each;
}

}  // namespace

Comparison check_parsers(std::string_view bytes) {
  const auto source = unless_refused([&] { return decode_program(bytes, "program"); });
  if (source && !is_utf8(source->code))
    return difference("source", "a program was decoded to something that is not UTF-8");
  if (const std::string shown = visible(bytes);
      !is_utf8(shown) || shown.find_first_of(std::string_view("\0\n\033", 3)) != std::string::npos) {
    return difference("display", "text was left unsafe to show");
  }
  if (!survives_writing(case_holding(bytes))) return difference("case writer", "these bytes cannot be kept in a case");

  auto cases = unless_refused([&] { return parse_case_file(bytes, "cases.yaml"); });
  // Few inputs are whole files, so the others get a second chance as the end of one.
  const std::string start =
      "format: 1\nlanguage: " + std::string(languages().front()->name) + "\ncases:\n- id: a\n  code: ''\n  note: ";
  if (!cases) cases = unless_refused([&] { return parse_case_file(start + std::string(bytes), "cases.yaml"); });
  if (cases && !std::ranges::all_of(*cases, survives_writing))
    return difference("case writer", "a case cannot be written again");
  const auto reply = unless_refused([&] { return adapter::decode_reply(bytes, 1); });
  if (reply && !survives_sending(*reply)) return difference("adapter", "a reply cannot be sent again");

  const bool has_manifest = unless_refused([&] { return parse_manifest(bytes, "manifest.yaml"); }).has_value();
  const bool has_hello = unless_refused([&] { return adapter::decode_hello(bytes); }).has_value();
  unless_refused([&] { return KnownFailures(bytes, "known.txt"); });
  return {cases || reply || has_manifest || has_hello ? Agreement::agree : Agreement::not_comparable};
}

}  // namespace rescheck::fuzz
