#include "harness/suite/yaml.hpp"

#include <fmt/format.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "harness/protocol/base64.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/lookalikes.hpp"
#include "interp/core/source.hpp"
#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

constexpr std::size_t kMaxYamlDepth = 64;
constexpr std::size_t kMaxAliasBytes = 64 * kMebibyte;

std::size_t line_of(const YAML::Mark& mark) { return static_cast<std::size_t>(std::max(mark.line, 0)) + 1; }

std::size_t weight_of(const YamlNode& node) {
  std::size_t bytes = sizeof node + node.text.size();
  for (const YamlNode& child : node.children) bytes += weight_of(child);
  return bytes;
}

/// yaml-cpp writes the escapes `\N` and `\_` as single bytes, which are the only invalid ones that it can make.
std::string with_escapes_repaired(std::string text) {
  for (std::size_t at = 0; (at += valid_utf8_length(std::string_view(text).substr(at))) < text.size();) {
    text.replace(at, 1, to_utf8(static_cast<unsigned char>(text[at])));
  }
  return text;
}

/// yaml-cpp lets the end of the file close a quote.
bool is_quote_closed(std::string_view from_quote) {
  const char quote = from_quote.front();
  for (std::size_t at = 1; at < from_quote.size(); ++at) {
    const bool is_escape = quote == '"' ? from_quote[at] == '\\' : from_quote.substr(at, 2) == "''";
    if (!is_escape && from_quote[at] == quote) return true;
    if (is_escape) ++at;
  }
  return false;
}

/// Refuses a pasted character where YAML's own syntax was meant: at either end of some unquoted text, or after a `:` or
/// a `-`.
void refuse_lookalikes(std::string_view unquoted, std::string_view file, std::size_t line) {
  const std::u32string text = to_utf32(unquoted);
  for (std::size_t index = 0; index < text.size(); ++index) {
    const bool is_syntax = index == 0 || index + 1 == text.size() || text[index - 1] == ':' || text[index - 1] == '-';
    const auto lookalike = is_syntax ? describe_lookalike(text[index]) : std::nullopt;
    if (lookalike) fail_at(file, line, fmt::format("this line holds {}; or else quote the text", *lookalike));
  }
}

/// Builds our own tree, since yaml-cpp's hides how a scalar was written and puts no bound on aliases.
class TreeBuilder final : public YAML::EventHandler {
 public:
  TreeBuilder(std::string_view text, std::string_view file) : text_(text), file_(file) {}

  YamlNode take_root() { return std::move(root_); }

