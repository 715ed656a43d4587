set(RESCHECK_FUZZ_SANITIZERS "address,undefined" CACHE STRING "What rescheck::fuzz turns on beside libFuzzer; may be empty")

# Defines rescheck::fuzz, for the installed package and for a project that includes our source.
#
#   rescheck_define_fuzz(INCLUDE_FOLDER LIBRARY...)
function(rescheck_define_fuzz include_folder)
  if(TARGET rescheck::fuzz)
    return()
  endif()
  set(flags -fsanitize=fuzzer)
  if(RESCHECK_FUZZ_SANITIZERS)
    list(APPEND flags -fsanitize=${RESCHECK_FUZZ_SANITIZERS} -fno-sanitize-recover=all)
  endif()
  add_library(rescheck::fuzz INTERFACE IMPORTED GLOBAL)
  target_include_directories(rescheck::fuzz INTERFACE "${include_folder}")
  target_compile_options(rescheck::fuzz INTERFACE ${flags} -g -fno-omit-frame-pointer)
  target_link_options(rescheck::fuzz INTERFACE ${flags})
  target_link_libraries(rescheck::fuzz INTERFACE ${ARGN})
endfunction()
