#pragma once

#include <string>
#include <string_view>

#include "harness/report/result.hpp"

namespace rescheck {

/// A labelled piece of code or output. `content` is markup.
std::string labelled_pre(std::string_view label, const std::string& content, std::string_view style = "plain");

/// As `code_markup` and `output_markup`, but a very long text shows its start and says how much is left.
std::string bounded_code_markup(std::string_view bytes);
std::string bounded_output_markup(std::string_view bytes);

/// The input and the files that go with a program, if it has any.
std::string surroundings_markup(std::string_view input, const std::vector<Program::File>& files);

/// The program, and expected beside actual with the difference marked. `title` is what to call the program.
std::string evidence_markup(const Evidence& evidence, std::string_view title);

}  // namespace rescheck
