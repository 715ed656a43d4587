#pragma once

// Whether the address sanitizer watches this build, whoever asked for it. GCC defines a macro, and clang has a feature.
#if defined(__SANITIZE_ADDRESS__)
#define RESCHECK_ADDRESS_SANITIZER 1
#elif defined(__has_feature)
#define RESCHECK_ADDRESS_SANITIZER __has_feature(address_sanitizer)
#else
#define RESCHECK_ADDRESS_SANITIZER 0
#endif