  void OnDocumentStart(const YAML::Mark& mark) override {
    if (std::exchange(has_document_, true)) fail(mark, "a second YAML document starts here; give it a file of its own");
  }
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    add(node_at(mark, YamlNode::Kind::null), anchor);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto found = anchored_.find(anchor);
    if (found == anchored_.end()) fail(mark, "this alias is inside the value that it names");
    add(copy_within_budget(found->second), YAML::NullAnchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    YamlNode node = node_at(mark, YamlNode::Kind::scalar);
    const std::string_view source = text_.substr(std::min(text_.size() - 1, static_cast<std::size_t>(mark.pos)));
    const bool is_quoted = source.starts_with('"') || source.starts_with('\'');
    if (is_quoted && !is_quote_closed(source)) fail(mark, "this quote is never closed");
    if (tag == "tag:yaml.org,2002:binary") {
      auto bytes = from_base64(value);
      if (!bytes) fail(mark, "a !!binary value must be base64");
      node.text = std::move(*bytes);
      node.is_verbatim = true;
    } else {
      node.text = with_escapes_repaired(value);
      node.is_verbatim = is_quoted || source.starts_with('|') || source.starts_with('>');
      if (!node.is_verbatim) refuse_lookalikes(node.text, file_, node.line);
    }
    add(std::move(node), anchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(mark, YamlNode::Kind::list, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(mark, YamlNode::Kind::map, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  [[noreturn]] void fail(const YAML::Mark& mark, std::string_view message) const {
    fail_at(file_, line_of(mark), message);
  }

  static YamlNode node_at(const YAML::Mark& mark, YamlNode::Kind kind) {
    YamlNode node;
    node.kind = kind;
    node.line = line_of(mark);
    return node;
  }

  YamlNode copy_within_budget(const YamlNode& node) {
    alias_bytes_ += weight_of(node);
    if (alias_bytes_ > kMaxAliasBytes) {
      fail_at(file_, node.line,
              fmt::format("aliases expand to more than the limit of {} MiB", kMaxAliasBytes / kMebibyte));
    }
    return node;
  }

  void open(const YAML::Mark& mark, YamlNode::Kind kind, YAML::anchor_t anchor) {
    if (open_.size() == kMaxYamlDepth) fail(mark, fmt::format("nesting is deeper than the limit of {}", kMaxYamlDepth));
    open_.emplace_back(node_at(mark, kind), anchor);
  }

  void close() {
    auto [node, anchor] = std::move(open_.back());
    open_.pop_back();
    add(std::move(node), anchor);
  }

  void add(YamlNode node, YAML::anchor_t anchor) {
    if (anchor != YAML::NullAnchor) anchored_[anchor] = copy_within_budget(node);
    (open_.empty() ? root_ : open_.back().first.children.emplace_back()) = std::move(node);
  }

  std::string_view text_;
  std::string_view file_;
  YamlNode root_;
  std::vector<std::pair<YamlNode, YAML::anchor_t>> open_;
  std::map<YAML::anchor_t, YamlNode> anchored_;
  std::size_t alias_bytes_ = 0;
  bool has_document_ = false;
};

/// YAML forbids these, and yaml-cpp gives some of them meanings of its own.
void refuse_control_chars(std::string_view text, std::string_view file) {
  const auto* const found = std::find_if(text.begin(), text.end(),
                                         [](unsigned char byte) { return byte < ' ' && byte != '\n' && byte != '\t'; });
  if (found == text.end()) return;
  fail_at(file, std::count(text.begin(), found, '\n') + 1,
          fmt::format("a raw control character is not allowed; write it as \\x{:02x} between double quotes",
                      static_cast<int>(*found)));
}

/// The parser often notices a mistake only lines later, so look back for the usual ones.
[[noreturn]] void explain_syntax_error(const std::string& text, std::string_view file, const YAML::Exception& error) {
  std::istringstream lines(text);
  std::string line;
  for (std::size_t number = 1; number <= line_of(error.mark) && std::getline(lines, line); ++number) {
    const std::size_t start = std::min(line.find_first_not_of(" -"), line.size());
    if (line[start] == '\t') fail_at(file, number, "YAML does not allow a tab as indentation; use spaces");
    const std::size_t value = std::min(line.find_first_not_of(' ', line.find(':') + 1), line.size());
    for (const std::size_t at : {start, value}) {
      if (at < line.size()) refuse_lookalikes(line.substr(at, decode_first(line.substr(at)).length), file, number);
    }
    if (line.compare(start, 5, "code:") != 0) continue;
    const char first = line[std::min(line.find_first_not_of(' ', start + 5), line.size())];
    const bool is_unquoted = first != '\0' && std::string_view("'\"|>!").find(first) == std::string_view::npos;
    if (is_unquoted || number == line_of(error.mark)) {
      fail_at(file, number, fmt::format("`code` is read as YAML syntax ({}); {}", visible(error.msg), kQuotingCure));
    }
  }
  fail_at(file, line_of(error.mark),
          fmt::format("not valid YAML: {}; check the quotes and the indentation", visible(error.msg)));
}

}  // namespace

void fail_at(std::string_view file, std::size_t line, std::string_view message) {
  throw UserError(fmt::format("{}:{}: {}", visible(file), line, message));
}

YamlNode parse_yaml(std::string_view bytes, std::string_view file) {
  std::string text = decode_text(bytes, file);
  // Otherwise a block scalar that ends the file would depend on the editor.
  if (!text.ends_with('\n')) text += '\n';
  refuse_control_chars(text, file);
  std::istringstream stream(text);
  TreeBuilder builder(text, file);
  try {
    for (YAML::Parser parser(stream); parser.HandleNextDocument(builder);) {
    }
  } catch (const YAML::Exception& error) {
    explain_syntax_error(text, file, error);
  }
  return builder.take_root();
}

}  // namespace rescheck
