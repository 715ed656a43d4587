# libFuzzer scans a counter for every edge that is linked in, so generate/ and oracle/ keep clear of most of the harness.
rescheck_library(rescheck_fuzz generate oracle parsers folder examine reduce campaign)
target_sources(rescheck_fuzz PRIVATE targets/fuzz_target.cpp)
# A fuzz target replaces this file.
set_source_files_properties(generate/dialects.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(rescheck_fuzz PUBLIC rescheck_harness)
# What makes and compares inputs is not under test, so it need neither guide a fuzzer nor slow it down.
if(RESCHECK_FUZZED_FLAGS)
  target_compile_options(rescheck_fuzz PRIVATE -fno-sanitize=all)
endif()

# The kit makes a libFuzzer target of a user's interpreter. It carries the suites inside it.
file(GLOB_RECURSE suite_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/spec ${PROJECT_SOURCE_DIR}/spec/*.yaml)
set(suites "")
foreach(file IN LISTS suite_files)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/spec/${file})
  file(READ ${PROJECT_SOURCE_DIR}/spec/${file} text)
  string(REGEX REPLACE "^([^/]*)/(.*)" "\"\\1\", \"\\2\"" language_and_name ${file})
  string(APPEND suites "{${language_and_name}, R\"suite(${text})suite\"},\n")
endforeach()
file(CONFIGURE OUTPUT suites.inc CONTENT "@suites@" @ONLY)

rescheck_library(rescheck_kit kit)
target_include_directories(rescheck_kit PRIVATE ${CMAKE_CURRENT_BINARY_DIR} kit/include)
target_link_libraries(rescheck_kit PRIVATE rescheck_fuzz)
set_target_properties(rescheck_kit PROPERTIES EXCLUDE_FROM_ALL $<NOT:$<BOOL:${PROJECT_IS_TOP_LEVEL}>>)
rescheck_define_fuzz(${CMAKE_CURRENT_SOURCE_DIR}/kit/include $<LINK_ONLY:rescheck_kit>)

rescheck_tests(fuzz_tests rescheck_fuzz)

# Each folder of corpus/ is a fuzz target.
if(RESCHECK_FUZZING_ENGINE)
  add_custom_target(fuzzers)
  separate_arguments(engine_flags UNIX_COMMAND "${RESCHECK_FUZZING_ENGINE}")
  file(GLOB names CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/corpus ${PROJECT_SOURCE_DIR}/corpus/*)
  list(FILTER names EXCLUDE REGEX "\\.")
  # Without built-ins, its short loops do not become calls to `memset`, which the sanitizer would check.
  set_source_files_properties(targets/run_arena.cpp PROPERTIES COMPILE_OPTIONS "-fno-sanitize=all;-fno-builtin")
  foreach(name IN LISTS names)
    rescheck_program(${name} targets/entry_points.cpp rescheck_fuzz ${engine_flags})
    set_target_properties(${name} PROPERTIES UNITY_BUILD OFF RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fuzzers)
    string(REGEX MATCH "-raw$" is_text ${name})
    target_compile_definitions(${name} PRIVATE RESCHECK_FUZZ_TARGET="${name}" RESCHECK_FUZZ_TEXT=$<BOOL:${is_text}>
      RESCHECK_FUZZ_PARSERS=$<STREQUAL:${name},parsers>)
    # Its own copy of the lists of languages keeps the other languages, and their counters, from being linked.
    if(name MATCHES "^(.*)-")
      target_sources(${name} PRIVATE ${PROJECT_SOURCE_DIR}/interp/languages.cpp generate/dialects.cpp)
      target_compile_definitions(${name} PRIVATE RESCHECK_ONLY_LANGUAGE=${CMAKE_MATCH_1})
    endif()
    if(RESCHECK_SANITIZERS MATCHES address AND name MATCHES "^res-")
      target_sources(${name} PRIVATE targets/run_arena.cpp)
      target_compile_definitions(${name} PRIVATE RESCHECK_FUZZ_ARENA=1)
    endif()
    add_dependencies(fuzzers ${name})
  endforeach()
endif()
