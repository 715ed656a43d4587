#include "tools/interpreter/line_editor.hpp"

#include <cerrno>
#include <clocale>
#include <cstdio>
#include <cstdlib>

namespace rescheck {
namespace {

EditLine* open_editor(const std::string& name) {
  // libedit drops whatever the locale cannot decode, and programs are UTF-8 whatever the locale says.
  if (std::setlocale(LC_CTYPE, "C.UTF-8") == nullptr) std::setlocale(LC_CTYPE, "");
  return el_init(name.c_str(), stdin, stdout, stderr);
}

}  // namespace

LineEditor::LineEditor(const std::string& name)
    : prompt_(name + "> "), history_(history_init(), history_end), editor_(open_editor(name), el_end) {
  constexpr int kHistorySize = 1000;
  HistEvent event{};
  history(history_.get(), &event, H_SETSIZE, kHistorySize);
  history(history_.get(), &event, H_SETUNIQUE, 1);
  if (const char* home = std::getenv("HOME")) {
    history_file_ = std::string(home) + "/." + name + "_history";
    history(history_.get(), &event, H_LOAD, history_file_.c_str());
  }
  el_set(editor_.get(), EL_CLIENTDATA, this);
  el_set(editor_.get(), EL_PROMPT, prompt_of);
  el_set(editor_.get(), EL_EDITOR, "emacs");
  el_set(editor_.get(), EL_SIGNAL, 1);
  el_set(editor_.get(), EL_HIST, history, history_.get());
  el_source(editor_.get(), nullptr);
}

char* LineEditor::prompt_of(EditLine* editor) {
  LineEditor* self = nullptr;
  el_get(editor, EL_CLIENTDATA, &self);
  return self->prompt_.data();
}

std::optional<std::string> LineEditor::read_line() {
  int count = 0;
  errno = 0;
  const char* text = el_gets(editor_.get(), &count);
  if (text == nullptr) {
    const bool was_cancelled = count < 0 && errno == EINTR;
    std::fputc('\n', stdout);
    std::fflush(stdout);
    return was_cancelled ? std::optional(std::string()) : std::nullopt;
  }
  std::string line = text;
  if (line.ends_with('\n')) line.pop_back();
  if (!line.empty()) {
    HistEvent event{};
    history(history_.get(), &event, H_ENTER, line.c_str());
    if (!history_file_.empty()) history(history_.get(), &event, H_SAVE, history_file_.c_str());
  }
  return line;
}

}  // namespace rescheck
