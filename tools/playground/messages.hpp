#pragma once

// A request is a job of the adapter protocol with some more keys, and the reply is that protocol's reply with some
// more. harness/site/assets/types.d.ts lists them.

#include <string>
#include <string_view>

namespace rescheck::playground {

/// Both are JSON. A request that cannot be met gets a reply with `refusal`.
std::string answer(std::string_view request);

}  // namespace rescheck::playground

/// The same for JavaScript. The reply lasts until the next call.
extern "C" const char* playground_answer(const char* request);
