/* Makes a libFuzzer target of your interpreter. Define rescheck_run_program, and link rescheck::fuzz. */
#ifndef RESCHECK_FUZZ_H
#define RESCHECK_FUZZ_H

#include <stddef.h> /* NOLINT(modernize-deprecated-headers): this header is also C. */

#ifdef __cplusplus
extern "C" {
#endif

/* Collects what one program prints. */
typedef struct rescheck_output rescheck_output; /* NOLINT(modernize-use-using,readability-identifier-naming) */

/* Yours to define. It runs one program on a fresh interpreter, and is called many times in one process. The code is
 * UTF-8. Neither it nor the input ends with a NUL, and both are gone after the call.
 *
 * Returns 0 if the program finished, 1 for an error in it, 3 if the interpreter stopped it at a limit. */
int rescheck_run_program(const char* code, size_t code_size, const char* input, size_t input_size,
                         rescheck_output* out);

/* Call this with all that the program prints, and with nothing else. */
void rescheck_print(rescheck_output* out, const char* bytes, size_t size);

/* Yours to define if you wish. Gives options that apply unless the command line overrides them, with spaces between
 * them, such as "--lang=ulang --level=must --without=input". */
const char* rescheck_default_options(void); /* NOLINT(modernize-redundant-void-arg) */

#ifdef __cplusplus
}
#endif

#endif
