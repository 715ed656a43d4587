#include "tools/playground/messages.hpp"

#include "harness/protocol/adapter_protocol.hpp"
#include "harness/protocol/json_bytes.hpp"
#include "interp/core/system_error.hpp"
#include "interp/languages.hpp"
#include "tools/playground/new_case.hpp"
#include "tools/playground/stepping.hpp"

namespace rescheck {

NLOHMANN_JSON_SERIALIZE_ENUM(Level, {{Level::must, "must"}, {Level::should, "should"}, {Level::may, "may"}})

void to_json(Json& json, const MachineView::Stack& stack) {
  json = {{"title", stack.title}, {"items", stack.items}, {"left_out", stack.items_left_out}};
}

void to_json(Json& json, const MachineView::Block& block) {
  json = {{"kind", block.kind}, {"label", block.label}, {"read", block.read}, {"unread", block.unread}};
  if (block.replaced) json["replaced"] = *block.replaced;
}

void to_json(Json& json, const MachineView::Name& name) {
  json = {{"name", name.name}, {"kind", name.kind}, {"value", name.value}};
}

void to_json(Json& json, const MachineView::Thread& thread) {
  json = {{"name", thread.name}, {"x", thread.x},     {"y", thread.y},       {"direction", thread.direction},
          {"left", thread.left}, {"top", thread.top}, {"rows", thread.rows}, {"is_whole", thread.is_whole}};
}

namespace playground {

void to_json(Json& json, const Step& step) {
  json = {{"number", step.number}, {"text", step.text}, {"rules", step.rules}};
  if (step.origin != kNoOrigin) json["origin"] = step.origin;
}

namespace {

/// A message about a limit names the flag that raises it, and a page has no flags.
std::string without_flag(const std::string& message) { return message.substr(0, message.rfind(" (raise --")); }

Json answer_for_step(const Language& language, const adapter::Job& job, const Json& request) {
  const Destination destination = {request.at("step").get<std::uint64_t>(),
                                   std::chrono::duration<double>(request.at("seconds").get<double>())};
  Snapshot snapshot = run_to(language, job.program, destination);
  if (snapshot.outcome.status == Status::limit)
    snapshot.outcome.fault.message = without_flag(snapshot.outcome.fault.message);
  const MachineView& view = snapshot.view;
  Json reply = Json::parse(adapter::encode_reply(job.id, snapshot.outcome));
  reply.update({{"has_ended", snapshot.has_ended},
                {"steps", snapshot.steps},
                {"stacks", view.stacks},
                {"stacks_left_out", view.stacks_left_out},
                {"blocks", view.blocks},
                {"threads", view.threads},
                {"blocks_left_out", view.blocks_left_out},
                {"names", view.names},
                {"has_more_names", view.has_more_names}});
  return reply;
}

Json answer_for_case(const Language& language, const adapter::Job& job, const Json& request) {
  std::vector<Rule> rules;
  for (const Json& rule : request.at("rules"))
    rules.push_back({rule.at("id"), rule.at("level"), rule.at("feature"), ""});
  return {{"yaml", case_file_for(language, job.program, rules)}};
}

Json answer_or_refuse(std::string_view text) {
  try {
    const Json request = parse_json_object(text);
    const Language& language = language_named(get_text(request, "language").value_or(""));
    return (request.contains("rules") ? answer_for_case : answer_for_step)(language, adapter::decode_job(text),
                                                                           request);
  } catch (const std::exception& error) {
    return {{"refusal", without_flag(describe_exception(error))}};
  }
}

}  // namespace

std::string answer(std::string_view request) {
  return answer_or_refuse(request).dump(-1, ' ', true, Json::error_handler_t::replace);
}

}  // namespace playground
}  // namespace rescheck

const char* playground_answer(const char* request) {
  static std::string reply;
  reply = rescheck::playground::answer(request);
  return reply.c_str();
}
