#pragma once

// Code that prints a final stack of numbers. The language cannot tell types apart, nor print any other.

#include <string_view>

namespace rescheck::stackstream {

#define RESCHECK_PROBE_START "\n{ stdinout swap write-stream } 'probe-put def "
#define RESCHECK_PROBE_END                                                                       \
  "{ stack-count 1 - dig probe-item stack-count { 32 probe-put probe-all } if } 'probe-all def " \
  "91 probe-put stack-count { probe-all } if 93 probe-put"

/// The sign and the digits come from `/`, which must truncate.
inline constexpr std::string_view kDividingProbe = RESCHECK_PROBE_START
    "{ dup 10 / { dup 9 - 10 / { 45 probe-put } if } { dup 10 / dup probe-item 10 * - } elseif "
    "dup 9 - 10 / 2 * 1 + * 48 + probe-put } 'probe-item def " RESCHECK_PROBE_END;

/// With must rules alone there is no order and no remainder, so this one counts. It gives up at 300.
inline constexpr std::string_view kCountingProbe = RESCHECK_PROBE_START
    "{ swap dup 2 dig dup dup * 2 dig = { 1 + dup 300 - assert probe-root } { swap drop } elseif } 'probe-root def "
    "{ dup { drop } { 1 - 2 bury 1 + dup 10 = { drop 1 + 0 } if 2 dig probe-tens } elseif } 'probe-tens def "
    "{ 0 0 2 dig probe-tens swap dup { drop } { probe-digits } elseif 48 + probe-put } 'probe-digits def "
    "{ dup dup * 0 probe-root dup 2 dig = { 45 probe-put } { } elseif probe-digits } 'probe-item "
    "def " RESCHECK_PROBE_END;

#undef RESCHECK_PROBE_START
#undef RESCHECK_PROBE_END

}  // namespace rescheck::stackstream
